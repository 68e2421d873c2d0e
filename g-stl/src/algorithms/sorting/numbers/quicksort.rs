//! The quicksort of whole numbers, over any `Lanes`.
//!
//! It tracks the bounds of each part's keys. A part whose bounds meet is done, and where sampled
//! pivots keep failing, halving the bounds ends the sort within a pass for each bit of a key. The
//! idea is from Blacher, Giesen and Kühne.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::bits;
    use crate::algorithms::sorting::numbers::lanes;
    use crate::algorithms::sorting::numbers::partition;
    use crate::algorithms::sorting::numbers::rows;

    private:

    /// Keys that are still to be sorted.
    struct part<K> {
        K* keys;
        ptrdiff_t n;
        /// No key is below `low` or above `high`.
        K low;
        K high;
        /// How many more pivots may come from samples.
        int budget;
    };

    fun median<K> where { SortKey<K> } (K@ a, K@ b, K@ c) -> K@ {
        return max_key(min_key(a, b), min_key(max_key(a, b), c));
    }

    /// Tukey's ninther.
    fun ninther<K> where { SortKey<K> } (const K*@ keys, ptrdiff_t@ n) -> K@ {
        let step = n / 9;
        let first = median(keys[0], keys[3 * step], keys[6 * step]);
        let second = median(keys[step], keys[4 * step], keys[7 * step]);
        let third = median(keys[2 * step], keys[5 * step], keys[8 * step]);
        return median(first, second, third);
    }

    /// The median of the estimates for three thirds. The sample grows with the keys, up to 243.
    fun estimate_median<K> where { SortKey<K> } (const K*@ keys, ptrdiff_t@ n, ptrdiff_t@ weight)
    -> K@ {
        if (weight < 1024) return ninther(keys, n);
        let third = n / 3;
        let first = estimate_median(keys, third, weight / 8);
        let second = estimate_median(keys + third, third, weight / 8);
        return median(first, second, estimate_median(keys + 2 * third, third, weight / 8));
    }

    /// A key above `low` and not above `high`, which differ.
    fun choose_bound<K> where { SortKey<K> } (part<K> p) -> K@ {
        let weight = p.n < 65536 ? p.n : 65536;
        let bound = p.budget > 0 ? estimate_median(p.keys, p.n, weight)
                                 : (p.low >> 1) + (p.high >> 1);
        return p.low < bound ? bound : p.low + @K(1);
    }

    public:

    /// Sorts `n` keys, by samples for the first `budget` levels.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fun sort_in_lanes<V> where { Lanes<V> } (Lanes<V>.key*@ keys, ptrdiff_t@ n, int@ budget) {
        type K = Lanes<V>.key;
        // The smaller half is sorted first, so no more parts wait than a length has bits.
        let room = empty_shelf<|part<K>|>();
        let waiting = start_of(room);
        let count = 0;
        let p = @part<K>{
            keys = keys,
            n = n,
            low = least_key(),
            high = greatest_key(),
            budget = budget
        };
        for (;;) {
            if (p.n > most_in_rows<|V|>() and p.low < p.high) {
                let bound = choose_bound(p);
                let lefts = partition_in_lanes<|V|>(p.keys, p.n, bound);
                --p.budget;
                let other = p;
                other.keys += lefts;
                other.n -= lefts;
                other.low = bound;
                p.n = lefts;
                p.high = bound + @K(-1);
                let is_smaller = p.n < other.n;
                new (waiting + count++) part<K>(memory.select(is_smaller, other, p));
                p = memory.select(is_smaller, p, other);
                continue;
            }
            if (p.n > 1 and p.low < p.high) sort_in_rows<|V|>(p.keys, p.n);
            if (count == 0) return;
            p = waiting[--count];
        }
    }
}
