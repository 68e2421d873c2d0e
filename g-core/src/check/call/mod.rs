//! Calls: deduction, conversions and the choice among overloads.

pub mod choices;
pub mod coercions;
pub mod deduction;
pub mod overloads;
pub mod resolution;

pub mod pending;
pub mod rust_conversions;
pub mod rust_traits;
