//! The visitor through which a short form learns of an error, or that it is at its goal.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::dijkstra::visitor;

    /// What a search has met: an error, or the vertex that it was looking for.
    #[doc(hidden)]
    struct search_report { int goal; bool is_over; outcome<bool> found_goal; };

    #[doc(hidden)]
    fun report_on(int goal) -> search_report@ {
        return @search_report{goal = goal, found_goal = success(false)};
    }

    #[doc(hidden)]
    struct reporter { search_report* report; };

    private:

    fun conclude(reporter vis, outcome<bool>@ verdict) {
        if (not vis.report->is_over) vis.report->found_goal = verdict;
        vis.report->is_over = true;
    }

    public:

    model Stoppable<reporter> {
        fun should_stop(reporter vis) -> bool@ { return vis.report->is_over; }
    };

    model <G> where { NumberedGraph<G> } DijkstraVisitor<reporter, G> {
        fun examine_vertex(reporter vis, int v, G) {
            if (v == vis.report->goal) conclude(vis, success(true));
        }
        fun negative_edge(reporter vis, edge_of<G> e, G g) {
            conclude(vis, failure<|bool|>(negative_weight(source(e, g), target(e, g))));
        }
        fun undefined_edge(reporter vis, edge_of<G> e, G g) {
            conclude(vis, failure<|bool|>(undefined_weight(source(e, g), target(e, g))));
        }
        fun distance_overflow(reporter vis, int v, G) {
            conclude(vis, failure<|bool|>(@graph_error{overflow = v}));
        }
    };
}
