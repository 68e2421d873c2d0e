//! What expansions call. Nothing here is a stable interface.
//!
//! Every `unsafe fn` has the same contract: its pointers are valid for what it does with them, and
//! what it hides in a result of another type outlives that result.
#![allow(clippy::missing_safety_doc)]

pub extern crate alloc;

mod callable;
mod constants;
mod functions;
mod guards;
mod heap;
pub mod markers;
mod once;
mod places;
mod printf;
mod slices;

pub use callable::*;
pub use constants::*;
pub use core::primitive;
pub use functions::*;
pub use guards::*;
pub use heap::*;
pub use markers::*;
pub use once::*;
pub use places::*;
pub use printf::*;
pub use slices::*;

use core::hash::{Hash, Hasher};

/// Uses type parameters, and holds nothing.
pub type Marker<T> = core::marker::PhantomData<fn() -> T>;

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

/// Hides a number from rustc's lints. In G, arithmetic that must panic does so when it runs.
#[inline(always)]
pub fn opaque<T>(number: T) -> T {
    number
}

/// What an `#[unsafe(...)]` claim calls, so that `forbid(unsafe_code)` sees it.
pub const unsafe fn vouch() {}

/// The bound of a name that stands for several G functions. Nothing has it.
#[diagnostic::on_unimplemented(
    message = "this G function is overloaded, and Rust cannot choose among the overloads",
    label = "only G can call it by this name",
    note = "give the overload that Rust needs a name of its own, with `#[g(name = \"...\")]`"
)]
pub trait NotOverloaded {}

/// The same in every run, so that hashed containers are reproducible.
pub fn hash<T: Hash + ?Sized>(value: &T) -> usize {
    #[cfg(feature = "std")]
    let mut hasher = std::hash::DefaultHasher::new();
    #[cfg(not(feature = "std"))]
    #[expect(deprecated, reason = "`core` has no other hasher")]
    let mut hasher = core::hash::SipHasher::new();
    value.hash(&mut hasher);
    hasher.finish() as usize
}
