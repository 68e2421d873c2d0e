//! The rows, in groups.

mod associative;
mod compile_time;
mod graphs;
mod kronecker;
mod language;
mod loops;
mod parallel;
mod sequences;
mod sorting;
mod views;

pub const ALL: &[(&str, crate::harness::Group)] = &[
    // The cost of G's own abstractions.
    ("language", language::rows),
    // The algorithms.
    ("loops", loops::rows),
    ("sorting", sorting::rows),
    ("views", views::rows),
    ("parallel", parallel::rows),
    // The sequences and the iterator adaptors.
    ("sequences", sequences::rows),
    // The ordered and hashed containers.
    ("associative", associative::rows),
    // The compiler.
    ("compile", compile_time::rows),
    // The graph library.
    ("graphs", graphs::rows),
    ("kronecker", kronecker::rows),
];
