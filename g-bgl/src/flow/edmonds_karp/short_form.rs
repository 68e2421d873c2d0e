//! The short forms of Edmonds and Karp's algorithm.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::flow::residual;
    use crate::flow::edmonds_karp::algorithm;
    use crate::flow::greatest_flow;

    /// A greatest flow from `from` to `to`. The graph needs no reverse edges.
    /// O(V E²).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_edmonds_karp_max_flow")]
    fun edmonds_karp_max_flow<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int from, int to, Weights capacities) -> outcome<max_flow<weight_of<Weights, G>>>@ {
        return greatest_flow(g, from, to, capacities, fill_by_shortest_paths<|weight_of<Weights, G>|>);
    }

    /// The same, with the values in the edges as capacities.
    fun edmonds_karp_max_flow<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g, int from, int to) -> outcome<max_flow<weight_of<stored_weights, G>>>@ {
        return edmonds_karp_max_flow(g, from, to, @stored_weights());
    }
}
