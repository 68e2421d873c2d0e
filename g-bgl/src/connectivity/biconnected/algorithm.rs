//! Biconnected components by depth-first search, and what follows from them.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::search::depth_first;
    use crate::graphs::adjacency_list;
    use crate::structure::neighbor_lists;
    use g_stl::extrema;

    private:

    /// `low` is the earliest time that one edge leads to from a vertex's subtree. `open` has the
    /// vertices whose component is not yet complete.
    struct block_search {
        int clock;
        vector<int> time;
        vector<int> low;
        vector<int> open;
        vector<vector<int>> blocks;
    };

    struct block_finder { block_search* search; };

    fun lower(int! low, int time) { if (time < low) low = time; }

    model <G> where { NumberedGraph<G> } DFSVisitor<block_finder, G> {
        fun discover_vertex(block_finder vis, int@ v, G) {
            let! search = *vis.search;
            search.time[v] = search.clock;
            search.low[v] = search.clock;
            ++search.clock;
            push_back(v, search.open);
        }
        fun back_edge(block_finder vis, edge_of<G> e, G g) {
            let u = source(e, g);
            let v = target(e, g);
            let time = vis.search->time[v];
            lower(vis.search->low[u], time);
        }
        fun finish_edge(block_finder vis, edge_of<G> e, G g) {
            let parent = source(e, g);
            let child = target(e, g);
            let! search = *vis.search;
            // Only a tree edge leads to a later vertex that has not been dealt with.
            if (search.time[child] <= search.time[parent] or search.low[child] < 0) return;
            let low = memory.replace(search.low[child], -1);
            lower(search.low[parent], low);
            if (low < search.time[parent]) return;
            let block = @vector<int>(1, parent);
            while (back(block) != child) push_back(take_back(search.open), block);
            push_back(move(block), search.blocks);
        }
    };

    fun blocks_of<G> where { NumberedGraph<G> } (G g) -> vector<vector<int>>@ {
        let n = vertex_limit(g);
        let search = @block_search{time = @vector<int>(n), low = @vector<int>(n)};
        depth_first_search(g, @block_finder{search = &search});
        return memory.replace(search.blocks, @vector<vector<int>>());
    }

    fun shared_vertices(vector<vector<int>> blocks, int n) -> vector<int>@ {
        let memberships = @vector<int>(n);
        for (let& block : blocks) {
            for (let v : block) ++memberships[v];
        }
        let points = @vector<int>();
        for (let v = 0; v < n; ++v) {
            if (memberships[v] > 1) push_back(v, points);
        }
        return points;
    }

    /// The edges that are a block by themselves.
    fun lone_edges(vector<vector<int>> blocks, vector<pair<int, int>> edges, int n)
    -> vector<pair<int, int>>@ {
        // A block starts with the vertex that the search came from, and no other repeats.
        let partner = @vector<int>(n, -1);
        for (let& block : blocks) {
            if (size(block) == 2) partner[block[1]] = block[0];
        }
        let sightings = @vector<int>(n);
        for (let ends : edges) {
            if (partner[ends.first] == ends.second) ++sightings[ends.first];
            if (partner[ends.second] == ends.first) ++sightings[ends.second];
        }
        let found = @vector<pair<int, int>>();
        for (let v = 0; v < n; ++v) {
            if (sightings[v] != 1) continue;
            push_back(make_pair(min(v, partner[v]), max(v, partner[v])), found);
        }
        return found;
    }

    public:

    /// The vertices of each largest part that no single removal can split. An edge belongs to the
    /// one part that has both its ends; loops and vertices without neighbors belong to none.
    /// O(V + E).
    // The visitor's pointer is to a variable that outlives the search.
    #[unsafe(trusted)]
    #[g(name = "generic_biconnected_components")]
    fun biconnected_components<G> where { NumberedGraph<G> } (G g) -> vector<vector<int>>@ {
        if (not is_directed(g)) return blocks_of(g);
        let both_ways = @adjacency_list<undirected, no_property, no_property>(vertex_limit(g));
        for (let u : vertices(g)) {
            for (let e : out_edges(u, g)) add_edge(u, target(e, g), both_ways);
        }
        return blocks_of(both_ways);
    }

    /// The vertices whose removal would split their connected component, in increasing order.
    /// O(V + E).
    #[g(name = "generic_articulation_points")]
    fun articulation_points<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        return shared_vertices(biconnected_components(g), limit_of(g));
    }

    /// The ends of each edge whose removal would split its connected component, the lesser first.
    /// Two edges between the same vertices are no bridges, whatever their directions. O(V + E).
    #[g(name = "generic_bridges")]
    fun bridges<G> where { NumberedGraph<G> } (G g) -> vector<pair<int, int>>@ {
        return lone_edges(biconnected_components(g), listed_ends(g), limit_of(g));
    }
}
