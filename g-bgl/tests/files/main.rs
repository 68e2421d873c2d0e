//! Reading and writing graph files.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod any_kind;
mod edge_lists;
mod formats;
