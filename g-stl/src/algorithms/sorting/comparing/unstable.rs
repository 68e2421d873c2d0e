//! Quicksort and quickselect, in place. As in Musser's introsort, bad pivots end in a heapsort.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::bits;
    use crate::algorithms::sorting::comparing::dealing;
    use crate::algorithms::sorting::comparing::few;
    use crate::algorithms::sorting::comparing::pivots;
    use crate::algorithms::sorting::comparing::runs;
    use crate::algorithms::sorting::comparing::window;
    use crate::algorithms::sorting::heap;

    /// The elements from `start` to `stop` are where sorting would put them.
    struct settled { ptrdiff_t start; ptrdiff_t stop; };

    /// Partitions more than `few` elements, with about `sixteenths` in 16 on the left. Where the
    /// pivot seems to have many equivalents, a second pass settles them all.
    #[inline(always)]
    fun split<T>(T*@ first, ptrdiff_t@ n, ptrdiff_t@ sixteenths, fun(T, T) -> bool@ less)
    -> settled@ {
        let pivot = choose_pivot(first, n, sixteenths, less);
        if (pivot.ties_with_least and ascends(first, n, less)) return @settled{start = 0, stop = n};
        exchange(pivot.element, first + (n - 1));
        if (not pivot.ties_with_least) {
            let index = partition_by_last(first, n, less);
            if (index > 0) return @settled{start = index, stop = index + 1};
            exchange(first, first + (n - 1));
        }
        let stop = partition_by_last(first, n, fun(T x, T pivot): not less(pivot, x)) + 1;
        let start = ascends(first, stop, less) ? 0 : partition_by_last(first, stop, less);
        return @settled{start = start, stop = stop};
    }

    private:

    #[inline(never)]
    fun heapsort<T>(T*@ first, ptrdiff_t@ n, fun(T, T) -> bool@ less) {
        make_heap(first, first + n, less);
        sort_heap(first, first + n, less);
    }

    /// Where to split so that `nth` is likely to land in the smaller part, as Floyd and Rivest do.
    fun aim_beside(ptrdiff_t nth, ptrdiff_t n) -> ptrdiff_t@ {
        let sixteenths = nth / (n / 16 + 1);
        return sixteenths < 6 ? sixteenths + 2 : sixteenths > 9 ? sixteenths - 1 : 8;
    }

    /// Sorts `n` elements, none of which is partitioned more than `budget` times. Windows may start
    /// anywhere up to `last_window`.
    fun sort_part<T>
    (T*@ first, ptrdiff_t@ n, int@ budget, T*@ last_window, fun(T, T) -> bool@ less) {
        for (; n > few; --budget) {
            if (budget == 0) return heapsort(first, n, less);
            let done = split(first, n, 8, less);
            sort_part(first, done.start, budget - 1, last_window, less);
            first += done.stop;
            n -= done.stop;
        }
        if (n < 2) return;
        if (is_slight<|T|>()) sort_window(first < last_window ? first : last_window, less);
        else sort_few(first, n, less);
    }

    public:

    /// Sorts `n` elements.
    fun quicksort<T>(T*@ first, ptrdiff_t@ n, fun(T, T) -> bool@ less) {
        if (n < window) sort_few(first, n, less);
        else sort_part(first, n, partition_budget(n), first + (n - window), less);
    }

    /// `quicksort` of only those parts that hold the index `nth`.
    fun quickselect<T>(T*@ first, ptrdiff_t@ n, ptrdiff_t@ nth, fun(T, T) -> bool@ less) {
        for (let budget = partition_budget(n); n > few; --budget) {
            if (budget == 0) return heapsort(first, n, less);
            let done = split(first, n, aim_beside(nth, n), less);
            if (nth < done.start) {
                n = done.start;
            } else if (nth >= done.stop) {
                first += done.stop;
                n -= done.stop;
                nth -= done.stop;
            } else {
                return;
            }
        }
        sort_few(first, n, less);
    }
}
