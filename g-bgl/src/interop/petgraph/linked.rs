//! `Graph` and `StableGraph`, which link the edges of a vertex.

use super::steps::{Steps, stepping};
use crate::foundation::walkable::Edge;
use crate::interop::rust::number_of;
use crate::interop::{Graph, TwoWayGraph, Vertex, Walk};
use petgraph::EdgeType;
use petgraph::graph::{EdgeIndex, IndexType, NodeIndex};
use petgraph::visit::NodeIndexable;

impl<Ix: IndexType> Vertex for NodeIndex<Ix> {
    fn from_index(index: usize) -> Self {
        NodeIndex::new(index)
    }

    fn index(self) -> usize {
        NodeIndex::index(self)
    }
}

/// petgraph's walk through the edges of a vertex, and the edge that it gave last. The end has
/// neither.
#[derive(Clone)]
pub struct LinkCursor<Walker>(Option<Link<Walker>>);

#[derive(Clone)]
struct Link<Walker> {
    edge: Edge,
    is_incoming: bool,
    walker: Walker,
}

impl<Walker> Default for LinkCursor<Walker> {
    fn default() -> Self {
        LinkCursor(None)
    }
}

impl<Walker> LinkCursor<Walker> {
    /// The cursor at an edge of `vertex` that the walker has found.
    #[inline]
    fn at<Ix: IndexType>(
        found: Option<(EdgeIndex<Ix>, NodeIndex<Ix>)>,
        vertex: i32,
        is_incoming: bool,
        walker: Walker,
    ) -> Self {
        LinkCursor(found.map(|(index, neighbor)| {
            let neighbor = neighbor.index() as i32;
            let (source, target) = if is_incoming {
                (neighbor, vertex)
            } else {
                (vertex, neighbor)
            };
            let edge = Edge {
                source,
                target,
                index: index.index() as i32,
            };
            Link {
                edge,
                is_incoming,
                walker,
            }
        }))
    }
}

macro_rules! linked_graph {
    ($module:ident::$graph:ident) => {
        impl<N, E, Ty: EdgeType, Ix: IndexType> Steps for petgraph::$module::$graph<N, E, Ty, Ix> {
            type At = LinkCursor<petgraph::$module::WalkNeighbors<Ix>>;

            fn vertex_limit(&self) -> i32 {
                number_of(self.node_bound())
            }

            #[inline]
            fn has_vertex(&self, vertex: i32) -> bool {
                // A narrow index type would wrap a great number round to a vertex.
                let index = NodeIndex::new(vertex as usize);
                index.index() == vertex as usize && self.node_weight(index).is_some()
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
            fn first_out_edge(&self, vertex: i32) -> Self::At {
                let mut walker = self.neighbors(NodeIndex::new(vertex as usize)).detach();
                LinkCursor::at(walker.next(self), vertex, false, walker)
            }

            #[inline]
            fn is_at_edge(&self, at: &Self::At) -> bool {
                at.0.is_some()
            }

            #[inline]
            fn edge_at(&self, at: &Self::At) -> Edge {
                let link = at.0.as_ref();
                link.expect("a cursor is read only at an edge").edge
            }

            #[inline]
            fn step(&self, at: Self::At) -> Self::At {
                let Some(Link {
                    edge,
                    is_incoming,
                    mut walker,
                }) = at.0
                else {
                    return at;
                };
                let vertex = if is_incoming {
                    edge.target
                } else {
                    edge.source
                };
                LinkCursor::at(walker.next(self), vertex, is_incoming, walker)
            }
        }

        impl<N, E, Ty: EdgeType, Ix: IndexType> Graph for petgraph::$module::$graph<N, E, Ty, Ix> {
            type Vertex = NodeIndex<Ix>;
            type EdgeValue = E;
            type Cursor = LinkCursor<petgraph::$module::WalkNeighbors<Ix>>;

            fn model() -> impl Walk<Self> {
                stepping()
            }

            #[inline]
            fn edge_value(&self, edge: Edge) -> &E {
                &self[EdgeIndex::new(edge.index as u32 as usize)]
            }
        }

        impl<N, E, Ty: EdgeType, Ix: IndexType> TwoWayGraph
            for petgraph::$module::$graph<N, E, Ty, Ix>
        {
            #[inline]
            fn first_in_edge(&self, vertex: i32) -> Self::Cursor {
                let index = NodeIndex::new(vertex as usize);
                let mut walker = self.neighbors_directed(index, petgraph::Incoming).detach();
                LinkCursor::at(walker.next(self), vertex, true, walker)
            }
        }
    };
}

linked_graph!(graph::Graph);
linked_graph!(stable_graph::StableGraph);
