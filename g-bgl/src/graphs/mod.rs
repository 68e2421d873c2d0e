//! Graph types, and views of graphs.

pub mod adjacency_list;
pub mod adjacency_matrix;
pub mod compressed_sparse_row;
pub mod copies;
pub mod edge_list;
pub mod filtered_graph;
pub mod grid;
pub mod labeled;
pub mod reverse_graph;
pub mod vector_graph;
pub mod views;

#[doc(inline)]
pub use self::{
    copies::{copy_graph, induced_subgraph, transpose_graph},
    grid::GridGraph,
    labeled::LabeledGraph,
    views::{FilteredGraph, ReverseGraph, make_filtered_graph, make_reverse_graph},
};
#[doc(inline)]
pub use adjacency_list::AdjacencyList;
#[doc(inline)]
pub use adjacency_matrix::AdjacencyMatrix;
#[doc(inline)]
pub use compressed_sparse_row::CompressedSparseRow;

g_lang::g! {
    #![g(export)]
    pub use crate::graphs::adjacency_list;
    pub use crate::graphs::adjacency_matrix;
    pub use crate::graphs::compressed_sparse_row;
    pub use crate::graphs::copies;
    pub use crate::graphs::edge_list;
    pub use crate::graphs::filtered_graph;
    pub use crate::graphs::grid;
    pub use crate::graphs::labeled;
    pub use crate::graphs::reverse_graph;
    pub use crate::graphs::vector_graph;
}
