//! What lets Rust call the algorithms without naming a model.

use crate::concepts::NumberedGraph;
use crate::walkable::{Edge, Numbered, WalkableGraph, edge_walk, vertex_walk};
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

/// The edges of a graph, in the order of their sources. An undirected edge is seen from its lesser end.
pub fn edges<G: Graph>(graph: &G) -> Vec<Edge> {
    elements(&crate::walkable::edge_vector(graph, G::model())).copied().collect()
}

/// The model that a short form takes.
pub(crate) fn numbered<G: Graph>()
-> impl NumberedGraph<G, edge_walk<G, G::Cursor>, Edge, isize, vertex_walk<G>, isize> + Sound {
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
    elements(numbers).copied().map(vertex).collect()
}

pub(crate) fn elements<T: 'static>(items: &vector<T>) -> impl Iterator<Item = &T> {
    (0..vectors::count(items)).map(|index| vectors::element(items, index))
}

pub(crate) fn to_vector<T: 'static>(items: impl IntoIterator<Item = T>) -> vector<T> {
    let mut all = vectors::none();
    items.into_iter().for_each(|item| vectors::append(item, &mut all));
    all
}

mod vectors {
    g_lang::g! {
        use g_stl::vector;
        fun none<T>() -> vector<T>@ { return @vector<T>(); }
        fun append<T>(T@ item, vector<T>! items) { push_back(move(item), items); }
        fun count<T>(vector<T> items) -> int@ { return size(items); }
        fun element<T>(vector<T> items, int index) -> T { return items[index]; }
    }
}
