//! Lazy views, the searches with safe answers, and Rust's data as ranges. All of it is safe code.
#![forbid(unsafe_code)]

mod collecting;
mod laziness;
mod lies;
mod loans;
mod pipelines;
