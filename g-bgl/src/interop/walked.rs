//! What a Rust function works on, whichever kind of graph it was given.

use crate::foundation::walkable::{Edge, WalkableGraph};
use crate::interop::{Graph, Names, TwoWayGraph, Vertex};
use g_lang::rt::{Callable, Sound};

/// A [`Graph`], or one whose vertices are keys and not numbers.
pub trait Walked: Sized {
    type Vertex: Copy;
    type EdgeValue;
    type Cursor;

    fn walkable_model() -> impl WalkableGraph<Self, Self::Cursor> + Sound + Callable;

    fn value_in_edge(&self, edge: Edge) -> &Self::EdgeValue;

    /// G's name for a vertex. For a key that the graph lacks, it is beyond every vertex.
    fn number_of_vertex(&self, vertex: Self::Vertex) -> usize;

    fn vertex_of_number(&self, number: usize) -> Self::Vertex;

    /// The two translations, for a result that outlives the graph.
    fn vertex_names(&self) -> Names<Self::Vertex>;
}

/// One that also gives the edges into a vertex.
pub trait WalkedBack: Walked {
    fn way_into(&self, vertex: i32) -> Self::Cursor;
}

impl<G: Graph> Walked for G {
    type Vertex = G::Vertex;
    type EdgeValue = G::EdgeValue;
    type Cursor = G::Cursor;

    fn walkable_model() -> impl WalkableGraph<G, G::Cursor> + Sound + Callable {
        G::model()
    }

    #[inline]
    fn value_in_edge(&self, edge: Edge) -> &G::EdgeValue {
        self.edge_value(edge)
    }

    fn number_of_vertex(&self, vertex: G::Vertex) -> usize {
        vertex.index()
    }

    #[inline]
    fn vertex_of_number(&self, number: usize) -> G::Vertex {
        Vertex::from_index(number)
    }

    fn vertex_names(&self) -> Names<G::Vertex> {
        Names::of_indices()
    }
}

impl<G: TwoWayGraph> WalkedBack for G {
    #[inline]
    fn way_into(&self, vertex: i32) -> G::Cursor {
        self.first_in_edge(vertex)
    }
}
