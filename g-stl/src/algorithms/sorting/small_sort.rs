//! Sorting a few elements. Mispredicted branches cost most here, so comparisons select and do not branch.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::raw_elements;

    /// Whether an element is so large that moves should be few, and copies should stay off the stack.
    fun is_bulky<T>() -> bool@ { return memory.size_of<|T|>() > 96; }

    /// The most elements that `small_sort` and `stable_small_sort` take.
    fun few<T>() -> ptrdiff_t@ { return is_bulky<|T|>() ? 16 : 32; }

    /// Sorts `n` elements stably, of which the first `sorted`, at least one, are in order.
    fun insertion_sort<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ sorted, ptrdiff_t@ n, relation<value_of<Iter>> less) {
        for (; sorted < n; ++sorted) {
            let before = sorted - 1;
            if (not less(*slot(first, sorted), *slot(first, before))) continue;
            let h = @hole<value_of<Iter>>(slot(first, sorted));
            do fill_from(slot(first, before), h);
            while (--before >= 0 and less(held(h), *slot(first, before)));
        }
    }

    private:

    extern type room_for_few<T> = ::std::mem::MaybeUninit<[T; 32]>;
    extern fun room_for_few<T>() -> room_for_few<T>@ { ::std::mem::MaybeUninit::uninit() }

    /// Merges the two sorted halves of at most 32 elements, from both ends at once. It first finds their
    /// order and only then moves them, so a comparison that panics or contradicts itself leaves them in
    /// place.
    fun merge_halves<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, relation<value_of<Iter>> less) {
        type T = value_of<Iter>;
        let order_room = room_for_few<|ptrdiff_t|>();
        let order = @ptrdiff_t*(&order_room);
        let half = n >> 1;
        let left = @ptrdiff_t(0);
        let right = half;
        let left_back = half - 1;
        let right_back = n - 1;
        for (let i = @ptrdiff_t(0); i < half; ++i) {
            let right_is_least = less(*slot(first, right), *slot(first, left));
            order[i] = memory.select(right_is_least, right, left);
            right += right_is_least;
            left += not right_is_least;
            let left_is_greatest = less(*slot(first, right_back), *slot(first, left_back));
            order[n - 1 - i] = memory.select(left_is_greatest, left_back, right_back);
            left_back -= left_is_greatest;
            right_back -= not left_is_greatest;
        }
        let both_ends_took_one = left > left_back + 1 or right > right_back + 1;
        if (both_ends_took_one) return;
        if (n % 2 == 1) order[half] = memory.select(left == left_back, left, right);

        let merged_room = room_for_few<|T|>();
        let merged = @T*(&merged_room);
        for (let i = @ptrdiff_t(0); i < n; ++i) move_bits(slot(first, order[i]), merged + i);
        for (let i = @ptrdiff_t(0); i < n; ++i) move_bits(merged + i, slot(first, i));
    }

    /// Orders two elements.
    #[inline(always)]
    fun order<T>(T* a, T* b, relation<T> less) {
        let swapped = less(*b, *a);
        let low = memory.take(memory.select(swapped, b, a));
        move_bits(memory.select(swapped, a, b), b);
        new (a) T(move(low));
    }

    /// Sorts four elements stably, with five comparisons.
    fun sort_four<T>(T*@ a, T*@ b, T*@ c, T*@ d, relation<T> less) {
        let swaps_ab = less(*b, *a);
        let swaps_cd = less(*d, *c);
        let low1 = memory.select(swaps_ab, b, a);
        let high1 = memory.select(swaps_ab, a, b);
        let low2 = memory.select(swaps_cd, d, c);
        let high2 = memory.select(swaps_cd, c, d);
        let least_in_2 = less(*low2, *low1);
        let greatest_in_1 = less(*high2, *high1);
        // The two that are neither least nor greatest, in an order that is stable.
        let early = memory.select(least_in_2, low1, memory.select(greatest_in_1, low2, high1));
        let late = memory.select(greatest_in_1, high2, memory.select(least_in_2, high1, low2));
        let swaps_middle = less(*late, *early);
        let least = memory.take(memory.select(least_in_2, low2, low1));
        let second = memory.take(memory.select(swaps_middle, late, early));
        let third = memory.take(memory.select(swaps_middle, early, late));
        move_bits(memory.select(greatest_in_1, high1, high2), d);
        new (a) T(move(least));
        new (b) T(move(second));
        new (c) T(move(third));
    }

    /// Sorts at most 16 elements stably.
    fun sort_by_merging<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, relation<value_of<Iter>> less) {
        let sorted = @ptrdiff_t(0);
        for (; sorted < 8 and sorted + 4 <= n; sorted += 4) {
            let four = ahead(first, sorted);
            sort_four(slot(four, 0), slot(four, 1), slot(four, 2), slot(four, 3), less);
        }
        if (sorted == 8) merge_halves(first, 8, less);
        insertion_sort(first, sorted == 0 ? 1 : sorted, n, less);
    }

    /// Sorts at most 16 elements that fit in registers. The first 8 or 12 go through a sorting network,
    /// and each of the others is compared all the way down, which costs less than one wrong guess.
    fun sort_by_network<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, relation<value_of<Iter>> less) {
        let o = fun(ptrdiff_t@ i, ptrdiff_t@ j) { order(slot(first, i), slot(first, j), less); };
        if (n >= 12) {
            o(0, 8); o(1, 7); o(2, 6); o(3, 11); o(4, 10); o(5, 9);
            o(0, 1); o(2, 5); o(3, 4); o(6, 9); o(7, 8); o(10, 11);
            o(0, 2); o(1, 6); o(5, 10); o(9, 11);
            o(0, 3); o(1, 2); o(4, 6); o(5, 7); o(8, 11); o(9, 10);
            o(1, 4); o(3, 5); o(6, 8); o(7, 10);
            o(1, 3); o(2, 5); o(6, 9); o(8, 10);
            o(2, 3); o(4, 5); o(6, 7); o(8, 9);
            o(4, 6); o(5, 7);
            o(3, 4); o(5, 6); o(7, 8);
        } else if (n >= 8) {
            o(0, 2); o(1, 3); o(4, 6); o(5, 7);
            o(0, 4); o(1, 5); o(2, 6); o(3, 7);
            o(0, 1); o(2, 3); o(4, 5); o(6, 7);
            o(2, 4); o(3, 5);
            o(1, 4); o(3, 6);
            o(1, 2); o(3, 4); o(5, 6);
        }
        for (let added = @ptrdiff_t(n >= 12 ? 12 : n >= 8 ? 8 : 1); added < n; ++added) {
            for (let i = added; i > 0; --i) o(i - 1, i);
        }
    }

    public:

    /// Sorts at most `few` elements stably.
    #[inline(never)]
    fun stable_small_sort<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, relation<value_of<Iter>> less) {
        if (n < 8 or is_bulky<|value_of<Iter>|>()) return insertion_sort(first, 1, n, less);
        sort_by_merging(first, n / 2, less);
        sort_by_merging(ahead(first, n / 2), n - n / 2, less);
        merge_halves(first, n, less);
    }

    /// Sorts at most `few` elements.
    #[inline(never)]
    fun small_sort<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, ptrdiff_t@ n, relation<value_of<Iter>> less) {
        type T = value_of<Iter>;
        let fits_a_register = memory.size_of<|T|>() <= 8 and not memory.needs_destroy<|T|>();
        if (not fits_a_register) return stable_small_sort(first, n, less);
        if (n < 16) return sort_by_network(first, n, less);
        sort_by_network(first, n / 2, less);
        sort_by_network(ahead(first, n / 2), n - n / 2, less);
        merge_halves(first, n, less);
    }
}
