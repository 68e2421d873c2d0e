//! Orders by least degree.

mod algorithm;
mod short_form;

use crate::interop::rust::{self, AnyGraph};
use short_form::{generic_minimum_degree_ordering, generic_smallest_last_ordering};

g_lang::g! {
    #![g(export)]
    pub use crate::ordering::elimination::short_form;
}

/// An order in which each vertex has the least degree among those up to it, which suits a
/// sequential coloring. O((V + E) log V).
pub fn smallest_last_ordering<G: AnyGraph>(graph: &G) -> Vec<G::Vertex> {
    let graph = &*G::walked(graph);
    rust::vertices_in(
        graph,
        &generic_smallest_last_ordering(graph, rust::numbered()),
    )
}

/// An order of elimination that keeps the factors of a sparse symmetric matrix sparse: each vertex
/// has the least degree once the earlier ones have joined their neighbors. O(V² E) at worst.
pub fn minimum_degree_ordering<G: AnyGraph>(graph: &G) -> Vec<G::Vertex> {
    let graph = &*G::walked(graph);
    rust::vertices_in(
        graph,
        &generic_minimum_degree_ordering(graph, rust::numbered()),
    )
}
