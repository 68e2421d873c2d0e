//! Streams of text, and iterators over them.

pub mod stream_iterators;
pub mod streams;
