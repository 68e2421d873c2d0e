//! Rust's methods and traits for the graph types. The work is done in G.

use crate::foundation::direction::{Bidirectional, DirectionTag, Undirected};
use crate::foundation::edge_values::row_cursor;
use crate::foundation::walkable::Edge;
use crate::graphs::adjacency_list::{self as list, AdjacencyList, AdjacencyListModel};
use crate::graphs::adjacency_matrix::{self as matrix, AdjacencyMatrix, AdjacencyMatrixModel};
use crate::graphs::compressed_sparse_row::{
    self as rows, CompressedSparseRow, CompressedSparseRowModel,
};
use crate::interop::rust::number_of;
use crate::interop::{Graph, TwoWayGraph, Walk};
use g_stl::utility::pair;

impl<D: DirectionTag, V, E> Default for AdjacencyList<D, V, E> {
    fn default() -> Self {
        Self::new(D::model())
    }
}

/// Each method panics if a vertex or an edge is not in the graph.
impl<D: DirectionTag, V, E> AdjacencyList<D, V, E> {
    /// A graph of `vertices` default vertices, and edges given as source, target and value.
    pub fn from_edges(vertices: usize, edges: impl IntoIterator<Item = (usize, usize, E)>) -> Self
    where
        V: Default,
    {
        let mut graph = Self::default();
        for _ in 0..vertices {
            graph.add_vertex(V::default());
        }
        for (source, target, value) in edges {
            graph.add_edge(source, target, value);
        }
        graph
    }

    /// Adds a vertex, and gives its number.
    pub fn add_vertex(&mut self, value: V) -> usize {
        list::add_vertex(value, self) as usize
    }

    /// Adds an edge.
    pub fn add_edge(&mut self, source: usize, target: usize, value: E) -> Edge {
        list::add_edge(number_of(source), number_of(target), value, self).first
    }

    /// Removes an edge, whose index goes to the last edge.
    pub fn remove_edge(&mut self, edge: Edge) {
        list::remove_edge(edge, self)
    }

    /// Removes a vertex and its edges. The later vertices move down by one.
    pub fn remove_vertex(&mut self, vertex: usize) {
        list::remove_vertex(number_of(vertex), self)
    }
}

impl<D, V, E> std::ops::Index<usize> for AdjacencyList<D, V, E> {
    type Output = V;
    fn index(&self, vertex: usize) -> &V {
        list::vertex_value(self, number_of(vertex))
    }
}

impl<D, V, E> std::ops::IndexMut<usize> for AdjacencyList<D, V, E> {
    fn index_mut(&mut self, vertex: usize) -> &mut V {
        list::vertex_value_mut(self, number_of(vertex))
    }
}

impl<D, V, E> Graph for AdjacencyList<D, V, E> {
    type Vertex = usize;
    type EdgeValue = E;
    type Cursor = row_cursor;

    fn model() -> impl Walk<Self> {
        AdjacencyListModel::new()
    }

    #[inline]
    fn edge_value(&self, edge: Edge) -> &E {
        list::edge_value(self, edge)
    }
}

impl<V, E> TwoWayGraph for AdjacencyList<Bidirectional, V, E> {
    #[inline]
    fn first_in_edge(&self, vertex: i32) -> row_cursor {
        list::row_into(vertex, self)
    }
}

impl<V, E> TwoWayGraph for AdjacencyList<Undirected, V, E> {
    #[inline]
    fn first_in_edge(&self, vertex: i32) -> row_cursor {
        list::row_into(vertex, self)
    }
}

/// Each method panics if a vertex is out of range.
impl<D: DirectionTag, E> AdjacencyMatrix<D, E> {
    /// A graph of this many vertices, and edges given as source, target and value. Of parallel
    /// ones, the first stays.
    pub fn from_edges(vertices: usize, edges: impl IntoIterator<Item = (usize, usize, E)>) -> Self {
        let mut graph = Self::with_vertices(number_of(vertices), D::model());
        for (source, target, value) in edges {
            graph.add_edge(source, target, value);
        }
        graph
    }

    /// Adds an edge unless it is there, and tells whether it did.
    pub fn add_edge(&mut self, source: usize, target: usize, value: E) -> bool {
        matrix::add_edge(number_of(source), number_of(target), value, self).second
    }

    /// Removes an edge, if it is there.
    pub fn remove_edge(&mut self, source: usize, target: usize) {
        matrix::remove_edge(number_of(source), number_of(target), self)
    }
}

impl<D, E> Graph for AdjacencyMatrix<D, E> {
    type Vertex = usize;
    type EdgeValue = E;
    type Cursor = row_cursor;

    fn model() -> impl Walk<Self> {
        AdjacencyMatrixModel::new()
    }

    #[inline]
    fn edge_value(&self, edge: Edge) -> &E {
        matrix::edge_value(self, edge)
    }
}

impl<D, E> TwoWayGraph for AdjacencyMatrix<D, E> {
    #[inline]
    fn first_in_edge(&self, vertex: i32) -> row_cursor {
        matrix::column_into(vertex, self)
    }
}

impl<E> CompressedSparseRow<E> {
    /// A graph of this many vertices, and edges given as source, target and value. Panics if an end
    /// is out of range.
    pub fn from_edges(vertices: usize, edges: impl IntoIterator<Item = (usize, usize, E)>) -> Self {
        let split = |(u, v, value)| {
            (
                pair {
                    first: number_of(u),
                    second: number_of(v),
                },
                value,
            )
        };
        let (ends, values) = edges.into_iter().map(split).unzip();
        Self::from_vectors(&ends, values, number_of(vertices))
    }
}

impl<E> Graph for CompressedSparseRow<E> {
    type Vertex = usize;
    type EdgeValue = E;
    type Cursor = row_cursor;

    fn model() -> impl Walk<Self> {
        CompressedSparseRowModel::new()
    }

    #[inline]
    fn edge_value(&self, edge: Edge) -> &E {
        rows::edge_value(self, edge)
    }
}
