//! Choosing a pivot from a sorted sample, which grows with the sequence.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::bits;
    use crate::algorithms::sorting::comparing::few;

    /// An element to partition by.
    struct pivot_choice<T> {
        T* element;
        /// Whether nothing in the sample is less, which is a sign of many equivalent elements.
        bool ties_with_least;
    };

    /// How often elements may be partitioned before their pivots count as an adversary's.
    fun partition_budget(ptrdiff_t@ n) -> int@ {
        let budget = 4;
        for (; n > 1; n -= n / 3 + 1) ++budget;
        return budget;
    }

    private:

    /// The sample is one less than 2 to this power.
    fun sample_order(ptrdiff_t n) -> int@ { return n < 768 ? 3 : n < 6144 ? 4 : 5; }

    #[inline(always)]
    fun median<T>(T*@ a, T*@ b, T*@ c, fun(T, T) -> bool@ less) -> T*@ {
        let descends = less(*b, *a);
        let low = memory.select(descends, b, a);
        let high = memory.select(descends, a, b);
        let capped = memory.select(less(*c, *high), c, high);
        return memory.select(less(*c, *low), low, capped);
    }

    #[inline(never)]
    fun pivot_of_sample<T>
    (T*@ first, ptrdiff_t@ n, ptrdiff_t@ sixteenths, fun(T, T) -> bool@ less) -> pivot_choice<T>@ {
        let order = sample_order(n);
        let count = (1 << order) - 1;
        let stride = n >> order;
        let room = empty_shelf<|T*|>();
        let sample = start_of(room);
        // One from each stride, at offsets that do not repeat as periodic input does.
        let phase = @u8(n);
        for (let i = 0; i < count; ++i) {
            phase += @u8(157);
            sample[i] = first + (stride / 2 + i * stride + (stride * phase >> 8));
        }
        sort_addresses(sample, count, less);
        let rank = count * sixteenths / 16;
        let ties = rank > 0 and not less(*sample[0], *sample[rank]);
        return @pivot_choice<T>{element = sample[rank], ties_with_least = ties};
    }

    public:

    /// An element that about `sixteenths` in 16 of the others precede. There are more than `few`.
    #[inline(always)]
    fun choose_pivot<T>(T*@ first, ptrdiff_t@ n, ptrdiff_t@ sixteenths, fun(T, T) -> bool@ less)
    -> pivot_choice<T>@ {
        if (n >= 128) return pivot_of_sample(first, n, sixteenths, less);
        let quarter = n >> 2;
        let element = median(first + quarter, first + 2 * quarter, first + (n - quarter), less);
        return @pivot_choice<T>{element = element};
    }
}
