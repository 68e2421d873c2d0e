//! The containers, a folder for each kind, and what they share.

pub(crate) mod adaptors;
pub mod associative;
pub(crate) mod checks;
pub mod concepts;
pub mod deque;
pub mod functions;
pub mod list;
pub mod permutable;
pub mod slist;
pub mod string;
pub mod vector;
