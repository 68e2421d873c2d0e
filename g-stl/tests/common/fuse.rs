//! A panic after a chosen number of steps.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

thread_local! {
    static FUSE: Cell<Option<usize>> = const { Cell::new(None) };
}

struct Blown;

/// Panics, silently and once, if the fuse of [`with_fuse`] has run out.
pub fn burn_fuse() {
    match FUSE.take() {
        Some(0) => resume_unwind(Box::new(Blown)),
        length => FUSE.set(length.map(|length| length - 1)),
    }
}

/// Whether `work` finished before it had burnt more than `length`.
pub fn with_fuse(length: usize, work: impl FnOnce()) -> bool {
    FUSE.set(Some(length));
    let outcome = catch_unwind(AssertUnwindSafe(work));
    FUSE.set(None);
    match outcome {
        Err(other) if !other.is::<Blown>() => resume_unwind(other),
        outcome => outcome.is_ok(),
    }
}
