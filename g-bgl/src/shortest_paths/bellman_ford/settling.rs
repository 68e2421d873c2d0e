//! Improves a tree of paths until it is the shortest, or finds a negative cycle.
//!
//! With floats, a cycle counts only if it is still negative once each weight has a margin for its
//! own rounding, and a distance is the plain sum of the weights along its path.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::bellman_ford::with_vectors;

    /// Paths in an `edge_list`, and what is wrong with them.
    #[doc(hidden)]
    struct settling<W> {
        shortest_paths<W> paths;
        /// The edge by which each vertex is reached, or -1.
        vector<int> via;
        /// A vertex on a negative cycle, which the predecessors then follow, or -1.
        int on_cycle;
        /// A vertex whose distance does not fit, or -1.
        int overflowed;
    };

    private:

    /// Works out the distances anew along the tree, from those of its roots. O(V).
    fun measure<W> where { PathAlgebra<W> } (edge_list<W> g, bool rounds_up, settling<W>! tree) {
        let is_done = @vector<bool>(size(tree.via));
        let waiting = @vector<int>();
        for (let start = 0; start < size(tree.via); ++start) {
            let v = start;
            for (; tree.via[v] >= 0 and not is_done[v]; v = tree.paths.predecessor[v]) {
                is_done[v] = true;
                push_back(tree.via[v], waiting);
            }
            while (not empty(waiting)) {
                let& e = g.all[take_back(waiting)];
                let so_far = tree.paths.distance[e.source];
                tree.paths.distance[e.target] =
                    rounds_up ? extend_rounding_up(so_far, e.weight) : extend(so_far, e.weight);
            }
        }
    }

    struct watcher { vector<int>* via; int* last_improved; int* overflowed; };

    model <W> BellmanFordVisitor<watcher, edge_list<W>> {
        fun edge_relaxed(watcher vis, int@ e, edge_list<W> g) {
            let v = g.all[e].target;
            (*vis.via)[v] = e;
            *vis.last_improved = v;
        }
        fun distance_overflow(watcher vis, int@ v, edge_list<W>) { *vis.overflowed = v; }
    };

    // The visitor points to `v` and into `tree`, which outlive it, and no vector changes its size.
    #[unsafe(trusted)]
    fun improved<W> where { PathAlgebra<W> } (settling<W>@ tree, edge_list<W> g) -> settling<W>@ {
        measure(g, true, tree);
        let n = size(tree.via);
        let v = -1;
        let vis = @watcher{via = &tree.via, last_improved = &v, overflowed = &tree.overflowed};
        let has_settled = bellman_ford_shortest_paths(
            g, n, @stored_weights(), tree.paths.predecessor, tree.paths.distance, vis);
        if (has_settled) {
            // Rounding can swallow what a slightly negative cycle gains on its second turn.
            tree.on_cycle = vertex_on_circle(tree.paths.predecessor);
            for (v = 0; v < n; ++v) {
                if (tree.via[v] >= 0 and tree.paths.predecessor[v] == v) tree.on_cycle = v;
            }
        } else {
            // What still improves lies behind a cycle, so `n` steps back are on it.
            for (let step = 0; step < n; ++step) v = tree.paths.predecessor[v];
            tree.on_cycle = v;
        }
        return tree;
    }

    fun with_margins<W> where { PathAlgebra<W> } (edge_list<W>@ g) -> edge_list<W>@ {
        for (let! e : g.all) e.weight = with_rounding_margin(e.weight);
        return g;
    }

    /// The paths, with the lightest edge from each predecessor.
    fun along_edges<W> where { PathAlgebra<W> }
    (shortest_paths<W>@ paths, edge_list<W> g) -> settling<W>@ {
        let via = @vector<int>(size(paths.predecessor), -1);
        for (let index = 0; index < size(g.all); ++index) {
            let& e = g.all[index];
            if (e.source == e.target or paths.predecessor[e.target] != e.source) continue;
            let known = via[e.target];
            if (known < 0 or is_better(e.weight, g.all[known].weight)) via[e.target] = index;
        }
        return @settling<W>{paths = move(paths), via = move(via), on_cycle = -1, overflowed = -1};
    }

    public:

    /// Takes the predecessors of `paths`, and the distances of its roots. O(V E).
    #[doc(hidden)]
    fun settle<W> where { PathAlgebra<W> }
    (shortest_paths<W>@ paths, edge_list<W> g) -> settling<W>@ {
        let start = along_edges(move(paths), g);
        if (not can_gain_by_rounding(g, @stored_weights())) return improved(move(start), g);
        let tree = improved(start, g);
        if (tree.on_cycle >= 0) tree = improved(move(start), with_margins(g));
        if (tree.on_cycle < 0) measure(g, false, tree);
        return tree;
    }

    /// The paths that `settle` finds, or the error.
    #[doc(hidden)]
    fun settled<W> where { PathAlgebra<W> }
    (shortest_paths<W>@ paths, edge_list<W> g) -> outcome<shortest_paths<W>>@ {
        let tree = settle(move(paths), g);
        if (tree.on_cycle >= 0)
            return failure<|shortest_paths<W>|>(@graph_error{negative_cycle = tree.on_cycle});
        if (tree.overflowed >= 0)
            return failure<|shortest_paths<W>|>(@graph_error{overflow = tree.overflowed});
        return success(memory.replace(tree.paths, @shortest_paths<W>()));
    }

    /// As if from a new vertex with an edge of weight zero to every other.
    #[doc(hidden)]
    fun from_everywhere<W> where { PathAlgebra<W> } (int vertex_limit) -> shortest_paths<W>@ {
        return @shortest_paths<W>{
            source = -1,
            distance = @vector<W>(vertex_limit, empty_path()),
            predecessor = own_predecessors(vertex_limit)
        };
    }
}
