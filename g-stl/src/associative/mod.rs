//! What the eight associative containers share. `set`, `map`, `unordered_set` and `unordered_map` name them.

pub mod concepts;
pub mod container;
pub mod container_first;
pub mod hashed;
pub mod inserter;
pub mod insertion;
pub mod models;
pub mod ordered;
mod rust_traits;

#[doc(hidden)]
pub mod avl_tree;
#[doc(hidden)]
pub mod hash_chains;
#[doc(hidden)]
pub mod hash_table;
#[doc(hidden)]
pub mod key_index;
#[doc(hidden)]
pub mod node_pool;
#[doc(hidden)]
pub mod search_tree;
