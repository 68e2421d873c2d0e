//! Drawing a graph in Graphviz's DOT language.

use super::dot::escaped_label;
use crate::foundation::walkable::{Edge, Listed, VertexListed};
use crate::interop::rust::{self, AnyGraph, Walked};

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;

    private:

    extern fun node_name(int v) -> String@ { v.to_string() }

    extern fun ending(String label) -> String@ {
        if label.is_empty() { ";\n".into() } else { format!(" [label=\"{}\"];\n", escaped_label(label)) }
    }

    public:

    /// Appends the graph to `out`. Labels may hold any text, and an empty one is left out. O(V + E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_write_graphviz")]
    fun write_graphviz<G> where { VertexListGraph<G>, EdgeListGraph<G>, vertex_of<G> == int }
    (String! out, G g, fun(int, G) -> String@ vertex_label, fun(edge_of<G>, G) -> String@ edge_label) {
        let link = @String(is_directed(g) ? " -> " : " -- ");
        let text = @String(is_directed(g) ? "digraph {\n" : "graph {\n");
        for (let v : vertices(g)) text += @String("    ") + node_name(v) + ending(vertex_label(v, g));
        for (let e : edges(g))
            text += @String("    ") + node_name(source(e, g)) + link + node_name(target(e, g))
                  + ending(edge_label(e, g));
        out += move(text) + @String("}\n");
    }

    /// The same, with no labels.
    fun write_graphviz<G> where { VertexListGraph<G>, EdgeListGraph<G>, vertex_of<G> == int }
    (String! out, G g) {
        write_graphviz(out, g, fun(int, G): @String(), fun(edge_of<G>, G): @String());
    }
}

/// The graph in Graphviz's DOT language. Labels may hold any text, and an empty one is left out. O(V + E).
pub fn to_dot<G: AnyGraph>(
    graph: &G,
    vertex_label: impl FnMut(G::Vertex) -> String,
    edge_label: impl FnMut(&G::EdgeValue) -> String,
) -> String {
    walked_to_dot(&*G::walked(graph), vertex_label, edge_label)
}

fn walked_to_dot<G: Walked>(
    graph: &G,
    mut vertex_label: impl FnMut(G::Vertex) -> String,
    mut edge_label: impl FnMut(&G::EdgeValue) -> String,
) -> String {
    let mut text = String::new();
    generic_write_graphviz(
        &mut text,
        graph,
        |v, _: &G| vertex_label(rust::vertex_in(graph, v)),
        |edge: &Edge, _: &G| edge_label(graph.value_in_edge(*edge)),
        VertexListed::new(G::walkable_model()),
        Listed::new(G::walkable_model()),
    );
    text
}
