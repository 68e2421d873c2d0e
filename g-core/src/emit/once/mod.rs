//! The back end for what is compiled once. [`crate::ir::SharingPlan`] has the words.
//!
//! | file | job |
//! | --- | --- |
//! | [`shared`] | the one body of a shared function, and its shim |
//! | [`steps`] | what that body leaves to the shim's table |
//! | [`stored`] | the one Rust type of a polymorphic function type |
//! | [`listed`] | the same, where it cannot be boxed |
//! | [`recursion`] | the entry through which a recursion boxes its growing arguments |
//! | [`relay`] | boxing and unboxing round a call |
//! | [`records`] | the same for a record, by its members |
//! | [`models`] | the models of boxed types |

mod listed;
mod models;
mod records;
mod recursion;
mod relay;
mod shared;
mod steps;
mod stored;

pub use steps::Table;
pub use stored::Storing;
