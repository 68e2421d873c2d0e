//! Finding the order that is already there.

g_lang::g! {
    #![g(export)]
    use crate::algorithms::sorting::bits;

    private:

    /// How many elements, from `known` on, continue a run in which each `follows` the one before.
    fun extend_run<T>(T*@ first, ptrdiff_t@ known, ptrdiff_t@ n, fun(T, T) -> bool@ follows)
    -> ptrdiff_t@ {
        let block = 32;
        for (; known < n and known < block; ++known) {
            if (not follows(first[known], first[known - 1])) return known;
        }
        // A run that has come so far is likely to go on, and a block without an exit vectorizes.
        for (; known + block <= n; known += block) {
            let breaks = 0;
            for (let i = known; i < known + block; ++i) {
                breaks |= @int(not follows(first[i], first[i - 1]));
            }
            if (breaks != 0) break;
        }
        while (known < n and follows(first[known], first[known - 1])) ++known;
        return known;
    }

    #[inline(never)]
    fun ascent<T>(T*@ first, ptrdiff_t@ known, ptrdiff_t@ n, fun(T, T) -> bool@ less)
    -> ptrdiff_t@ {
        return extend_run(first, known, n, fun(T next, T previous): not less(next, previous));
    }

    public:

    /// Whether at least one element is in order.
    fun ascends<T>(T*@ first, ptrdiff_t@ n, fun(T, T) -> bool@ less) -> bool@ {
        return ascent(first, 1, n, less) == n;
    }

    /// How many of at least two elements are in order from the start. A strict descent of at least
    /// `worthwhile` elements, or of all, is turned round, and counts.
    fun leading_run<T>(T*@ first, ptrdiff_t@ n, ptrdiff_t@ worthwhile, fun(T, T) -> bool@ less)
    -> ptrdiff_t@ {
        if (not less(first[1], first[0])) return ascent(first, 2, n, less);
        let descent = extend_run(first, 2, n, less);
        if (descent < worthwhile and descent < n) return 1;
        for (let i = @ptrdiff_t(0); i < descent / 2; ++i) {
            exchange(first + i, first + (descent - 1 - i));
        }
        return descent;
    }
}
