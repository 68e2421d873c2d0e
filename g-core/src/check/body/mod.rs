//! Statements and expressions.

pub mod branches;
pub mod builtins;
pub mod closures;
pub mod construction;
pub mod expressions;
pub mod flow;
pub mod heap;
pub mod lending;
pub mod names;
pub mod printf;
pub mod statements;
