//! The quicksort behind `sort` and `nth_element`. Its ideas are those of ipnsort, by Lukas Bergdoll and
//! Orson Peters. Every loop is bounded by a count, never by the outcome of a comparison alone.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::raw_elements;
    use crate::algorithms::rearranging;
    use crate::algorithms::sorting::heap;
    use crate::algorithms::sorting::partitioning;
    use crate::algorithms::sorting::small_sort;

    private:

    /// The first index from `run` on whose element does not continue the run, or else `n`.
    fun end_of_run<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ run, ptrdiff_t@ n, bool@ descends, relation<value_of<Iter>> less) -> ptrdiff_t@ {
        let block = 32;
        let breaks = fun(ptrdiff_t@ i): less(*slot(first, i), *slot(first, i - 1)) != descends;
        for (; run < n and run < block; ++run) if (breaks(run)) return run;
        // A run that has come so far is likely to go on, and a block without an exit can be vectorized.
        for (; run + block <= n; run += block) {
            let broken = 0;
            for (let i = run; i < run + block; ++i) broken |= breaks(i);
            if (broken != 0) break;
        }
        while (run < n and not breaks(run)) ++run;
        return run;
    }

    public:

    /// How many of at least two elements ascend or strictly descend from the start. If they are at least
    /// `worthwhile` many, they are left ascending.
    fun leading_run<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, ptrdiff_t@ worthwhile, relation<value_of<Iter>> less) -> ptrdiff_t@ {
        let descends = less(*slot(first, 1), *first);
        let run = end_of_run(first, 2, n, descends, less);
        if (descends and run >= worthwhile) reverse(first, ahead(first, run));
        return run;
    }

    /// How deep partitioning may go before the pivots count as bad: twice log n.
    fun depth_limit(ptrdiff_t@ n) -> int@ {
        let limit = 0;
        for (; n > 1; n >>= 1) limit += 2;
        return limit;
    }

    /// The index of an element near the median of the `n` from `start` on, which are at least eight. It is
    /// the median of three samples, each of which is found in the same way, so about √n elements are looked
    /// at.
    fun choose_pivot<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ start, ptrdiff_t@ n, relation<value_of<Iter>> less) -> ptrdiff_t@ {
        let eighth = n >> 3;
        let a = start;
        let b = start + 4 * eighth;
        let c = start + 7 * eighth;
        if (eighth >= 8) {
            a = choose_pivot(first, a, eighth, less);
            b = choose_pivot(first, b, eighth, less);
            c = choose_pivot(first, c, eighth, less);
        }
        let a_below_b = less(*slot(first, a), *slot(first, b));
        let a_below_c = less(*slot(first, a), *slot(first, c));
        let b_below_c = less(*slot(first, b), *slot(first, c));
        return memory.select(a_below_b != a_below_c, a, memory.select(a_below_b == b_below_c, b, c));
    }

    private:

    /// Exchanges an element with the one at the boundary, which then moves on or not. The gap follows behind.
    #[inline(always)]
    fun pass_boundary<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter first, ptrdiff_t@ index, ptrdiff_t! boundary, hole<value_of<Iter>>! h,
     predicate<value_of<Iter>> goes_left) {
        let element = slot(first, index);
        let moves_on = goes_left(*element);
        fill_from(slot(first, boundary), h);
        fill_from(element, h);
        boundary += moves_on;
    }

    /// Lomuto's partition of at least one element, without a branch. Gives how many go left.
    fun partition_blindly<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, predicate<value_of<Iter>> goes_left) -> ptrdiff_t@ {
        let h = @hole<value_of<Iter>>(&*first);
        let boundary = @ptrdiff_t(0);
        let i = @ptrdiff_t(1);
        // Unrolled where the loop's own work would be a good part of the whole.
        for (; memory.size_of<|value_of<Iter>|>() <= 16 and i + 4 <= n; i += 4) {
            for (let j = 0; j < 4; ++j) pass_boundary(first, i + j, boundary, h, goes_left);
        }
        for (; i < n; ++i) pass_boundary(first, i, boundary, h, goes_left);
        fill_from(slot(first, boundary), h);
        return boundary + goes_left(held(h));
    }

    /// Puts the first element after those that `precede` it and before the others, and gives its new index.
    #[inline(never)]
    fun place_pivot<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, relation<value_of<Iter>> precedes) -> ptrdiff_t@ {
        type T = value_of<Iter>;
        // Out of the sequence, the pivot can stay in a register.
        let pivot = @hole<T>(&*first);
        let goes_left = fun(T x) p=&held(pivot): precedes(x, *p);
        let rest = next(first);
        let index = is_bulky<|T|>() ? length(rest, partition(rest, ahead(first, n), goes_left))
                                    : partition_blindly(rest, n - 1, goes_left);
        fill_from(slot(first, index), pivot);
        return index;
    }

    /// The elements from `start` to `stop` are where sorting would put them.
    struct settled { ptrdiff_t start; ptrdiff_t stop; };

    /// Partitions at least eight elements. `has_floor` says that the one before `first` is an earlier pivot,
    /// and so no greater than any of them. If the new pivot equals it, all that equal it are settled at once.
    fun split<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, bool@ has_floor, relation<value_of<Iter>> less) -> settled@ {
        type T = value_of<Iter>;
        swap(*first, *slot(first, choose_pivot(first, 0, n, less)));
        if (has_floor and not less(*prev(first), *first)) {
            let last_equal = place_pivot(first, n, fun(T x, T pivot): not less(pivot, x));
            return @settled{start = 0, stop = last_equal + 1};
        }
        let index = place_pivot(first, n, less);
        return @settled{start = index, stop = index + 1};
    }

    #[inline(never)]
    fun heapsort<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, relation<value_of<Iter>> less) {
        make_heap(first, ahead(first, n), less);
        sort_heap(first, ahead(first, n), less);
    }

    public:

    /// Sorts `n` elements, by heapsort once it has partitioned them `limit` deep.
    fun quicksort<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, bool@ has_floor, int@ limit, relation<value_of<Iter>> less) {
        for (; n > few<|value_of<Iter>|>(); has_floor = true) {
            if (--limit < 0) return heapsort(first, n, less);
            let done = split(first, n, has_floor, less);
            quicksort(first, done.start, has_floor, limit, less);
            first = ahead(first, done.stop);
            n -= done.stop;
        }
        small_sort(first, n, less);
    }

    /// `quicksort` of only those parts that hold the index `nth`.
    fun quickselect<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, ptrdiff_t@ nth, relation<value_of<Iter>> less) {
        let has_floor = false;
        for (let limit = depth_limit(n); n > 16;) {
            if (--limit < 0) return heapsort(first, n, less);
            let done = split(first, n, has_floor, less);
            if (nth < done.start) {
                n = done.start;
            } else {
                if (nth < done.stop) return;
                first = ahead(first, done.stop);
                n -= done.stop;
                nth -= done.stop;
                has_floor = true;
            }
        }
        insertion_sort(first, 1, n, less);
    }
}
