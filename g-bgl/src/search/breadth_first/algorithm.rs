//! Breadth-first search with the caller's colors and visitor.

g_lang::g! {
    #![g(export)]
    pub use crate::search::graph_search;

    /// Searches the white vertices that `s` reaches, nearest first. O(V + E) for that part of the
    /// graph.
    fun breadth_first_visit<G, C, Vis>
    where { IncidenceGraph<G>, ReadWriteMap<C, vertex_of<G>, Color>, BFSVisitor<Vis, G>,
            Stoppable<Vis> }
    (G g, vertex_of<G>@ s, C c, Vis vis) {
        let waiting = @queue<vertex_of<G>>();
        graph_search(g, s, c, vis, waiting);
    }

    /// The same, with a visitor that never stops it.
    fun breadth_first_visit<G, C, Vis>
    where { IncidenceGraph<G>, ReadWriteMap<C, vertex_of<G>, Color>, BFSVisitor<Vis, G> }
    (G g, vertex_of<G>@ s, C c, Vis vis) {
        model Stoppable<Vis> { };
        breadth_first_visit(g, s, c, vis);
    }

    /// Makes every vertex white, then searches from `s` until the visitor stops it. O(V + E).
    fun breadth_first_search<G, C, Vis>
    where { IncidenceGraph<G>, VertexListGraph<G>, ReadWritePropertyMap<C>,
            PropertyMap<C>.key == vertex_of<G>, PropertyMap<C>.value == Color, BFSVisitor<Vis, G>,
            Stoppable<Vis> }
    (G g, vertex_of<G>@ s, C c, Vis vis) {
        for (let v : vertices(g)) {
            initialize_vertex(vis, v, g);
            put(c, v, white);
        }
        breadth_first_visit(g, s, c, vis);
    }

    /// The same, with a visitor that never stops it.
    fun breadth_first_search<G, C, Vis>
    where { IncidenceGraph<G>, VertexListGraph<G>, ReadWritePropertyMap<C>,
            PropertyMap<C>.key == vertex_of<G>, PropertyMap<C>.value == Color, BFSVisitor<Vis, G> }
    (G g, vertex_of<G>@ s, C c, Vis vis) {
        model Stoppable<Vis> { };
        breadth_first_search(g, s, c, vis);
    }

    /// The same, with colors of its own.
    fun breadth_first_search<G, Vis> where { NumberedGraph<G>, BFSVisitor<Vis, G>, Stoppable<Vis> }
    (G g, int s, Vis vis) {
        if (not has_vertex(s, g)) panic("vertex %d is out of range", s);
        breadth_first_search(g, s, @color_map(vertex_limit(g)), vis);
    }

    /// The same, with a visitor that never stops it.
    fun breadth_first_search<G, Vis> where { NumberedGraph<G>, BFSVisitor<Vis, G> }
    (G g, int s, Vis vis) {
        model Stoppable<Vis> { };
        breadth_first_search(g, s, vis);
    }
}
