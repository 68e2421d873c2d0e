//! A feedback arc set.

mod algorithm;
mod short_form;

use crate::interop::rust::{self, AnyGraph};
use short_form::generic_feedback_arc_set;

g_lang::g! {
    #![g(export)]
    pub use crate::structure::feedback::short_form;
}

/// The ends of some edges without which there is no cycle. Each is on a cycle. If the graph is
/// undirected they are the fewest; otherwise they are at most half of all, loops aside.
/// O((V + E) log E).
pub fn feedback_arc_set<G: AnyGraph>(graph: &G) -> Vec<(G::Vertex, G::Vertex)> {
    let graph = &*G::walked(graph);
    rust::pairs_in(graph, &generic_feedback_arc_set(graph, rust::numbered()))
}
