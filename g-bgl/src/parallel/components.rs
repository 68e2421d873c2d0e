//! Connected components by sampling, with the vertices of each step shared among the threads.

g_lang::g! {
    #![g(export)]
    pub use crate::connectivity::components::connected;
    use crate::parallel::shared_sets;
    use crate::parallel::tasks;
    use crate::search::breadth_first::arrivals;

    private:

    let vertices_in_task = 4096;

    /// A thread's way to the sets.
    struct joiner { const shared_sets* sets; };

    model Joinable<joiner> {
        #[inline(always)]
        fun union_set(int x, int y, joiner! own) -> bool@ { return join_sets(x, y, *own.sets); }
    };

    struct sampling<G> { const G* graph; const vector<bool>* is_gap; joiner sets; };

    model <G> where { NumberedGraph<G> } Task<sampling<G>, interval> {
        fun perform(sampling<G> job, interval! part) {
            let sets = job.sets;
            for (let u = part.first; u < part.last; ++u)
                if (not (*job.is_gap)[u]) join_sample(u, *job.graph, sets);
        }
    };

    struct completing<G> { sampling<G> sample; const vector<int>* root; int skipped; };

    model <G> where { NumberedGraph<G> } Task<completing<G>, interval> {
        fun perform(completing<G> job, interval! part) {
            let sets = job.sample.sets;
            for (let u = part.first; u < part.last; ++u) {
                if ((*job.sample.is_gap)[u]) continue;
                join_rest(u, *job.sample.graph, *job.root, job.skipped, sets);
            }
        }
    };

    struct rooting { const shared_sets* sets; int* root; };

    model Task<rooting, interval> {
        fun perform(rooting job, interval! part) {
            for (let v = part.first; v < part.last; ++v) job.root[v] = root_of(v, *job.sets);
        }
    };

    /// Gives each vertex the least of its component.
    fun find_roots<G> where { NumberedGraph<G> } (G g, vector<int>! root) {
        let is_gap = @vector<bool>(size(root));
        for (let v : gaps_among_vertices(g)) is_gap[v] = true;
        let sets = single_sets(size(root));
        let parts = intervals(size(root), vertices_in_task);
        let sample = @sampling<G>{graph = &g, is_gap = &is_gap, sets = @joiner{sets = &sets}};
        perform_on_each(sample, parts);
        perform_on_each(@rooting{sets = &sets, root = data(root)}, parts);
        let skipped = root_to_skip(g, root);
        perform_on_each(@completing<G>{sample = sample, root = &root, skipped = skipped}, parts);
        perform_on_each(@rooting{sets = &sets, root = data(root)}, parts);
    }

    public:

    /// `connected_components` on all the threads.
    // Trusted: the graph is `Sync`, the sets are atomic, and a part writes only its own roots.
    #[unsafe(trusted)]
    #[g(name = "generic_connected_components")]
    fun parallel_connected_components<G> where { NumberedGraph<G>, Sync<G> } (G g) -> components@ {
        let root = @vector<int>(vertex_limit(g));
        in_pool(fun() graph = &g, &root { find_roots(*graph, root); });
        return components_of_roots(g, root);
    }
}
