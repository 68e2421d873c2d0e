//! The shape of any graph that has petgraph's visit traits.
//!
//! Their iterators cannot be copied or put aside, as a cursor must be, so the edges are listed once.

use super::steps::{Steps, stepping};
use crate::foundation::walkable::{Edge, WalkableGraph};
use crate::interop::Names;
use crate::interop::rust::{Walked, WalkedBack, number_of};
use g_lang::rt::{Callable, Sound};
use petgraph::visit::{EdgeRef, GraphProp, IntoEdges, IntoNodeIdentifiers, NodeIndexable};
use std::hash::Hash;
use std::ops::Range;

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
    /// The edges out of each vertex in turn, and then those into each.
    rows: Vec<Edge>,
    row_starts: Vec<usize>,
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
        let mut is_vertex = vec![false; limit];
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
            if !is_directed && source != target {
                arcs.push(Edge {
                    source: target,
                    target: source,
                    index,
                });
            }
        };
        // Neither list will do alone: an undirected `Csr` has each edge twice among all its edges,
        // and `UndirectedAdaptor` has each loop twice at its vertex.
        for vertex in graph.node_identifiers() {
            let source = number(vertex);
            is_vertex[source as usize] = true;
            for edge in graph.edges(vertex) {
                let target = number(edge.source()) ^ number(edge.target()) ^ source;
                if source < target || (is_directed && source > target) {
                    add(source, target, edge);
                }
            }
        }
        for edge in graph
            .edge_references()
            .filter(|edge| edge.source() == edge.target())
        {
            add(number(edge.source()), number(edge.source()), edge);
        }
        let (rows, row_starts) = in_rows(&arcs, limit);
        let names = Names::of_keys((0..limit).map(|index| graph.from_index(index)));
        Snapshot {
            names,
            is_vertex,
            is_directed,
            edges,
            rows,
            row_starts,
        }
    }
}

fn in_rows(arcs: &[Edge], limit: usize) -> (Vec<Edge>, Vec<usize>) {
    let rows_of = |arc: &Edge| [arc.source as usize, limit + arc.target as usize];
    let mut starts = vec![0; 2 * limit + 1];
    for row in arcs.iter().flat_map(rows_of) {
        starts[row] += 1;
    }
    for row in 1..starts.len() {
        starts[row] += starts[row - 1];
    }
    // Each row is filled from its end, which leaves its start.
    let mut rows = vec![Edge::default(); 2 * arcs.len()];
    for arc in arcs.iter().rev() {
        for row in rows_of(arc) {
            starts[row] -= 1;
            rows[starts[row]] = *arc;
        }
    }
    (rows, starts)
}

impl<R: EdgeRef> Snapshot<R> {
    #[inline]
    fn row(&self, row: usize) -> Range<usize> {
        self.row_starts[row]..self.row_starts[row + 1]
    }
}

impl<R: EdgeRef> Steps for Snapshot<R> {
    type At = Range<usize>;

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
    fn first_out_edge(&self, vertex: i32) -> Range<usize> {
        self.row(vertex as usize)
    }

    #[inline]
    fn is_at_edge(&self, at: &Range<usize>) -> bool {
        !at.is_empty()
    }

    #[inline]
    fn edge_at(&self, at: &Range<usize>) -> Edge {
        self.rows[at.start]
    }

    #[inline]
    fn step(&self, at: Range<usize>) -> Range<usize> {
        at.start + 1..at.end
    }
}

impl<R: EdgeRef<NodeId: Copy>> Walked for Snapshot<R> {
    type Vertex = R::NodeId;
    type EdgeValue = R::Weight;
    type Cursor = Range<usize>;

    fn walkable_model() -> impl WalkableGraph<Self, Range<usize>> + Sound + Callable {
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
    fn way_into(&self, vertex: i32) -> Range<usize> {
        self.row(self.is_vertex.len() + vertex as usize)
    }
}
