//! PageRank, by power iteration.

use crate::interop::rust::{self, Graph};

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    include "math.h";

    /// The share of its time that a random walk spends at each vertex. With the chance `damping` it takes
    /// one of the edges out; otherwise, or if there is none, it jumps to any vertex.
    ///
    /// The errors add up to at most `tolerance`, rounding aside. Panics unless `damping` is from 0 to below
    /// 1 and `tolerance` is positive. O(V + E) for each of at most log(`tolerance` / 2) / log(`damping`)
    /// rounds.
    #[unsafe(trusted)]
    fun page_rank<G> where { NumberedGraph<G> } (G g, double damping, double tolerance) -> vector<double>@ {
        if (not (0 <= damping and damping < 1))
            panic("a damping factor is from 0 to below 1, not %g", damping);
        if (not (tolerance > 0)) panic("a tolerance is positive, not %g", tolerance);
        let n = num_vertices(g);
        let rank = @vector<double>(vertex_limit(g));
        let next = rank;
        let degree = @vector<int>(size(rank));
        for (let v : vertices(g)) {
            rank[v] = 1.0 / n;
            degree[v] = out_degree(v, g);
        }
        // Each round shrinks the error by `damping`. Below the second bound a `double` has nothing to gain.
        for (let error = 2.0; error > fmax(tolerance, 1e-18); swap(rank, next)) {
            let stranded = 0.0;
            for (let v : vertices(g)) if (degree[v] == 0) stranded += rank[v];
            for (let v : vertices(g)) next[v] = (1 - damping + damping * stranded) / n;
            for (let u : vertices(g)) {
                let share = damping * rank[u] / degree[u];
                for (let e : out_edges(u, g)) next[target(e, g)] += share;
            }
            let change = 0.0;
            for (let v : vertices(g)) change += fabs(next[v] - rank[v]);
            error = damping * fmin(error, change / (1 - damping));
        }
        return rank;
    }

    /// The same, with a tolerance of 1e-10.
    #[g(name = "generic_page_rank")]
    fun page_rank<G> where { NumberedGraph<G> } (G g, double damping) -> vector<double>@ {
        return page_rank(g, damping, 1e-10);
    }

    /// The same, with the usual damping of 0.85.
    fun page_rank<G> where { NumberedGraph<G> } (G g) -> vector<double>@ { return page_rank(g, 0.85); }
}

/// By the number of each vertex, the share of its time that a random walk spends there, to within 1e-10 in
/// all. With the chance `damping`, usually 0.85, it takes an edge out; otherwise, or if there is none, it
/// jumps anywhere.
///
/// # Panics
/// Unless `damping` is from 0 to below 1.
pub fn page_rank<G: Graph>(graph: &G, damping: f64) -> Vec<f64> {
    generic_page_rank(graph, damping, rust::numbered()).into()
}
