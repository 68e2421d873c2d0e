//! The Bellman-Ford algorithm with vectors for maps.
//!
//! `put` writes to a vector through a read-only reference, which no checker can accept. Each
//! function here is trusted for one reason: it takes the vectors with `!`, so nothing else refers
//! into them, and the search changes only their elements, by checked indices.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::bellman_ford::algorithm;

    /// `bellman_ford_shortest_paths`, safely.
    #[unsafe(trusted)]
    fun bellman_ford_shortest_paths<G, Weights, Vis>
    where { EdgeListGraph<G>, vertex_of<G> == int, EdgeWeights<Weights, G>,
            PathAlgebra<weight_of<Weights, G>>, BellmanFordVisitor<Vis, G> }
    (G g, int n, Weights weights, vector<int>! predecessor,
     vector<weight_of<Weights, G>>! distance, Vis vis) -> bool@ {
        let& parents = as_map(predecessor);
        return bellman_ford_shortest_paths(g, n, weights, parents, as_map(distance), vis);
    }

    /// The same, with no visitor.
    fun bellman_ford_shortest_paths<G, Weights>
    where { EdgeListGraph<G>, vertex_of<G> == int, EdgeWeights<Weights, G>,
            PathAlgebra<weight_of<Weights, G>> }
    (G g, int n, Weights weights, vector<int>! predecessor,
     vector<weight_of<Weights, G>>! distance) -> bool@ {
        return bellman_ford_shortest_paths(g, n, weights, predecessor, distance, @null_visitor());
    }
}
