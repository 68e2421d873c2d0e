//! The degrees of all vertices, on a graph that need not know its in-edges. Each takes O(V + E).

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;

    /// For each vertex, the edges that leave it.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_out_degrees")]
    fun out_degrees<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        let degree = @vector<int>(vertex_limit(g));
        for (let v : vertices(g)) degree[v] = out_degree(v, g);
        return degree;
    }

    /// For each vertex, the edges that enter it.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_in_degrees")]
    fun in_degrees<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        let degree = @vector<int>(vertex_limit(g));
        for (let u : vertices(g)) {
            for (let e : out_edges(u, g)) ++degree[target(e, g)];
        }
        return degree;
    }

    /// For each vertex, the ends of edges at it, divided by the number of other vertices. A loop has
    /// two ends. The only vertex of a graph gets 1.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_degree_centrality")]
    fun degree_centrality<G> where { NumberedGraph<G> } (G g) -> vector<double>@ {
        let score = @vector<double>(vertex_limit(g));
        for (let u : vertices(g)) {
            for (let e : out_edges(u, g)) {
                score[u] += 1;
                if (is_directed(g) or target(e, g) == u) score[target(e, g)] += 1;
            }
        }
        let others = num_vertices(g) - 1;
        for (let v : vertices(g)) score[v] = others == 0 ? 1.0 : score[v] / others;
        return score;
    }
}
