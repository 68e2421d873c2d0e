//! Sorts, selections, heaps, merges and partitions.

pub(crate) mod bits;
pub(crate) mod comparing;
pub mod heap;
pub mod merging;
pub(crate) mod numbers;
pub mod partitioning;
pub mod permutable;
pub mod radix;
pub mod ranges;
pub mod sorts;
pub(crate) mod staging;
pub(crate) mod strings;

/// What the crate's root offers of this folder.
pub(crate) mod exports {
    pub use super::{heap, merging, partitioning, permutable, radix, sorts as sorting};
}

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::sorting::heap;
    pub use crate::algorithms::sorting::merging;
    pub use crate::algorithms::sorting::partitioning;
    pub use crate::algorithms::sorting::radix;
    pub use crate::algorithms::sorting::ranges;
    pub use crate::algorithms::sorting::sorts;
}
