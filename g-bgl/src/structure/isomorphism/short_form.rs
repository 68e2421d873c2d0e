//! The short forms for graph and subgraph isomorphism.
//!
//! Loops and parallel edges count, and an undirected edge is one in each direction. Each search may
//! take exponential time.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::structure::isomorphism::embedding;
    use crate::structure::isomorphism::whole;

    private:

    fun match_induced(shape pattern, shape host, bool has_values, agreement agrees)
    -> pair<vector<int>, bool>@ {
        if (size(pattern.vertices) < size(host.vertices)) return embed(pattern, host, true, agrees);
        return match_whole(pattern, host, has_values, agrees);
    }

    public:

    /// A one-to-one map of the vertices of `a` onto those of `b` that keeps all edges, and whether
    /// there is one. It has -1 for a gap among the vertices.
    #[g(name = "generic_isomorphism")]
    fun isomorphism<A, B> where { NumberedGraph<A>, NumberedGraph<B> }
    (A a, B b) -> pair<vector<int>, bool>@ {
        return match_whole(shape_of(a), shape_of(b), false, always_agrees);
    }

    /// Whether there is an `isomorphism`.
    #[g(name = "generic_is_isomorphic")]
    fun is_isomorphic<A, B> where { NumberedGraph<A>, NumberedGraph<B> } (A a, B b) -> bool@ {
        return isomorphism(a, b).second;
    }

    /// An `isomorphism` from `pattern` to some vertices of `g` with *all* the edges between them.
    #[g(name = "generic_subgraph_isomorphism")]
    fun subgraph_isomorphism<P, G> where { NumberedGraph<P>, NumberedGraph<G> }
    (P pattern, G g) -> pair<vector<int>, bool>@ {
        return match_induced(shape_of(pattern), shape_of(g), false, always_agrees);
    }

    /// An `isomorphism` from `pattern` to some vertices of `g` with *some* of the edges between them.
    #[g(name = "generic_subgraph_monomorphism")]
    fun subgraph_monomorphism<P, G> where { NumberedGraph<P>, NumberedGraph<G> }
    (P pattern, G g) -> pair<vector<int>, bool>@ {
        return embed(shape_of(pattern), shape_of(g), false, always_agrees);
    }

    /// An `isomorphism` under which each vertex and edge matches its image. The tests need not be
    /// equivalences.
    #[g(name = "generic_isomorphism_by")]
    fun isomorphism_by<A, B> where { NumberedGraph<A>, NumberedGraph<B> }
    (A a, B b, fun(int, int) -> bool@ vertices_match,
     fun(edge_of<A>, edge_of<B>) -> bool@ edges_match) -> pair<vector<int>, bool>@ {
        let in_a = shape_of(a);
        let in_b = shape_of(b);
        // The shapes alone are quicker to tell apart.
        if (not match_whole(in_a, in_b, false, always_agrees).second) return no_map();
        return match_whole(in_a, in_b, true, agreement_of(a, b, vertices_match, edges_match));
    }

    /// A `subgraph_isomorphism` under which each vertex and edge matches its image.
    #[g(name = "generic_subgraph_isomorphism_by")]
    fun subgraph_isomorphism_by<P, G> where { NumberedGraph<P>, NumberedGraph<G> }
    (P pattern, G g, fun(int, int) -> bool@ vertices_match,
     fun(edge_of<P>, edge_of<G>) -> bool@ edges_match) -> pair<vector<int>, bool>@ {
        let agrees = agreement_of(pattern, g, vertices_match, edges_match);
        return match_induced(shape_of(pattern), shape_of(g), true, agrees);
    }

    /// A `subgraph_monomorphism` under which each vertex and edge matches its image.
    #[g(name = "generic_subgraph_monomorphism_by")]
    fun subgraph_monomorphism_by<P, G> where { NumberedGraph<P>, NumberedGraph<G> }
    (P pattern, G g, fun(int, int) -> bool@ vertices_match,
     fun(edge_of<P>, edge_of<G>) -> bool@ edges_match) -> pair<vector<int>, bool>@ {
        let agrees = agreement_of(pattern, g, vertices_match, edges_match);
        return embed(shape_of(pattern), shape_of(g), false, agrees);
    }
}
