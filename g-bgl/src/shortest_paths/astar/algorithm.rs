//! A* with the caller's maps and visitor.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::dijkstra;
    use crate::shortest_paths::frontier;

    /// Examines vertices in the order of their distance extended by `estimate`, until the visitor
    /// stops it. A goal's distance is final when it is examined if no estimate is worse than the
    /// way that is left. Unlike `graph_search` it takes a black vertex up again, which it must if
    /// estimates break the triangle inequality.
    fun astar_search_no_init<G, P, D, Weights, Vis, C>
    where { IncidenceGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, vertex_of<G>, vertex_of<G>>,
            ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>>, DijkstraVisitor<Vis, G>,
            ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G>@ start, fun(vertex_of<G>) -> weight_of<Weights, G>@ estimate, Vis vis,
     P predecessor, D distance, Weights weights, C color) {
        let open = @frontier<weight_of<Weights, G>, vertex_of<G>>();
        check_start(start, g);
        put(color, start, gray);
        discover_vertex(vis, start, g);
        enter(get(distance, start), start, open);
        while (not empty(open.heap) and not should_stop(vis)) {
            let u = open.heap[0].vertex;
            remove_best(open);
            if (get(color, u) == black) continue;
            put(color, u, black);
            if (has_overflowed(get(distance, u))) distance_overflow(vis, u, g);
            examine_vertex(vis, u, g);
            if (should_stop(vis)) return;
            for (let e : out_edges(u, g)) {
                let v = target(e, g);
                let weight = edge_weight(weights, e, g);
                examine_weighted_edge(vis, e, weight, g);
                let length = extend(get(distance, u), weight);
                let is_new = get(color, v) == white;
                if (not is_new and not is_better(length, get(distance, v))) {
                    edge_not_relaxed(vis, e, g);
                    continue;
                }
                put(distance, v, length);
                put(predecessor, v, u);
                put(color, v, gray);
                edge_relaxed(vis, e, g);
                if (is_new) discover_vertex(vis, v, g);
                enter(extend(length, estimate(v)), v, open);
            }
            finish_vertex(vis, u, g);
        }
    }

    /// The same, after it has set up the maps as `dijkstra_shortest_paths` does.
    fun astar_search<G, P, D, Weights, Vis, C>
    where { IncidenceGraph<G>, VertexListGraph<G>, EdgeWeights<Weights, G>,
            PathAlgebra<weight_of<Weights, G>>, WriteMap<P, vertex_of<G>, vertex_of<G>>,
            ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>>, DijkstraVisitor<Vis, G>,
            ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G>@ start, fun(vertex_of<G>) -> weight_of<Weights, G>@ estimate, Vis vis,
     P predecessor, D distance, Weights weights, C color) {
        initialize_paths(g, start, predecessor, distance, vis, color);
        astar_search_no_init(g, start, estimate, vis, predecessor, distance, weights, color);
    }
}
