//! The sorts that know their elements only by a comparison. They work on blocks of memory.
//!
//! No loop relies on the outcome of a comparison to stay inside its block.

pub mod dealing;
mod few;
mod networks;
pub mod pivots;
pub mod runs;
pub mod stable;
pub mod unstable;
mod window;
