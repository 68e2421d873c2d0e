//! Graph types, searches, paths and components, on seeded random graphs of every type.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod breadth_first;
mod components;
mod depth_first;
mod graph_types;
mod long_forms;
mod page_rank;
mod shortest_paths;
mod spanning_trees;
