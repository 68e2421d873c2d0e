//! A model of `WalkableGraph` from a Rust trait, for the types that G cannot name.

use crate::foundation::walkable::{Edge, WalkableGraph};
use g_lang::RustModel;
use g_lang::rt::{Callable, Sound};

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

g_lang::g! {
    use crate::foundation::walkable;

    /// `WalkableGraph` without the cursor's copy and assignment. If Rust gave those, each step would
    /// check its two references for overlap, and the cursor would not stay in registers.
    concept Stepping<G> {
        type cursor;
        fun vertex_limit(G) -> int@;
        fun has_vertex(int, G) -> bool@;
        fun num_vertices(G) -> int@;
        fun num_edges(G) -> int@;
        fun is_directed(G) -> bool@;
        fun first_out_edge(int, G) -> cursor@;
        fun is_at_edge(cursor, G) -> bool@;
        fun edge_at(cursor, G) -> edge@;
        fun next_edge(cursor@, G) -> cursor@;
    };

    #[g(name = "SteppingModel")]
    model <G> where { Stepping<G>, Clone<Stepping<G>.cursor>, Default<Stepping<G>.cursor> }
    WalkableGraph<G> {
        type cursor = Stepping<G>.cursor;
    };
}

pub fn stepping<G: Steps>() -> impl WalkableGraph<G, G::At> + Sound + Callable {
    SteppingModel::new(RustModel(BySteps))
}

struct BySteps;

impl<G: Steps> SteppingOps<G, G::At> for BySteps {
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
    fn next_edge(at: G::At, graph: &G) -> G::At {
        graph.step(at)
    }
}
