//! From Rust's tokens to G's syntax tree. Parsing always gives a tree, plus errors.

pub mod ast;
mod attributes;
mod expressions;
mod externs;
mod files;
mod items;
mod literals;
mod parser;
mod statements;
mod tokens;
mod types;

pub use attributes::{Attributes, Trust};
pub use parser::{Parsed, parse};
pub use tokens::Pos;

/// An identifier, or an operator's function name such as `operator==`.
pub type Name = std::rc::Rc<str>;

/// The name that all constructors overload.
pub const CONSTRUCTOR: &str = "operator@";
