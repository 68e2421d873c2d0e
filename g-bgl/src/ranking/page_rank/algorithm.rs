//! Power iteration, in which each vertex gathers from the edges into it.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::ranking::page_rank::links;
    include "math.h";

    /// The state between two rounds. Ranks and shares are by place.
    #[doc(hidden)]
    struct random_walk {
        links web;
        double damping;
        vector<double> rank;
        /// What a vertex passes along each of its edges in this round.
        vector<double> share;
        /// What each vertex gets from jumps in this round.
        double jumps;
        /// A bound on the sum of the errors, and the bound to reach.
        double error;
        double tolerance;
    };

    #[doc(hidden)]
    fun start_walk<G> where { NumberedGraph<G> }
    (G g, double damping, double tolerance) -> random_walk@ {
        if (not (0 <= damping and damping < 1))
            panic("a damping factor is from 0 to below 1, not %g", damping);
        if (not (tolerance > 0)) panic("a tolerance is positive, not %g", tolerance);
        let web = links_of(g);
        let n = size(web.vertex);
        return @random_walk{
            web = move(web),
            damping = damping,
            rank = @vector<double>(n, 1.0 / n),
            share = @vector<double>(n),
            error = 2,
            // Below this a `double` has nothing to gain.
            tolerance = fmax(tolerance, 1e-18)
        };
    }

    /// Shares out the ranks for another round, if one is needed.
    #[doc(hidden)]
    fun start_round(random_walk! walk) -> bool@ {
        if (walk.error <= walk.tolerance) return false;
        let stranded = 0.0;
        for (let place = 0; place < size(walk.rank); ++place) {
            let degree = walk.web.degree[place];
            if (degree == 0) stranded += walk.rank[place];
            else walk.share[place] = walk.damping * walk.rank[place] / degree;
        }
        walk.jumps = (1 - walk.damping + walk.damping * stranded) / size(walk.rank);
        return true;
    }

    /// Renews the rank at a place, and gives by how much it has changed.
    #[doc(hidden)]
    #[inline]
    fun renew(int place, links web, vector<double> share, double jumps, double! rank) -> double@ {
        let old = memory.replace(rank, jumps + inflow(place, web, share));
        return fabs(rank - old);
    }

    /// Each round shrinks the error by the damping factor, and a small change shows a small error.
    #[doc(hidden)]
    fun end_round(double change, random_walk! walk) {
        walk.error = walk.damping * fmin(walk.error, change / (1 - walk.damping));
    }

    #[doc(hidden)]
    fun ranks_by_vertex(random_walk walk, int vertex_limit) -> vector<double>@ {
        let rank = @vector<double>(vertex_limit);
        for (let place = 0; place < size(walk.rank); ++place)
            rank[walk.web.vertex[place]] = walk.rank[place];
        return rank;
    }

    private:

    fun renew_all(links web, vector<double> share, double@ jumps, vector<double>! rank) -> double@ {
        let change = 0.0;
        for (let place = 0; place < size(rank); ++place)
            change += renew(place, web, share, jumps, rank[place]);
        return change;
    }

    public:

    /// The share of its time that a random walk spends at each vertex. With the chance `damping` it
    /// takes one of the edges out; otherwise, or if there is none, it jumps to any vertex.
    ///
    /// The errors add up to at most `tolerance`, rounding aside. Panics unless `damping` is from 0
    /// to below 1 and `tolerance` is positive. O(V + E) for each of at most
    /// log(`tolerance` / 2) / log(`damping`) rounds, and four bytes for each edge.
    #[unsafe(trusted)]
    fun page_rank<G> where { NumberedGraph<G> }
    (G g, double damping, double tolerance) -> vector<double>@ {
        let walk = start_walk(g, damping, tolerance);
        while (start_round(walk)) {
            let change = renew_all(walk.web, walk.share, walk.jumps, walk.rank);
            end_round(change, walk);
        }
        return ranks_by_vertex(walk, vertex_limit(g));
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
