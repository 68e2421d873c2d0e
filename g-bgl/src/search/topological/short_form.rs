//! A topological order, or a cycle that prevents one.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::search::topological::algorithm;
    use crate::shortest_paths::paths;

    /// The vertices, with the source of each edge before its target, or else a `cycle`. O(V + E).
    // The visitor's pointer is to a variable that outlives the search.
    #[unsafe(trusted)]
    #[g(name = "generic_topological_order")]
    fun topological_order<G> where { NumberedGraph<G> } (G g) -> outcome<vector<int>>@ {
        let found = finish_order(g, @color_map(vertex_limit(g)));
        if (found.has_cycle) return failure<|vector<int>|>(@graph_error{cycle = found.on_cycle});
        return success(backwards(memory.replace(found.order, @vector<int>())));
    }

    private:

    struct cycle_search {
        /// The gray vertices, from the root on.
        vector<int> path;
        /// For each of them, whether it has yet to see the edge that it came by from its own end.
        vector<bool> awaits_way_back;
        vector<int> cycle;
    };

    struct cycle_finder { cycle_search* search; };

    fun meet_gray(int@ v, cycle_search! search) {
        let depth = size(search.path) - 1;
        if (search.awaits_way_back[depth] and depth > 0 and search.path[depth - 1] == v) {
            search.awaits_way_back[depth] = false;
            return;
        }
        if (not empty(search.cycle)) return;
        while (search.path[depth] != v) --depth;
        for (; depth < size(search.path); ++depth) push_back(search.path[depth], search.cycle);
    }

    model <G> where { NumberedGraph<G> } DFSVisitor<cycle_finder, G> {
        fun discover_vertex(cycle_finder vis, int@ v, G g) {
            push_back(v, vis.search->path);
            push_back(not is_directed(g), vis.search->awaits_way_back);
        }
        fun back_edge(cycle_finder vis, edge_of<G> e, G g) { meet_gray(target(e, g), *vis.search); }
        fun finish_vertex(cycle_finder vis, int, G) {
            pop_back(vis.search->path);
            pop_back(vis.search->awaits_way_back);
        }
        fun should_stop(cycle_finder vis) -> bool@ { return not empty(vis.search->cycle); }
    };

    public:

    /// The vertices of a cycle in its order, each once, or none if there is no cycle. To go back
    /// along an undirected edge is no cycle, but a loop or a parallel edge makes one. O(V + E).
    // The visitor's pointer is to `search`, which outlives it.
    #[unsafe(trusted)]
    #[g(name = "generic_find_cycle")]
    fun find_cycle<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        let search = @cycle_search();
        depth_first_search(g, @cycle_finder{search = &search});
        return memory.replace(search.cycle, @vector<int>());
    }
}
