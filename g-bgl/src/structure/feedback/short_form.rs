//! The short form for a feedback arc set.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::connectivity::components;
    use crate::foundation::disjoint_sets;
    use crate::routes::arc_table;
    use crate::structure::feedback::algorithm;

    private:

    fun arcs_against_the_grain(arc_list<int> arcs, components strong) -> vector<pair<int, int>>@ {
        let chosen = @vector<pair<int, int>>();
        let on_cycles = @neighbor_lists(size(strong.component));
        for (let& arc : arcs) {
            if (arc.source == arc.target) {
                push_back(make_pair(arc.source, arc.target), chosen);
            } else if (strong.component[arc.source] == strong.component[arc.target]) {
                push_back(arc.target, on_cycles[arc.source]);
            }
        }
        let place = forward_places(on_cycles);
        for (let u = 0; u < size(on_cycles); ++u) {
            for (let v : on_cycles[u]) {
                if (place[v] < place[u]) push_back(make_pair(u, v), chosen);
            }
        }
        return chosen;
    }

    fun edges_outside_a_forest(arc_list<int> arcs, int n) -> vector<pair<int, int>>@ {
        let chosen = @vector<pair<int, int>>();
        let trees = @disjoint_sets(n);
        for (let& arc : arcs) {
            if (arc.source > arc.target or union_set(arc.source, arc.target, trees)) continue;
            push_back(make_pair(arc.source, arc.target), chosen);
        }
        return chosen;
    }

    public:

    /// The ends of some edges without which there is no cycle. Each is on a cycle, and loops aside
    /// they are at most half of all. If the graph is undirected they are the fewest, and otherwise
    /// perhaps not. O((V + E) log E).
    #[g(name = "generic_feedback_arc_set")]
    fun feedback_arc_set<G> where { NumberedGraph<G> } (G g) -> vector<pair<int, int>>@ {
        if (not has_directions(g)) return edges_outside_a_forest(unit_arcs(g), limit_of(g));
        return arcs_against_the_grain(unit_arcs(g), strong_components(g));
    }
}
