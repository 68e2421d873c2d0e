//! The short forms for orders that keep neighbors close together.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::ordering::banded::algorithm;

    /// An order of small bandwidth: breadth first from a remote vertex of each component, and
    /// lesser degrees first. O(V + E).
    #[g(name = "generic_cuthill_mckee_ordering")]
    fun cuthill_mckee_ordering<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        return order_by_levels(listed_vertices(g), simple_neighbors(g));
    }

    /// The Cuthill-McKee order backwards, which has its bandwidth and no greater a profile.
    #[g(name = "generic_reverse_cuthill_mckee_ordering")]
    fun reverse_cuthill_mckee_ordering<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        return back_to_front(cuthill_mckee_ordering(g));
    }

    /// An order of small wavefronts: next is the vertex of the front that adds the fewest to it.
    /// O((V + E) log V).
    #[g(name = "generic_king_ordering")]
    fun king_ordering<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        return order_by_front(listed_vertices(g), simple_neighbors(g), false);
    }

    /// As King's order, but it also looks at the neighbors of the front, and prefers those far from
    /// where it is to end. O((V + E) log V).
    #[g(name = "generic_sloan_ordering")]
    fun sloan_ordering<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        return order_by_front(listed_vertices(g), simple_neighbors(g), true);
    }
}
