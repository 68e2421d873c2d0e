//! Sorting a fixed number of slight elements in registers, by Batcher's odd-even merges.
//!
//! A part that partitioning has left need not be sorted exactly: any window that covers it will do,
//! since sorting moves no element out of its part. So no branch depends on the part's length.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::bits;

    /// How many elements `sort_window` sorts.
    let window = 16;

    private:

    #[inline(always)]
    fun order<T>(T*@ low, T*@ high, fun(T, T) -> bool@ less) {
        type Bits = storage<T>;
        let overtakes = less(*high, *low);
        let lesser = memory.select(overtakes, memory.take(@Bits*(high)), memory.take(@Bits*(low)));
        let greater = memory.select(overtakes, memory.take(@Bits*(low)), memory.take(@Bits*(high)));
        move_bits(&lesser, @Bits*(low));
        move_bits(&greater, @Bits*(high));
    }

    /// Merges two runs of two, whose elements are `step` apart.
    #[inline(always)]
    fun merge_twos<T>(T*@ first, int@ step, fun(T, T) -> bool@ less) {
        order(first, first + 2 * step, less);
        order(first + step, first + 3 * step, less);
        order(first + step, first + 2 * step, less);
    }

    #[inline(always)]
    fun merge_fours<T>(T*@ first, int@ step, fun(T, T) -> bool@ less) {
        merge_twos(first, 2 * step, less);
        merge_twos(first + step, 2 * step, less);
        for (let i = 1; i < 7; i += 2) order(first + i * step, first + (i + 1) * step, less);
    }

    #[inline(always)]
    fun sort_eight<T>(T*@ first, fun(T, T) -> bool@ less) {
        for (let i = 0; i < 8; i += 2) order(first + i, first + i + 1, less);
        merge_twos(first, 1, less);
        merge_twos(first + 4, 1, less);
        merge_fours(first, 1, less);
    }

    public:

    #[inline(never)]
    fun sort_window<T>(T*@ first, fun(T, T) -> bool@ less) {
        sort_eight(first, less);
        sort_eight(first + 8, less);
        merge_fours(first, 2, less);
        merge_fours(first + 1, 2, less);
        for (let i = 1; i < 15; i += 2) order(first + i, first + i + 1, less);
    }
}
