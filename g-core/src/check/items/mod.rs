//! Declarations: each becomes a definition in the program, and a name or a model in scope.

pub mod classes;
pub mod concepts;
pub mod declarations;
pub mod exports;
pub mod functions;
pub mod imports;
pub mod keeping;
pub mod lifting;
pub mod models;
pub mod modules;
pub mod operations;
pub mod records;
