//! The short forms for paths in a graph without cycles.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::astar;
    use crate::routes::dag::algorithm;
    use crate::routes::routing;
    use crate::search::topological;
    use g_stl::range_algorithms;

    private:

    fun extreme_paths<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int start, Weights weights, bool wants_longest)
    -> outcome<shortest_paths<weight_of<Weights, G>>>@ {
        type result = shortest_paths<weight_of<Weights, G>>;
        if (not has_vertex(start, g)) return out_of_range<|result|>(start);
        let order = topological_order(g);
        if (failed(order)) return failure<|result|>(order.error);
        let checked = checked_arcs(g, weights, any_sign);
        if (failed(checked)) return failure<|result|>(checked.error);
        let arcs = wide_arcs(checked.value);
        if (wants_longest) arcs = negated_arcs(arcs);
        let paths = best_paths_in_order(start, order.value, table_of(vertex_limit(g), arcs));
        for (let v : order.value) {
            if (wants_longest and reaches(v, paths)) paths.distance[v] = negated(paths.distance[v]);
        }
        return narrowed<|weight_of<Weights, G>|>(paths);
    }

    public:

    /// The shortest paths from `start`, with weights of any sign, or else a `cycle`. O(V + E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_dag_shortest_paths")]
    fun dag_shortest_paths<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int start, Weights weights) -> outcome<shortest_paths<weight_of<Weights, G>>>@ {
        return extreme_paths(g, start, weights, false);
    }

    /// The same, by the values in the edges.
    fun dag_shortest_paths<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g, int start) -> outcome<shortest_paths<weight_of<stored_weights, G>>>@ {
        return dag_shortest_paths(g, start, @stored_weights());
    }

    /// The longest paths from `start`, or else a `cycle`. O(V + E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_dag_longest_paths")]
    fun dag_longest_paths<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int start, Weights weights) -> outcome<shortest_paths<weight_of<Weights, G>>>@ {
        return extreme_paths(g, start, weights, true);
    }

    /// The same, by the values in the edges.
    fun dag_longest_paths<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g, int start) -> outcome<shortest_paths<weight_of<stored_weights, G>>>@ {
        return dag_longest_paths(g, start, @stored_weights());
    }

    /// The longest path between any two vertices, or else a `cycle`. It is one vertex if no weight
    /// is positive, and empty only if the graph is. O(V + E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_critical_path")]
    fun critical_path<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<route<weight_of<Weights, G>>>@ {
        type W = weight_of<Weights, G>;
        let order = topological_order(g);
        if (failed(order)) return failure<|route<W>|>(order.error);
        if (empty(order.value)) return no_route<|W|>();
        let checked = checked_arcs(g, weights, any_sign);
        if (failed(checked)) return failure<|route<W>|>(checked.error);
        let table = table_of(vertex_limit(g), negated_arcs(wide_arcs(checked.value)));
        let found = best_path_in_order(order.value, table);
        reverse(found.first);
        return route_along<|W|>(found.first, negated(found.second));
    }

    /// The same, by the values in the edges.
    fun critical_path<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<route<weight_of<stored_weights, G>>>@ {
        return critical_path(g, @stored_weights());
    }
}
