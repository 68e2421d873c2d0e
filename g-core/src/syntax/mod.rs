//! From Rust's tokens to G's syntax tree. Parsing always gives a tree, plus errors.

pub mod ast;
mod attributes;
mod concepts;
mod expressions;
mod externs;
mod files;
mod habits;
mod imports;
mod items;
mod literals;
mod operators;
mod parser;
mod records;
pub mod rust_types;
mod statements;
mod tokens;
mod traits;
mod trust;
mod types;
mod warnings;

pub use attributes::Attributes;
pub use operators::{BinaryOp, Operator};
pub use parser::{Parsed, parse};
pub use tokens::{Pos, SourceMap};
pub use traits::StandardTrait;
pub use trust::Trust;

/// An identifier, or an operator's function name such as `operator==`.
pub type Name = std::rc::Rc<str>;

/// The name that all constructors overload.
pub const CONSTRUCTOR: &str = "operator@";
