//! Greedy colorings: each vertex in its turn takes the least color that no neighbor has.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::structure::neighbor_lists;
    use crate::shortest_paths::frontier;
    use g_stl::unordered_set;

    private:

    /// `taken_near[c] == v` marks a color that a neighbor of `v` has.
    fun least_free_color(int v, neighbor_lists neighbors, vector<int> color, vector<int>! taken_near)
    -> int@ {
        for (let w : neighbors[v]) {
            if (color[w] >= 0) taken_near[color[w]] = v;
        }
        let least = 0;
        while (taken_near[least] == v) ++least;
        return least;
    }

    public:

    /// The color of each vertex of `order`, and -1 for the others. O(V + E).
    fun colors_in_order(vector<int> order, neighbor_lists neighbors) -> vector<int>@ {
        let color = @vector<int>(size(neighbors), -1);
        let taken_near = color;
        for (let v : order) {
            if (color[v] < 0) color[v] = least_free_color(v, neighbors, color, taken_near);
        }
        return color;
    }

    /// Brélaz's rule: next is the vertex that sees the most colors, and of those the one with the
    /// most neighbors. O((V + E) log V).
    fun colors_by_saturation(vector<int> vertices, neighbor_lists neighbors) -> vector<int>@ {
        let n = size(neighbors);
        let color = @vector<int>(n, -1);
        let taken_near = color;
        let sees = @unordered_set<pair<int, int>>();
        // The least goes first. A color in sight outweighs any degree.
        let urgency = @vector<long>(n);
        let waiting = @frontier<long, int>();
        for (let v : vertices) {
            urgency[v] = -size(neighbors[v]);
            enter(urgency[v], v, waiting);
        }
        while (not empty(waiting.heap)) {
            let u = take_best(waiting).vertex;
            if (color[u] >= 0) continue;
            color[u] = least_free_color(u, neighbors, color, taken_near);
            for (let v : neighbors[u]) {
                let sight = make_pair(v, color[u]);
                if (color[v] >= 0 or contains(sight, sees)) continue;
                insert(sight, sees);
                urgency[v] -= n;
                enter(urgency[v], v, waiting);
            }
        }
        return color;
    }
}
