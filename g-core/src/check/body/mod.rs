//! Statements and expressions.

pub mod adapting;
pub mod bodies;
pub mod branches;
pub mod builtins;
pub mod closures;
pub mod construction;
pub mod expressions;
pub mod flow;
pub mod heap;
pub mod lending;
pub mod loops;
pub mod members;
pub mod memberwise;
pub mod names;
pub mod printf;
pub mod statements;
pub mod switches;
pub mod variables;

pub mod options;
