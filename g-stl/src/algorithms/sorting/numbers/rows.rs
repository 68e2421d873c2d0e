//! Sorting up to 16 registers by Batcher's bitonic network.
//!
//! The registers are the rows of a matrix, whose keys are sorted column after column and transposed
//! at the end. So most steps compare whole rows, and few cross lanes, as Blacher, Giesen and Kühne
//! propose. A matrix is a nest of `stacked` types, which makes each loop over rows straight code.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::numbers::lanes;

    struct row<V> { V keys; };
    struct stacked<M> { M upper; M lower; };

    /// A matrix `M` of registers `V`. An operation on two matrices pairs their rows.
    concept Rows<M> {
        type V;
        require Lanes<V>;
        fun key_count(const M*) -> ptrdiff_t@;
        /// The keys from `start` on of `n`, and the greatest key in place of those beyond.
        fun load_rows(const Lanes<V>.key* keys, ptrdiff_t start, ptrdiff_t n) -> M@;
        fun store_rows(M, Lanes<V>.key* keys, ptrdiff_t start, ptrdiff_t n);
        fun order_rows(M! low, M! high);
        /// Pairs the first row with the last. Within groups of `span` lanes it pairs the first lane
        /// with the last too, and the lesser key goes to the earlier one.
        fun order_mirrored(M! low, M! high, int span);
        /// Orders the lanes that are `distance` apart.
        fun order_lanes(M!, int distance);
        /// Sorts columns that rise and then fall, or the reverse.
        fun finish_columns(M!);
        fun sort_columns(M!);
        fun interleave_rows(M!, M!);
        /// What stood column after column stands row after row.
        fun transpose(M!);
    };

    model <R> where { Lanes<R> } Rows<row<R>> {
        type V = R;
        type M = row<R>;
        type K = Lanes<R>.key;

        fun key_count(const M*) -> ptrdiff_t@ { return width<|R|>(); }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun load_rows(const K* keys, ptrdiff_t start, ptrdiff_t n) -> M@ {
            let filler = model Lanes<R>.broadcast(greatest_key());
            return @M{keys = load_first(n - start, keys + (start < n ? start : n), filler)};
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun store_rows(M m, K* keys, ptrdiff_t start, ptrdiff_t n) {
            store_first(n - start, m.keys, keys + (start < n ? start : n));
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun order_rows(M! low, M! high) {
            let least = lesser(low.keys, high.keys);
            high.keys = greater(low.keys, high.keys);
            low.keys = least;
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun order_mirrored(M! low, M! high, int span) {
            if (span == 1) return order_rows(low, high);
            let partner = crossed(high.keys, span - 1);
            let least = lesser(low.keys, partner);
            let greatest = greater(low.keys, partner);
            low.keys = blended(least, greatest, span / 2);
            high.keys = crossed(blended(greatest, least, span / 2), span - 1);
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun order_lanes(M! m, int distance) {
            let partner = crossed(m.keys, distance);
            m.keys = blended(lesser(m.keys, partner), greater(m.keys, partner), distance);
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun interleave_rows(M! a, M! b) { interleave(a.keys, b.keys); }

        fun finish_columns(M!) { }
        fun sort_columns(M!) { }
        fun transpose(M!) { }
    };

    model <H> where { Rows<H> } Rows<stacked<H>> {
        type V = Rows<H>.V;
        type M = stacked<H>;
        type K = Lanes<V>.key;

        fun key_count(const M*) -> ptrdiff_t@ { return 2 * key_count(@const H*(null)); }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun load_rows(const K* keys, ptrdiff_t start, ptrdiff_t n) -> M@ {
            return @M{
                upper = model Rows<H>.load_rows(keys, start, n),
                lower = model Rows<H>.load_rows(keys, start + key_count(@const H*(null)), n)
            };
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun store_rows(M m, K* keys, ptrdiff_t start, ptrdiff_t n) {
            store_rows(m.upper, keys, start, n);
            store_rows(m.lower, keys, start + key_count(&m.upper), n);
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun order_rows(M! low, M! high) {
            order_rows(low.upper, high.upper);
            order_rows(low.lower, high.lower);
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun order_mirrored(M! low, M! high, int span) {
            order_mirrored(low.upper, high.lower, span);
            order_mirrored(low.lower, high.upper, span);
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun order_lanes(M! m, int distance) {
            order_lanes(m.upper, distance);
            order_lanes(m.lower, distance);
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun finish_columns(M! m) {
            order_rows(m.upper, m.lower);
            finish_columns(m.upper);
            finish_columns(m.lower);
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun sort_columns(M! m) {
            sort_columns(m.upper);
            sort_columns(m.lower);
            order_mirrored(m.upper, m.lower, 1);
            finish_columns(m.upper);
            finish_columns(m.lower);
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun interleave_rows(M! a, M! b) {
            interleave_rows(a.upper, b.upper);
            interleave_rows(a.lower, b.lower);
        }

        #[cfg_attr(not(debug_assertions), inline(always))]
        fun transpose(M! m) {
            interleave_rows(m.upper, m.lower);
            transpose(m.upper);
            transpose(m.lower);
        }
    };

    private:

    /// Merges neighbouring runs, so that each `span` columns hold one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fun merge_columns<H> where { Rows<H> } (stacked<H>! m, int span) {
        if (span > width<|Rows<H>.V|>()) return;
        order_mirrored(m.upper, m.lower, span);
        if (span > 8) model Rows<stacked<H>>.order_lanes(m, 4);
        if (span > 4) model Rows<stacked<H>>.order_lanes(m, 2);
        if (span > 2) model Rows<stacked<H>>.order_lanes(m, 1);
        model Rows<stacked<H>>.finish_columns(m);
    }

    /// Sorts as many keys as two matrices `H` hold, or fewer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fun sort_in_two<H> where { Rows<H> } (Lanes<Rows<H>.V>.key*@ keys, ptrdiff_t@ n) {
        let m = model Rows<stacked<H>>.load_rows(keys, 0, n);
        model Rows<stacked<H>>.sort_columns(m);
        merge_columns(m, 2);
        merge_columns(m, 4);
        merge_columns(m, 8);
        merge_columns(m, 16);
        model Rows<stacked<H>>.transpose(m);
        model Rows<stacked<H>>.store_rows(m, keys, 0, n);
    }

    public:

    /// The most keys that are sorted at once. With few lanes, more rows cost more than they spare.
    fun most_in_rows<V> where { Lanes<V> } () -> ptrdiff_t@ {
        return width<|V|>() * (width<|V|>() > 4 ? 16 : 8);
    }

    /// Sorts at most `most_in_rows` keys.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fun sort_in_rows<V> where { Lanes<V> } (Lanes<V>.key*@ keys, ptrdiff_t@ n) {
        type One = row<V>;
        type Four = stacked<stacked<One>>;
        if (n <= 2 * width<|V|>()) sort_in_two<|One|>(keys, n);
        else if (n <= 4 * width<|V|>()) sort_in_two<|stacked<One>|>(keys, n);
        else if (n <= 8 * width<|V|>()) sort_in_two<|Four|>(keys, n);
        else if (n <= most_in_rows<|V|>()) sort_in_two<|stacked<Four>|>(keys, n);
    }
}
