//! Positions in a ring of equal blocks.

g_lang::g! {
    #![g(export)]
    use crate::containers::checks;
    use crate::iterators::cursors;

    /// A position in a `deque`. Places are numbered without end, and wrap round the ring.
    struct deque_cursor<T> {
        T** blocks;
        /// One less than the number of blocks, which is a power of two.
        size_t mask;
        T* position;
        /// The end of its block, as an address and as a place. A step within it reads no table.
        T* block_end;
        size_t place_of_block_end;
        #[cfg(debug_assertions)] size_t first;
        #[cfg(debug_assertions)] size_t last;
    };

    /// The number of places in a block: a power of two, so that no division is needed.
    #[doc(hidden)]
    fun deque_block_size<T>() -> size_t@ {
        let bytes = memory.size_of<|T|>();
        return bytes <= 4 ? 512 : bytes <= 16 ? 128 : bytes <= 64 ? 32 : 16;
    }

    #[doc(hidden)]
    fun deque_address<T>(T** blocks, size_t mask, size_t place) -> T*@ {
        return blocks[place / deque_block_size<|T|>() & mask] + place % deque_block_size<|T|>();
    }

    #[doc(hidden)]
    fun place_of<T>(deque_cursor<T> c) -> size_t@ {
        return c.place_of_block_end - @size_t(c.block_end - c.position);
    }

    /// The block may be missing if the place is its first, and is the end of the deque.
    #[doc(hidden)]
    #[inline(always)]
    fun move_to<T>(size_t@ place, deque_cursor<T>! c) {
        let block_size = deque_block_size<|T|>();
        let start = place - place % block_size;
        let block = deque_address(c.blocks, c.mask, start);
        c.position = block + place % block_size;
        let length = block == null ? @size_t(0) : block_size;
        c.block_end = block + length;
        c.place_of_block_end = start + length;
    }

    private:

    #[cfg(debug_assertions)]
    fun can_move<T>(deque_cursor<T> c, ptrdiff_t steps) -> bool@ {
        return place_of(c) + @size_t(steps) - c.first <= c.last - c.first;
    }

    #[cfg(not(debug_assertions))]
    fun can_move<T>(deque_cursor<T>, ptrdiff_t) -> bool@ { return true; }

    public:

    #[unsafe(lawful)] // Places in one ring obey the laws.
    model <T> RandomAccessCursor<deque_cursor<T>> {
        type element = T;
        fun address(deque_cursor<T> c) -> T*@ {
            check_readable(can_move(c, 1));
            return c.position;
        }
        fun same_position(deque_cursor<T> a, deque_cursor<T> b) -> bool@ {
            return a.position == b.position and a.place_of_block_end == b.place_of_block_end;
        }
        fun jump(deque_cursor<T>! c, ptrdiff_t steps) {
            check_step(can_move(c, steps));
            // A cursor that was made by default has no table.
            if (steps != 0) move_to(place_of(c) + @size_t(steps), c);
        }
        fun step(deque_cursor<T>! c) {
            check_step(can_move(c, 1));
            if (++c.position != c.block_end) return;
            seldom();
            move_to(c.place_of_block_end, c);
        }
        fun step_back(deque_cursor<T>! c) { jump(c, -1); }
        fun steps_between(deque_cursor<T> from, deque_cursor<T> to) -> ptrdiff_t@ {
            return @ptrdiff_t(place_of(to) - place_of(from));
        }
        fun pass_run(deque_cursor<T>! c, deque_cursor<T> last) -> element_run<T>@ {
            let remaining = steps_between(c, last);
            if (remaining <= 0) return @element_run<T>();
            let in_block = c.block_end - c.position;
            let n = remaining < in_block ? remaining : in_block;
            let run = @element_run<T>(address(c), n);
            jump(c, n);
            return run;
        }
    };
}
