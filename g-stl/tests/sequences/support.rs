//! Random numbers, and an element that counts its live objects and can panic.

pub use crate::fuse::{burn_fuse, with_fuse};
pub use crate::random::Random;
use std::cell::Cell;

impl Random {
    pub fn numbers(&mut self, count: usize, bound: usize) -> Vec<i32> {
        (0..count).map(|_| self.below(bound) as i32).collect()
    }

    /// The ends of a part of `length` elements.
    pub fn span(&mut self, length: usize) -> (usize, usize) {
        let first = self.below(length + 1);
        (first, first + self.below(length - first + 1))
    }
}

thread_local! {
    static LIVE: Cell<usize> = const { Cell::new(0) };
}

pub fn live_items() -> usize {
    LIVE.get()
}

/// Its number is on the heap, so that valgrind sees a use after its death. It is wide, so that a
/// block of a deque holds few. Copying and destroying it burn the fuse.
#[derive(Debug, PartialEq, PartialOrd)]
pub struct Item(Box<i32>, [usize; 8]);

impl Item {
    pub fn new(number: i32) -> Item {
        LIVE.set(LIVE.get() + 1);
        Item(Box::new(number), [0; 8])
    }

    pub fn number(&self) -> i32 {
        *self.0
    }
}

impl Default for Item {
    fn default() -> Item {
        burn_fuse();
        Item::new(0)
    }
}

impl Clone for Item {
    fn clone(&self) -> Item {
        burn_fuse();
        Item::new(self.number())
    }
}

impl Drop for Item {
    fn drop(&mut self) {
        LIVE.set(
            LIVE.get()
                .checked_sub(1)
                .expect("an item was destroyed twice"),
        );
        burn_fuse();
    }
}

pub fn items<C: FromIterator<Item>>(numbers: &[i32]) -> C {
    numbers.iter().copied().map(Item::new).collect()
}

pub fn numbers<'a>(items: impl IntoIterator<Item = &'a Item>) -> Vec<i32> {
    items.into_iter().map(Item::number).collect()
}

g_lang::g! {
    #![g(export)]
    pub use g_stl;

    #[g(traits(Clone, Default, PartialEq, PartialOrd), name = "ItemInG")]
    extern type Item = crate::support::Item;
    extern fun item(int number) -> Item@ { Item::new(number) }

    model Regular<Item> { };
    model DefaultConstructible<Item> { };
    model EqualityComparable<Item> { };
    model LessThanComparable<Item> { };

    /// The position of an index.
    fun nth<S>
    where { MutableRange<S>, difference_of<MutableRange<S>.mutable_iterator> == ptrdiff_t }
    (S! sequence, ptrdiff_t index) -> MutableRange<S>.mutable_iterator@ {
        let position = begin(sequence);
        advance(position, index);
        return position;
    }

    /// Whether a range has the digits of a literal.
    #[unsafe(trusted)]
    fun has_digits<R> where { Range<R>, Range<R>.value == int }
    (R range, const char*@ digits) -> bool@ {
        for (let digit : range) if (*digits == 0 or *digits++ != '0' + digit) return false;
        return *digits == 0;
    }
}
