//! Rust's `VecDeque` as a container.

use core::mem::{self, ManuallyDrop};

/// The deque's own pointer to its storage. One that came from a slice would lose its rights when
/// an element is reached another way, as by a second cursor. Only a `Vec` gives such a pointer, so
/// this makes one of an empty twin.
#[inline]
fn buffer_of<T>(deque: &alloc::collections::VecDeque<T>) -> *mut T {
    // SAFETY: the twin is never dropped, and neither reads, moves nor drops an element.
    let mut twin = ManuallyDrop::new(unsafe { core::ptr::read(deque) });
    mem::forget(twin.drain(..));
    assert!(twin.is_empty(), "a leaked drain has left elements");
    // This puts its start at 0, so that the whole function is optimized to one load.
    twin.clear();
    ManuallyDrop::new(alloc::vec::Vec::from(ManuallyDrop::into_inner(twin))).as_mut_ptr()
}

g_lang::g! {
    #![g(export, safe)]
    pub use crate::algorithms::sorting::permutable;
    pub use crate::containers::functions;
    pub use crate::views::collecting;
    use crate::containers::checks;

    /// Rust's `VecDeque`.
    #[unsafe(stable)] // It only owns its elements.
    extern type VecDeque<T> = ::alloc::collections::VecDeque<T>;

    model <T> Default<VecDeque<T>> { };
    model <T> where { Clone<T> } Clone<VecDeque<T>> { };
    model <T> where { Debug<T> } Debug<VecDeque<T>> { };

    /// The elements lie in two blocks, of which the first has `split`.
    struct ring_cursor<T> { T* first_block; ptrdiff_t split; T* second_block; ptrdiff_t index; };

    #[unsafe(lawful)] // Indices into the two blocks obey the laws.
    model <T> RandomAccessCursor<ring_cursor<T>> {
        type element = T;

        fun address(ring_cursor<T> c) -> T*@ {
            return c.index < c.split ? c.first_block + c.index : c.second_block + (c.index - c.split);
        }

        fun same_position(ring_cursor<T> a, ring_cursor<T> b) -> bool@ { return a.index == b.index; }
        fun step(ring_cursor<T>! c) { ++c.index; }
        fun step_back(ring_cursor<T>! c) { --c.index; }
        fun jump(ring_cursor<T>! c, ptrdiff_t steps) { c.index += steps; }

        fun steps_between(ring_cursor<T> from, ring_cursor<T> to) -> ptrdiff_t@ {
            return to.index - from.index;
        }
    };

    private:
    type reader<T> = cursor_iterator<ring_cursor<T>, read_only>;
    type writer<T> = cursor_iterator<ring_cursor<T>, writable>;

    extern fun length<T>(VecDeque<T> d) -> ptrdiff_t@ { d.len() as isize }

    extern fun cursor_at<T>(ptrdiff_t index, VecDeque<T> d) -> ring_cursor<T>@ {
        let (first, second) = d.as_slices();
        let buffer = buffer_of(d);
        let [first_block, second_block] =
            [first, second].map(|block| buffer.with_addr(block.as_ptr().addr()));
        ring_cursor { first_block, split: first.len() as isize, second_block, index }
    }

    extern fun element<T>(ptrdiff_t index, VecDeque<T> d) -> T { &d[index as usize] }
    extern fun element<T>(ptrdiff_t index, VecDeque<T>! d) -> T! { &mut d[index as usize] }
    extern fun first_removed<T>(VecDeque<T>! d) -> Option<T>@ { d.pop_front() }
    extern fun last_removed<T>(VecDeque<T>! d) -> Option<T>@ { d.pop_back() }

    public:

    /// The number of elements.
    fun size<T>(VecDeque<T> d) -> int@ { return @int(checked_size(length(d))); }

    /// Whether there is no element.
    fun empty<T>(VecDeque<T> d) -> bool@ { return length(d) == 0; }

    /// Removes all elements.
    extern fun clear<T>(VecDeque<T>! d) { d.clear() }

    /// Panics if the index is out of range.
    fun operator[]<T>(VecDeque<T> d, ptrdiff_t index) -> T {
        check_index(index, length(d));
        return element(index, d);
    }

    /// Panics if the index is out of range.
    fun operator[]<T>(VecDeque<T>! d, ptrdiff_t@ index) -> T! {
        check_index(index, length(d));
        return element(index, d);
    }

    /// The first element. Panics if there is none.
    fun front<T>(VecDeque<T> d) -> T {
        check_has_end(length(d));
        return element(0, d);
    }

    /// The last element. Panics if there is none.
    fun back<T>(VecDeque<T> d) -> T {
        check_has_end(length(d));
        return element(length(d) - 1, d);
    }

    /// Adds an element at the front, in amortized constant time.
    extern fun push_front<T>(T@ value, VecDeque<T>! d) { d.push_front(value) }

    /// Adds an element at the back, in amortized constant time.
    extern fun push_back<T>(T@ value, VecDeque<T>! d) { d.push_back(value) }

    /// Removes the first element and gives it. Panics if there is none.
    fun take_front<T>(VecDeque<T>! d) -> T@ {
        check_can_pop(length(d));
        return unwrap(first_removed(d));
    }

    /// Removes the last element and gives it. Panics if there is none.
    fun take_back<T>(VecDeque<T>! d) -> T@ {
        check_can_pop(length(d));
        return unwrap(last_removed(d));
    }

    /// Removes the first element. Panics if there is none.
    fun pop_front<T>(VecDeque<T>! d) { take_front(d); }

    /// Removes the last element. Panics if there is none.
    fun pop_back<T>(VecDeque<T>! d) { take_back(d); }

    // These are lawful because they are the indices 0 and `length`, and move no element.

    /// The position of the first element.
    #[unsafe(lawful)]
    fun begin<T>(VecDeque<T> d) -> reader<T>@ { return @reader<T>{cursor = cursor_at(0, d)}; }

    /// The position after the last element.
    #[unsafe(lawful)]
    fun end<T>(VecDeque<T> d) -> reader<T>@ { return @reader<T>{cursor = cursor_at(length(d), d)}; }

    /// The position of the first element.
    #[unsafe(lawful, unchanged)]
    fun begin<T>(VecDeque<T>! d) -> writer<T>@ { return @writer<T>{cursor = cursor_at(0, d)}; }

    /// The position after the last element.
    #[unsafe(lawful, unchanged)]
    fun end<T>(VecDeque<T>! d) -> writer<T>@ { return begin(d) + length(d); }

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } Range<VecDeque<T>> {
        type value = T;
        type iterator = reader<T>;
    };

    #[unsafe(lawful)]
    model <T> where { Regular<T> } MutableRange<VecDeque<T>> { type mutable_iterator = writer<T>; };

    #[unsafe(lawful)] model <T> PermutableRange<VecDeque<T>> { type position = writer<T>; };

    #[unsafe(lawful)]
    model <T> Stored<VecDeque<T>> {
        type cursor = ring_cursor<T>;

        fun span_of(VecDeque<T> d) -> span<cursor, front_to_back>@ {
            return @span<cursor, front_to_back>(begin(d).cursor, end(d).cursor, length(d));
        }
    };

    model <T> where { Clone<T> } RandomAccessContainer<VecDeque<T>> { };

    model <T> Collection<VecDeque<T>> {
        type element = T;

        fun add_element(T@ x, VecDeque<T>! d) { push_back(move(x), d); }
    };
}
