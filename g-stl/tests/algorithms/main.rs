//! The algorithms beside Rust's std or a plain reference, on seeded inputs of each iterator
//! category.

mod changing;
mod copies;
// Only the optimizer counts such a range in time.
#[cfg(not(debug_assertions))]
mod longest;
mod not_a_number;
mod numeric;
mod reading;
mod totals;
mod usage;
mod writing;

#[path = "../common/random.rs"]
mod random;
#[allow(dead_code, reason = "each suite uses a part")]
#[path = "../common/items.rs"]
mod support;
