//! The iterator and range concepts, and the iterator adaptors.

pub mod concepts;
pub mod counting;
pub mod cursors;
pub mod filter;
pub mod functions;
pub mod inserters;
pub mod models;
pub mod ranges;
pub mod reverse;
mod runs;
pub mod transform;
pub mod turns;
