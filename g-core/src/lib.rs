//! The G compiler, as a library over `proc_macro2`. Programs use it through the crate `g-lang`.
//!
//! Data flows one way: tokens, syntax tree, checked program, Rust. Nothing here is a stable
//! interface.
#![doc(hidden)]

extern crate proc_macro;

mod analysis;
mod check;
pub mod diagnostic;
mod driver;
mod emit;
mod imports;
pub mod interface;
pub mod ir;
pub mod limits;
mod request;
mod syntax;
pub mod warning;

pub use driver::{Compiled, Origin, compile, expand};
pub use request::{Import, Request};
