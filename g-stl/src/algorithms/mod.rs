//! The algorithms, on pairs of iterators. Those on whole ranges are in `ranges`.

pub mod basic;
pub mod binary_search;
pub mod comparing;
pub mod contiguous;
pub mod copying;
pub mod extrema;
pub mod numeric;
pub mod permutations;
pub mod ranges;
pub(crate) mod raw_elements;
pub mod rearranging;
pub mod removing;
pub mod searching;
pub(crate) mod sorting;
pub(crate) mod totals;
