//! Topological sorting, and cycles.

pub mod algorithm;
pub mod short_form;

pub use short_form::{generic_find_cycle, generic_topological_order};

use crate::Result;
use crate::interop::rust::{self, AnyGraph};

g_lang::g! {
    #![g(export)]
    pub use crate::search::topological::algorithm;
    pub use crate::search::topological::short_form;
}

/// The vertices, with the source of each edge before its target, or else
/// [`Cycle`](crate::Error::Cycle). [`find_cycle`] gives a cycle whole. O(V + E).
pub fn topological_order<G: AnyGraph>(graph: &G) -> Result<Vec<G::Vertex>> {
    let graph = &*G::walked(graph);
    let order = Result::from(generic_topological_order(graph, rust::numbered()))?;
    Ok(rust::vertices_in(graph, &order))
}

/// The vertices of a cycle in its order, each once. To go back along an undirected edge is no
/// cycle, but a loop or a parallel edge makes one. O(V + E).
pub fn find_cycle<G: AnyGraph>(graph: &G) -> Option<Vec<G::Vertex>> {
    let graph = &*G::walked(graph);
    let cycle = generic_find_cycle(graph, rust::numbered());
    (!cycle.is_empty()).then(|| rust::vertices_in(graph, &cycle))
}
