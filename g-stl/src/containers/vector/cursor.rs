//! Positions among elements that lie side by side.

g_lang::g! {
    #![g(export)]
    use crate::containers::checks;
    use crate::containers::vector::block_log;
    use crate::iterators::cursors;

    /// A position in a block of elements. In debug builds it knows the block's bounds and changes.
    struct array_cursor<T> {
        T* position;
        #[cfg(debug_assertions)] T* first;
        #[cfg(debug_assertions)] T* last;
        #[cfg(debug_assertions)] const block_changes* now;
        #[cfg(debug_assertions)] block_changes then;
    };

    private:

    #[cfg(debug_assertions)]
    fun can_move<T>(array_cursor<T> c, ptrdiff_t steps) -> bool@ {
        if (c.now == null) return steps == 0;
        if (c.now->moves != c.then.moves)
            panic("an iterator was used after its container had moved its elements");
        let added = @ptrdiff_t(c.now->additions - c.then.additions);
        return c.first - c.position <= steps and steps <= c.last - c.position + added;
    }

    #[cfg(not(debug_assertions))]
    fun can_move<T>(array_cursor<T>, ptrdiff_t) -> bool@ { return true; }

    public:

    /// The position `index` among `count` elements.
    #[doc(hidden)]
    #[cfg(debug_assertions)]
    fun array_position<T>(T* first, ptrdiff_t count, ptrdiff_t index, block_log log)
    -> array_cursor<T>@ {
        return @array_cursor<T>{
            position = first + index, first = first, last = first + count,
            now = log.changes, then = *log.changes
        };
    }

    /// The position `index` among `count` elements.
    #[doc(hidden)]
    #[cfg(not(debug_assertions))]
    fun array_position<T>(T* first, ptrdiff_t, ptrdiff_t index, block_log) -> array_cursor<T>@ {
        return @array_cursor<T>{position = first + index};
    }

    /// Where a cursor stands among `count` elements. Panics if it belongs elsewhere.
    #[doc(hidden)]
    fun array_index<T>(array_cursor<T> c, T* first, ptrdiff_t count) -> ptrdiff_t@ {
        check_position(first <= c.position and c.position <= first + count);
        return c.position - first;
    }

    #[unsafe(lawful)] // Pointers into one block obey the laws.
    model <T> RandomAccessCursor<array_cursor<T>> {
        type element = T;
        fun address(array_cursor<T> c) -> T*@ {
            check_readable(can_move(c, 1));
            return c.position;
        }
        fun same_position(array_cursor<T> a, array_cursor<T> b) -> bool@ {
            return a.position == b.position;
        }
        fun jump(array_cursor<T>! c, ptrdiff_t steps) {
            check_step(can_move(c, steps));
            c.position += steps;
        }
        fun step(array_cursor<T>! c) { jump(c, 1); }
        fun step_back(array_cursor<T>! c) { jump(c, -1); }
        fun is_contiguous(array_cursor<T>) -> bool@ { return true; }
        fun steps_between(array_cursor<T> from, array_cursor<T> to) -> ptrdiff_t@ {
            return to.position - from.position;
        }
    };
}
