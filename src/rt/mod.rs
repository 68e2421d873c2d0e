//! What expansions call. Nothing here is a stable interface.
//!
//! Every `unsafe fn` has the same contract: its pointers are valid for what it does with them.
#![allow(clippy::missing_safety_doc)]

mod functions;
mod heap;
pub mod markers;
mod places;
mod slices;
mod text;

pub use functions::*;
pub use heap::*;
pub use markers::*;
pub use places::*;
pub use slices::*;
pub use text::*;

/// Uses type parameters, and holds nothing.
pub type Marker<T> = std::marker::PhantomData<fn() -> T>;

#[inline]
#[track_caller]
pub fn assert(condition: bool) {
    assert!(condition, "assertion failed");
}

/// Ends a path that G knows control cannot take, and rustc does not.
#[cold]
pub fn unreachable<T>() -> T {
    unreachable!("control left a G function without a result")
}

/// The same in every run, so that hashed containers are reproducible.
pub fn hash<T: std::hash::Hash + ?Sized>(value: &T) -> usize {
    use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
    BuildHasherDefault::<DefaultHasher>::new().hash_one(value) as usize
}
