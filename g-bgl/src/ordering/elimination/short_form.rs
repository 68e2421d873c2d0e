//! The short forms for orders by least degree.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::ordering::elimination::algorithm;

    /// An order in which each vertex has the least degree among those up to it, which suits a
    /// sequential coloring. O((V + E) log V).
    #[g(name = "generic_smallest_last_ordering")]
    fun smallest_last_ordering<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        return back_to_front(peeling_order(listed_vertices(g), simple_neighbors(g)));
    }

    /// An order of elimination that keeps the factors of a sparse symmetric matrix sparse: each
    /// vertex has the least degree once the earlier ones have joined their neighbors. O(V² E) at
    /// worst.
    #[g(name = "generic_minimum_degree_ordering")]
    fun minimum_degree_ordering<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        return filling_order(listed_vertices(g), simple_neighbors(g));
    }
}
