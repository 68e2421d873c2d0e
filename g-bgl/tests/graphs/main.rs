//! Each algorithm against petgraph or brute force, on seeded random graphs of every type that it accepts.

#[macro_use]
mod random;

mod bipartite;
mod breadth_first;
mod cliques;
mod components;
mod depth_first;
mod dominators;
mod files;
mod flows;
mod graph_types;
mod isomorphism;
mod long_forms;
mod matching;
mod page_rank;
mod shapes;
mod shortest_paths;
mod spanning_trees;
mod transitive;
