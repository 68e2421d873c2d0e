//! Breadth-first search, with each large level shared among the threads.
//!
//! While the threads look for vertices they only read what is seen. Their finds are then entered in
//! the order of one thread's search, so the result is the same and nothing need be atomic.

g_lang::g! {
    #![g(export)]
    pub use crate::search::breadth_first::short_form;
    use crate::parallel::tasks;
    use crate::search::breadth_first::arrivals;
    use crate::search::breadth_first::levels;

    private:

    /// How many vertices of a level one task follows.
    let sources_in_task = 256;

    /// Finds are entered after so many tasks for each thread, so that few are made twice.
    let tasks_in_wave = 8;

    let batches_in_task = 16;

    /// A task's part of a level or of the batches, and the vertices that it has found.
    struct finds { interval part; vector<int> vertex; vector<int> parent; };

    struct looking_forward<G> { const G* graph; const levels* found; };

    model <G> where { NumberedGraph<G> } Task<looking_forward<G>, finds> {
        fun perform(looking_forward<G> job, finds! own) {
            let& g = *job.graph;
            let& found = *job.found;
            // Locals, since the finds of two tasks may share a cache line.
            let vertex = memory.replace(own.vertex, @vector<int>());
            let parent = memory.replace(own.parent, @vector<int>());
            for (let i = own.part.first; i < own.part.last; ++i) {
                prefetch_ahead(i, g, found);
                let u = found.order[i];
                for (let e : out_edges(u, g)) {
                    if (found.is_seen[target(e, g)]) continue;
                    push_back(target(e, g), vertex);
                    push_back(u, parent);
                }
            }
            own.vertex = move(vertex);
            own.parent = move(parent);
        }
    };

    fun enter_unseen(finds! own, levels! found) {
        for (let i = 0; i < size(own.vertex); ++i) {
            if (not memory.replace(found.is_seen[own.vertex[i]], true))
                add_to_level(own.vertex[i], own.parent[i], found);
        }
        clear(own.vertex);
        clear(own.parent);
    }

    fun share_step_forward<G> where { NumberedGraph<G> } (G g, levels! found) {
        let next = level_start(0, found);
        let end = back(found.ends);
        if (end - next < 4 * sources_in_task) return step_forward(g, found);
        let wave = @vector<finds>();
        while (size(wave) < tasks_in_wave * thread_count()) push_back(@finds(), wave);
        while (next < end) {
            for (let! own : wave) {
                own.part.first = next;
                next = end - next < sources_in_task ? end : next + sources_in_task;
                own.part.last = next;
            }
            perform_on_each(@looking_forward<G>{graph = &g, found = &found}, wave);
            for (let! own : wave) enter_unseen(own, found);
        }
    }

    struct looking_backward<G> { const G* graph; const levels* found; };

    model <G> where { NumberedGraph<G> } Task<looking_backward<G>, finds> {
        fun perform(looking_backward<G> job, finds! own) {
            let vertex = @vector<int>();
            let parent = @vector<int>();
            let batch = @arrivals();
            for (let number = own.part.first; number < own.part.last; ++number) {
                find_arrivals(number, *job.graph, job.found->is_seen, batch);
                append_block(&batch.vertex[0], batch.count, vertex);
                if (not empty(job.found->parent)) append_block(&batch.parent[0], batch.count, parent);
            }
            own.vertex = move(vertex);
            own.parent = move(parent);
        }
    };

    /// A task of a backward step has found only vertices of its own batches, and writes only theirs.
    /// `first_level` has seen to it that both tables have them.
    struct marking { bool* is_seen; int* parent; };

    model Task<marking, finds> {
        fun perform(marking job, finds! own) {
            for (let v : own.vertex) job.is_seen[v] = true;
            for (let i = 0; i < size(own.parent); ++i) job.parent[own.vertex[i]] = own.parent[i];
        }
    };

    fun share_step_backward<G> where { NumberedGraph<G> } (G g, levels! found) {
        hide_gaps(g, found);
        let all = @vector<finds>();
        for (let part : intervals(batch_count(found.is_seen), batches_in_task))
            push_back(@finds{part = part}, all);
        perform_on_each(@looking_backward<G>{graph = &g, found = &found}, all);
        perform_on_each(@marking{is_seen = data(found.is_seen), parent = data(found.parent)}, all);
        for (let& own : all) append_block(data(own.vertex), size(own.vertex), found.order);
    }

    fun share_levels<G> where { NumberedGraph<G> } (G g, int start, vector<int>@ parent) -> levels@ {
        let found = first_level(g, start, move(parent));
        in_pool(fun() graph = &g, &found {
            do {
                choose_side(*graph, found);
                if (found.is_backward) share_step_backward(*graph, found);
                else share_step_forward(*graph, found);
            } while (close_level(found));
        });
        return found;
    }

    public:

    /// `breadth_first_order` on all the threads.
    // Trusted: the graph is `Sync`, and a task writes only its own finds and their vertices.
    #[unsafe(trusted)]
    #[g(name = "generic_breadth_first_order")]
    fun parallel_breadth_first_order<G> where { NumberedGraph<G>, Sync<G> }
    (G g, int start) -> outcome<vector<int>>@ {
        if (not has_vertex(start, g)) return out_of_range<|vector<int>|>(start);
        let found = share_levels(g, start, @vector<int>());
        return success(memory.replace(found.order, @vector<int>()));
    }

    /// `breadth_first_paths` on all the threads.
    // Trusted: the graph is `Sync`, and a task writes only its own finds and their vertices.
    #[unsafe(trusted)]
    #[g(name = "generic_breadth_first_paths")]
    fun parallel_breadth_first_paths<G> where { NumberedGraph<G>, Sync<G> }
    (G g, int start) -> outcome<shortest_paths<int>>@ {
        if (not has_vertex(start, g)) return out_of_range<|shortest_paths<int>|>(start);
        return success(paths_of_levels(share_levels(g, start, own_predecessors(vertex_limit(g)))));
    }
}
