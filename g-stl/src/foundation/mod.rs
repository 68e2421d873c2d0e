//! The basic concepts, their models for built-in types, and `pair`.

pub mod builtin_models;
pub mod concepts;
pub(crate) mod monoids;
pub(crate) mod rust_models;
pub(crate) mod seeds;
pub mod utility;
