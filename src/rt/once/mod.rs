//! What code that is compiled once needs, to work on types that it does not know.

mod adapters;
mod ambient;
mod frames;
mod listed;
mod values;

pub use adapters::*;
pub use ambient::{Key, Site, enter};
pub use frames::*;
pub use listed::*;
pub use values::Value;

use ambient::Ambient;
pub(super) use ambient::Taken;
