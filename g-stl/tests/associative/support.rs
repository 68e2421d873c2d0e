//! Random numbers, and a key that counts its live objects.

pub use crate::fuse::{burn_fuse, with_fuse};
pub use crate::random::Random;
use std::cell::Cell;

impl Random {
    pub fn number(&mut self, bound: usize) -> i32 {
        self.below(bound) as i32
    }
}

thread_local! {
    static LIVE: Cell<usize> = const { Cell::new(0) };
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
        LIVE.set(
            LIVE.get()
                .checked_sub(1)
                .expect("a key was destroyed twice"),
        );
    }
}
