//! A graph's shape as plain vectors, for the algorithms that follow edges backwards or index them.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;

    /// A list of vertices for each number below `vertex_limit`. That of a gap is empty.
    type neighbor_lists = vector<vector<int>>;

    // An algorithm that reads its graph only through these needs no claim of its own.

    /// `vertex_limit(g)`.
    #[unsafe(trusted)] // For sound models.
    fun limit_of<G> where { NumberedGraph<G> } (G g) -> int@ { return vertex_limit(g); }

    /// `is_directed(g)`.
    #[unsafe(trusted)] // For sound models.
    fun has_directions<G> where { NumberedGraph<G> } (G g) -> bool@ { return is_directed(g); }

    /// A copy of `vertices(g)`.
    #[unsafe(trusted)] // For sound models.
    fun listed_vertices<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        let all = @vector<int>();
        for (let v : vertices(g)) push_back(v, all);
        return all;
    }

    /// The target of each edge that leaves each vertex.
    #[unsafe(trusted)] // For sound models.
    fun successor_lists<G> where { NumberedGraph<G> } (G g) -> neighbor_lists@ {
        let lists = @neighbor_lists(vertex_limit(g));
        for (let u : vertices(g)) {
            for (let e : out_edges(u, g)) push_back(target(e, g), lists[u]);
        }
        return lists;
    }

    /// With every edge turned round, and each list in ascending order.
    fun transposed(neighbor_lists lists) -> neighbor_lists@ {
        let result = @neighbor_lists(size(lists));
        for (let u = 0; u < size(lists); ++u) {
            for (let v : lists[u]) push_back(u, result[v]);
        }
        return result;
    }

    /// The other vertices that an edge joins each vertex to, in either direction: once each, in ascending
    /// order.
    fun undirected_lists(neighbor_lists@ lists) -> neighbor_lists@ {
        let backwards = transposed(lists);
        let result = @neighbor_lists(size(lists));
        for (let u = 0; u < size(lists); ++u) {
            for (let v : backwards[u]) push_back(v, lists[u]);
            for (let v : lists[u]) {
                if (v != u and (empty(result[v]) or back(result[v]) != u)) push_back(u, result[v]);
            }
        }
        return result;
    }

    /// The `undirected_lists` of a graph.
    fun simple_neighbors<G> where { NumberedGraph<G> } (G g) -> neighbor_lists@ {
        return undirected_lists(successor_lists(g));
    }

    /// The ends of each edge, and of an undirected one once.
    fun listed_ends<G> where { NumberedGraph<G> } (G g) -> vector<pair<int, int>>@ {
        let all = @vector<pair<int, int>>();
        let successors = successor_lists(g);
        for (let u = 0; u < size(successors); ++u) {
            for (let v : successors[u]) {
                if (has_directions(g) or u <= v) push_back(make_pair(u, v), all);
            }
        }
        return all;
    }

    /// The place of the first of `wanted` that is not among `vertices`, which are below `n`, or -1.
    fun first_stranger(vector<int> wanted, vector<int> vertices, int n) -> int@ {
        let is_vertex = @vector<bool>(n);
        for (let v : vertices) is_vertex[v] = true;
        for (let i = 0; i < size(wanted); ++i) {
            if (wanted[i] < 0 or wanted[i] >= n or not is_vertex[wanted[i]]) return i;
        }
        return -1;
    }

    /// The vertices that `start` reaches, nearest first. Sets the `depth` of each, which must be -1.
    fun sweep_from(int start, neighbor_lists neighbors, vector<int>! depth) -> vector<int>@ {
        let order = @vector<int>(1, start);
        depth[start] = 0;
        for (let i = 0; i < size(order); ++i) {
            let u = order[i];
            for (let v : neighbors[u]) {
                if (depth[v] >= 0) continue;
                depth[v] = depth[u] + 1;
                push_back(v, order);
            }
        }
        return order;
    }

    /// The same numbers, last first.
    fun back_to_front(vector<int> numbers) -> vector<int>@ {
        let result = @vector<int>();
        for (let i = size(numbers) - 1; i >= 0; --i) push_back(numbers[i], result);
        return result;
    }
}
