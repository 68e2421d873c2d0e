//! G called from Rust, and Rust from G.

mod backtraces;
mod citizenship;
mod dyn_results;
mod empty_structs;
mod externs;
mod functions;
mod kept_models;
mod modules;
mod overlap;
mod rust_data;
mod static_types;
mod types;
mod unwinding;
