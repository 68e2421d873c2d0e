//! `enumerated`: each element with its index.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::sources;
    pub use crate::views::transformed;
    use crate::views::slot;
    use crate::views::walks;

    struct index_stage<S> { S base; int first; int stride; };
    struct index_walker<W> { W base; int index; };

    #[unsafe(lawful)] // The copy stands where the original does.
    model <W> where { CopyConstructible<W> } CopyConstructible<index_walker<W>> { };

    // It asks its base each question just when it is asked it, so the laws carry over.
    #[unsafe(lawful)]
    model <S> where { YieldingStage<S> } YieldingStage<index_stage<S>> {
        type Self = index_stage<S>;
        type item = pair<int, item_of<S>>;
        type Counter = index_walker<walker_of<S>>;
        type walker = making_walker<Counter, item>;
        fun start_walk(Self s) -> walker@ {
            return @walker{base = @Counter{base = start_walk(s.base), index = s.first - s.stride}};
        }
        fun in_run(Self s, walker w) -> bool@ { return in_run(s.base, w.base.base); }
        #[inline(always)]
        fun arrive(Self s, walker! w) -> bool@ {
            let! counter = w.base;
            if (not arrive(s.base, counter.base)) return false;
            counter.index += s.stride;
            memory.replace(w.made, filled(@item(counter.index, yield_item(s.base, counter.base))));
            return true;
        }
        fun item_here(Self, walker w) -> item { return content(w.made); }
        fun yield_item(Self, walker! w) -> item@ { return take_content(w.made); }
        fun leave(Self s, walker! w) {
            vacate(w.made);
            leave(s.base, w.base.base);
        }
        fun next_run(Self s, walker! w) -> bool@ { return next_run(s.base, w.base.base); }
        fun known_size(Self s) -> ptrdiff_t@ { return known_size(s.base); }
    };

    #[unsafe(lawful)]
    model <S> where { YieldingStage<S>, ReversibleStage<S> } ReversibleStage<index_stage<S>> {
        type backwards = index_stage<backwards_of<S>>;
        fun turned_round(index_stage<S> s) -> backwards@ {
            let last = s.first + @int(measure(s.base) - 1) * s.stride;
            return @backwards{base = turned_round(s.base), first = last, stride = -s.stride};
        }
    };

    /// A `pair` for each element: its index, and the element.
    fun enumerated<P> where { Pipeline<P>, YieldingStage<stage_of<P>> }
    (P@ xs) -> view<index_stage<stage_of<P>>>@ {
        return view_of(@index_stage<stage_of<P>>{base = last_stage(move(xs)), stride = 1});
    }

    /// `enumerated`, of a container or range that the view borrows.
    #[g(fallback)]
    fun enumerated<R> where { Viewable<R>, YieldingStage<source_of<R>> }
    (R xs) -> view<index_stage<source_of<R>>>@ {
        return enumerated(viewed(xs));
    }
}
