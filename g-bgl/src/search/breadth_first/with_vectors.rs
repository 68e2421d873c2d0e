//! Breadth-first search with a vector of colors.
//!
//! `put` writes to a vector through a read-only reference, which no checker can accept. Each
//! function here is trusted for one reason: it takes the vectors with `!`, so nothing else refers
//! into them, and the search changes only their elements, by checked indices.

g_lang::g! {
    #![g(export)]
    pub use crate::search::breadth_first::algorithm;

    /// `breadth_first_visit`, safely.
    #[unsafe(trusted)]
    fun breadth_first_visit<G, Vis>
    where { IncidenceGraph<G>, vertex_of<G> == int, BFSVisitor<Vis, G>,
            Stoppable<Vis> }
    (G g, int@ s, vector<Color>! colors, Vis vis) {
        breadth_first_visit(g, s, as_map(colors), vis);
    }

    /// The same, with a visitor that never stops it.
    fun breadth_first_visit<G, Vis>
    where { IncidenceGraph<G>, vertex_of<G> == int, BFSVisitor<Vis, G> }
    (G g, int@ s, vector<Color>! colors, Vis vis) {
        model Stoppable<Vis> { };
        breadth_first_visit(g, s, colors, vis);
    }

    /// `breadth_first_search`, safely.
    #[unsafe(trusted)]
    fun breadth_first_search<G, Vis>
    where { IncidenceGraph<G>, VertexListGraph<G>, vertex_of<G> == int, BFSVisitor<Vis, G>,
            Stoppable<Vis> }
    (G g, int@ s, vector<Color>! colors, Vis vis) {
        breadth_first_search(g, s, as_map(colors), vis);
    }

    /// The same, with a visitor that never stops it.
    fun breadth_first_search<G, Vis>
    where { IncidenceGraph<G>, VertexListGraph<G>, vertex_of<G> == int, BFSVisitor<Vis, G> }
    (G g, int@ s, vector<Color>! colors, Vis vis) {
        model Stoppable<Vis> { };
        breadth_first_search(g, s, colors, vis);
    }
}
