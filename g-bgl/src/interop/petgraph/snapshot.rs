//! The shape of any graph that has petgraph's visit traits.
//!
//! Their iterators cannot be copied, as a cursor must be, and an edge's value lives only as long as
//! its `EdgeRef`. So the edges are listed once.

use super::steps::{Steps, stepping};
use crate::foundation::walkable::{Edge, WalkableGraph};
use crate::interop::Names;
use crate::interop::rust::{Walked, WalkedBack, number_of};
use g_lang::rt::{Callable, Sound};
use petgraph::visit::{EdgeRef, GraphProp, IntoEdges, IntoNodeIdentifiers, NodeIndexable};
use std::hash::Hash;
use std::ops::Range;
use std::sync::OnceLock;

/// Any graph that has petgraph's visit traits, as the functions of this crate take it.
///
/// They take one of `GraphMap`, `MatrixGraph` and petgraph's adaptors by themselves, for each call.
/// Take your own to share it between calls, or for another crate's graph. A vertex's number is its
/// `to_index`. `R` is the graph's `EdgeRef`, so the values in the edges are borrowed and not copied.
///
/// ```
/// let roads = petgraph::Graph::<(), u32>::from_edges([(0, 1, 4), (1, 2, 3)]);
/// let back = g_bgl::petgraph::Snapshot::new(petgraph::visit::Reversed(&roads));
/// assert_eq!(g_bgl::dijkstra(&back, 2.into(), |&km| km)?.distance(0.into()), Some(7));
/// # Ok::<(), g_bgl::Error>(())
/// ```
pub struct Snapshot<R: EdgeRef> {
    names: Names<R::NodeId>,
    is_vertex: Vec<bool>,
    is_directed: bool,
    /// Each once, by its index.
    edges: Vec<R>,
    forward: Rows,
    /// Made when an algorithm first follows a directed edge backwards.
    backward: OnceLock<Rows>,
}

/// The edges of each vertex in turn.
struct Rows {
    edges: Vec<Edge>,
    starts: Vec<usize>,
}

impl Rows {
    /// Puts each edge in the row of its source.
    fn of(edges: impl DoubleEndedIterator<Item = Edge> + Clone, limit: usize) -> Rows {
        let mut starts = vec![0; limit + 1];
        for edge in edges.clone() {
            starts[edge.source as usize] += 1;
        }
        for row in 1..starts.len() {
            starts[row] += starts[row - 1];
        }
        // Each row is filled from its end, which leaves its start.
        let mut sorted = vec![Edge::default(); starts[limit]];
        for edge in edges.rev() {
            starts[edge.source as usize] -= 1;
            sorted[starts[edge.source as usize]] = edge;
        }
        Rows {
            edges: sorted,
            starts,
        }
    }

    /// For edges that are in the order of their sources already.
    fn of_sorted(edges: Vec<Edge>, limit: usize) -> Rows {
        let mut starts = Vec::with_capacity(limit + 1);
        for (place, edge) in edges.iter().enumerate() {
            starts.resize(edge.source as usize + 1, place);
        }
        starts.resize(limit + 1, edges.len());
        Rows { edges, starts }
    }

    #[inline]
    fn cursor(&self, vertex: i32, is_incoming: bool) -> Cursor {
        Cursor {
            places: self.starts[vertex as usize]..self.starts[vertex as usize + 1],
            is_incoming,
        }
    }
}

/// What is left of a row.
#[derive(Clone, Default)]
pub struct Cursor {
    places: Range<usize>,
    is_incoming: bool,
}

fn turned(edge: Edge) -> Edge {
    Edge {
        source: edge.target,
        target: edge.source,
        ..edge
    }
}

impl<R: EdgeRef<NodeId: Copy + Hash + Eq>> Snapshot<R> {
    /// O(V + E).
    pub fn new<G>(graph: G) -> Self
    where
        G: IntoEdges<EdgeRef = R, NodeId = R::NodeId>
            + IntoNodeIdentifiers
            + NodeIndexable
            + GraphProp,
    {
        let limit = graph.node_bound();
        let number = |vertex| number_of(graph.to_index(vertex));
        let is_directed = graph.is_directed();
        // `from_index` may panic at a gap.
        let mut vertices = vec![None; limit];
        for vertex in graph.node_identifiers() {
            vertices[graph.to_index(vertex)] = Some(vertex);
        }
        let mut edges = Vec::new();
        let mut arcs = Vec::new();
        let mut add = |source, target, edge| {
            let index = number_of(edges.len());
            edges.push(edge);
            arcs.push(Edge {
                source,
                target,
                index,
            });
        };
        for &vertex in vertices.iter().flatten() {
            let source = number(vertex);
            for edge in graph.edges(vertex) {
                let other = if edge.source() == vertex {
                    edge.target()
                } else {
                    edge.source()
                };
                let target = number(other);
                if is_directed || source < target {
                    add(source, target, edge);
                }
            }
        }
        let forward = if is_directed {
            Rows::of_sorted(arcs, limit)
        } else {
            // Neither list will do alone: an undirected `Csr` has each edge twice among all its
            // edges, and `UndirectedAdaptor` has each loop twice at its vertex.
            let all = graph.edge_references();
            for edge in all.filter(|edge| edge.source() == edge.target()) {
                add(number(edge.source()), number(edge.source()), edge);
            }
            let back = arcs
                .iter()
                .filter(|arc| arc.source != arc.target)
                .copied()
                .map(turned);
            Rows::of(back.chain(arcs.iter().copied()), limit)
        };
        Snapshot {
            names: Names::of_keys_with_gaps(&vertices),
            is_vertex: vertices.iter().map(Option::is_some).collect(),
            is_directed,
            edges,
            forward,
            backward: OnceLock::new(),
        }
    }
}

impl<R: EdgeRef> Snapshot<R> {
    /// The rows of the graph with every edge turned round.
    #[inline]
    fn backward(&self) -> &Rows {
        if !self.is_directed {
            return &self.forward;
        }
        self.backward.get_or_init(|| {
            let edges = self.forward.edges.iter().copied();
            Rows::of(edges.map(turned), self.is_vertex.len())
        })
    }
}

impl<R: EdgeRef> Steps for Snapshot<R> {
    type At = Cursor;

    fn vertex_limit(&self) -> i32 {
        number_of(self.is_vertex.len())
    }

    #[inline]
    fn has_vertex(&self, vertex: i32) -> bool {
        self.is_vertex.get(vertex as usize) == Some(&true)
    }

    fn vertex_total(&self) -> i32 {
        number_of(self.is_vertex.iter().filter(|&&is_there| is_there).count())
    }

    fn edge_total(&self) -> i32 {
        number_of(self.edges.len())
    }

    #[inline]
    fn has_arrows(&self) -> bool {
        self.is_directed
    }

    #[inline]
    fn first_out_edge(&self, vertex: i32) -> Cursor {
        self.forward.cursor(vertex, false)
    }

    #[inline]
    fn is_at_edge(&self, at: &Cursor) -> bool {
        !at.places.is_empty()
    }

    #[inline]
    fn edge_at(&self, at: &Cursor) -> Edge {
        if at.is_incoming {
            turned(self.backward().edges[at.places.start])
        } else {
            self.forward.edges[at.places.start]
        }
    }

    #[inline]
    fn step(&self, mut at: Cursor) -> Cursor {
        at.places.start += 1;
        at
    }
}

impl<R: EdgeRef<NodeId: Copy>> Walked for Snapshot<R> {
    type Vertex = R::NodeId;
    type EdgeValue = R::Weight;
    type Cursor = Cursor;

    fn walkable_model() -> impl WalkableGraph<Self, Cursor> + Sound + Callable {
        stepping()
    }

    #[inline]
    fn value_in_edge(&self, edge: Edge) -> &R::Weight {
        self.edges[edge.index as usize].weight()
    }

    fn number_of_vertex(&self, vertex: R::NodeId) -> usize {
        self.names
            .number(vertex)
            .map_or(self.is_vertex.len(), |number| number as usize)
    }

    fn vertex_of_number(&self, number: usize) -> R::NodeId {
        self.names.vertex(number as i32)
    }

    fn vertex_names(&self) -> Names<R::NodeId> {
        self.names.clone()
    }
}

impl<R: EdgeRef<NodeId: Copy>> WalkedBack for Snapshot<R> {
    #[inline]
    fn way_into(&self, vertex: i32) -> Cursor {
        self.backward().cursor(vertex, true)
    }
}
