//! The short forms of the Bellman-Ford algorithm.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::bellman_ford::with_vectors;
    use crate::shortest_paths::bellman_ford::settling;

    /// The shortest paths from `start`, unless it reaches a negative cycle. O(V E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_bellman_ford")]
    fun bellman_ford<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int start, Weights weights) -> outcome<shortest_paths<weight_of<Weights, G>>>@ {
        type result = shortest_paths<weight_of<Weights, G>>;
        if (not has_vertex(start, g)) return out_of_range<|result|>(start);
        let list = widened_edges(g, weights);
        if (failed(list)) return failure<|result|>(list.error);
        let starts = no_paths_yet<|total_of<Weights, G>|>(start, vertex_limit(g));
        let wide = settled(move(starts), list.value);
        if (failed(wide)) return failure<|result|>(wide.error);
        return narrowed<|weight_of<Weights, G>|>(wide.value);
    }

    /// The same, by the values in the edges.
    fun bellman_ford<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>,
            Weight<weight_of<stored_weights, G>> }
    (G g, int start) -> outcome<shortest_paths<weight_of<stored_weights, G>>>@ {
        return bellman_ford(g, start, @stored_weights());
    }

    private:

    fun cycle_behind<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights, shortest_paths<total_of<Weights, G>>@ starts) -> outcome<vector<int>>@ {
        let list = widened_edges(g, weights);
        if (failed(list)) return failure<|vector<int>|>(list.error);
        let tree = settle(move(starts), list.value);
        if (tree.on_cycle < 0 and tree.overflowed >= 0)
            return failure<|vector<int>|>(@graph_error{overflow = tree.overflowed});
        let cycle = @vector<int>();
        if (tree.on_cycle < 0) return success(move(cycle));
        let v = tree.on_cycle;
        do {
            v = tree.paths.predecessor[v];
            push_back(v, cycle);
        } while (v != tree.on_cycle);
        return success(backwards(move(cycle)));
    }

    public:

    /// The vertices of a negative cycle in its order, each once, or none if there is no such cycle.
    /// A negative undirected edge is one. O(V E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_find_negative_cycle")]
    fun find_negative_cycle<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<vector<int>>@ {
        return cycle_behind(g, weights, from_everywhere<|total_of<Weights, G>|>(vertex_limit(g)));
    }

    /// The same, by the values in the edges.
    fun find_negative_cycle<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>,
            Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<vector<int>>@ {
        return find_negative_cycle(g, @stored_weights());
    }

    /// A negative cycle that `start` reaches: the one for which `bellman_ford` fails. O(V E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_find_negative_cycle_from")]
    fun find_negative_cycle_from<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int start, Weights weights) -> outcome<vector<int>>@ {
        if (not has_vertex(start, g)) return out_of_range<|vector<int>|>(start);
        let starts = no_paths_yet<|total_of<Weights, G>|>(start, vertex_limit(g));
        return cycle_behind(g, weights, move(starts));
    }

    /// The same, by the values in the edges.
    fun find_negative_cycle_from<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>,
            Weight<weight_of<stored_weights, G>> }
    (G g, int start) -> outcome<vector<int>>@ {
        return find_negative_cycle_from(g, start, @stored_weights());
    }
}
