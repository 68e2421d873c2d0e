//! The short forms of Boykov and Kolmogorov's algorithm.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::flow::residual;
    use crate::flow::boykov_kolmogorov::algorithm;
    use crate::flow::greatest_flow;

    /// A greatest flow from `from` to `to`. The graph needs no reverse edges.
    /// It is made for grids with short paths, as in images. O(V² E) for each path.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_boykov_kolmogorov_max_flow")]
    fun boykov_kolmogorov_max_flow<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int from, int to, Weights capacities) -> outcome<max_flow<weight_of<Weights, G>>>@ {
        return greatest_flow(g, from, to, capacities, fill_by_trees<|weight_of<Weights, G>|>);
    }

    /// The same, with the values in the edges as capacities.
    fun boykov_kolmogorov_max_flow<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g, int from, int to) -> outcome<max_flow<weight_of<stored_weights, G>>>@ {
        return boykov_kolmogorov_max_flow(g, from, to, @stored_weights());
    }
}
