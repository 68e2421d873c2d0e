//! The short forms of Dijkstra's search from both ends.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::astar;
    use crate::routes::two_way::algorithm;

    /// A shortest path from `start` to `goal`. No weight may be negative, but only those that the
    /// search meets are checked. O(V + E log E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_bidirectional_dijkstra")]
    fun bidirectional_dijkstra<G, Weights>
    where { NumberedGraph<G>, BidirectionalGraph<G>, EdgeWeights<Weights, G>,
            Weight<weight_of<Weights, G>> }
    (G g, int start, int goal, Weights weights) -> outcome<route<weight_of<Weights, G>>>@ {
        type result = route<weight_of<Weights, G>>;
        if (not has_vertex(start, g)) return out_of_range<|result|>(start);
        if (not has_vertex(goal, g)) return out_of_range<|result|>(goal);
        if (start == goal) return success(@result{path = @vector<int>(1, start), length = zero()});
        return search_from_both_ends(g, start, goal, weights);
    }

    /// The same, by the values in the edges.
    fun bidirectional_dijkstra<G>
    where { NumberedGraph<G>, BidirectionalGraph<G>, EdgeWeights<stored_weights, G>,
            Weight<weight_of<stored_weights, G>> }
    (G g, int start, int goal) -> outcome<route<weight_of<stored_weights, G>>>@ {
        return bidirectional_dijkstra(g, start, goal, @stored_weights());
    }
}
