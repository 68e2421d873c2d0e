//! `filtered`: the elements that pass a test.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::sources;

    struct filter_stage<S, T> { S base; predicate<T> test; };

    // It asks its base each question just when it is asked it, so the laws carry over.
    #[unsafe(lawful)]
    model <S, T> where { Stage<S>, item_of<S> == T } Stage<filter_stage<S, T>> {
        type Self = filter_stage<S, T>;
        type item = T;
        type walker = walker_of<S>;
        fun start_walk(Self s) -> walker@ { return start_walk(s.base); }
        fun in_run(Self s, walker w) -> bool@ { return in_run(s.base, w); }
        #[inline(always)]
        fun arrive(Self s, walker! w) -> bool@ {
            return arrive(s.base, w) and s.test(item_here(s.base, w));
        }
        fun item_here(Self s, walker w) -> T { return item_here(s.base, w); }
        fun leave(Self s, walker! w) { leave(s.base, w); }
        fun next_run(Self s, walker! w) -> bool@ { return next_run(s.base, w); }
    };

    #[unsafe(lawful)]
    model <S, T> where { YieldingStage<S>, item_of<S> == T } YieldingStage<filter_stage<S, T>> {
        fun yield_item(filter_stage<S, T> s, walker_of<S>! w) -> T@ {
            return yield_item(s.base, w);
        }
    };

    #[unsafe(lawful)]
    model <S, T> where { ReversibleStage<S>, item_of<S> == T } ReversibleStage<filter_stage<S, T>> {
        type backwards = filter_stage<backwards_of<S>, T>;
        fun turned_round(filter_stage<S, T> s) -> backwards@ {
            return @backwards{base = turned_round(s.base), test = s.test};
        }
    };

    /// The elements that pass `test`, which sees each once in a reading.
    #[inline(always)]
    fun filtered<P> where { Pipeline<P> } (P@ xs, predicate<piped_item<P>> test)
    -> view<filter_stage<stage_of<P>, piped_item<P>>>@ {
        type Filter = filter_stage<stage_of<P>, piped_item<P>>;
        return view_of(@Filter{base = last_stage(move(xs)), test = test});
    }

    /// `filtered`, of a container or range that the view borrows.
    #[g(fallback)]
    #[inline(always)]
    fun filtered<R> where { Viewable<R> } (R xs, predicate<viewed_item<R>> test)
    -> view<filter_stage<source_of<R>, viewed_item<R>>>@ {
        return filtered(viewed(xs), test);
    }
}
