//! The short forms for the k shortest simple paths.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::astar;
    use crate::routes::k_shortest::algorithm;
    use crate::routes::routing;

    /// The `k` shortest paths from `start` to `goal` that repeat no vertex, shortest first, or all
    /// if there are fewer. Of parallel edges only the lightest counts, and no weight may be
    /// negative. O(k V E log E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_k_shortest_paths")]
    fun k_shortest_paths<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int start, int goal, int k, Weights weights)
    -> outcome<vector<route<weight_of<Weights, G>>>>@ {
        type W = weight_of<Weights, G>;
        type result = vector<route<W>>;
        if (not has_vertex(start, g)) return out_of_range<|result|>(start);
        if (not has_vertex(goal, g)) return out_of_range<|result|>(goal);
        let arcs = checked_arcs(g, weights, not_negative);
        if (failed(arcs)) return failure<|result|>(arcs.error);
        let routes = @result();
        if (start == goal) {
            if (k > 0) push_back(@route<W>{path = @vector<int>(1, start), length = zero()}, routes);
            return success(move(routes));
        }
        let table = lightest_arcs(table_of(vertex_limit(g), wide_arcs(arcs.value)));
        let found = best_simple_paths(start, goal, k, table);
        for (let i = 0; i < size(found); ++i) {
            let next = route_along<|W|>(found[i].path, found[i].length);
            if (failed(next)) return failure<|result|>(next.error);
            push_back(value_of(move(next)), routes);
        }
        return success(move(routes));
    }

    /// The same, by the values in the edges.
    fun k_shortest_paths<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g, int start, int goal, int k) -> outcome<vector<route<weight_of<stored_weights, G>>>>@ {
        return k_shortest_paths(g, start, goal, k, @stored_weights());
    }
}
