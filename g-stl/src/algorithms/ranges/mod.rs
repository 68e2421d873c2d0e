//! The algorithms on whole ranges: `sort(xs)` for `sort(begin(xs), end(xs))`.
//!
//! Laws and complexity are those of the iterator forms. A range cannot be given a wrong end, so
//! these forms are safe unless they take an iterator.

pub mod changing;
pub(crate) mod checks;
pub mod finding;
pub mod reading;
pub mod writing;

pub use super::sorting::ranges as sorting;

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::ranges::changing;
    pub use crate::algorithms::ranges::finding;
    pub use crate::algorithms::ranges::reading;
    pub use crate::algorithms::ranges::writing;
}
