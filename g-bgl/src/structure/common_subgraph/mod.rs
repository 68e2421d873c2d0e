//! A largest common subgraph of two graphs. Each search takes exponential time.

mod algorithm;
mod short_form;

use crate::interop::rust::{self, AnyGraph};
use crate::structure::isomorphism::{VertexMap, on_edges, on_numbers, vertex_map};
use short_form::{
    generic_maximum_common_connected_subgraph, generic_maximum_common_connected_subgraph_by,
    generic_maximum_common_subgraph, generic_maximum_common_subgraph_by,
};

g_lang::g! {
    #![g(export)]
    pub use crate::structure::common_subgraph::short_form;
}

/// An isomorphism between as many vertices of `a` and of `b` as possible, with all the edges
/// between them.
pub fn maximum_common_subgraph<A: AnyGraph, B: AnyGraph>(a: &A, b: &B) -> VertexMap<A, B> {
    let a = &*A::walked(a);
    let b = &*B::walked(b);
    let images = generic_maximum_common_subgraph(a, b, rust::numbered(), rust::numbered());
    vertex_map(a, b, &images)
}

/// As [`maximum_common_subgraph`], for vertices that their edges connect, in whichever direction.
pub fn maximum_common_connected_subgraph<A: AnyGraph, B: AnyGraph>(
    a: &A,
    b: &B,
) -> VertexMap<A, B> {
    let a = &*A::walked(a);
    let b = &*B::walked(b);
    let images =
        generic_maximum_common_connected_subgraph(a, b, rust::numbered(), rust::numbered());
    vertex_map(a, b, &images)
}

/// A [`maximum_common_subgraph`] in which each vertex and edge matches its image.
pub fn maximum_common_subgraph_by<A: AnyGraph, B: AnyGraph>(
    a: &A,
    b: &B,
    vertices_match: impl Fn(A::Vertex, B::Vertex) -> bool,
    edges_match: impl Fn(&A::EdgeValue, &B::EdgeValue) -> bool,
) -> VertexMap<A, B> {
    let a = &*A::walked(a);
    let b = &*B::walked(b);
    let images = generic_maximum_common_subgraph_by(
        a,
        b,
        on_numbers(a, b, vertices_match),
        on_edges(a, b, edges_match),
        rust::numbered(),
        rust::numbered(),
    );
    vertex_map(a, b, &images)
}

/// A [`maximum_common_connected_subgraph`] in which each vertex and edge matches its image.
pub fn maximum_common_connected_subgraph_by<A: AnyGraph, B: AnyGraph>(
    a: &A,
    b: &B,
    vertices_match: impl Fn(A::Vertex, B::Vertex) -> bool,
    edges_match: impl Fn(&A::EdgeValue, &B::EdgeValue) -> bool,
) -> VertexMap<A, B> {
    let a = &*A::walked(a);
    let b = &*B::walked(b);
    let images = generic_maximum_common_connected_subgraph_by(
        a,
        b,
        on_numbers(a, b, vertices_match),
        on_edges(a, b, edges_match),
        rust::numbered(),
        rust::numbered(),
    );
    vertex_map(a, b, &images)
}
