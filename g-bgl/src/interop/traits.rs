//! The traits through which Rust finds a graph's models.

use crate::foundation::walkable::{Edge, WalkableGraph};
use crate::interop::names::{Names, Vertex};
use g_lang::rt::{Callable, Sound};

/// A graph whose vertices stand for their own numbers. Implement it for a type of your own, and
/// the functions of this crate accept that.
pub trait Graph: Sized {
    /// How Rust names a vertex.
    type Vertex: Vertex;
    /// What an edge holds.
    type EdgeValue;
    /// The `cursor` of its model.
    type Cursor;

    /// Its model of `WalkableGraph`.
    fn model() -> impl Walk<Self>;

    /// What the edge holds.
    fn edge_value(&self, edge: Edge) -> &Self::EdgeValue;
}

/// A model of `WalkableGraph<G>` whose operations are safe.
pub trait Walk<G: Graph>: WalkableGraph<G, G::Cursor> + Sound + Callable {}

impl<G: Graph, Model: WalkableGraph<G, G::Cursor> + Sound + Callable> Walk<G> for Model {}

/// A [`Graph`] that also gives the edges into a vertex.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not know the edges into a vertex",
    note = "an `AdjacencyList<Bidirectional, _, _>` does"
)]
pub trait TwoWayGraph: Graph {
    /// The cursor at the first edge into the vertex with this number, as in `BackWalkableGraph`.
    fn first_in_edge(&self, vertex: i32) -> Self::Cursor;
}

/// What the functions of this crate accept: a [`Graph`], or one whose vertices are keys, as those
/// of petgraph's `GraphMap` are.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a graph that g-bgl knows",
    note = "wrap a graph that has petgraph's visit traits in `g_bgl::petgraph::Snapshot`, or \
            implement `g_bgl::Graph`"
)]
pub trait AnyGraph: Sized {
    /// How Rust names a vertex.
    type Vertex: Copy;
    /// What an edge holds.
    type EdgeValue;
    /// The `cursor` of its model.
    type Cursor;

    /// Its model of `WalkableGraph`.
    fn walkable_model() -> impl WalkableGraph<Self, Self::Cursor> + Sound + Callable;

    /// What the edge holds.
    fn value_in_edge(graph: &Self, edge: Edge) -> &Self::EdgeValue;

    /// G's name for a vertex. For a key that the graph lacks, it is beyond every vertex.
    fn number_of_vertex(graph: &Self, vertex: Self::Vertex) -> usize;

    /// Rust's name for a vertex.
    fn vertex_of_number(graph: &Self, number: usize) -> Self::Vertex;

    /// The two translations, for a result that outlives the graph.
    fn vertex_names(graph: &Self) -> Names<Self::Vertex>;
}

#[diagnostic::do_not_recommend]
impl<G: Graph> AnyGraph for G {
    type Vertex = G::Vertex;
    type EdgeValue = G::EdgeValue;
    type Cursor = G::Cursor;

    fn walkable_model() -> impl WalkableGraph<G, G::Cursor> + Sound + Callable {
        G::model()
    }

    #[inline]
    fn value_in_edge(graph: &G, edge: Edge) -> &G::EdgeValue {
        graph.edge_value(edge)
    }

    fn number_of_vertex(_: &G, vertex: G::Vertex) -> usize {
        vertex.index()
    }

    #[inline]
    fn vertex_of_number(_: &G, number: usize) -> G::Vertex {
        Vertex::from_index(number)
    }

    fn vertex_names(_: &G) -> Names<G::Vertex> {
        Names::of_indices()
    }
}
