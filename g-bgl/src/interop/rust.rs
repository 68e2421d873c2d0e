//! What lets Rust call the algorithms without naming a model.

use crate::foundation::concepts::NumberedGraph;
use crate::foundation::edge_values::weighted_edge;
use crate::foundation::walkable::{
    Edge, Numbered, WalkableGraph, edge_vector, edge_walk, vertex_vector, vertex_walk,
};
use crate::{Error, Result};
use g_lang::rt::{Callable, Sound};
use g_stl::vector::vector;

/// A graph that the functions at the root of this crate accept.
pub trait Graph: Sized + 'static {
    /// How Rust names a vertex.
    type Vertex: Vertex;
    /// What an edge holds.
    type EdgeValue;
    /// The `cursor` of its model.
    type Cursor: 'static;

    /// Its model of `WalkableGraph`.
    fn model() -> impl Walk<Self>;

    /// What the edge holds.
    fn edge_value(&self, edge: Edge) -> &Self::EdgeValue;
}

/// A model of `WalkableGraph<G>` whose operations are safe.
pub trait Walk<G: Graph>: WalkableGraph<G, G::Cursor> + Sound + Callable {}

impl<G: Graph, Model: WalkableGraph<G, G::Cursor> + Sound + Callable> Walk<G> for Model {}

/// A name for a vertex, which stands for a number from 0.
pub trait Vertex: Copy + 'static {
    /// The vertex with this number.
    fn from_index(index: usize) -> Self;
    /// Its number.
    fn index(self) -> usize;
}

impl Vertex for usize {
    fn from_index(index: usize) -> Self {
        index
    }
    fn index(self) -> usize {
        self
    }
}

impl Vertex for u32 {
    fn from_index(index: usize) -> Self {
        index as u32
    }
    fn index(self) -> usize {
        self as usize
    }
}

/// The vertices of a graph, in the order of their numbers.
pub fn all_vertices<G: Graph>(graph: &G) -> Vec<G::Vertex> {
    vertices(&vertex_vector(graph, G::model()))
}

/// The source, target and value of each edge, by source. An undirected edge is seen from its lesser end.
pub fn all_edges<G: Graph>(graph: &G) -> Vec<(G::Vertex, G::Vertex, &G::EdgeValue)> {
    let for_rust = |edge: Edge| {
        (
            vertex(edge.source),
            vertex(edge.target),
            graph.edge_value(edge),
        )
    };
    edge_vector(graph, G::model())
        .into_iter()
        .map(for_rust)
        .collect()
}

/// The model that a short form takes.
pub(crate) fn numbered<G: Graph>()
-> impl NumberedGraph<G, G::Cursor, edge_walk<G, G::Cursor>, Edge, isize, vertex_walk<G>, isize> + Sound
{
    Numbered::new(G::model())
}

/// G's name for a vertex.
pub(crate) fn number(vertex: impl Vertex) -> Result<i32> {
    i32::try_from(vertex.index()).map_err(|_| Error::VertexOutOfRange(vertex.index()))
}

/// For the places where a vertex out of range is a panic.
pub(crate) fn number_of(vertex: impl Vertex) -> i32 {
    number(vertex).unwrap_or_else(|error| panic!("{error}"))
}

/// Rust's name for a vertex.
pub(crate) fn vertex<V: Vertex>(number: i32) -> V {
    V::from_index(number as usize)
}

pub(crate) fn vertices<V: Vertex>(numbers: &vector<i32>) -> Vec<V> {
    numbers.iter().copied().map(vertex).collect()
}

pub(crate) fn weighted_edges<V: Vertex, W: Copy + 'static>(
    edges: &vector<weighted_edge<W>>,
) -> Vec<(V, V, W)> {
    edges
        .iter()
        .map(|edge| (vertex(edge.source), vertex(edge.target), edge.weight))
        .collect()
}
