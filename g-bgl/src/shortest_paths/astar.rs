//! A*: a search for one goal, led by an estimate of the way that is left.

use crate::interop::rust::{self, Graph};
use crate::interop::rust_weights::{Weight, weighing};

g_lang::g! {
    #![g(export)]
    pub use crate::shortest_paths::dijkstra;
    use crate::shortest_paths::frontier;

    /// Examines vertices in the order of their distance extended by `estimate`, until the visitor stops it. A
    /// goal's distance is final when it is examined if no estimate is worse than the way that is left. Unlike
    /// `graph_search` it takes a black vertex up again, which it must if estimates break the triangle
    /// inequality.
    fun astar_search_no_init<G, P, D, Weights, Vis, C>
    where { IncidenceGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, vertex_of<G>, vertex_of<G>>, ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>>,
            DijkstraVisitor<Vis, G>, ReadWriteMap<C, vertex_of<G>, Color> }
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

    /// A path and its length. If there is none, `path` is empty and `length` is `no_path()`.
    struct route<W> { vector<int> path; W length; };

    /// A best path from `start` to `goal`, if `estimate` is never worse than the way from a vertex to the
    /// goal, and never better than the empty path. O(V + E log E) if the estimates obey the triangle
    /// inequality.
    #[unsafe(trusted)]
    #[g(name = "generic_astar")]
    fun astar<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>> }
    (G g, int start, int goal, fun(int) -> weight_of<Weights, G>@ estimate, Weights weights)
    -> outcome<route<weight_of<Weights, G>>>@ {
        type result = route<weight_of<Weights, G>>;
        if (not has_vertex(start, g)) return out_of_range<|result|>(start);
        if (not has_vertex(goal, g)) return out_of_range<|result|>(goal);
        let paths = no_paths_yet<|weight_of<Weights, G>|>(start, vertex_limit(g));
        let report = report_on(goal);
        astar_search_no_init(g, start, estimate, @reporter{report = &report}, paths.predecessor,
                             paths.distance, weights, @color_map(vertex_limit(g)));
        if (failed(report.found_goal)) return failure<|result|>(report.found_goal.error);
        return success(@result{path = path_to(goal, paths), length = paths.distance[goal]});
    }

    /// The same, by the values in the edges.
    fun astar<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, PathAlgebra<weight_of<stored_weights, G>> }
    (G g, int start, int goal, fun(int) -> weight_of<stored_weights, G>@ estimate)
    -> outcome<route<weight_of<stored_weights, G>>>@ {
        return astar(g, start, goal, estimate, @stored_weights());
    }
}

/// A path and its length.
#[derive(Clone, Debug, PartialEq)]
pub struct Route<V, W> {
    /// From the start to the goal.
    pub path: Vec<V>,
    /// The sum of its weights.
    pub length: W,
}

/// A shortest path from `start` to `goal`, if there is any path. For each vertex, `estimate` gives something
/// between zero and its distance to the goal: the nearer to that, the less is searched.
pub fn astar<G: Graph, W: Weight>(
    graph: &G,
    start: G::Vertex,
    goal: G::Vertex,
    mut estimate: impl FnMut(G::Vertex) -> W,
    weight: impl Fn(&G::EdgeValue) -> W + 'static,
) -> crate::Result<Option<Route<G::Vertex, W>>> {
    let (start, goal, estimate) = (rust::number(start)?, rust::number(goal)?, |v| {
        estimate(rust::vertex(v))
    });
    let found = generic_astar(
        graph,
        start,
        goal,
        estimate,
        &weight,
        rust::numbered(),
        weighing(),
        W::algebra(),
    );
    let route { path, length } = crate::Result::from(found)?;
    Ok((!path.is_empty()).then(|| Route {
        path: rust::vertices(&path),
        length,
    }))
}
