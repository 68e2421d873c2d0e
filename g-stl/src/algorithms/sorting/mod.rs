//! Sorts, selections, heaps, merges and partitions.

pub mod heap;
pub mod merging;
pub mod partitioning;
mod quicksort;
pub mod ranges;
mod small_sort;
pub mod sorts;
mod stable_quicksort;

/// What the crate's root offers of this folder.
pub(crate) mod exports {
    pub use super::{heap, merging, partitioning, sorts as sorting};
}

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::sorting::heap;
    pub use crate::algorithms::sorting::merging;
    pub use crate::algorithms::sorting::partitioning;
    pub use crate::algorithms::sorting::ranges;
    pub use crate::algorithms::sorting::sorts;
}
