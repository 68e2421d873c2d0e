//! What is behind `stable_sort`: a quicksort that partitions through scratch storage, and merges for long
//! runs and bad pivots. The idea is that of glidesort, by Orson Peters.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::raw_elements;
    use crate::algorithms::sorting::quicksort;
    use crate::algorithms::sorting::small_sort;

    /// Merges two neighbouring sorted sequences stably. `scratch` has room for the first.
    fun merge_through<Iter> where { MutableForwardIterator<Iter> }
    (Iter@ first, Iter@ middle, Iter@ last, value_of<Iter>*@ scratch, relation<value_of<Iter>> less) {
        let left = @parked<Iter, value_of<Iter>>(first, scratch);
        for (; first != middle; ++first) move_bits(&*first, left.back++);
        for (; left.front != left.back and middle != last; ++left.gap) {
            if (less(*middle, *left.front)) {
                move_bits(&*middle, &*left.gap);
                ++middle;
            } else {
                move_bits(left.front++, &*left.gap);
            }
        }
    }

    private:

    /// Copies an element's bits to the left part, which grows up from `front`, or to the right part, which
    /// grows down. `back` steps for every element, so that `lefts` is the offset of the free place at
    /// either end.
    #[inline(always)]
    fun deal<T>(const T*@ element, bool@ goes_left, T*@ front, T*! back, ptrdiff_t! lefts) -> T*@ {
        let place = memory.select(goes_left, front, --back) + lefts;
        move_bits(element, place);
        lefts += goes_left;
        return place;
    }

    /// Moves the elements that `precede` the one at `pivot` to the front, keeps the order within both
    /// parts, and gives the size of the first. `pivot_goes_left` stands in for comparing the pivot with
    /// itself.
    #[inline(never)]
    fun partition_through<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, ptrdiff_t@ pivot, bool@ pivot_goes_left, value_of<Iter>*@ scratch,
     relation<value_of<Iter>> precedes) -> ptrdiff_t@ {
        type T = value_of<Iter>;
        // The sequence owns its elements until the last comparison. Scratch fills with copies from both ends.
        let lefts = @ptrdiff_t(0);
        let back = scratch + n;
        let pivot_copy = scratch;
        {
            let h = @hole<T>(slot(first, pivot));
            for (let i = @ptrdiff_t(0); i < pivot; ++i) {
                deal(slot(first, i), precedes(*slot(first, i), held(h)), scratch, back, lefts);
            }
            pivot_copy = deal(&held(h), pivot_goes_left, scratch, back, lefts);
            for (let i = pivot + 1; i < n; ++i) {
                deal(slot(first, i), precedes(*slot(first, i), held(h)), scratch, back, lefts);
            }
        }
        move_bits(slot(first, pivot), pivot_copy);
        for (let i = @ptrdiff_t(0); i < lefts; ++i) move_bits(scratch + i, slot(first, i));
        for (let i = lefts; i < n; ++i) move_bits(scratch + (n - 1 + lefts - i), slot(first, i));
        return lefts;
    }

    /// Sorts `n` elements stably, by merging once it has partitioned them `limit` deep.
    fun stable_quicksort<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, int@ limit, value_of<Iter>*@ scratch, relation<value_of<Iter>> less) {
        type T = value_of<Iter>;
        while (n > few<|T|>()) {
            if (--limit < 0) {
                stable_quicksort(first, n / 2, 0, scratch, less);
                stable_quicksort(ahead(first, n / 2), n - n / 2, 0, scratch, less);
                return merge_through(first, ahead(first, n / 2), ahead(first, n), scratch, less);
            }
            let pivot = choose_pivot(first, 0, n, less);
            let done = partition_through(first, n, pivot, false, scratch, less);
            if (done > 0) {
                stable_quicksort(first, done, limit, scratch, less);
            } else {
                // The pivot is least, and nothing has moved. Those that equal it need no sorting.
                let equals = fun(T x, T least): not less(least, x);
                done = partition_through(first, n, pivot, true, scratch, equals);
            }
            first = ahead(first, done);
            n -= done;
        }
        stable_small_sort(first, n, less);
    }

    public:

    /// Sorts `n` elements stably, of which the first `run` are in order if they are at least a quarter.
    fun sort_after_run<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, ptrdiff_t@ run, value_of<Iter>*@ scratch, relation<value_of<Iter>> less) {
        if (run < n / 4) return stable_quicksort(first, n, depth_limit(n), scratch, less);
        let rest = ahead(first, run);
        let left = n - run;
        if (left > 1) sort_after_run(rest, left, leading_run(rest, left, left / 4, less), scratch, less);
        if (left > 0) merge_through(first, rest, ahead(first, n), scratch, less);
    }
}
