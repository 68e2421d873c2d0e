//! The basic concepts, their models for built-in types, and `pair`.

pub mod builtin_models;
pub mod concepts;
pub(crate) mod monoids;
pub mod utility;
