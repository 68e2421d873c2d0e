//! What code that is compiled once needs, to work on types that it does not know.

mod adapters;
mod ambient;
mod exchange;
mod frames;
mod listed;
mod objects;
mod overlaps;
mod values;

pub use adapters::*;
pub use ambient::{Key, Site, enter};
pub use exchange::Exchange;
pub use frames::*;
pub use listed::*;
pub use objects::Boxed;
pub use overlaps::Overlap;
pub use values::Value;

use ambient::Ambient;
pub(super) use ambient::Taken;
