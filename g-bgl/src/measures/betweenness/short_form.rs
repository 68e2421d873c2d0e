//! The short forms for betweenness.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;
    use crate::measures::betweenness::algorithm;
    use crate::structure::neighbor_lists;

    /// For each vertex and edge, the sum over all pairs of vertices of the share of their shortest
    /// paths that pass through it. The ends of a path do not count. In an undirected graph a pair
    /// counts once.
    struct betweenness_scores {
        vector<double> of_vertices;
        /// An undirected edge is seen from its lesser end.
        vector<weighted_edge<double>> of_edges;
    };

    /// Parallel edges make different paths. No weight may be negative, and edges that weigh nothing
    /// must not form a `cycle`. O(V E log E), and O(V E) if all weights are equal.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_betweenness_centrality")]
    fun betweenness_centrality<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<betweenness_scores>@ {
        let checked = checked_arcs(g, weights, not_negative);
        if (failed(checked)) return failure<|betweenness_scores|>(checked.error);
        let table = table_of(vertex_limit(g), wide_arcs(checked.value));
        let shares = shares_of_paths(listed_vertices(g), table);
        if (failed(shares)) return failure<|betweenness_scores|>(shares.error);
        let scores = @betweenness_scores();
        for (let share : shares.value.of_vertex) {
            push_back(is_directed(g) ? share : share / 2, scores.of_vertices);
        }
        for (let i = 0; i < size(table.arcs); ++i) {
            let& arc = table.arcs[i];
            // One direction of an undirected edge has one of the two orders of each pair.
            if (not is_directed(g) and arc.source > arc.target) continue;
            let score = make_weighted_edge(arc.source, arc.target, shares.value.of_arc[i]);
            push_back(score, scores.of_edges);
        }
        return success(move(scores));
    }

    /// The same, by the values in the edges.
    fun betweenness_centrality<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<betweenness_scores>@ {
        return betweenness_centrality(g, @stored_weights());
    }
}
