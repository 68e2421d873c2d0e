//! Depth-first search with a vector of colors.
//!
//! `put` writes to a vector through a read-only reference, which no checker can accept. Each
//! function here is trusted for one reason: it takes the vectors with `!`, so nothing else refers
//! into them, and the search changes only their elements, by checked indices.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::search::depth_first::algorithm;

    /// `depth_first_visit`, safely.
    #[unsafe(trusted)]
    fun depth_first_visit<G, Vis>
    where { SearchableGraph<G>, vertex_of<G> == int, DFSVisitor<Vis, G> }
    (G g, int@ start, Vis vis, vector<Color>! colors) {
        depth_first_visit(g, start, vis, as_map(colors));
    }

    /// `depth_first_search`, safely.
    #[unsafe(trusted)]
    fun depth_first_search<G, Vis>
    where { SearchableGraph<G>, VertexListGraph<G>, vertex_of<G> == int, DFSVisitor<Vis, G> }
    (G g, Vis vis, vector<Color>! colors) {
        depth_first_search(g, vis, as_map(colors));
    }

    /// The same, from `start` first.
    #[unsafe(trusted)]
    fun depth_first_search<G, Vis>
    where { SearchableGraph<G>, VertexListGraph<G>, vertex_of<G> == int, DFSVisitor<Vis, G> }
    (G g, Vis vis, vector<Color>! colors, int@ start) {
        depth_first_search(g, vis, as_map(colors), start);
    }
}
