//! Reading and writing graph files.

#[macro_use]
#[path = "../common/mod.rs"]
mod common;

mod formats;
