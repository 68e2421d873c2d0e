//! The algorithms beside Rust's std or a plain reference, on seeded inputs of each iterator category.

mod changing;
mod copies;
mod misbehaving;
mod numeric;
mod reading;
mod sorting;
mod support;
mod usage;
mod writing;

#[path = "../common/random.rs"]
mod random;
