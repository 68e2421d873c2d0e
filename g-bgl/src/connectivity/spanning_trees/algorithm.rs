//! Prim's algorithm and Kruskal's, with the caller's maps.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::disjoint_sets;
    pub use crate::graphs::edge_list;
    pub use crate::shortest_paths::dijkstra;
    use g_stl::extrema;
    use g_stl::range_algorithms;
    use g_stl::sorting;

    /// Dijkstra's algorithm becomes Prim's where a path is as good as its last edge.
    #[doc(hidden)]
    fun grow_tree<G, P, D, Weights, Vis, C>
    where { SearchableGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, vertex_of<G>, vertex_of<G>>,
            ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>>, DijkstraVisitor<Vis, G>,
            ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G> root, P predecessor, D distance, Weights weights, Vis vis, C color) {
        type W = weight_of<Weights, G>;
        model PathAlgebra<W> {
            fun extend(W, W weight) -> W@ { return weight; }
            fun is_negative(W) -> bool@ { return false; }
            fun has_overflowed(W) -> bool@ { return false; }
        };
        dijkstra_shortest_paths_no_init(g, root, predecessor, distance, weights, vis, color);
    }

    /// A minimum spanning tree of the part of an undirected graph that holds `start`. A vertex's
    /// distance is the weight of the edge to its predecessor, which may be negative.
    /// O(V + E log E).
    fun prim_minimum_spanning_tree<G, P, D, Weights, Vis, C>
    where { SearchableGraph<G>, VertexListGraph<G>, EdgeWeights<Weights, G>,
            PathAlgebra<weight_of<Weights, G>>, WriteMap<P, vertex_of<G>, vertex_of<G>>,
            ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>>, DijkstraVisitor<Vis, G>,
            ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G>@ start, P predecessor, D distance, Weights weights, Vis vis, C color) {
        initialize_paths(g, start, predecessor, distance, vis, color);
        grow_tree(g, start, predecessor, distance, weights, vis, color);
    }

    /// The same, with no visitor and colors of its own.
    fun prim_minimum_spanning_tree<G, P, D, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, int, int>, ReadWriteMap<D, int, weight_of<Weights, G>> }
    (G g, int start, P predecessor, D distance, Weights weights) {
        if (not has_vertex(start, g)) panic("vertex %d is out of range", start);
        let colors = @color_map(vertex_limit(g));
        let vis = @null_visitor();
        prim_minimum_spanning_tree(g, start, predecessor, distance, weights, vis, colors);
    }

    /// Writes the edges of a minimum spanning forest, lightest first, whatever their direction.
    /// O(V + E log E).
    fun kruskal_minimum_spanning_tree<G, Out, Weights>
    where { EdgeListGraph<G>, vertex_of<G> == int, OutputIterator<Out, edge_of<G>>,
            EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>> }
    (G g, Out@ tree, Weights weights) {
        type entry = pair<weight_of<Weights, G>, edge_of<G>>;
        let by_weight = @vector<entry>();
        let last_vertex = -1;
        for (let e : edges(g)) {
            push_back(make_pair(edge_weight(weights, e, g), e), by_weight);
            if (is_undefined(back(by_weight).first)) panic("the weight of an edge is not a number");
            last_vertex = max(last_vertex, max(source(e, g), target(e, g)));
        }
        sort(by_weight, fun(entry a, entry b): is_better(a.first, b.first));
        let parts = @disjoint_sets(last_vertex + 1);
        for (let& next : by_weight) {
            let& e = next.second;
            if (union_set(source(e, g), target(e, g), parts)) tree << e;
        }
    }
}
