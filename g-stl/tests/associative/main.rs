//! The ordered and hashed containers.

mod from_rust;
mod maps;
mod properties;
mod support;
mod usage;
