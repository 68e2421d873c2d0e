//! What lets Rust call G, and G call Rust.
//!
//! Some of this stands among the user's items, where a constant of theirs would capture a pattern
//! of the same name. So the variables that it declares for itself begin with two underscores.

mod crossing;
mod extern_functions;
mod forms;
mod lifetimes;
mod presumptions;
mod rust_models;
mod wrappers;
