//! Streams of text, and iterators over them.

mod numbers;
pub mod stream_iterators;
pub mod streams;
