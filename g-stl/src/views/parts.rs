//! `taken` and `dropped`: the first elements, and the others.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::sources;
    use crate::views::walks;

    struct take_stage<S> { S base; ptrdiff_t count; };
    struct take_walker<W> { W base; ptrdiff_t wanted; };
    struct drop_stage<S> { S base; ptrdiff_t count; };

    #[unsafe(lawful)] // The copy stands where the original does.
    model <W> where { CopyConstructible<W> } CopyConstructible<take_walker<W>> { };

    // These ask their base its questions in the order that it needs, so the laws carry over.

    #[unsafe(lawful)]
    model <S> where { Stage<S> } Stage<take_stage<S>> {
        type Self = take_stage<S>;
        type item = item_of<S>;
        type walker = take_walker<walker_of<S>>;
        fun start_walk(Self s) -> walker@ {
            return @walker{base = start_walk(s.base), wanted = s.count};
        }
        fun in_run(Self s, walker w) -> bool@ { return w.wanted > 0 and in_run(s.base, w.base); }
        #[inline(always)]
        fun arrive(Self s, walker! w) -> bool@ {
            // Without a branch, so that a filter before it need not be predicted.
            let has_element = arrive(s.base, w.base);
            w.wanted -= @ptrdiff_t(has_element);
            return has_element;
        }
        fun item_here(Self s, walker w) -> item { return item_here(s.base, w.base); }
        fun leave(Self s, walker! w) { leave(s.base, w.base); }
        fun next_run(Self s, walker! w) -> bool@ {
            return w.wanted > 0 and next_run(s.base, w.base);
        }
        fun known_size(Self s) -> ptrdiff_t@ {
            let n = known_size(s.base);
            return n < s.count ? n : s.count;
        }
    };

    #[unsafe(lawful)]
    model <S> where { Stage<S> } Stage<drop_stage<S>> {
        type Self = drop_stage<S>;
        type item = item_of<S>;
        type walker = walker_of<S>;
        #[inline(always)]
        fun start_walk(Self s) -> walker@ {
            let w = start_walk(s.base);
            for (let n = s.count; n > 0 and seek(s.base, w); --n) leave(s.base, w);
            return w;
        }
        fun in_run(Self s, walker w) -> bool@ { return in_run(s.base, w); }
        #[inline(always)]
        fun arrive(Self s, walker! w) -> bool@ { return arrive(s.base, w); }
        fun item_here(Self s, walker w) -> item { return item_here(s.base, w); }
        fun leave(Self s, walker! w) { leave(s.base, w); }
        fun next_run(Self s, walker! w) -> bool@ { return next_run(s.base, w); }
        fun known_size(Self s) -> ptrdiff_t@ {
            let n = known_size(s.base);
            if (n < 0) return n;
            return n < s.count ? 0 : n - s.count;
        }
    };

    #[unsafe(lawful)]
    model <S> where { YieldingStage<S> } YieldingStage<take_stage<S>> {
        fun yield_item(take_stage<S> s, take_walker<walker_of<S>>! w) -> item_of<S>@ {
            return yield_item(s.base, w.base);
        }
    };

    #[unsafe(lawful)]
    model <S> where { YieldingStage<S> } YieldingStage<drop_stage<S>> {
        fun yield_item(drop_stage<S> s, walker_of<S>! w) -> item_of<S>@ {
            return yield_item(s.base, w);
        }
    };

    /// How many elements a stage has after its first `n`.
    #[doc(hidden)]
    fun size_beyond<S> where { Stage<S> } (ptrdiff_t n, S stage) -> ptrdiff_t@ {
        let size = measure(stage);
        return size < n ? 0 : size - n;
    }

    #[unsafe(lawful)]
    model <S> where { ReversibleStage<S> } ReversibleStage<take_stage<S>> {
        type backwards = drop_stage<backwards_of<S>>;
        fun turned_round(take_stage<S> s) -> backwards@ {
            return @backwards{base = turned_round(s.base), count = size_beyond(s.count, s.base)};
        }
    };

    #[unsafe(lawful)]
    model <S> where { ReversibleStage<S> } ReversibleStage<drop_stage<S>> {
        type backwards = take_stage<backwards_of<S>>;
        fun turned_round(drop_stage<S> s) -> backwards@ {
            return @backwards{base = turned_round(s.base), count = size_beyond(s.count, s.base)};
        }
    };

    private:

    fun checked_count(ptrdiff_t n) -> ptrdiff_t@ {
        if (n < 0) panic("cannot take or drop %d elements", n);
        return n;
    }

    public:

    /// The first `n` elements, or all if there are fewer. Panics if `n` is negative.
    #[inline(always)]
    fun taken<P> where { Pipeline<P> } (P@ xs, ptrdiff_t n) -> view<take_stage<stage_of<P>>>@ {
        let base = last_stage(move(xs));
        return view_of(@take_stage<stage_of<P>>{base = move(base), count = checked_count(n)});
    }

    /// `taken`, of a container or range that the view borrows.
    #[g(fallback)]
    fun taken<R> where { Viewable<R> }
    (R xs, ptrdiff_t n) -> view<take_stage<source_of<R>>>@ {
        return taken(viewed(xs), n);
    }

    /// The elements after the first `n`, if there are any. Panics if `n` is negative.
    #[inline(always)]
    fun dropped<P> where { Pipeline<P> } (P@ xs, ptrdiff_t n) -> view<drop_stage<stage_of<P>>>@ {
        let base = last_stage(move(xs));
        return view_of(@drop_stage<stage_of<P>>{base = move(base), count = checked_count(n)});
    }

    /// `dropped`, of a container or range that the view borrows.
    #[g(fallback)]
    fun dropped<R> where { Viewable<R> }
    (R xs, ptrdiff_t n) -> view<drop_stage<source_of<R>>>@ {
        return dropped(viewed(xs), n);
    }
}
