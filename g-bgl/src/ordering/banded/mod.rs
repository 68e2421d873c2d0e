//! Orders that keep neighbors close together.

mod algorithm;
mod short_form;

use crate::interop::rust::{self, AnyGraph};
use short_form::{
    generic_cuthill_mckee_ordering, generic_king_ordering, generic_reverse_cuthill_mckee_ordering,
    generic_sloan_ordering,
};

g_lang::g! {
    #![g(export)]
    pub use crate::ordering::banded::short_form;
}

/// An order of small bandwidth: breadth first from a remote vertex of each component, and lesser
/// degrees first. O(V + E).
pub fn cuthill_mckee_ordering<G: AnyGraph>(graph: &G) -> Vec<G::Vertex> {
    let graph = &*G::walked(graph);
    rust::vertices_in(
        graph,
        &generic_cuthill_mckee_ordering(graph, rust::numbered()),
    )
}

/// The Cuthill-McKee order backwards, which has its bandwidth and no greater a profile.
pub fn reverse_cuthill_mckee_ordering<G: AnyGraph>(graph: &G) -> Vec<G::Vertex> {
    let graph = &*G::walked(graph);
    rust::vertices_in(
        graph,
        &generic_reverse_cuthill_mckee_ordering(graph, rust::numbered()),
    )
}

/// An order of small wavefronts: next is the vertex of the front that adds the fewest to it. O((V +
/// E) log V).
pub fn king_ordering<G: AnyGraph>(graph: &G) -> Vec<G::Vertex> {
    let graph = &*G::walked(graph);
    rust::vertices_in(graph, &generic_king_ordering(graph, rust::numbered()))
}

/// As King's order, but it also looks at the neighbors of the front, and prefers those far from
/// where it is to end. O((V + E) log V).
pub fn sloan_ordering<G: AnyGraph>(graph: &G) -> Vec<G::Vertex> {
    let graph = &*G::walked(graph);
    rust::vertices_in(graph, &generic_sloan_ordering(graph, rust::numbered()))
}
