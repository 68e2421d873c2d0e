//! A graph's shape as plain vectors, for the algorithms that follow edges backwards or index them.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;

    /// A list of vertices for each number below `vertex_limit`. That of a gap is empty.
    type neighbor_lists = vector<vector<int>>;

    /// A copy of `vertices(g)`.
    #[unsafe(trusted)]
    fun listed_vertices<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        let all = @vector<int>();
        for (let v : vertices(g)) push_back(v, all);
        return all;
    }

    /// The target of each edge that leaves each vertex.
    #[unsafe(trusted)]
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
}
