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

use crate::Edge;
use crate::interop::rust::{self, AnyGraph, Walked};
use g_stl::utility::pair;
use g_stl::vector::vector;
use short_form::{
    generic_isomorphism_by, generic_subgraph_isomorphism_by, generic_subgraph_monomorphism_by,
};

g_lang::g! {
    #![g(export)]
    pub use crate::structure::isomorphism::short_form;
}

/// Vertices of an `A`, each with its image in a `B`.
pub type VertexMap<A, B> = Vec<(<A as AnyGraph>::Vertex, <B as AnyGraph>::Vertex)>;

/// A one-to-one map of the vertices of `a` onto those of `b` that keeps all edges.
pub fn isomorphism<A: AnyGraph, B: AnyGraph>(a: &A, b: &B) -> Option<VertexMap<A, B>> {
    let a = &*A::walked(a);
    let b = &*B::walked(b);
    let found = generic_isomorphism(a, b, rust::numbered(), rust::numbered());
    map_if_found(a, b, found)
}

/// Whether there is an [`isomorphism()`].
pub fn is_isomorphic<A: AnyGraph, B: AnyGraph>(a: &A, b: &B) -> bool {
    let a = &*A::walked(a);
    let b = &*B::walked(b);
    generic_is_isomorphic(a, b, rust::numbered(), rust::numbered())
}

/// An isomorphism from `pattern` to some vertices of `graph` with *all* the edges between them.
pub fn subgraph_isomorphism<P: AnyGraph, G: AnyGraph>(
    pattern: &P,
    graph: &G,
) -> Option<VertexMap<P, G>> {
    let pattern = &*P::walked(pattern);
    let graph = &*G::walked(graph);
    let found = generic_subgraph_isomorphism(pattern, graph, rust::numbered(), rust::numbered());
    map_if_found(pattern, graph, found)
}

/// An isomorphism from `pattern` to some vertices of `graph` with *some* of the edges between them.
pub fn subgraph_monomorphism<P: AnyGraph, G: AnyGraph>(
    pattern: &P,
    graph: &G,
) -> Option<VertexMap<P, G>> {
    let pattern = &*P::walked(pattern);
    let graph = &*G::walked(graph);
    let found = generic_subgraph_monomorphism(pattern, graph, rust::numbered(), rust::numbered());
    map_if_found(pattern, graph, found)
}

/// An [`isomorphism()`] under which each vertex and edge matches its image. The tests need not be
/// equivalences.
pub fn isomorphism_by<A: AnyGraph, B: AnyGraph>(
    a: &A,
    b: &B,
    vertices_match: impl Fn(A::Vertex, B::Vertex) -> bool,
    edges_match: impl Fn(&A::EdgeValue, &B::EdgeValue) -> bool,
) -> Option<VertexMap<A, B>> {
    let a = &*A::walked(a);
    let b = &*B::walked(b);
    let found = generic_isomorphism_by(
        a,
        b,
        on_numbers(a, b, vertices_match),
        on_edges(a, b, edges_match),
        rust::numbered(),
        rust::numbered(),
    );
    map_if_found(a, b, found)
}

/// A [`subgraph_isomorphism`] under which each vertex and edge matches its image.
pub fn subgraph_isomorphism_by<P: AnyGraph, G: AnyGraph>(
    pattern: &P,
    graph: &G,
    vertices_match: impl Fn(P::Vertex, G::Vertex) -> bool,
    edges_match: impl Fn(&P::EdgeValue, &G::EdgeValue) -> bool,
) -> Option<VertexMap<P, G>> {
    let pattern = &*P::walked(pattern);
    let graph = &*G::walked(graph);
    let found = generic_subgraph_isomorphism_by(
        pattern,
        graph,
        on_numbers(pattern, graph, vertices_match),
        on_edges(pattern, graph, edges_match),
        rust::numbered(),
        rust::numbered(),
    );
    map_if_found(pattern, graph, found)
}

/// A [`subgraph_monomorphism`] under which each vertex and edge matches its image.
pub fn subgraph_monomorphism_by<P: AnyGraph, G: AnyGraph>(
    pattern: &P,
    graph: &G,
    vertices_match: impl Fn(P::Vertex, G::Vertex) -> bool,
    edges_match: impl Fn(&P::EdgeValue, &G::EdgeValue) -> bool,
) -> Option<VertexMap<P, G>> {
    let pattern = &*P::walked(pattern);
    let graph = &*G::walked(graph);
    let found = generic_subgraph_monomorphism_by(
        pattern,
        graph,
        on_numbers(pattern, graph, vertices_match),
        on_edges(pattern, graph, edges_match),
        rust::numbered(),
        rust::numbered(),
    );
    map_if_found(pattern, graph, found)
}

/// A test of vertices as G calls it.
pub(super) fn on_numbers<A: Walked, B: Walked>(
    a: &A,
    b: &B,
    test: impl Fn(A::Vertex, B::Vertex) -> bool,
) -> impl Fn(i32, i32) -> bool {
    move |u, x| test(rust::vertex_in(a, u), rust::vertex_in(b, x))
}

/// A test of the values in edges as G calls it.
pub(super) fn on_edges<A: Walked, B: Walked>(
    a: &A,
    b: &B,
    test: impl Fn(&A::EdgeValue, &B::EdgeValue) -> bool,
) -> impl Fn(&Edge, &Edge) -> bool {
    move |e: &Edge, f: &Edge| test(A::value_in_edge(a, *e), B::value_in_edge(b, *f))
}

/// The vertices that have an image, each with it.
pub(super) fn vertex_map<A: Walked, B: Walked>(
    a: &A,
    b: &B,
    images: &[i32],
) -> Vec<(A::Vertex, B::Vertex)> {
    let mapped = (0..).zip(images).filter(|&(_, &image)| image >= 0);
    mapped
        .map(|(v, &image)| (rust::vertex_in(a, v), rust::vertex_in(b, image)))
        .collect()
}

fn map_if_found<A: Walked, B: Walked>(
    a: &A,
    b: &B,
    found: pair<vector<i32>, bool>,
) -> Option<Vec<(A::Vertex, B::Vertex)>> {
    found.second.then(|| vertex_map(a, b, &found.first))
}
