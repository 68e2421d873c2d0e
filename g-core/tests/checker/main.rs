//! Quick tests of the compiler as a library.

mod congruence;
mod destructors;
mod erasure;
mod help_coverage;
mod helps;
mod hidden_loans;
mod inserters;
mod interfaces;
mod keepers;
mod limits;
mod loans;
mod overloads;
mod pinning;
mod polymorphic;
mod random;
mod rejected;
mod rust_references;
mod safety;
mod specificity;
mod support;
mod unowned;
mod warnings;
mod wrappers;
