//! Each algorithm against petgraph or brute force, on seeded random graphs of every type that it accepts.

#[macro_use]
mod random;

mod depth_first;
