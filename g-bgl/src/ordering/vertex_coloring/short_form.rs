//! The short forms for coloring vertices.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use crate::foundation::outcome;
    pub use g_stl::vector;
    use crate::ordering::vertex_coloring::algorithm;

    /// A number below `count` for each vertex, which none of its neighbors has. A gap has -1.
    struct coloring { int count; vector<int> color; };

    private:

    fun counted(vector<int>@ color) -> coloring@ {
        let count = 0;
        for (let c : color) if (c >= count) count = c + 1;
        return @coloring{count = count, color = move(color)};
    }

    public:

    /// A coloring with few colors, by Brélaz's DSatur. They are the fewest if two are enough.
    /// O((V + E) log V).
    #[g(name = "generic_vertex_coloring")]
    fun vertex_coloring<G> where { NumberedGraph<G> } (G g) -> coloring@ {
        return counted(colors_by_saturation(listed_vertices(g), simple_neighbors(g)));
    }

    /// Gives each vertex the least color that it can have: first those of `order`, then the rest.
    /// O(V + E).
    #[g(name = "generic_sequential_vertex_coloring")]
    fun sequential_vertex_coloring<G> where { NumberedGraph<G> }
    (G g, vector<int>@ order) -> outcome<coloring>@ {
        let neighbors = simple_neighbors(g);
        let all = listed_vertices(g);
        let stranger = first_stranger(order, all, size(neighbors));
        if (stranger >= 0) return out_of_range<|coloring|>(order[stranger]);
        for (let v : all) push_back(v, order);
        return success(counted(colors_in_order(order, neighbors)));
    }
}
