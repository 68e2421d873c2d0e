//! What ordinary Rust calls: algorithms that take a model, and models to give them.

mod addresses;
mod calls;
mod combinators;
pub mod hasher;
mod items;
mod keys;
pub mod native;
mod numbers;
mod slices;
mod sorted;

/// What the crate's root offers of this folder.
pub(crate) mod exports {
    pub use super::combinators::{Reversed, Then, comparator, compare, reversed, then};
    pub use super::items::{
        Elements, accumulate, count, equal, find, is_sorted, lexicographical_compare, max_element,
        min_element,
    };
    pub use super::keys::{HashedBy, OrderedBy};
    pub use super::native::{Native, Product, Sum};
    pub use super::slices::{
        adjacent_find, inplace_merge, is_heap, is_permutation, make_heap, next_permutation,
        nth_element, partial_sort, partition, pop_heap, prev_permutation, push_heap, remove,
        search, sort, sort_heap, stable_partition, stable_sort, unique,
    };
    pub use super::sorted::{
        binary_search, equal_range, includes, lower_bound, merge, set_difference, set_intersection,
        set_symmetric_difference, set_union, upper_bound,
    };
    #[doc(hidden)]
    pub use {super::combinators::__sorts_before, g_lang::RustModel as __RustModel};
}
