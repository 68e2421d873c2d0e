//! A lattice of any dimension.

mod graph;

use crate::foundation::edge_values::row_cursor;
use crate::interop::rust::number_of;
use crate::{Edge, Graph, TwoWayGraph, Walk};
use graph::{GridModel, coordinate, first_grid_edge, grid_axis, vertex_at};

pub use graph::grid_graph as GridGraph;

g_lang::g! {
    #![g(export)]
    pub use crate::graphs::grid::graph;
}

/// Each constructor panics if the edges are too many for an `i32` to count.
impl GridGraph {
    /// A grid with so many vertices along each axis.
    pub fn flat(lengths: &[usize]) -> Self {
        Self::with_axes(lengths.iter().map(|&length| (length, false)))
    }

    /// A grid with a length for each axis, and whether its last layer is next to its first.
    pub fn with_axes(axes: impl IntoIterator<Item = (usize, bool)>) -> Self {
        let axis = |(length, wraps): (usize, bool)| grid_axis {
            length: number_of(length),
            wraps,
        };
        Self::from_axes(&axes.into_iter().map(axis).collect())
    }

    /// The vertex with these coordinates, if there is one.
    pub fn vertex_at(&self, coordinates: &[usize]) -> Option<usize> {
        let numbers = coordinates
            .iter()
            .map(|&at| i32::try_from(at).unwrap_or(-1));
        vertex_at(&numbers.collect(), self).try_into().ok()
    }

    /// A vertex's coordinate along an axis. Panics if either is out of range.
    pub fn coordinate(&self, vertex: usize, axis: usize) -> usize {
        coordinate(number_of(vertex), number_of(axis), self) as usize
    }
}

impl Graph for GridGraph {
    type Vertex = usize;
    type EdgeValue = ();
    type Cursor = row_cursor;

    fn model() -> impl Walk<Self> {
        GridModel
    }

    fn edge_value(&self, _: Edge) -> &() {
        &()
    }
}

impl TwoWayGraph for GridGraph {
    fn first_in_edge(&self, vertex: i32) -> row_cursor {
        first_grid_edge(vertex, true, self)
    }
}
