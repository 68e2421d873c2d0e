//! The short forms for a shortest path under resource constraints.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::astar;
    use crate::routes::constrained::algorithm;

    /// A path, its length, and what it uses. If there is none, `path` is empty.
    struct constrained_route<W, R> {
        vector<int> path;
        W length;
        vector<R> used;
    };

    /// A shortest path from `start` to `goal` that stays within some resources, of which `used` are
    /// used at the start. `consume` brings them up to date for an edge, or gives false if the edge
    /// cannot be taken. To have used less before an edge must never be worse after it. No weight
    /// may be negative. It can take exponential time.
    fun resource_constrained_path<G, Weights, R>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>>,
            CopyConstructible<R>, LessThanComparable<R> }
    (G g, int start, int goal, vector<R>@ used, fun(edge_of<G>, vector<R>!) -> bool@ consume,
     Weights weights) -> outcome<constrained_route<weight_of<Weights, G>, R>>@ {
        type result = constrained_route<weight_of<Weights, G>, R>;
        if (not has_vertex(start, g)) return out_of_range<|result|>(start);
        if (not has_vertex(goal, g)) return out_of_range<|result|>(goal);
        let found = search_by_labels(g, start, goal, used, consume, weights);
        if (failed(found)) return failure<|result|>(found.error);
        let& best = found.value;
        return success(@result{path = best.path, length = best.length, used = move(used)});
    }

    /// The same, by the values in the edges.
    fun resource_constrained_path<G, R>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>>,
            CopyConstructible<R>, LessThanComparable<R> }
    (G g, int start, int goal, vector<R>@ used, fun(edge_of<G>, vector<R>!) -> bool@ consume)
    -> outcome<constrained_route<weight_of<stored_weights, G>, R>>@ {
        return resource_constrained_path(g, start, goal, move(used), consume, @stored_weights());
    }

    /// For Rust, which has a model of `Weight` for each number and no other.
    #[doc(hidden)]
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_resource_constrained_path")]
    fun path_constrained_by_numbers<G, Weights, R>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>>, Weight<R> }
    (G g, int start, int goal, vector<R>@ used, fun(edge_of<G>, vector<R>!) -> bool@ consume,
     Weights weights) -> outcome<constrained_route<weight_of<Weights, G>, R>>@ {
        return resource_constrained_path(g, start, goal, move(used), consume, weights);
    }
}
