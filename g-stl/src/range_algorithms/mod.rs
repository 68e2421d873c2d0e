//! The algorithms on whole ranges: `sort(xs)` for `sort(begin(xs), end(xs))`.
//!
//! Laws and complexity are those of the iterator forms. A range cannot be given a wrong end, so these forms
//! are safe unless they take an iterator.

pub mod changing;
mod checks;
pub mod finding;
pub mod reading;
pub mod writing;

g_lang::g! {
    #![g(export)]
    pub use crate::range_algorithms::changing;
    pub use crate::range_algorithms::finding;
    pub use crate::range_algorithms::reading;
    pub use crate::range_algorithms::writing;
}
