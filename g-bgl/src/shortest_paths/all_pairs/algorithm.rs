//! Johnson's algorithm and Floyd-Warshall, on a list of edges with wide weights.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::bellman_ford;
    use crate::graphs::compressed_sparse_row;
    use crate::shortest_paths::bellman_ford::settling;

    /// A graph without negative weights that has the same shortest paths as another.
    #[doc(hidden)]
    struct leveled<W> {
        /// Each weight plus the height of its source, less that of its target. That changes all
        /// paths between two vertices alike.
        compressed_sparse_row_graph<W> graph;
        vector<W> height;
        /// Whether the heights may have swallowed the differences between small weights.
        bool is_rough;
    };

    /// Johnson's first step. O(V E).
    #[doc(hidden)]
    fun level<W> where { Arithmetic<W>, PathAlgebra<W> }
    (edge_list<W> g, int vertex_limit) -> outcome<leveled<W>>@ {
        let heights = settled(from_everywhere<|W|>(vertex_limit), g);
        if (failed(heights)) return failure<|leveled<W>|>(heights.error);
        let& height = heights.value.distance;
        let ends = @vector<pair<int, int>>();
        let weights = @vector<W>();
        for (let& e : g.all) {
            let weight = e.weight + (height[e.source] - height[e.target]);
            push_back(make_pair(e.source, e.target), ends);
            // Rounding can leave a little less than zero.
            push_back(weight < zero() ? zero() : weight, weights);
        }
        return success(@leveled<W>{
            graph = @compressed_sparse_row_graph<W>(ends, move(weights), vertex_limit),
            height = height,
            is_rough = can_gain_by_rounding(g, @stored_weights())
        });
    }

    /// Johnson's second step, for one vertex. O(E log E).
    #[doc(hidden)]
    fun leveled_paths<W> where { Arithmetic<W>, PathAlgebra<W> }
    (int u, leveled<W> flat, edge_list<W> g) -> outcome<shortest_paths<W>>@ {
        let found = dijkstra(flat.graph, u);
        if (failed(found)) return found;
        let paths = value_of(move(found));
        // The tree is right or nearly so, and a pass or two with the true weights mends it.
        if (flat.is_rough) return settled(move(paths), g);
        for (let v = 0; v < size(flat.height); ++v) {
            if (reaches(v, paths)) paths.distance[v] += flat.height[v] - flat.height[u];
        }
        return success(move(paths));
    }

    private:

    fun offer<W> where { PathAlgebra<W> }
    (W length, int predecessor, int v, shortest_paths<W>! row) {
        if (reaches(v, row) and not is_better(length, row.distance[v])) return;
        row.distance[v] = length;
        row.predecessor[v] = predecessor;
    }

    /// Lets the paths of `row` go through the source of `via`.
    fun go_through<W> where { PathAlgebra<W> } (shortest_paths<W> via, shortest_paths<W>! row) {
        if (not reaches(via.source, row)) return;
        let first_part = row.distance[via.source];
        for (let v = 0; v < size(row.distance); ++v) {
            if (v == via.source or not reaches(v, via)) continue;
            offer(extend(first_part, via.distance[v]), via.predecessor[v], v, row);
        }
    }

    public:

    /// Floyd-Warshall, which believes whatever rounding makes of a cycle. O(V³ + E).
    #[doc(hidden)]
    fun through_each_vertex<W> where { PathAlgebra<W> }
    (edge_list<W> g, int vertex_limit) -> outcome<vector<shortest_paths<W>>>@ {
        let rows = @vector<shortest_paths<W>>();
        for (let u = 0; u < vertex_limit; ++u) push_back(no_paths_yet<|W|>(u, vertex_limit), rows);
        for (let& e : g.all) offer(e.weight, e.source, e.target, rows[e.source]);
        for (let middle = 0; middle < vertex_limit; ++middle) {
            let via = rows[middle];
            // Stopping here keeps every path simple, and so every sum small.
            if (is_negative(via.distance[middle]))
                return failure<|vector<shortest_paths<W>>|>(@graph_error{negative_cycle = middle});
            for (let u = 0; u < vertex_limit; ++u) {
                if (u != middle) go_through(via, rows[u]);
            }
        }
        return success(move(rows));
    }

    /// Whether the predecessors of each row lead to its source. O(V²).
    #[doc(hidden)]
    fun are_trees<W>(vector<shortest_paths<W>> rows) -> bool@ {
        for (let& row : rows) {
            if (row.predecessor[row.source] != row.source) return false;
            if (vertex_on_circle(row.predecessor) >= 0) return false;
        }
        return true;
    }
}
