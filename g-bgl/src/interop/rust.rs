//! What the Rust wrappers share: the models that they pass, and the translation of vertices.

use crate::foundation::concepts::{BidirectionalGraph, NumberedGraph};
use crate::foundation::edge_values::weighted_edge;
use crate::foundation::walkable::{
    Edge, Numbered, TwoWay, edge_vector, edge_walk, vertex_vector, vertex_walk,
};
pub(crate) use crate::interop::names::{Names, Vertex};
pub(crate) use crate::interop::traits::AnyGraph;
use crate::interop::two_way::back_walkable;
pub(crate) use crate::interop::walked::{Walked, WalkedBack};
use crate::{Error, Graph, Result};
use g_lang::rt::Sound;
use g_stl::utility::pair;
use g_stl::vector::vector;

/// The vertices of a graph, in the order of their numbers.
pub fn all_vertices<G: AnyGraph>(graph: &G) -> Vec<G::Vertex> {
    let graph = &*G::walked(graph);
    vertices_in(graph, &all_numbers(graph))
}

pub(crate) fn all_numbers<G: Walked>(graph: &G) -> vector<i32> {
    vertex_vector(graph, G::walkable_model())
}

/// The source, target and value of each edge, by source. An undirected edge is seen from its
/// lesser end.
pub fn all_edges<G: Graph>(graph: &G) -> Vec<(G::Vertex, G::Vertex, &G::EdgeValue)> {
    let for_rust = |edge: Edge| {
        let source = vertex_in(graph, edge.source);
        let target = vertex_in(graph, edge.target);
        (source, target, G::value_in_edge(graph, edge))
    };
    numbered_edges(graph).into_iter().map(for_rust).collect()
}

pub(crate) fn numbered_edges<G: Walked>(graph: &G) -> vector<Edge> {
    edge_vector(graph, G::walkable_model())
}

type Edges<G> = edge_walk<G, <G as Walked>::Cursor>;

/// The model that a short form takes.
pub(crate) fn numbered<G: Walked>()
-> impl NumberedGraph<G, G::Cursor, Edges<G>, Edge, isize, vertex_walk<G>, isize> + Sound {
    Numbered::new(G::walkable_model())
}

/// The model that a short form takes if it follows edges backwards.
pub(crate) fn bidirectional<G: WalkedBack>()
-> impl BidirectionalGraph<G, Edges<G>, Edges<G>, i32, Edge, isize, isize> + Sound {
    TwoWay::new(back_walkable())
}

/// G's name for a vertex.
pub(crate) fn number_in<G: Walked>(graph: &G, vertex: G::Vertex) -> Result<i32> {
    number(G::number_of_vertex(graph, vertex))
}

pub(crate) fn numbers_in<G: Walked>(graph: &G, vertices: &[G::Vertex]) -> Result<vector<i32>> {
    vertices.iter().map(|&v| number_in(graph, v)).collect()
}

/// Rust's name for a vertex.
pub(crate) fn vertex_in<G: Walked>(graph: &G, number: i32) -> G::Vertex {
    G::vertex_of_number(graph, number as usize)
}

pub(crate) fn vertices_in<G: Walked>(graph: &G, numbers: &vector<i32>) -> Vec<G::Vertex> {
    numbers.iter().map(|&v| vertex_in(graph, v)).collect()
}

pub(crate) fn pairs_in<G: Walked>(
    graph: &G,
    pairs: &[pair<i32, i32>],
) -> Vec<(G::Vertex, G::Vertex)> {
    let vertex = |number| vertex_in(graph, number);
    pairs
        .iter()
        .map(|ends| (vertex(ends.first), vertex(ends.second)))
        .collect()
}

pub(crate) fn weighted_edges_in<G: Walked, W: Copy>(
    graph: &G,
    edges: &vector<weighted_edge<W>>,
) -> Vec<(G::Vertex, G::Vertex, W)> {
    let for_rust = |edge: &weighted_edge<W>| {
        let source = vertex_in(graph, edge.source);
        let target = vertex_in(graph, edge.target);
        (source, target, edge.weight)
    };
    edges.iter().map(for_rust).collect()
}

/// For a result that names vertices after the call has returned.
pub(crate) fn names<G: Walked>(graph: &G) -> Names<G::Vertex> {
    G::vertex_names(graph)
}

/// G's name for an index.
pub(crate) fn number(vertex: impl Vertex) -> Result<i32> {
    i32::try_from(vertex.index()).map_err(|_| Error::VertexOutOfRange(vertex.index()))
}

/// For the places where a vertex out of range is a panic.
pub(crate) fn number_of(vertex: impl Vertex) -> i32 {
    number(vertex).unwrap_or_else(|error| panic!("{error}"))
}

/// Whether the graph's edges have a direction.
pub(crate) fn is_directed<G: Walked>(graph: &G) -> bool {
    has_directed_edges(graph, G::walkable_model())
}

g_lang::g! {
    use crate::foundation::walkable;

    fun has_directed_edges<G> where { WalkableGraph<G> } (G g) -> bool@ { return is_directed(g); }
}
