//! The short forms of breadth-first search.
//!
//! They are trusted because the graph is lawful, and a search writes only to tables of its own, by
//! checked indices.

g_lang::g! {
    #![g(export)]
    pub use crate::search::breadth_first::algorithm;
    pub use crate::shortest_paths::paths;
    use crate::search::breadth_first::levels;

    /// The vertices that `start` reaches, nearest first. O(V + E).
    #[unsafe(trusted)]
    #[g(name = "generic_breadth_first_order")]
    fun breadth_first_order<G> where { NumberedGraph<G> }
    (G g, int start) -> outcome<vector<int>>@ {
        if (not has_vertex(start, g)) return out_of_range<|vector<int>|>(start);
        let found = search_levels(g, start, @vector<int>());
        return success(memory.replace(found.order, @vector<int>()));
    }

    /// The paths of a search that has kept its parents.
    #[doc(hidden)]
    fun paths_of_levels(levels@ found) -> shortest_paths<int>@ {
        let distance = @vector<int>(size(found.parent), model PathAlgebra<int>.no_path());
        let i = 0;
        for (let level = 0; level < size(found.ends); ++level) {
            for (; i < found.ends[level]; ++i) distance[found.order[i]] = level;
        }
        return @shortest_paths<int>{
            source = found.order[0],
            distance = move(distance),
            predecessor = memory.replace(found.parent, @vector<int>())
        };
    }

    /// The paths from `start` with the fewest edges. O(V + E).
    #[unsafe(trusted)]
    #[g(name = "generic_breadth_first_paths")]
    fun breadth_first_paths<G> where { NumberedGraph<G> }
    (G g, int start) -> outcome<shortest_paths<int>>@ {
        if (not has_vertex(start, g)) return out_of_range<|shortest_paths<int>|>(start);
        return success(paths_of_levels(search_levels(g, start, own_predecessors(vertex_limit(g)))));
    }

    private:

    struct seeker { int goal; const color_map* colors; };

    model <G> where { Graph<G> } BFSVisitor<seeker, G> { };

    model Stoppable<seeker> {
        fun should_stop(seeker vis) -> bool@ { return get(*vis.colors, vis.goal) != white; }
    };

    public:

    /// Whether there is a path, which may be empty. The search stops when it finds one. O(V + E).
    #[unsafe(trusted)]
    #[g(name = "generic_is_reachable")]
    fun is_reachable<G> where { NumberedGraph<G> } (G g, int start, int goal) -> outcome<bool>@ {
        if (not has_vertex(start, g)) return out_of_range<|bool|>(start);
        if (not has_vertex(goal, g)) return out_of_range<|bool|>(goal);
        let colors = @color_map(vertex_limit(g));
        breadth_first_visit(g, start, colors, @seeker{goal = goal, colors = &colors});
        return success(get(colors, goal) != white);
    }
}
