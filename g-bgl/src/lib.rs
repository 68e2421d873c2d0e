//! The Boost Graph Library, written in G.
//!
//! In a `g!` block, `use g_bgl;` brings in all of it, and the STL too. Rust calls the functions of this page.

// Foundations.
pub mod concepts;
pub mod direction;
pub mod edge_values;
pub mod outcome;
pub mod property_maps;
mod rust;
pub mod stopping;
pub mod walkable;

// Graphs.
pub mod adjacency_list;
pub mod adjacency_matrix;
pub mod compressed_sparse_row;
#[cfg(feature = "petgraph")]
pub mod petgraph;

// Algorithms.
pub mod depth_first;
pub mod topological;

pub use adjacency_list::AdjacencyList;
pub use adjacency_matrix::AdjacencyMatrix;
pub use compressed_sparse_row::CompressedSparseRow;
pub use direction::{Bidirectional, Directed, Undirected};
pub use outcome::{Error, Result};
pub use rust::{Graph, Vertex, Walk, edges};
pub use walkable::Edge;

pub use depth_first::depth_first_order;
pub use topological::topological_order;

g_lang::g! {
    #![g(export)]
    pub use g_stl;

    // Graphs.
    pub use crate::adjacency_list;
    pub use crate::adjacency_matrix;
    pub use crate::compressed_sparse_row;
    #[cfg(feature = "petgraph")]
    pub use crate::petgraph;

    // Algorithms.
    pub use crate::depth_first;
    pub use crate::topological;
}
