//! Topological sorting by depth-first search.

g_lang::g! {
    #![g(export)]
    pub use crate::search::depth_first;

    /// The vertices in the order in which a search finished them, unless it met a cycle.
    #[doc(hidden)]
    struct finishing<Vertex> { vector<Vertex> order; bool has_cycle; Vertex on_cycle; };

    private:

    struct finish_recorder<Vertex> { finishing<Vertex>* found; };

    public:

    #[doc(hidden)]
    fun finish_order<G, C>
    where { SearchableGraph<G>, VertexListGraph<G>, ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, C color) -> finishing<vertex_of<G>>@ {
        type recorder = finish_recorder<vertex_of<G>>;
        model DFSVisitor<recorder, G> {
            fun finish_vertex(recorder vis, vertex_of<G> v, G) { push_back(v, vis.found->order); }
            fun back_edge(recorder vis, edge_of<G> e, G g) {
                let on_cycle = target(e, g);
                vis.found->has_cycle = true;
                vis.found->on_cycle = on_cycle;
            }
            fun should_stop(recorder vis) -> bool@ { return vis.found->has_cycle; }
        };
        let found = @finishing<vertex_of<G>>();
        depth_first_search(g, @recorder{found = &found}, color);
        return found;
    }

    /// Writes the vertices in *reverse* topological order, as Boost does: each after all that it
    /// reaches. Panics if there is a cycle. O(V + E).
    fun topological_sort<G, Out, C>
    where { SearchableGraph<G>, VertexListGraph<G>, OutputIterator<Out, vertex_of<G>>,
            ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, Out@ result, C color) {
        let found = finish_order(g, color);
        if (found.has_cycle) panic("a graph with a cycle has no topological order");
        for (let& v : found.order) result << v;
    }

    /// The same, with colors of its own.
    fun topological_sort<G, Out> where { NumberedGraph<G>, OutputIterator<Out, int> }
    (G g, Out@ result) {
        topological_sort(g, result, @color_map(vertex_limit(g)));
    }
}
