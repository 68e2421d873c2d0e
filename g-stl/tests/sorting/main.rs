//! Sorts, selections and heaps.

mod misbehaving;
mod numbers;
mod orderings;
#[cfg(feature = "parallel")]
mod parallel;
mod strings;

#[path = "../common/random.rs"]
mod random;
#[allow(dead_code, reason = "each suite uses a part")]
#[path = "../common/items.rs"]
mod support;
