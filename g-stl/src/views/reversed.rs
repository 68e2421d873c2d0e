//! `reversed`: last to first.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::sources;

    /// The elements, last to first. Where an index depends on how many pass a filter, as in
    /// `reversed(taken(filtered(xs, test), 3))`, it reads them once now to count them.
    #[inline(always)]
    #[unsafe(trusted)] // The result borrows what the argument did.
    fun reversed<P> where { Pipeline<P>, ReversibleStage<stage_of<P>> }
    (P@ xs) -> view<backwards_of<stage_of<P>>>@ {
        return view_of(turned_round(last_stage(move(xs))));
    }

    /// `reversed`, of a container or range that the view borrows.
    #[g(fallback)]
    fun reversed<R> where { Viewable<R>, ReversibleStage<source_of<R>> }
    (R xs) -> view<backwards_of<source_of<R>>>@ {
        return reversed(viewed(xs));
    }
}
