//! `zipped` and `chained`, for each way of holding their two arguments.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::chained;
    pub use crate::views::sources;
    pub use crate::views::zipped;

    /// A `pair` for each element and its counterpart. It ends with the shorter side.
    fun zipped<R, S>
    where { Pipeline<R>, Pipeline<S>, YieldingStage<stage_of<R>>, YieldingStage<stage_of<S>> }
    (R@ xs, S@ ys) -> view<zip_stage<stage_of<R>, stage_of<S>>>@ {
        type Both = zip_stage<stage_of<R>, stage_of<S>>;
        return view_of(@Both{left = last_stage(move(xs)), right = last_stage(move(ys))});
    }

    /// `zipped`, which borrows its second range.
    #[g(fallback)]
    fun zipped<R, S>
    where { Pipeline<R>, Viewable<S>, YieldingStage<stage_of<R>>, YieldingStage<source_of<S>> }
    (R@ xs, S ys) -> view<zip_stage<stage_of<R>, source_of<S>>>@ {
        return zipped(move(xs), viewed(ys));
    }

    /// `zipped`, which borrows its first range.
    #[g(fallback)]
    fun zipped<R, S>
    where { Viewable<R>, Pipeline<S>, YieldingStage<source_of<R>>, YieldingStage<stage_of<S>> }
    (R xs, S@ ys) -> view<zip_stage<source_of<R>, stage_of<S>>>@ {
        return zipped(viewed(xs), move(ys));
    }

    /// `zipped`, which borrows both ranges.
    #[g(fallback)]
    fun zipped<R, S>
    where { Viewable<R>, Viewable<S>, YieldingStage<source_of<R>>, YieldingStage<source_of<S>> }
    (R xs, S ys) -> view<zip_stage<source_of<R>, source_of<S>>>@ {
        return zipped(viewed(xs), viewed(ys));
    }

    /// Settles the call for a first view, which could be borrowed too.
    #[g(fallback)]
    fun zipped<R, S>
    where { Pipeline<R>, Viewable<R>, Viewable<S>,
            YieldingStage<stage_of<R>>, YieldingStage<source_of<R>>, YieldingStage<source_of<S>> }
    (R@ xs, S ys) -> view<zip_stage<stage_of<R>, source_of<S>>>@ {
        return zipped(viewed(move(xs)), viewed(ys));
    }

    /// Settles the call for a second view, which could be borrowed too.
    #[g(fallback)]
    fun zipped<R, S>
    where { Viewable<R>, Pipeline<S>, Viewable<S>,
            YieldingStage<source_of<R>>, YieldingStage<stage_of<S>>, YieldingStage<source_of<S>> }
    (R xs, S@ ys) -> view<zip_stage<source_of<R>, stage_of<S>>>@ {
        return zipped(viewed(xs), viewed(move(ys)));
    }

    /// The elements of `xs`, and then those of `ys`.
    fun chained<R, S>
    where { Pipeline<R>, Pipeline<S>, item_of<stage_of<R>> == item_of<stage_of<S>> }
    (R@ xs, S@ ys) -> view<chain_stage<stage_of<R>, stage_of<S>>>@ {
        type Both = chain_stage<stage_of<R>, stage_of<S>>;
        return view_of(@Both{left = last_stage(move(xs)), right = last_stage(move(ys))});
    }

    /// `chained`, which borrows its second range.
    #[g(fallback)]
    fun chained<R, S>
    where { Pipeline<R>, Viewable<S>, item_of<stage_of<R>> == item_of<source_of<S>> }
    (R@ xs, S ys) -> view<chain_stage<stage_of<R>, source_of<S>>>@ {
        return chained(move(xs), viewed(ys));
    }

    /// `chained`, which borrows its first range.
    #[g(fallback)]
    fun chained<R, S>
    where { Viewable<R>, Pipeline<S>, item_of<source_of<R>> == item_of<stage_of<S>> }
    (R xs, S@ ys) -> view<chain_stage<source_of<R>, stage_of<S>>>@ {
        return chained(viewed(xs), move(ys));
    }

    /// `chained`, which borrows both ranges.
    #[g(fallback)]
    fun chained<R, S>
    where { Viewable<R>, Viewable<S>, item_of<source_of<R>> == item_of<source_of<S>> }
    (R xs, S ys) -> view<chain_stage<source_of<R>, source_of<S>>>@ {
        return chained(viewed(xs), viewed(ys));
    }

    /// Settles the call for a first view, which could be borrowed too.
    #[g(fallback)]
    fun chained<R, S>
    where { Pipeline<R>, Viewable<R>, Viewable<S>,
            item_of<stage_of<R>> == item_of<source_of<S>>, viewed_item<R> == viewed_item<S> }
    (R@ xs, S ys) -> view<chain_stage<stage_of<R>, source_of<S>>>@ {
        return chained(viewed(move(xs)), viewed(ys));
    }

    /// Settles the call for a second view, which could be borrowed too.
    #[g(fallback)]
    fun chained<R, S>
    where { Viewable<R>, Pipeline<S>, Viewable<S>,
            item_of<source_of<R>> == item_of<stage_of<S>>, viewed_item<R> == viewed_item<S> }
    (R xs, S@ ys) -> view<chain_stage<source_of<R>, stage_of<S>>>@ {
        return chained(viewed(xs), viewed(move(ys)));
    }
}
