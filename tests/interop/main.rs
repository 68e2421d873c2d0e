//! G called from Rust, and Rust from G.

mod backtraces;
mod externs;
mod functions;
mod modules;
mod types;
mod unwinding;
