//! The short forms for a largest common subgraph.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::structure::common_subgraph::algorithm;

    /// An isomorphism between as many vertices of `a` and of `b` as possible, with all the edges
    /// between them: the image of each vertex of `a`, or -1. It takes exponential time.
    #[g(name = "generic_maximum_common_subgraph")]
    fun maximum_common_subgraph<A, B> where { NumberedGraph<A>, NumberedGraph<B> }
    (A a, B b) -> vector<int>@ {
        return largest_common(shape_of(a), shape_of(b), false, always_agrees);
    }

    /// The same, for vertices that their edges connect, in whichever direction.
    #[g(name = "generic_maximum_common_connected_subgraph")]
    fun maximum_common_connected_subgraph<A, B> where { NumberedGraph<A>, NumberedGraph<B> }
    (A a, B b) -> vector<int>@ {
        return largest_common(shape_of(a), shape_of(b), true, always_agrees);
    }

    /// A `maximum_common_subgraph` in which each vertex and edge matches its image.
    #[g(name = "generic_maximum_common_subgraph_by")]
    fun maximum_common_subgraph_by<A, B> where { NumberedGraph<A>, NumberedGraph<B> }
    (A a, B b, fun(int, int) -> bool@ vertices_match,
     fun(edge_of<A>, edge_of<B>) -> bool@ edges_match) -> vector<int>@ {
        let agrees = agreement_of(a, b, vertices_match, edges_match);
        return largest_common(shape_of(a), shape_of(b), false, agrees);
    }

    /// A `maximum_common_connected_subgraph` in which each vertex and edge matches its image.
    #[g(name = "generic_maximum_common_connected_subgraph_by")]
    fun maximum_common_connected_subgraph_by<A, B> where { NumberedGraph<A>, NumberedGraph<B> }
    (A a, B b, fun(int, int) -> bool@ vertices_match,
     fun(edge_of<A>, edge_of<B>) -> bool@ edges_match) -> vector<int>@ {
        let agrees = agreement_of(a, b, vertices_match, edges_match);
        return largest_common(shape_of(a), shape_of(b), true, agrees);
    }
}
