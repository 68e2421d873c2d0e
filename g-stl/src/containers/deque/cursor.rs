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
        size_t place;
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

    private:

    #[cfg(debug_assertions)]
    fun can_move<T>(deque_cursor<T> c, ptrdiff_t steps) -> bool@ {
        return c.place + @size_t(steps) - c.first <= c.last - c.first;
    }

    #[cfg(not(debug_assertions))]
    fun can_move<T>(deque_cursor<T>, ptrdiff_t) -> bool@ { return true; }

    public:

    #[unsafe(lawful)] // Places in one ring obey the laws.
    model <T> RandomAccessCursor<deque_cursor<T>> {
        type element = T;
        fun address(deque_cursor<T> c) -> T*@ {
            check_readable(can_move(c, 1));
            return deque_address(c.blocks, c.mask, c.place);
        }
        fun same_position(deque_cursor<T> a, deque_cursor<T> b) -> bool@ {
            return a.place == b.place;
        }
        fun jump(deque_cursor<T>! c, ptrdiff_t steps) {
            check_step(can_move(c, steps));
            c.place += @size_t(steps);
        }
        fun step(deque_cursor<T>! c) { jump(c, 1); }
        fun step_back(deque_cursor<T>! c) { jump(c, -1); }
        fun steps_between(deque_cursor<T> from, deque_cursor<T> to) -> ptrdiff_t@ {
            return @ptrdiff_t(to.place - from.place);
        }
        fun pass_run(deque_cursor<T>! c, deque_cursor<T> last) -> element_run<T>@ {
            let remaining = steps_between(c, last);
            if (remaining <= 0) return @element_run<T>();
            let block_size = deque_block_size<|T|>();
            let in_block = @ptrdiff_t(block_size - c.place % block_size);
            let n = remaining < in_block ? remaining : in_block;
            let run = @element_run<T>(address(c), n);
            jump(c, n);
            return run;
        }
    };
}
