//! The sequences and the iterator adaptors.

mod adaptors;
mod edits;
mod from_rust;
mod iterators;
mod lists;
mod misuse;
mod numbers_as_text;
mod reentrance;
mod strings;
mod support;

#[path = "../common/fuse.rs"]
mod fuse;
#[path = "../common/random.rs"]
mod random;
