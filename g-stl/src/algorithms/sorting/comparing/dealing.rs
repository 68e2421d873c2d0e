//! Partitioning without a branch on the test.
//!
//! Some elements are set aside, which opens a gap at either end. Each element is then dealt into
//! one of the gaps, and they are read from the side whose gap is narrower, so that neither closes.
//! Bramas partitions vectors so, and van den Hoven's crumsort single elements.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::bits;

    private:

    let block = shelf_room / 2;

    /// The gaps from `front + lefts` to `unread` and from `unread_end` to `back + lefts` have as
    /// many places as there are elements from `aside` to `aside_end`. After a panic those fill them.
    class gaps<T> {
        gaps(T* first, T* last, T* room)
        : front(first),
          back(last),
          unread(first + block),
          unread_end(last - block),
          aside(room),
          aside_end(room + 2 * block) {
            move_bits(first, block, room);
            move_bits(unread_end, block, room + block);
        }
        ~gaps() {
            if (aside != aside_end) {
                let in_front = unread - front - lefts;
                move_bits(aside, in_front, front + lefts);
                move_bits(aside + in_front, aside_end - aside - in_front, unread_end);
            }
        }
        T* front;
        /// The end, less a place for each element that has been dealt.
        T* back;
        ptrdiff_t lefts;
        T* unread;
        T* unread_end;
        T* aside;
        T* aside_end;
    };

    /// Moves an element into one of the gaps, both of which have room once it has left its place.
    #[inline(always)]
    fun deal<T>(const T*@ element, gaps<T>! g, fun(T) -> bool@ goes_left) {
        let is_left = goes_left(*element);
        let left = g.front + g.lefts;
        let right = --g.back + g.lefts;
        if (is_slight<|T|>()) {
            let bits = stored(memory.take(element));
            move_bits(@T*(&bits), left);
            move_bits(@T*(&bits), right);
        } else {
            move_bits(element, memory.select(is_left, left, right));
        }
        g.lefts += @ptrdiff_t(is_left);
    }

    #[inline(always)]
    fun deal_block<T>(ptrdiff_t@ n, gaps<T>! g, fun(T) -> bool@ goes_left) {
        if (g.unread - g.front - g.lefts <= block) {
            for (; n > 0; --n, ++g.unread) deal(g.unread, g, goes_left);
        } else {
            for (; n > 0; --n, --g.unread_end) deal(g.unread_end - 1, g, goes_left);
        }
    }

    /// For at least two blocks.
    #[inline(always)]
    fun partition_by_dealing<T>(T*@ first, ptrdiff_t@ n, fun(T) -> bool@ goes_left) -> ptrdiff_t@ {
        let room = empty_shelf<|T|>();
        let g = @gaps<T>(first, first + n, start_of(room));
        while (g.unread_end - g.unread >= block) deal_block(block, g, goes_left);
        deal_block(g.unread_end - g.unread, g, goes_left);
        for (; g.aside != g.aside_end; ++g.aside) {
            // The gaps have become one.
            g.unread = g.front + g.lefts;
            g.unread_end = g.unread;
            deal(g.aside, g, goes_left);
        }
        return g.lefts;
    }

    /// Lomuto's partition, with an exchange for every element. It has nothing to set up.
    #[inline(always)]
    fun partition_in_one_sweep<T>(T*@ first, ptrdiff_t@ n, fun(T) -> bool@ goes_left)
    -> ptrdiff_t@ {
        let lefts = @ptrdiff_t(0);
        for (let next = first; next != first + n; ++next) {
            let is_left = goes_left(*next);
            exchange(next, first + lefts);
            lefts += @ptrdiff_t(is_left);
        }
        return lefts;
    }

    /// Hoare's partition, which moves only the elements that are on the wrong side.
    fun partition_by_exchanging<T>(T*@ first, ptrdiff_t@ n, fun(T) -> bool@ goes_left)
    -> ptrdiff_t@ {
        for (let lefts = @ptrdiff_t(0);; ++lefts) {
            while (lefts < n and goes_left(first[lefts])) ++lefts;
            do --n; while (lefts < n and not goes_left(first[n]));
            if (lefts >= n) return lefts;
            exchange(first + lefts, first + n);
        }
    }

    public:

    /// Puts first those of `n` elements that go left, and gives their number.
    #[inline(always)]
    fun partition_block<T>(T*@ first, ptrdiff_t@ n, fun(T) -> bool@ goes_left) -> ptrdiff_t@ {
        if (is_bulky<|T|>()) return partition_by_exchanging(first, n, goes_left);
        if (n < shelf_room) return partition_in_one_sweep(first, n, goes_left);
        return partition_by_dealing(first, n, goes_left);
    }

    /// Puts the last of `n` elements after those that `precede` it and before the others, and gives
    /// its new index.
    #[inline(never)]
    fun partition_by_last<T>(T*@ first, ptrdiff_t@ n, fun(T, T) -> bool@ precedes) -> ptrdiff_t@ {
        // Out of the sequence, the pivot can stay in a register.
        let pivot = @hole<T>(first + (n - 1));
        let goes_left = fun(T x) p=&held(pivot): precedes(x, *p);
        let lefts = partition_block(first, n - 1, goes_left);
        fill_from(first + lefts, pivot);
        return lefts;
    }
}
