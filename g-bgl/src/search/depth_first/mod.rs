//! Depth-first search. It keeps its own stack, so a path may be as long as memory allows.

pub mod algorithm;
pub mod short_form;
pub mod with_vectors;

pub use algorithm::{DFSVisitor, DFSVisitorOps, depth_first_visit};
pub use short_form::generic_depth_first_order;

use crate::Result;
use crate::interop::rust::{self, AnyGraph};

g_lang::g! {
    #![g(export)]
    pub use crate::search::depth_first::algorithm;
    pub use crate::search::depth_first::short_form;
    pub use crate::search::depth_first::with_vectors;
}

/// The vertices that `start` reaches, in the order in which a depth-first search finds them.
/// O(V + E).
pub fn depth_first_order<G: AnyGraph>(graph: &G, start: G::Vertex) -> Result<Vec<G::Vertex>> {
    let graph = &*G::walked(graph);
    let start = rust::number_in(graph, start)?;
    let order = Result::from(generic_depth_first_order(graph, start, rust::numbered()))?;
    Ok(rust::vertices_in(graph, &order))
}
