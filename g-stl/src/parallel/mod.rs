//! Algorithms that use every core, on rayon's current thread pool.
//!
//! What they apply is a model, which has no state and so may run on any thread. A G function value
//! may hold anything, so none is taken. A panic on any thread reaches the caller.

#[doc(hidden)]
pub mod forking;
mod from_rust;
pub mod mapping;
pub mod reducing;
pub mod sorting;

pub use from_rust::{reduce, sort, transform};

g_lang::g! {
    #![g(export)]
    pub use crate::parallel::mapping;
    pub use crate::parallel::reducing;
    pub use crate::parallel::sorting;
}
