//! Graph types, searches, paths and components, on seeded random graphs of every type.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod adaptors;
mod breadth_first;
mod components;
mod cycles;
mod depth_first;
mod foreign;
mod graph_types;
mod implicit;
mod large;
mod long_forms;
mod page_rank;
mod rounding;
mod safe_searches;
mod shortest_paths;
mod spanning_trees;
