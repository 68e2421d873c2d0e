//! Rust's data as G's containers, and G's containers with Rust's traits.

pub mod collections;
pub mod iterators;
mod sequences;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "serde")]
mod serde_associative;
mod string;
pub mod text;
pub mod vec;
