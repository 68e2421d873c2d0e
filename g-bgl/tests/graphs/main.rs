//! Each algorithm against petgraph or brute force, on seeded random graphs of every type that it accepts.

#[macro_use]
mod random;

mod breadth_first;
mod components;
mod depth_first;
mod files;
mod flows;
mod graph_types;
mod long_forms;
mod shortest_paths;
mod spanning_trees;
