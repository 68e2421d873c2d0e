//! The short form of depth-first search.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::search::depth_first::algorithm;

    private:

    struct discoveries { vector<int>* order; };

    model <G> where { NumberedGraph<G> } DFSVisitor<discoveries, G> {
        fun discover_vertex(discoveries vis, int v, G) { push_back(v, *vis.order); }
    };

    public:

    /// The vertices that `start` reaches, each before those that are found through it. O(V + E).
    // The visitor's pointer is to `order`, which outlives the search.
    #[unsafe(trusted)]
    #[g(name = "generic_depth_first_order")]
    fun depth_first_order<G> where { NumberedGraph<G> } (G g, int start) -> outcome<vector<int>>@ {
        if (not has_vertex(start, g)) return out_of_range<|vector<int>|>(start);
        let order = @vector<int>();
        depth_first_visit(g, start, @discoveries{order = &order}, @color_map(vertex_limit(g)));
        return success(move(order));
    }
}
