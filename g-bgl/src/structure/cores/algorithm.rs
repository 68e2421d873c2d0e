//! Core numbers, by Matula and Beck's peeling: a vertex of least degree goes first.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::structure::neighbor_lists;

    /// For each vertex, the greatest k such that it is in a subgraph where all have k neighbors or
    /// more. Directions, loops and parallel edges are ignored. O(V + E).
    #[g(name = "generic_core_numbers")]
    fun core_numbers<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        let neighbors = undirected_lists(successor_lists(g));
        let degree = @vector<int>();
        // A vertex is filed again whenever its degree falls.
        let with_degree = @neighbor_lists(size(neighbors));
        for (let v = 0; v < size(neighbors); ++v) {
            push_back(size(neighbors[v]), degree);
            push_back(v, with_degree[degree[v]]);
        }
        for (let k = 0; k < size(with_degree); ++k) {
            while (not empty(with_degree[k])) {
                let u = take_back(with_degree[k]);
                if (degree[u] < k) continue;
                for (let v : neighbors[u]) {
                    if (degree[v] > k) push_back(v, with_degree[--degree[v]]);
                }
            }
        }
        return degree;
    }
}
