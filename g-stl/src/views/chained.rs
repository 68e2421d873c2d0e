//! The stage of `chained`.

g_lang::g! {
    #![g(export)]
    pub use crate::views::stage;

    struct chain_stage<A, B> { A left; B right; };

    /// `is_right` says that the left side has ended.
    struct chain_walker<V, W> { V left; W right; bool is_right; };

    #[unsafe(lawful)] // The copy stands where the original does.
    model <V, W> where { CopyConstructible<V>, CopyConstructible<W> }
    CopyConstructible<chain_walker<V, W>> { };

    // The side changes only between runs, so each gets a loop of its own from the optimizer. One
    // side is asked each question, so the laws carry over.
    #[unsafe(lawful)]
    model <A, B> where { Stage<A>, Stage<B>, item_of<A> == item_of<B> } Stage<chain_stage<A, B>> {
        type Self = chain_stage<A, B>;
        type item = item_of<A>;
        type walker = chain_walker<walker_of<A>, walker_of<B>>;
        fun start_walk(Self s) -> walker@ {
            return @walker{left = start_walk(s.left), right = start_walk(s.right)};
        }
        fun in_run(Self s, walker w) -> bool@ {
            return w.is_right ? in_run(s.right, w.right) : in_run(s.left, w.left);
        }
        #[inline(always)]
        fun arrive(Self s, walker! w) -> bool@ {
            return w.is_right ? arrive(s.right, w.right) : arrive(s.left, w.left);
        }
        fun item_here(Self s, walker w) -> item {
            return w.is_right ? item_here(s.right, w.right) : item_here(s.left, w.left);
        }
        fun leave(Self s, walker! w) {
            if (w.is_right) leave(s.right, w.right);
            else leave(s.left, w.left);
        }
        fun next_run(Self s, walker! w) -> bool@ {
            if (w.is_right) return next_run(s.right, w.right);
            w.is_right = not next_run(s.left, w.left);
            return true;
        }
        fun known_size(Self s) -> ptrdiff_t@ {
            let left = known_size(s.left);
            let right = known_size(s.right);
            return left < 0 or right < 0 ? -1 : @ptrdiff_t(@size_t(left) + @size_t(right));
        }
    };

    #[unsafe(lawful)]
    model <A, B> where { YieldingStage<A>, YieldingStage<B>, item_of<A> == item_of<B> }
    YieldingStage<chain_stage<A, B>> {
        fun yield_item(chain_stage<A, B> s, chain_walker<walker_of<A>, walker_of<B>>! w)
        -> item_of<A>@ {
            return w.is_right ? yield_item(s.right, w.right) : yield_item(s.left, w.left);
        }
    };

    #[unsafe(lawful)]
    model <A, B> where { ReversibleStage<A>, ReversibleStage<B>, item_of<A> == item_of<B> }
    ReversibleStage<chain_stage<A, B>> {
        type backwards = chain_stage<backwards_of<B>, backwards_of<A>>;
        fun turned_round(chain_stage<A, B> s) -> backwards@ {
            return @backwards{left = turned_round(s.right), right = turned_round(s.left)};
        }
    };
}
