//! The Standard Template Library, written in G.
//!
//! In a `g!` block, `use g_stl;` brings in all of it, and `use g_stl::vector;` one module.

// Foundations.
pub mod builtin_models;
pub mod concepts;
pub mod cursors;
pub mod iterator_concepts;
pub mod iterator_functions;
pub mod iterator_models;
pub mod ranges;
pub mod utility;

// Algorithms.
pub mod basic_algorithms;
pub mod binary_search;
pub mod binders;
pub mod comparing;
pub mod copying;
pub mod extrema;
pub mod function_objects;
pub mod heap;
pub mod merging;
mod monoids;
pub mod numeric;
pub mod partitioning;
pub mod permutations;
mod quicksort;
pub mod range_algorithms;
mod raw_elements;
pub mod rearranging;
pub mod removing;
pub mod searching;
mod small_sort;
pub mod sorting;
mod stable_quicksort;
pub use monoids::{product, sum};

// Containers and adaptors.
pub mod array_cursor;
#[doc(hidden)]
pub mod container_checks;
pub mod container_concepts;
pub mod container_functions;
pub mod counting_iterator;
pub mod deque;
pub mod deque_cursor;
#[doc(hidden)]
pub mod deque_storage;
pub mod insert_iterators;
pub mod list;
pub mod list_cursor;
#[doc(hidden)]
pub mod list_storage;
pub mod queue;
pub mod rust_iterators;
mod rust_sequences;
pub mod slist;
pub mod slist_cursor;
#[doc(hidden)]
pub mod slist_storage;
pub mod stack;
pub mod vector;
#[doc(hidden)]
pub mod vector_storage;

// Associative containers.
pub mod associative;
pub mod map;
pub mod set;
pub mod unordered_map;
pub mod unordered_set;
pub use {map as multimap, set as multiset};
pub use {unordered_map as hash_map, unordered_map as hash_multimap, unordered_map as unordered_multimap};
pub use {unordered_set as hash_set, unordered_set as hash_multiset, unordered_set as unordered_multiset};

g_lang::g! {
    #![g(export)]

    // Foundations.
    pub use crate::cursors;
    pub use crate::iterator_functions;
    pub use crate::utility;

    // Algorithms.
    pub use crate::basic_algorithms;
    pub use crate::binary_search;
    pub use crate::function_objects;
    pub use crate::heap;
    pub use crate::merging;
    pub use crate::monoids;
    pub use crate::numeric;
    pub use crate::partitioning;
    pub use crate::permutations;
    pub use crate::sorting;

    // Containers and adaptors.
    pub use crate::container_functions;
    pub use crate::counting_iterator;
    pub use crate::deque;
    pub use crate::insert_iterators;
    pub use crate::list;
    pub use crate::queue;
    pub use crate::slist;
    pub use crate::stack;
    pub use crate::vector;

    // Associative containers.
    pub use crate::map;
    pub use crate::set;
    pub use crate::unordered_map;
    pub use crate::unordered_set;
}
