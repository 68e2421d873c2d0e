//! A model of `WalkableGraph` from a Rust trait, for the types that G cannot name.

use crate::foundation::walkable::{Edge, WalkableGraphOps};
use g_lang::RustModel;

/// The operations of `WalkableGraph`, under names that petgraph's own methods do not hide.
pub trait Steps {
    type At: Clone + Default;

    fn vertex_limit(&self) -> i32;
    fn has_vertex(&self, vertex: i32) -> bool;
    fn vertex_total(&self) -> i32;
    fn edge_total(&self) -> i32;
    fn has_arrows(&self) -> bool;
    fn first_out_edge(&self, vertex: i32) -> Self::At;
    fn is_at_edge(&self, at: &Self::At) -> bool;
    fn edge_at(&self, at: &Self::At) -> Edge;
    fn step(&self, at: Self::At) -> Self::At;
}

pub struct BySteps;

pub const STEPS: RustModel<BySteps> = RustModel(BySteps);

impl<G: Steps> WalkableGraphOps<G, G::At> for BySteps {
    #[inline]
    fn new() -> G::At {
        G::At::default()
    }

    #[inline]
    fn copy(at: &G::At) -> G::At {
        at.clone()
    }

    #[inline]
    fn assign<'a>(at: &'a mut G::At, other: &'a G::At) -> &'a mut G::At {
        at.clone_from(other);
        at
    }

    fn vertex_limit(graph: &G) -> i32 {
        graph.vertex_limit()
    }

    #[inline]
    fn has_vertex(vertex: i32, graph: &G) -> bool {
        graph.has_vertex(vertex)
    }

    fn num_vertices(graph: &G) -> i32 {
        graph.vertex_total()
    }

    fn num_edges(graph: &G) -> i32 {
        graph.edge_total()
    }

    #[inline]
    fn is_directed(graph: &G) -> bool {
        graph.has_arrows()
    }

    #[inline]
    fn first_out_edge(vertex: i32, graph: &G) -> G::At {
        graph.first_out_edge(vertex)
    }

    #[inline]
    fn is_at_edge(at: &G::At, graph: &G) -> bool {
        graph.is_at_edge(at)
    }

    #[inline]
    fn edge_at(at: &G::At, graph: &G) -> Edge {
        graph.edge_at(at)
    }

    #[inline]
    fn next_edge(at: &G::At, graph: &G) -> G::At {
        graph.step(at.clone())
    }
}
