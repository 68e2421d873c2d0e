//! What the Rust functions ask of a graph and of a weight, and petgraph's graphs.

pub(crate) mod keys;
mod names;
#[cfg(feature = "petgraph")]
pub mod petgraph;
pub(crate) mod rust;
mod rust_graphs;
pub(crate) mod rust_weights;
mod traits;
pub(crate) mod two_way;
mod walked;

pub use names::{Names, Vertex};
pub use rust::{all_edges, all_vertices};
pub use rust_weights::Weight;
pub use traits::{AnyGraph, AnyTwoWayGraph, Graph, TwoWayGraph, Walk};

g_lang::g! {
    #![g(export)]
    #[cfg(feature = "petgraph")]
    pub use crate::interop::petgraph;
}
