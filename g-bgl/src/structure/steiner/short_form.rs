//! The short forms for a Steiner tree.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::connectivity::spanning_trees;
    use crate::structure::steiner::algorithm;

    /// A tree that joins the `terminals` and weighs at most twice the least, and whether they can
    /// be joined. Directions are ignored, and no weight may be negative. O(V + E log E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_steiner_tree")]
    fun steiner_tree<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, vector<int> terminals, Weights weights)
    -> outcome<pair<spanning_forest<weight_of<Weights, G>>, bool>>@ {
        type W = weight_of<Weights, G>;
        type result = pair<spanning_forest<W>, bool>;
        for (let v : terminals) {
            if (not has_vertex(v, g)) return out_of_range<|result|>(v);
        }
        let checked = checked_arcs(g, weights, not_negative);
        if (failed(checked)) return failure<|result|>(checked.error);
        let edges = both_ways(wide_arcs(checked.value), is_directed(g));
        let found = tree_joining(terminals, table_of(vertex_limit(g), edges));
        let sum = @total_of<Weights, G>(0);
        for (let& arc : found.first) {
            sum += arc.weight;
            if (not fits(sum)) return overflow_at<|result|>(arc.target);
        }
        let tree = @spanning_forest<W>{edges = narrow_arcs<|W|>(found.first), weight = narrow(sum)};
        return success(make_pair(move(tree), found.second));
    }

    /// The same, by the values in the edges.
    fun steiner_tree<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g, vector<int> terminals)
    -> outcome<pair<spanning_forest<weight_of<stored_weights, G>>, bool>>@ {
        return steiner_tree(g, terminals, @stored_weights());
    }
}
