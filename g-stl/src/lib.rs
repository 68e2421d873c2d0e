//! The Standard Template Library, written in G.
//!
//! In a `g!` block, `use g_stl;` brings in all of it, and `use g_stl::vector;` one module.
//!
//! Without the default feature `std` the crate needs only `core` and `alloc`. It then has no
//! streams, `HashMap` or `HashSet`.
#![cfg_attr(not(feature = "std"), no_std)]

extern crate alloc;

mod algorithms;
mod containers;
mod foundation;
mod from_rust;
mod functional;
mod interop;
#[cfg(feature = "std")]
mod io;
mod iterators;
#[cfg(feature = "parallel")]
pub mod parallel;
pub mod views;

// The topics.
pub use algorithms::sorting::exports::*;
pub use algorithms::{
    binary_search, comparing, copying, extrema, numeric, permutations, ranges as range_algorithms,
    rearranging, removing, searching,
};
pub use containers::adaptors::{priority_queue, queue, stack};
pub use containers::associative::exports::*;
pub use containers::{
    associative, concepts as container_concepts, deque, functions as container_functions, list,
    slist, string, vector,
};
pub use foundation::{concepts, utility};
pub use functional::{binders, function_objects};
pub use interop::{collections as rust_collections, text, vec as rust_vec};
#[cfg(feature = "std")]
pub use io::{stream_iterators, streams};
pub use iterators::{
    concepts as iterator_concepts, counting as counting_iterator, cursors,
    filter as filter_iterator, functions as iterator_functions, inserters as insert_iterators,
    ranges, reverse as reverse_iterator, transform as transform_iterator,
};

// What Rust uses by name.
pub use containers::adaptors::{
    priority_queue::priority_queue as PriorityQueue, queue::queue as Queue, stack::stack as Stack,
};
pub use containers::{
    deque::deque as Deque, list::list as List, slist::slist as Slist, vector::vector as Vector,
};
pub use foundation::monoids::{product, sum};
pub use from_rust::exports::*;

// The parts, which a topic brings along.
#[doc(hidden)]
pub use {
    algorithms::{basic as basic_algorithms, contiguous},
    containers::deque::cursor as deque_cursor,
    containers::list::{basics as list_class, cursor as list_cursor},
    containers::slist::{basics as slist_class, cursor as slist_cursor},
    containers::string::{basics as string_class, searches as string_searches},
    containers::vector::cursor as array_cursor,
    foundation::builtin_models,
    interop::iterators as rust_iterators,
    iterators::models as iterator_models,
};

g_lang::g! {
    // As a fallback it can gain names without clashing with its users' other imports.
    #![g(export, fallback)]
    pub use crate::algorithms::basic;
    pub use crate::algorithms::binary_search;
    pub use crate::algorithms::numeric;
    pub use crate::algorithms::permutations;
    pub use crate::algorithms::ranges;
    pub use crate::algorithms::sorting;
    pub use crate::containers::adaptors::priority_queue;
    pub use crate::containers::adaptors::queue;
    pub use crate::containers::adaptors::stack;
    pub use crate::containers::associative;
    pub use crate::containers::deque;
    pub use crate::containers::list;
    pub use crate::containers::permutable;
    pub use crate::containers::slist;
    pub use crate::containers::string;
    pub use crate::containers::vector;
    pub use crate::foundation::monoids;
    pub use crate::foundation::utility;
    pub use crate::functional::function_objects;
    pub use crate::interop::collections;
    pub use crate::interop::text;
    pub use crate::interop::vec;
    #[cfg(feature = "std")]
    pub use crate::io::stream_iterators;
    pub use crate::iterators::counting;
    pub use crate::iterators::cursors;
    pub use crate::iterators::filter;
    pub use crate::iterators::functions;
    pub use crate::iterators::inserters;
    pub use crate::iterators::reverse;
    pub use crate::iterators::transform;
    #[cfg(feature = "parallel")]
    pub use crate::parallel;
    pub use crate::views;
}
