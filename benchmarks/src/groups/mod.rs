//! The rows, in groups.

mod associative;
mod language;

pub const ALL: &[(&str, crate::harness::Group)] = &[
    // The cost of G's own abstractions.
    ("language", language::rows),
    // The ordered and hashed containers.
    ("associative", associative::rows),
];
