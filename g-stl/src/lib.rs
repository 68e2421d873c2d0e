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
pub mod contiguous;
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

// Sequences.
pub mod container_concepts;
pub mod container_functions;
pub mod deque;
pub mod list;
pub mod priority_queue;
pub mod queue;
pub mod rust_iterators;
pub mod rust_vec;
pub mod slist;
pub mod stack;
pub mod string;
pub mod vector;
pub use {
    deque::deque as Deque, list::list as List, slist::slist as Slist, vector::vector as Vector,
};
pub use {
    priority_queue::priority_queue as PriorityQueue, queue::queue as Queue, stack::stack as Stack,
};

// Their parts.
pub mod array_cursor;
mod block_log;
mod container_checks;
pub mod deque_cursor;
mod deque_ends;
mod deque_storage;
pub mod list_class;
pub mod list_cursor;
mod list_storage;
mod rust_sequences;
mod rust_string;
pub mod slist_class;
pub mod slist_cursor;
mod slist_storage;
pub mod string_class;
pub mod string_searches;
mod string_storage;
mod vector_storage;

// Iterator adaptors.
pub mod counting_iterator;
pub mod filter_iterator;
pub mod insert_iterators;
pub mod reverse_iterator;
pub mod stream_iterators;
pub mod streams;
pub mod transform_iterator;

// Associative containers.
pub mod associative;
pub mod map;
pub mod set;
pub mod unordered_map;
pub mod unordered_set;
pub use {map as multimap, set as multiset};
pub use {
    unordered_map as hash_map, unordered_map as hash_multimap, unordered_map as unordered_multimap,
};
pub use {
    unordered_set as hash_set, unordered_set as hash_multiset, unordered_set as unordered_multiset,
};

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
    pub use crate::range_algorithms;
    pub use crate::sorting;

    // Sequences.
    pub use crate::deque;
    pub use crate::list;
    pub use crate::priority_queue;
    pub use crate::queue;
    pub use crate::rust_vec;
    pub use crate::slist;
    pub use crate::stack;
    pub use crate::string;
    pub use crate::vector;

    // Iterator adaptors.
    pub use crate::counting_iterator;
    pub use crate::filter_iterator;
    pub use crate::insert_iterators;
    pub use crate::reverse_iterator;
    pub use crate::stream_iterators;
    pub use crate::transform_iterator;

    // Associative containers.
    pub use crate::map;
    pub use crate::set;
    pub use crate::unordered_map;
    pub use crate::unordered_set;
}
