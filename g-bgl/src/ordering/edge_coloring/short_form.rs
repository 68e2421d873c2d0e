//! The short form for coloring edges.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::edge_values;
    use crate::ordering::edge_coloring::algorithm;
    use crate::structure::neighbor_lists;

    /// Each edge with a color from 0 as its weight, which no other edge at its ends has. Without
    /// loops and parallel edges, no color is above the greatest degree. O(V E).
    #[g(name = "generic_edge_coloring")]
    fun edge_coloring<G> where { NumberedGraph<G> } (G g) -> vector<weighted_edge<int>>@ {
        let ends = listed_ends(g);
        let color = edge_colors(limit_of(g), ends);
        let colored = @vector<weighted_edge<int>>();
        for (let e = 0; e < size(ends); ++e) {
            push_back(make_weighted_edge(ends[e].first, ends[e].second, color[e]), colored);
        }
        return colored;
    }
}
