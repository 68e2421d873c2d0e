//! Topological sorting.

use crate::interop::rust::{self, Graph};

g_lang::g! {
    #![g(export)]
    pub use crate::search::depth_first;

    private:

    struct finishing<Vertex> { vector<Vertex> order; bool has_cycle; Vertex on_cycle; };
    struct finish_recorder<Vertex> { finishing<Vertex>* found; };

    fun finish_order<G, C>
    where { SearchableGraph<G>, VertexListGraph<G>, ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, C color) -> finishing<vertex_of<G>>@ {
        type vertex = vertex_of<G>;
        model DFSVisitor<finish_recorder<vertex>, G> {
            fun finish_vertex(finish_recorder<vertex> vis, vertex v, G) { push_back(v, vis.found->order); }
            fun back_edge(finish_recorder<vertex> vis, edge_of<G> e, G g) {
                vis.found->has_cycle = true;
                vis.found->on_cycle = target(e, g);
            }
            fun should_stop(finish_recorder<vertex> vis) -> bool@ { return vis.found->has_cycle; }
        };
        let found = @finishing<vertex>();
        depth_first_search(g, @finish_recorder<vertex>{found = &found}, color);
        return found;
    }

    public:

    /// Writes the vertices in *reverse* topological order, as Boost does: each after all that it reaches.
    /// Panics if there is a cycle. O(V + E).
    fun topological_sort<G, Out, C>
    where { SearchableGraph<G>, VertexListGraph<G>, OutputIterator<Out, vertex_of<G>>,
            ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, Out@ result, C color) {
        let found = finish_order(g, color);
        if (found.has_cycle) panic("a graph with a cycle has no topological order");
        for (let& v : found.order) result << v;
    }

    /// The same, with colors of its own.
    fun topological_sort<G, Out> where { NumberedGraph<G>, OutputIterator<Out, int> } (G g, Out@ result) {
        topological_sort(g, result, @color_map(vertex_limit(g)));
    }

    /// The vertices, with the source of each edge before its target, or else a `cycle`. O(V + E).
    #[unsafe(trusted)]
    #[g(name = "generic_topological_order")]
    fun topological_order<G> where { NumberedGraph<G> } (G g) -> outcome<vector<int>>@ {
        let found = finish_order(g, @color_map(vertex_limit(g)));
        if (found.has_cycle) return failure<|vector<int>|>(@graph_error{cycle = found.on_cycle});
        let order = @vector<int>();
        for (let i = size(found.order) - 1; i >= 0; --i) push_back(found.order[i], order);
        return success(move(order));
    }
}

/// The vertices, with the source of each edge before its target, or else [`Cycle`](crate::Error::Cycle).
/// O(V + E).
pub fn topological_order<G: Graph>(graph: &G) -> crate::Result<Vec<G::Vertex>> {
    let order = crate::Result::from(generic_topological_order(graph, rust::numbered()))?;
    Ok(rust::vertices(&order))
}
