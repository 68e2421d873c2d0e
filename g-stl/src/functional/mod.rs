//! Functions as values.

pub mod binders;
pub mod function_objects;
