//! PageRank, with the stretches of each round shared among the threads.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::parallel::tasks;
    use crate::ranking::page_rank::links;
    use crate::ranking::page_rank::walk;

    private:

    struct gathering<G> { const G* graph; const links* web; int* sources; };

    model <G> where { NumberedGraph<G> } Task<gathering<G>, stretch> {
        fun perform(gathering<G> job, stretch! part) {
            gather_sources(part.first, part.last, *job.graph, *job.web, job.sources);
        }
    };

    struct renewal { const random_walk* walk; double* next_share; };

    model Task<renewal, stretch> {
        fun perform(renewal job, stretch! part) {
            if (empty(part.standings)) start_stretch(*job.walk, job.next_share, part);
            else renew(*job.walk, job.next_share, part);
        }
    };

    fun renew_all(vector<stretch>! stretches, random_walk! walk) {
        let next_share = data(walk.next_share);
        perform_on_each(@renewal{walk = &walk, next_share = next_share}, stretches);
    }

    fun fill_sources<G> where { NumberedGraph<G> } (G g, vector<stretch>! stretches, links! web) {
        if (backward_edge_count(g) == 0) return scatter_sources(g, web);
        let sources = begin(web.sources);
        perform_on_each(@gathering<G>{graph = &g, web = &web, sources = sources}, stretches);
    }

    public:

    /// `page_rank` on all the threads.
    // Trusted: the graph is `Sync`, and a stretch writes only the sources and shares of its places.
    #[unsafe(trusted)]
    fun parallel_page_rank<G> where { NumberedGraph<G>, Sync<G> }
    (G g, double damping, double tolerance) -> vector<double>@ {
        let walk = start_walk(g, damping, tolerance);
        let stretches = stretches_of(walk.web);
        in_pool(fun() graph = &g, &walk, &stretches {
            fill_sources(*graph, stretches, walk.web);
            renew_all(stretches, walk);
            while (start_round(stretches, walk)) {
                renew_all(stretches, walk);
                end_round(stretches, walk);
            }
        });
        return ranks_by_vertex(stretches, walk);
    }

    /// The same, with a tolerance of 1e-10.
    #[g(name = "generic_page_rank")]
    fun parallel_page_rank<G> where { NumberedGraph<G>, Sync<G> }
    (G g, double damping) -> vector<double>@ {
        return parallel_page_rank(g, damping, 1e-10);
    }

    /// The same, with the usual damping of 0.85.
    fun parallel_page_rank<G> where { NumberedGraph<G>, Sync<G> } (G g) -> vector<double>@ {
        return parallel_page_rank(g, 0.85);
    }
}
