//! The short forms for a matching of greatest weight.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;
    use crate::structure::weighted_matching::algorithm;

    /// Edges of which no two share an end.
    struct heaviest_matching<W> {
        /// Each from its lesser end to its greater.
        vector<weighted_edge<W>> edges;
        /// The sum of their weights.
        W weight;
    };

    /// A matching of greatest weight, which need not have the most edges. Directions, loops and
    /// edges without a positive weight are ignored. O(V³ + V E log E), and far less on most graphs.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_maximum_weight_matching")]
    fun maximum_weight_matching<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<heaviest_matching<weight_of<Weights, G>>>@ {
        type T = total_of<Weights, G>;
        type result = heaviest_matching<weight_of<Weights, G>>;
        let checked = checked_arcs(g, weights, any_sign);
        if (failed(checked)) return failure<|result|>(checked.error);
        let useful = @arc_list<T>();
        for (let arc : both_ways(wide_arcs(checked.value), is_directed(g))) {
            if (arc.weight > zero()) push_back(arc, useful);
        }
        let mate = heaviest_mates(table_of(vertex_limit(g), useful));
        // Of parallel edges, the heaviest is the one that is matched.
        let weight_at = @vector<T>(size(mate));
        for (let& arc : useful) {
            if (mate[arc.source] != arc.target or arc.weight < weight_at[arc.source]) continue;
            weight_at[arc.source] = arc.weight;
        }
        let matching = @result();
        let sum = @T(0);
        for (let v = 0; v < size(mate); ++v) {
            if (mate[v] < v) continue;
            sum += weight_at[v];
            if (not fits(sum)) return overflow_at<|result|>(v);
            push_back(make_weighted_edge(v, mate[v], narrow(weight_at[v])), matching.edges);
        }
        matching.weight = narrow(sum);
        return success(move(matching));
    }

    /// The same, by the values in the edges.
    fun maximum_weight_matching<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<heaviest_matching<weight_of<stored_weights, G>>>@ {
        return maximum_weight_matching(g, @stored_weights());
    }
}
