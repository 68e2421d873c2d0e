//! The rows, in groups.

mod language;

pub const ALL: &[(&str, crate::harness::Group)] = &[
    // The cost of G's own abstractions.
    ("language", language::rows),
];
