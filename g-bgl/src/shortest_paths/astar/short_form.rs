//! The short form of A*.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::astar::with_vectors;
    use crate::shortest_paths::report;

    /// A path and its length. If there is none, `path` is empty and `length` is `no_path()`.
    struct route<W> { vector<int> path; W length; };

    /// A best path from `start` to `goal`, if `estimate` is never worse than the way from a vertex
    /// to the goal, and never better than the empty path. O(V + E log E) if the estimates obey the
    /// triangle inequality.
    // The maps and the report are its own, outlive the search, and nothing else refers into them.
    #[unsafe(trusted)]
    #[g(name = "generic_astar")]
    fun astar<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>> }
    (G g, int start, int goal, fun(int) -> weight_of<Weights, G>@ estimate, Weights weights)
    -> outcome<route<weight_of<Weights, G>>>@ {
        type result = route<weight_of<Weights, G>>;
        if (not has_vertex(start, g)) return out_of_range<|result|>(start);
        if (not has_vertex(goal, g)) return out_of_range<|result|>(goal);
        let paths = no_paths_yet<|weight_of<Weights, G>|>(start, vertex_limit(g));
        let report = report_on(goal);
        astar_search_no_init(g, start, estimate, @reporter{report = &report}, paths.predecessor,
                             paths.distance, weights, @color_map(vertex_limit(g)));
        if (failed(report.found_goal)) return failure<|result|>(report.found_goal.error);
        return success(@result{path = path_to(goal, paths), length = paths.distance[goal]});
    }

    /// The same, by the values in the edges.
    fun astar<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>,
            PathAlgebra<weight_of<stored_weights, G>> }
    (G g, int start, int goal, fun(int) -> weight_of<stored_weights, G>@ estimate)
    -> outcome<route<weight_of<stored_weights, G>>>@ {
        return astar(g, start, goal, estimate, @stored_weights());
    }
}
