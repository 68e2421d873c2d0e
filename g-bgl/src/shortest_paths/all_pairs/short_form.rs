//! The short forms for the paths between all vertices.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::bellman_ford;
    use crate::shortest_paths::all_pairs::algorithm;

    /// The paths from each vertex, by its number.
    type all_pairs<W> = vector<shortest_paths<W>>;

    /// The shortest paths from every vertex, unless there is a negative cycle. The row of a gap in
    /// the numbers reaches nothing. O(V E log E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_johnson")]
    fun johnson<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<all_pairs<weight_of<Weights, G>>>@ {
        type W = weight_of<Weights, G>;
        let n = vertex_limit(g);
        let list = widened_edges(g, weights);
        if (failed(list)) return failure<|all_pairs<W>|>(list.error);
        let flat = level(list.value, n);
        if (failed(flat)) return failure<|all_pairs<W>|>(flat.error);
        let rows = @all_pairs<W>();
        for (let u = 0; u < n; ++u) {
            if (not has_vertex(u, g)) {
                push_back(no_paths_yet<|W|>(-1, n), rows);
                continue;
            }
            let wide = leveled_paths(u, flat.value, list.value);
            if (failed(wide)) return failure<|all_pairs<W>|>(wide.error);
            let row = narrowed<|W|>(wide.value);
            if (failed(row)) return failure<|all_pairs<W>|>(row.error);
            push_back(value_of(move(row)), rows);
        }
        return success(move(rows));
    }

    /// The same, by the values in the edges.
    fun johnson<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>,
            Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<all_pairs<weight_of<stored_weights, G>>>@ {
        return johnson(g, @stored_weights());
    }

    /// The same paths as `johnson` gives, in O(V³ + E). It leaves the work to that where rounding
    /// makes a cycle look negative.
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_floyd_warshall")]
    fun floyd_warshall<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<all_pairs<weight_of<Weights, G>>>@ {
        type W = weight_of<Weights, G>;
        let n = vertex_limit(g);
        let list = widened_edges(g, weights);
        if (failed(list)) return failure<|all_pairs<W>|>(list.error);
        let wide = through_each_vertex(list.value, n);
        if (is_rounded(@W()) and (failed(wide) or not are_trees(wide.value)))
            return johnson(g, weights);
        if (failed(wide)) return failure<|all_pairs<W>|>(wide.error);
        let rows = @all_pairs<W>();
        for (let u = 0; u < n; ++u) {
            let row = has_vertex(u, g) ? narrowed<|W|>(wide.value[u])
                                       : success(no_paths_yet<|W|>(-1, n));
            if (failed(row)) return failure<|all_pairs<W>|>(row.error);
            push_back(value_of(move(row)), rows);
        }
        return success(move(rows));
    }

    /// The same, by the values in the edges.
    fun floyd_warshall<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>,
            Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<all_pairs<weight_of<stored_weights, G>>>@ {
        return floyd_warshall(g, @stored_weights());
    }
}
