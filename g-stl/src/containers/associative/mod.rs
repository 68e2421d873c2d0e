//! What the eight associative containers share. `set`, `map`, `unordered_set` and `unordered_map` name them.

pub mod compact;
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
pub mod hash_nodes;
#[doc(hidden)]
pub mod hash_table;
#[doc(hidden)]
pub mod key_index;
#[doc(hidden)]
pub mod node_pool;
mod numbered_pool;
#[doc(hidden)]
pub mod search_tree;
mod slot_table;
mod tags;
mod word_keys;

pub mod map;
pub mod set;
pub mod unordered_map;
pub mod unordered_set;

/// What the crate's root offers of this folder.
pub(crate) mod exports {
    pub use super::compact::{btrees as btree_map, btrees as btree_set};
    pub use super::compact::{flat_hash as flat_hash_map, flat_hash as flat_hash_set};
    pub use super::{map, set, unordered_map, unordered_set};

    // The other headers' names, for `use "multimap.g";`.
    #[doc(hidden)]
    pub use super::{
        map as multimap, set as multiset, unordered_map as hash_map,
        unordered_map as hash_multimap, unordered_map as unordered_multimap,
        unordered_set as hash_set, unordered_set as hash_multiset,
        unordered_set as unordered_multiset,
    };
}

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::compact::btrees;
    pub use crate::containers::associative::compact::flat_hash;
    pub use crate::containers::associative::map;
    pub use crate::containers::associative::set;
    pub use crate::containers::associative::unordered_map;
    pub use crate::containers::associative::unordered_set;
}
