//! `transformed`: the results of a function.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::sources;
    use crate::views::slot;

    struct transform_stage<S, T, U> { S base; fun(T) -> U@ function; };

    /// A walker, and the element that has been made where it stands.
    struct making_walker<W, U> { W base; item_slot<U> made; };

    #[unsafe(lawful)] // The copy stands where the original does.
    model <W, U> where { CopyConstructible<W>, CopyableItem<U> }
    CopyConstructible<making_walker<W, U>> {
        making_walker<W, U>(making_walker<W, U> w) {
            return @making_walker<W, U>{base = w.base, made = copy_of(w.made)};
        }
    };

    // It asks its base each question just when it is asked it, so the laws carry over.
    #[unsafe(lawful)]
    model <S, T, U> where { Stage<S>, item_of<S> == T } YieldingStage<transform_stage<S, T, U>> {
        type Self = transform_stage<S, T, U>;
        type item = U;
        type walker = making_walker<walker_of<S>, U>;
        fun start_walk(Self s) -> walker@ { return @walker{base = start_walk(s.base)}; }
        fun in_run(Self s, walker w) -> bool@ { return in_run(s.base, w.base); }
        #[inline(always)]
        fun arrive(Self s, walker! w) -> bool@ {
            if (not arrive(s.base, w.base)) return false;
            memory.replace(w.made, filled(s.function(item_here(s.base, w.base))));
            return true;
        }
        fun item_here(Self, walker w) -> U { return content(w.made); }
        fun yield_item(Self, walker! w) -> U@ { return take_content(w.made); }
        fun leave(Self s, walker! w) {
            vacate(w.made);
            leave(s.base, w.base);
        }
        fun next_run(Self s, walker! w) -> bool@ { return next_run(s.base, w.base); }
        fun known_size(Self s) -> ptrdiff_t@ { return known_size(s.base); }
    };

    #[unsafe(lawful)]
    model <S, T, U> where { ReversibleStage<S>, item_of<S> == T }
    ReversibleStage<transform_stage<S, T, U>> {
        type backwards = transform_stage<backwards_of<S>, T, U>;
        fun turned_round(transform_stage<S, T, U> s) -> backwards@ {
            return @backwards{base = turned_round(s.base), function = s.function};
        }
    };

    /// The results of `function`, which sees each element once in a reading.
    #[inline(always)]
    fun transformed<P, U> where { Pipeline<P> } (P@ xs, fun(piped_item<P>) -> U@ function)
    -> view<transform_stage<stage_of<P>, piped_item<P>, U>>@ {
        type Transform = transform_stage<stage_of<P>, piped_item<P>, U>;
        return view_of(@Transform{base = last_stage(move(xs)), function = function});
    }

    /// `transformed`, of a container or range that the view borrows.
    #[g(fallback)]
    #[inline(always)]
    fun transformed<R, U> where { Viewable<R> } (R xs, fun(viewed_item<R>) -> U@ function)
    -> view<transform_stage<source_of<R>, viewed_item<R>, U>>@ {
        return transformed(viewed(xs), function);
    }
}
