//! The short forms for the lightest cut of a whole graph.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;
    use crate::flow::cuts::algorithm;
    use crate::routes::totals;
    use crate::structure::neighbor_lists;
    use g_stl::range_algorithms;

    /// A lightest cut. A graph of fewer than two vertices has none, and then `side` is empty.
    struct minimum_cut<W> {
        /// That of the edges from `side` to the other vertices.
        W weight;
        /// Some of the vertices, in ascending order.
        vector<int> side;
    };

    /// The lightest set of edges that parts the vertices in two. Directions are ignored, and no
    /// weight may be negative. O(V E log E), and far less on most graphs.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_stoer_wagner_min_cut")]
    fun stoer_wagner_min_cut<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<minimum_cut<weight_of<Weights, G>>>@ {
        type result = minimum_cut<weight_of<Weights, G>>;
        let arcs = checked_arcs(g, weights, not_negative);
        if (failed(arcs)) return failure<|result|>(arcs.error);
        let all = listed_vertices(g);
        if (size(all) < 2) return success(@result());
        let edges = both_ways(wide_arcs(arcs.value), has_directions(g));
        let found = lightest_undirected_cut(all, table_of(limit_of(g), edges));
        sort(found.side);
        if (not fits(found.weight)) return overflow_at<|result|>(found.side[0]);
        return success(@result{weight = narrow(found.weight), side = found.side});
    }

    /// The same, by the values in the edges.
    fun stoer_wagner_min_cut<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<minimum_cut<weight_of<stored_weights, G>>>@ {
        return stoer_wagner_min_cut(g, @stored_weights());
    }

    private:

    fun fewest_arcs(vector<int> all, int n, arc_list<int> arcs, bool is_directed)
    -> minimum_cut<int>@ {
        if (size(all) < 2) return @minimum_cut<int>();
        let found = is_directed
            ? lightest_directed_cut(all, n, arcs)
            : lightest_undirected_cut(all, table_of(n, both_ways(wide_arcs(arcs), false)));
        sort(found.side);
        return @minimum_cut<int>{weight = @int(found.weight), side = found.side};
    }

    public:

    /// The fewest edges without which some vertex does not reach some other. O(V E log E), or
    /// O(V E √E) if the graph is directed.
    #[g(name = "generic_edge_connectivity")]
    fun edge_connectivity<G> where { NumberedGraph<G> } (G g) -> minimum_cut<int>@ {
        return fewest_arcs(listed_vertices(g), limit_of(g), unit_arcs(g), has_directions(g));
    }
}
