//! The short forms for all simple cycles.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::structure::simple_cycles::algorithm;
    use crate::structure::neighbor_lists;

    private:

    fun walk_along(arc_list<int> arcs, int n, bool is_directed, int most_edges) -> cycle_walk@ {
        return walk_round(table_of(n, arcs), is_directed, most_edges < 0 ? 0 : most_edges);
    }

    public:

    /// A search for the cycles of at most `most_edges`.
    #[doc(hidden)]
    #[g(name = "generic_simple_cycle_walk")]
    fun simple_cycle_walk<G> where { NumberedGraph<G> } (G g, int most_edges) -> cycle_walk@ {
        return walk_along(unit_arcs(g), limit_of(g), has_directions(g), most_edges);
    }

    /// Visits the vertices of each cycle that repeats none and has at most `most_edges`, until
    /// `visit` gives false. Tells whether it came to the end. A loop is a cycle, and so are two
    /// parallel undirected edges. Otherwise parallel edges count as one.
    fun for_each_cycle<G> where { NumberedGraph<G> }
    (G g, int most_edges, fun(vector<int>) -> bool@ visit) -> bool@ {
        let walk = simple_cycle_walk(g, most_edges);
        for (let cycle = next_cycle(walk); not empty(cycle); cycle = next_cycle(walk)) {
            if (not visit(cycle)) return false;
        }
        return true;
    }

    /// All that `for_each_cycle` visits. There can be exponentially many.
    fun all_cycles<G> where { NumberedGraph<G> } (G g, int most_edges) -> vector<vector<int>>@ {
        let walk = simple_cycle_walk(g, most_edges);
        let cycles = @vector<vector<int>>();
        for (let cycle = next_cycle(walk); not empty(cycle); cycle = next_cycle(walk)) {
            push_back(cycle, cycles);
        }
        return cycles;
    }

    /// The same, of any length. O(V + E) for each cycle.
    fun all_cycles<G> where { NumberedGraph<G> } (G g) -> vector<vector<int>>@ {
        return all_cycles(g, limit_of(g));
    }
}
