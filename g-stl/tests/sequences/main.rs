//! The sequences and the iterator adaptors.

mod adaptors;
mod edits;
mod from_rust;
mod iterators;
mod lists;
mod misuse;
mod strings;
mod support;
