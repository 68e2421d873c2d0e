//! Triangles, each found from its vertex of least degree, as Chiba and Nishizeki did.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::structure::neighbor_lists;

    /// How often two neighbors of a vertex are neighbors themselves. A share of no pairs is 0.
    struct clustering_scores {
        /// For each vertex, the triangles that it is in.
        vector<long> triangles;
        /// For each vertex, the share of the pairs of its neighbors that are joined.
        vector<double> of_vertices;
        /// The mean of those.
        double mean;
        /// That share among the pairs of all vertices together.
        double transitivity;
    };

    private:

    fun triangles_of(neighbor_lists neighbors) -> vector<long>@ {
        let n = size(neighbors);
        let later = @neighbor_lists(n);
        for (let u = 0; u < n; ++u) {
            let turn = make_pair(size(neighbors[u]), u);
            for (let v : neighbors[u]) {
                if (turn < make_pair(size(neighbors[v]), v)) push_back(v, later[u]);
            }
        }
        let triangles = @vector<long>(n);
        let joined_to = @vector<int>(n, -1);
        for (let u = 0; u < n; ++u) {
            for (let v : later[u]) joined_to[v] = u;
            for (let v : later[u]) {
                for (let w : later[v]) {
                    if (joined_to[w] != u) continue;
                    ++triangles[u];
                    ++triangles[v];
                    ++triangles[w];
                }
            }
        }
        return triangles;
    }

    public:

    /// Directions, loops and parallel edges are ignored. O(V + E √E).
    #[g(name = "generic_clustering_coefficients")]
    fun clustering_coefficients<G> where { NumberedGraph<G> } (G g) -> clustering_scores@ {
        let neighbors = undirected_lists(successor_lists(g));
        let scores = @clustering_scores{
            triangles = triangles_of(neighbors),
            of_vertices = @vector<double>(size(neighbors))
        };
        let all_pairs = 0.0;
        let all_joined = 0.0;
        let sum = 0.0;
        for (let v = 0; v < size(neighbors); ++v) {
            let degree = @double(size(neighbors[v]));
            if (degree < 2) continue;
            let pairs = degree * (degree - 1) / 2;
            let joined = @double(scores.triangles[v]);
            scores.of_vertices[v] = joined / pairs;
            sum += joined / pairs;
            all_pairs += pairs;
            all_joined += joined;
        }
        if (all_pairs == 0) return scores;
        scores.mean = sum / size(listed_vertices(g));
        scores.transitivity = all_joined / all_pairs;
        return scores;
    }
}
