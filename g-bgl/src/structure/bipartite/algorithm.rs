//! The bipartite test, with a proof of either answer.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::structure::neighbor_lists;

    /// Whether a graph is bipartite, and why.
    union two_coloring {
        /// Each vertex is on one side, and each edge joins the two.
        pair<vector<int>, vector<int>> sides;
        /// An odd number of distinct vertices, each joined to the next and the last to the first.
        vector<int> odd_cycle;
    };

    private:

    /// The cycle that an edge closes between two vertices at one depth of a tree.
    fun cycle_through(int@ u, int@ v, vector<int> parent) -> vector<int>@ {
        let cycle = @vector<int>();
        let way_down = @vector<int>();
        for (; u != v; u = parent[u], v = parent[v]) {
            push_back(u, cycle);
            push_back(v, way_down);
        }
        push_back(u, cycle);
        while (not empty(way_down)) push_back(take_back(way_down), cycle);
        return cycle;
    }

    /// By breadth-first search, in which an edge within one side can only join vertices at one depth.
    fun color_by_depth(vector<int> all, neighbor_lists successors) -> two_coloring@ {
        for (let u : all) {
            for (let v : successors[u]) {
                if (u == v) return @two_coloring{odd_cycle = @vector<int>(1, v)};
            }
        }
        let neighbors = undirected_lists(successors);
        let depth = @vector<int>(size(neighbors), -1);
        let parent = @vector<int>(size(neighbors));
        let sides = @pair<vector<int>, vector<int>>();
        for (let root : all) {
            let queue = @vector<int>();
            if (depth[root] < 0) {
                depth[root] = 0;
                push_back(root, queue);
            }
            for (let i = 0; i < size(queue); ++i) {
                let u = queue[i];
                for (let v : neighbors[u]) {
                    if (depth[v] == depth[u]) {
                        return @two_coloring{odd_cycle = cycle_through(u, v, parent)};
                    }
                    if (depth[v] >= 0) continue;
                    depth[v] = depth[u] + 1;
                    parent[v] = u;
                    push_back(v, queue);
                }
            }
            push_back(root, depth[root] % 2 == 0 ? sides.first : sides.second);
        }
        return @two_coloring{sides = move(sides)};
    }

    public:

    /// Two sides with no edge inside either, or else an odd cycle. Directions are ignored. O(V + E).
    #[g(name = "generic_bipartition")]
    fun bipartition<G> where { NumberedGraph<G> } (G g) -> two_coloring@ {
        return color_by_depth(listed_vertices(g), successor_lists(g));
    }

    /// Whether `bipartition` finds two sides.
    #[g(name = "generic_is_bipartite")]
    fun is_bipartite<G> where { NumberedGraph<G> } (G g) -> bool@ {
        switch (bipartition(g)) {
            case sides: return true;
            case odd_cycle: return false;
        }
    }
}
