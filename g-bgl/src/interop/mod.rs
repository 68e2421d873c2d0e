//! What the Rust functions ask of a graph and of a weight, and petgraph's graphs.

#[cfg(feature = "petgraph")]
pub mod petgraph;
pub(crate) mod rust;
mod rust_graphs;
pub(crate) mod rust_weights;

pub use rust::{Graph, Vertex, Walk, all_edges, all_vertices};
pub use rust_weights::Weight;

g_lang::g! {
    #![g(export)]
    #[cfg(feature = "petgraph")]
    pub use crate::interop::petgraph;
}
