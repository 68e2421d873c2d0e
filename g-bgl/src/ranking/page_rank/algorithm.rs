//! PageRank on one thread.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::ranking::page_rank::links;
    use crate::ranking::page_rank::walk;

    /// The share of its time that a random walk spends at each vertex. With the chance `damping` it
    /// takes one of the edges out; otherwise, or if there is none, it jumps to any vertex.
    ///
    /// The errors add up to at most `tolerance`, rounding aside. Panics unless `damping` is from 0
    /// to below 1 and `tolerance` is positive. O(V + E) for each of at most
    /// log(`tolerance` / 2) / log(`damping`) rounds, and four bytes for each edge.
    #[unsafe(trusted)] // The pointers are to the walk's own sources and shares.
    fun page_rank<G> where { NumberedGraph<G> }
    (G g, double damping, double tolerance) -> vector<double>@ {
        let walk = start_walk(g, damping, tolerance);
        let stretches = stretches_of(walk.web);
        if (backward_edge_count(g) == 0) scatter_sources(g, walk.web);
        else gather_sources(0, size(walk.web.vertex), g, walk.web, begin(walk.web.sources));
        for (let! part : stretches) start_stretch(walk, data(walk.next_share), part);
        while (start_round(stretches, walk)) {
            for (let! part : stretches) renew(walk, data(walk.next_share), part);
            end_round(stretches, walk);
        }
        return ranks_by_vertex(stretches, walk);
    }

    /// The same, with a tolerance of 1e-10.
    #[g(name = "generic_page_rank")]
    fun page_rank<G> where { NumberedGraph<G> } (G g, double damping) -> vector<double>@ {
        return page_rank(g, damping, 1e-10);
    }

    /// The same, with the usual damping of 0.85.
    fun page_rank<G> where { NumberedGraph<G> } (G g) -> vector<double>@ {
        return page_rank(g, 0.85);
    }
}
