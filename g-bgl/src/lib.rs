//! The Boost Graph Library, written in G.
//!
//! In a `g!` block, `use g_bgl;` brings in all of it, and the STL too. Rust calls the functions of this page.

// Foundations.
pub mod concepts;
pub mod direction;
pub mod disjoint_sets;
pub mod edge_values;
#[doc(hidden)]
pub mod frontier;
pub mod outcome;
pub mod paths;
pub mod property_maps;
pub mod residual;
mod rust;
mod rust_graphs;
mod rust_weights;
pub mod stopping;
pub mod walkable;
pub mod weights;

// Graphs.
pub mod adjacency_list;
pub mod adjacency_matrix;
pub mod compressed_sparse_row;
pub mod edge_list;
pub mod filtered_graph;
#[cfg(feature = "petgraph")]
pub mod petgraph;
pub mod reverse_graph;
pub mod vector_graph;

// Algorithms.
pub mod all_pairs;
pub mod astar;
pub mod bellman_ford;
pub mod biconnected;
pub mod breadth_first;
pub mod components;
pub mod depth_first;
pub mod dijkstra;
pub mod edmonds_karp;
pub mod graph_search;
pub mod push_relabel;
pub mod spanning_trees;
pub mod topological;

// Algorithms on a graph's shape alone.
pub mod bipartite;
pub mod cliques;
pub mod dominators;
#[doc(hidden)]
pub mod embedding;
pub mod isomorphism;
pub mod matching;
#[doc(hidden)]
pub mod neighbor_lists;
pub mod page_rank;
pub mod transitive;

// Files.
pub mod files;
pub mod graphviz;

pub use adjacency_list::AdjacencyList;
pub use adjacency_matrix::AdjacencyMatrix;
pub use compressed_sparse_row::CompressedSparseRow;
pub use direction::{Bidirectional, Directed, Undirected};
pub use outcome::{Error, Result};
pub use rust::{Graph, Vertex, Walk, all_edges, all_vertices};
pub use rust_weights::Weight;
pub use walkable::Edge;

pub use all_pairs::{AllPairs, floyd_warshall, johnson};
pub use astar::{Route, astar};
pub use bellman_ford::bellman_ford;
pub use biconnected::{articulation_points, biconnected_components};
pub use breadth_first::{breadth_first_order, breadth_first_paths, is_reachable};
pub use components::{Components, condensation, connected_components, strong_components};
pub use depth_first::depth_first_order;
pub use dijkstra::dijkstra;
pub use edmonds_karp::edmonds_karp_max_flow;
pub use graphviz::to_dot;
pub use paths::ShortestPaths;
pub use push_relabel::push_relabel_max_flow;
pub use residual::MaxFlow;
pub use spanning_trees::{SpanningForest, kruskal, prim};
pub use topological::topological_order;

pub use bipartite::{Bipartition, bipartition, is_bipartite};
pub use cliques::{for_each_maximal_clique, maximal_cliques};
pub use dominators::immediate_dominators;
pub use isomorphism::{
    VertexMap, is_isomorphic, isomorphism, subgraph_isomorphism, subgraph_monomorphism,
};
pub use matching::maximum_matching;
pub use page_rank::page_rank;
pub use transitive::{transitive_closure, transitive_reduction};

g_lang::g! {
    #![g(export)]
    pub use g_stl;

    // Graphs.
    pub use crate::adjacency_list;
    pub use crate::adjacency_matrix;
    pub use crate::compressed_sparse_row;
    pub use crate::filtered_graph;
    #[cfg(feature = "petgraph")]
    pub use crate::petgraph;
    pub use crate::reverse_graph;
    pub use crate::vector_graph;

    // Algorithms.
    pub use crate::all_pairs;
    pub use crate::astar;
    pub use crate::biconnected;
    pub use crate::breadth_first;
    pub use crate::components;
    pub use crate::edmonds_karp;
    pub use crate::push_relabel;
    pub use crate::spanning_trees;
    pub use crate::topological;

    // Algorithms on a graph's shape alone.
    pub use crate::bipartite;
    pub use crate::cliques;
    pub use crate::dominators;
    pub use crate::isomorphism;
    pub use crate::matching;
    pub use crate::page_rank;
    pub use crate::transitive;

    // Files.
    pub use crate::files;
    pub use crate::graphviz;
}
