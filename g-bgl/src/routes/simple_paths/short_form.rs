//! The short forms for all simple paths between two vertices.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;
    use crate::routes::simple_paths::algorithm;

    /// A search for the paths of at most `most_edges`, if the graph has both ends.
    #[doc(hidden)]
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_simple_path_walk")]
    fun simple_path_walk<G> where { NumberedGraph<G> }
    (G g, int start, int goal, int most_edges) -> outcome<path_walk>@ {
        if (not has_vertex(start, g)) return out_of_range<|path_walk|>(start);
        if (not has_vertex(goal, g)) return out_of_range<|path_walk|>(goal);
        let arcs = @arc_list<int>();
        for (let arc : unit_arcs(g)) {
            if (arc.source != goal) push_back(arc, arcs);
        }
        let n = vertex_limit(g);
        let most_vertices = most_edges < 0 ? 0 : most_edges < n ? most_edges + 1 : n;
        return success(walk_from(start, @vector<int>(1, goal), most_vertices, n, move(arcs)));
    }

    /// Visits the vertices of each path from `start` to `goal` that repeats none and has at most
    /// `most_edges`, until `visit` gives false. Tells whether it came to the end.
    fun for_each_simple_path<G> where { NumberedGraph<G> }
    (G g, int start, int goal, int most_edges, fun(vector<int>) -> bool@ visit) -> outcome<bool>@ {
        let walk = simple_path_walk(g, start, goal, most_edges);
        if (failed(walk)) return failure<|bool|>(walk.error);
        for (let path = next_path(walk.value); not empty(path); path = next_path(walk.value)) {
            if (not visit(path)) return success(false);
        }
        return success(true);
    }

    /// All that `for_each_simple_path` visits. There can be exponentially many.
    fun all_simple_paths<G> where { NumberedGraph<G> }
    (G g, int start, int goal, int most_edges) -> outcome<vector<vector<int>>>@ {
        let walk = simple_path_walk(g, start, goal, most_edges);
        if (failed(walk)) return failure<|vector<vector<int>>|>(walk.error);
        let paths = @vector<vector<int>>();
        for (let path = next_path(walk.value); not empty(path); path = next_path(walk.value)) {
            push_back(path, paths);
        }
        return success(move(paths));
    }

    /// The same, of any length. O(V + E) for each path.
    fun all_simple_paths<G> where { NumberedGraph<G> }
    (G g, int start, int goal) -> outcome<vector<vector<int>>>@ {
        return all_simple_paths(g, start, goal, vertex_limit(g));
    }
}
