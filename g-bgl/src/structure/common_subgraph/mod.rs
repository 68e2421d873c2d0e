//! A largest common subgraph of two graphs. Each search takes exponential time.

mod algorithm;
mod short_form;

use crate::interop::rust::{self, AnyGraph};
use crate::structure::isomorphism::{VertexMap, vertex_map};
use short_form::{generic_maximum_common_connected_subgraph, generic_maximum_common_subgraph};

g_lang::g! {
    #![g(export)]
    pub use crate::structure::common_subgraph::short_form;
}

/// An isomorphism between as many vertices of `a` and of `b` as possible, with all the edges
/// between them.
pub fn maximum_common_subgraph<A: AnyGraph, B: AnyGraph>(a: &A, b: &B) -> VertexMap<A, B> {
    let images = generic_maximum_common_subgraph(a, b, rust::numbered(), rust::numbered());
    vertex_map(a, b, &images)
}

/// As [`maximum_common_subgraph`], for vertices that their edges connect, in whichever direction.
pub fn maximum_common_connected_subgraph<A: AnyGraph, B: AnyGraph>(
    a: &A,
    b: &B,
) -> VertexMap<A, B> {
    let images =
        generic_maximum_common_connected_subgraph(a, b, rust::numbered(), rust::numbered());
    vertex_map(a, b, &images)
}
