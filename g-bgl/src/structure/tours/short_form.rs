//! The short forms for a travelling salesman's tour.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;
    use crate::structure::neighbor_lists;
    use crate::structure::steiner::algorithm;
    use crate::structure::tours::algorithm;

    /// A round trip. If the graph is empty or not connected there is none, and `order` is empty.
    struct round_trip<W> {
        /// Each vertex once.
        vector<int> order;
        /// The sum of the distances from each to the next, and from the last to the first.
        W length;
    };

    /// A tour of all vertices that is at most half again as long as the shortest. It goes from each
    /// to the next by a shortest path, so the graph need not be complete or metric. Directions are
    /// ignored, and no weight may be negative. O(V³ log V), and memory for V² distances.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_metric_tsp_tour")]
    fun metric_tsp_tour<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<round_trip<weight_of<Weights, G>>>@ {
        type result = round_trip<weight_of<Weights, G>>;
        let checked = checked_arcs(g, weights, not_negative);
        if (failed(checked)) return failure<|result|>(checked.error);
        let edges = both_ways(wide_arcs(checked.value), is_directed(g));
        let table = lightest_arcs(table_of(vertex_limit(g), edges));
        let all = listed_vertices(g);
        // With every vertex a terminal, this is a minimum spanning tree.
        let tree = tree_joining(all, table);
        if (empty(all) or not tree.second) return success(@result());
        let tree_weight = @total_of<Weights, G>(0);
        for (let& arc : tree.first) tree_weight += arc.weight;
        if (has_overflowed(tree_weight + tree_weight)) return overflow_at<|result|>(all[0]);
        let order = tour_round(all[0], tree.first, tree_weight, table);
        let length = length_round(order, table);
        if (not fits(length)) return overflow_at<|result|>(all[0]);
        return success(@result{order = move(order), length = narrow(length)});
    }

    /// The same, by the values in the edges.
    fun metric_tsp_tour<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<round_trip<weight_of<stored_weights, G>>>@ {
        return metric_tsp_tour(g, @stored_weights());
    }
}
