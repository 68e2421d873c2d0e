//! Random numbers, and a key that counts its live objects.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// A linear congruential generator.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> i32 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        ((self.0 >> 33) as usize % bound) as i32
    }
}

thread_local! {
    static LIVE: Cell<usize> = const { Cell::new(0) };
    static FUSE: Cell<Option<i32>> = const { Cell::new(None) };
}

pub fn live_keys() -> usize {
    LIVE.get()
}

/// Its number is on the heap, so that valgrind sees a key that is used after its death.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key(Box<i32>);

impl Key {
    pub fn new(number: i32) -> Key {
        LIVE.set(LIVE.get() + 1);
        Key(Box::new(number))
    }

    pub fn number(&self) -> i32 {
        *self.0
    }
}

impl Clone for Key {
    fn clone(&self) -> Key {
        burn_fuse();
        Key::new(self.number())
    }
}

impl Drop for Key {
    fn drop(&mut self) {
        LIVE.set(LIVE.get().checked_sub(1).expect("a key was destroyed twice"));
    }
}

struct Blown;

/// Panics, silently, if the fuse of [`with_fuse`] has run out.
pub fn burn_fuse() {
    match FUSE.take() {
        Some(0) => resume_unwind(Box::new(Blown)),
        length => FUSE.set(length.map(|length| length - 1)),
    }
}

/// Whether `work` finished before it had burnt more than `length`.
pub fn with_fuse(length: i32, work: impl FnOnce()) -> bool {
    FUSE.set(Some(length));
    let outcome = catch_unwind(AssertUnwindSafe(work));
    FUSE.set(None);
    match outcome {
        Err(other) if !other.is::<Blown>() => resume_unwind(other),
        outcome => outcome.is_ok(),
    }
}
