//! The short form of Dijkstra's algorithm.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::dijkstra::with_vectors;
    use crate::shortest_paths::dijkstra::by_buckets;
    use crate::shortest_paths::report;

    private:

    /// For a smaller graph, setting up the buckets costs more than they save.
    let fewest_for_buckets = 1024;

    public:

    /// The best paths from `start` under the `PathAlgebra` in scope. No weight that it reaches may
    /// be negative. O(V + E log E).
    // The maps and the report are its own, outlive the search, and nothing else refers into them.
    #[unsafe(trusted)]
    #[g(name = "generic_dijkstra")]
    fun dijkstra<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>> }
    (G g, int start, Weights weights) -> outcome<shortest_paths<weight_of<Weights, G>>>@ {
        type W = weight_of<Weights, G>;
        if (not has_vertex(start, g)) return out_of_range<|shortest_paths<W>|>(start);
        let n = vertex_limit(g);
        if (n >= fewest_for_buckets and bucket_number(@W(empty_path())) >= 0) {
            let paths = no_paths_yet<|W|>(start, n);
            if (search_by_buckets(g, weights, paths)) return success(move(paths));
        }
        let paths = no_paths_yet<|W|>(start, n);
        let report = report_on(-1);
        dijkstra_shortest_paths_no_init(g, start, paths.predecessor, paths.distance, weights,
                                        @reporter{report = &report}, @color_map(n));
        if (failed(report.found_goal)) return failure<|shortest_paths<W>|>(report.found_goal.error);
        return success(move(paths));
    }

    /// The same, by the values in the edges.
    fun dijkstra<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>,
            PathAlgebra<weight_of<stored_weights, G>> }
    (G g, int start) -> outcome<shortest_paths<weight_of<stored_weights, G>>>@ {
        return dijkstra(g, start, @stored_weights());
    }
}
