//! Containers that narrow the interface of another.

pub mod priority_queue;
pub mod queue;
pub mod stack;
