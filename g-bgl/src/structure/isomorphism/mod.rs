//! Graph and subgraph isomorphism.
//!
//! Loops and parallel edges count, and an undirected edge is one in each direction. Values count
//! only in the functions whose names end in `_by`. Each search may take exponential time.

pub(super) mod agreement;
mod assignment;
mod embedding;
mod parts;
mod refinement;
mod short_form;
mod whole;

pub use short_form::{
    generic_is_isomorphic, generic_isomorphism, generic_subgraph_isomorphism,
    generic_subgraph_monomorphism,
};

use crate::interop::rust::{self, AnyGraph};
use g_stl::utility::pair;
use g_stl::vector::vector;

g_lang::g! {
    #![g(export)]
    pub use crate::structure::isomorphism::short_form;
}

/// Vertices of an `A`, each with its image in a `B`.
pub type VertexMap<A, B> = Vec<(<A as AnyGraph>::Vertex, <B as AnyGraph>::Vertex)>;

/// A one-to-one map of the vertices of `a` onto those of `b` that keeps all edges.
pub fn isomorphism<A: AnyGraph, B: AnyGraph>(a: &A, b: &B) -> Option<VertexMap<A, B>> {
    let found = generic_isomorphism(a, b, rust::numbered(), rust::numbered());
    map_if_found(a, b, found)
}

/// Whether there is an [`isomorphism()`].
pub fn is_isomorphic<A: AnyGraph, B: AnyGraph>(a: &A, b: &B) -> bool {
    generic_is_isomorphic(a, b, rust::numbered(), rust::numbered())
}

/// An isomorphism from `pattern` to some vertices of `graph` with *all* the edges between them.
pub fn subgraph_isomorphism<P: AnyGraph, G: AnyGraph>(
    pattern: &P,
    graph: &G,
) -> Option<VertexMap<P, G>> {
    let found = generic_subgraph_isomorphism(pattern, graph, rust::numbered(), rust::numbered());
    map_if_found(pattern, graph, found)
}

/// An isomorphism from `pattern` to some vertices of `graph` with *some* of the edges between them.
pub fn subgraph_monomorphism<P: AnyGraph, G: AnyGraph>(
    pattern: &P,
    graph: &G,
) -> Option<VertexMap<P, G>> {
    let found = generic_subgraph_monomorphism(pattern, graph, rust::numbered(), rust::numbered());
    map_if_found(pattern, graph, found)
}

/// The vertices that have an image, each with it.
pub(super) fn vertex_map<A: AnyGraph, B: AnyGraph>(
    a: &A,
    b: &B,
    images: &[i32],
) -> VertexMap<A, B> {
    let mapped = (0..).zip(images).filter(|&(_, &image)| image >= 0);
    mapped
        .map(|(v, &image)| (rust::vertex_in(a, v), rust::vertex_in(b, image)))
        .collect()
}

fn map_if_found<A: AnyGraph, B: AnyGraph>(
    a: &A,
    b: &B,
    found: pair<vector<i32>, bool>,
) -> Option<VertexMap<A, B>> {
    found.second.then(|| vertex_map(a, b, &found.first))
}
