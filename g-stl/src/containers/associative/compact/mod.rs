//! What `flat_hash_set`, `flat_hash_map`, `btree_set` and `btree_map` share.

mod btree;
mod btree_balance;
mod btree_nodes;
pub mod btrees;
pub mod container;
pub mod container_first;
pub mod flat_hash;
mod flat_table;
mod index;
pub mod insertion;
pub mod models;
mod rust_api;
mod rust_calls;
