//! `Csr`, which keeps the edges of a vertex in a row.

use super::steps::{Steps, stepping};
use crate::foundation::edge_values::row_cursor;
use crate::foundation::walkable::Edge;
use crate::interop::rust::number_of;
use crate::interop::{Graph, Vertex, Walk};
use petgraph::EdgeType;
use petgraph::csr::{Csr, IndexType};
use petgraph::visit::EdgeRef;

/// The index of the first edge of a vertex, if it has any.
#[inline]
fn row_start<N, E, Ty: EdgeType, Ix: IndexType>(vertex: Ix, graph: &Csr<N, E, Ty, Ix>) -> usize {
    graph.edges(vertex).next().map_or(0, |edge| edge.id())
}

impl<N, E, Ty: EdgeType, Ix: IndexType> Steps for Csr<N, E, Ty, Ix> {
    type At = row_cursor;

    fn vertex_limit(&self) -> i32 {
        self.vertex_total()
    }

    #[inline]
    fn has_vertex(&self, vertex: i32) -> bool {
        (vertex as usize) < self.node_count()
    }

    fn vertex_total(&self) -> i32 {
        number_of(self.node_count())
    }

    fn edge_total(&self) -> i32 {
        number_of(self.edge_count())
    }

    #[inline]
    fn has_arrows(&self) -> bool {
        Ty::is_directed()
    }

    #[inline]
    fn first_out_edge(&self, vertex: i32) -> row_cursor {
        let end = self.out_degree(Ix::new(vertex as usize)) as i32;
        row_cursor {
            vertex,
            end,
            ..row_cursor::default()
        }
    }

    #[inline]
    fn is_at_edge(&self, at: &row_cursor) -> bool {
        at.position < at.end
    }

    #[inline]
    fn edge_at(&self, at: &row_cursor) -> Edge {
        let source = Ix::new(at.vertex as usize);
        Edge {
            source: at.vertex,
            target: self.neighbors_slice(source)[at.position as usize].index() as i32,
            index: row_start(source, self) as i32 + at.position,
        }
    }

    #[inline]
    fn step(&self, at: row_cursor) -> row_cursor {
        row_cursor {
            position: at.position + 1,
            ..at
        }
    }
}

impl<N, E, Ty: EdgeType, Ix: IndexType + Vertex> Graph for Csr<N, E, Ty, Ix> {
    type Vertex = Ix;
    type EdgeValue = E;
    type Cursor = row_cursor;

    fn model() -> impl Walk<Self> {
        stepping()
    }

    #[inline]
    fn edge_value(&self, edge: Edge) -> &E {
        let source = Ix::new(edge.source as usize);
        &self.edges_slice(source)[edge.index as usize - row_start(source, self)]
    }
}
