//! The events of the searches by distance.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::search::graph_search;
    pub use crate::shortest_paths::paths;

    /// The events of Dijkstra's algorithm, Prim's and A*. The last three panic by default, and the
    /// others do nothing.
    concept DijkstraVisitor<Vis, G> {
        refines Stoppable<Vis>;
        refines Graph<G>;
        fun initialize_vertex(Vis, vertex_descriptor, G) { }
        fun discover_vertex(Vis, vertex_descriptor, G) { }
        /// The vertex is the nearest that is left, so its distance is final.
        fun examine_vertex(Vis, vertex_descriptor, G) { }
        fun examine_edge(Vis, edge_descriptor, G) { }
        /// The edge has given its target a better path.
        fun edge_relaxed(Vis, edge_descriptor, G) { }
        fun edge_not_relaxed(Vis, edge_descriptor, G) { }
        fun finish_vertex(Vis, vertex_descriptor, G) { }
        fun negative_edge(Vis, edge_descriptor, G) { panic("an edge has a negative weight"); }
        fun undefined_edge(Vis, edge_descriptor, G) {
            panic("the weight of an edge is not a number");
        }
        fun distance_overflow(Vis, vertex_descriptor, G) {
            panic("a distance would overflow the type of the weights");
        }
    };

    /// A visitor that leaves every event to its default.
    struct null_visitor { };

    model <G> where { Graph<G> } DijkstraVisitor<null_visitor, G> { };

    /// Tells the visitor of an edge, and of a weight that a search by distance cannot take.
    #[doc(hidden)]
    fun examine_weighted_edge<G, W, Vis> where { DijkstraVisitor<Vis, G>, PathAlgebra<W> }
    (Vis vis, edge_of<G> e, W weight, G g) {
        if (is_undefined(weight)) undefined_edge(vis, e, g);
        if (is_negative(weight)) negative_edge(vis, e, g);
        examine_edge(vis, e, g);
    }
}
