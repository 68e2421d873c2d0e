//! Searches and measures that use every core, on rayon's current thread pool.
//!
//! Each gives exactly what its namesake for one thread gives, however many threads there are. A
//! panic on any thread reaches the caller.

pub mod breadth_first;
pub mod components;
mod from_rust;
pub mod page_rank;
pub mod shared_graphs;
mod shared_sets;
mod tasks;

pub use from_rust::{breadth_first_order, breadth_first_paths, connected_components, page_rank};

g_lang::g! {
    #![g(export)]
    pub use crate::parallel::breadth_first;
    pub use crate::parallel::components;
    pub use crate::parallel::page_rank;
    pub use crate::parallel::shared_graphs;
}
