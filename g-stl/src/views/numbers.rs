//! `numbers`: a range of integers.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::view;

    /// From `low` up to `high`, which is left out.
    struct ascending_numbers<T> { T low; T high; };
    /// The same numbers, from the greatest down.
    struct descending_numbers<T> { T low; T high; };

    private:

    /// Or -1, if the numbers are too large to tell.
    fun count_between<T> where { Integral<T> } (T low, T high) -> ptrdiff_t@ {
        if (not (low < high)) return 0;
        let from = @ptrdiff_t(low);
        let to = @ptrdiff_t(high);
        let count = @ptrdiff_t(@size_t(to) - @size_t(from));
        return @T(from) == low and @T(to) == high and from < to and count > 0 ? count : -1;
    }

    public:

    // These hold no pointer, so no walk can harm memory.

    #[unsafe(lawful)]
    model <T> where { Integral<T> } YieldingStage<ascending_numbers<T>> {
        type Self = ascending_numbers<T>;
        type item = T;
        type walker = T;
        fun start_walk(Self s) -> T@ { return s.low; }
        fun in_run(Self s, T n) -> bool@ { return n < s.high; }
        fun arrive(Self, T!) -> bool@ { return true; }
        fun item_here(Self, T n) -> T { return n; }
        fun yield_item(Self, T! n) -> T@ { return n; }
        fun leave(Self, T! n) { ++n; }
        fun known_size(Self s) -> ptrdiff_t@ { return count_between(s.low, s.high); }
    };

    #[unsafe(lawful)]
    model <T> where { Integral<T> } YieldingStage<descending_numbers<T>> {
        type Self = descending_numbers<T>;
        type item = T;
        type walker = T;
        fun start_walk(Self s) -> T@ { return s.high; }
        fun in_run(Self s, T n) -> bool@ { return s.low < n; }
        fun arrive(Self, T! n) -> bool@ {
            --n;
            return true;
        }
        fun item_here(Self, T n) -> T { return n; }
        fun yield_item(Self, T! n) -> T@ { return n; }
        fun leave(Self, T!) { }
        fun known_size(Self s) -> ptrdiff_t@ { return count_between(s.low, s.high); }
    };

    #[unsafe(lawful)]
    model <T> where { Integral<T> } ReversibleStage<ascending_numbers<T>> {
        type backwards = descending_numbers<T>;
        fun turned_round(ascending_numbers<T> s) -> backwards@ {
            return @backwards{low = s.low, high = s.high};
        }
    };

    #[unsafe(lawful)]
    model <T> where { Integral<T> } ReversibleStage<descending_numbers<T>> {
        type backwards = ascending_numbers<T>;
        fun turned_round(descending_numbers<T> s) -> backwards@ {
            return @backwards{low = s.low, high = s.high};
        }
    };

    /// The integers from `first` up to `last`, which is left out: Rust's `first..last`.
    fun numbers<T> where { Integral<T> } (T first, T last) -> view<ascending_numbers<T>>@ {
        return view_of(@ascending_numbers<T>{low = first, high = last});
    }

    /// `numbers`, where one end is an `int` and the other a `long`.
    fun numbers(long first, long last) -> view<ascending_numbers<long>>@ {
        return numbers<|long|>(first, last);
    }

    /// `numbers`, where one end is an `int` and the other a `size_t`.
    fun numbers(size_t first, size_t last) -> view<ascending_numbers<size_t>>@ {
        return numbers<|size_t|>(first, last);
    }
}
