//! The stage of `zipped`.

g_lang::g! {
    #![g(export)]
    pub use crate::views::parts;
    pub use crate::views::transformed;
    use crate::views::slot;
    use crate::views::walks;

    struct zip_stage<A, B> { A left; B right; };

    /// `is_matched` says that the right walker has arrived too, so both must leave.
    struct zip_walker<V, W> { V left; W right; bool is_matched; };

    #[unsafe(lawful)] // The copy stands where the original does.
    model <V, W> where { CopyConstructible<V>, CopyConstructible<W> }
    CopyConstructible<zip_walker<V, W>> { };

    // The places are those of the left side, and the right side seeks a partner for each element.
    // Both are asked their questions in the order that they need, so the laws carry over.
    #[unsafe(lawful)]
    model <A, B> where { YieldingStage<A>, YieldingStage<B> } YieldingStage<zip_stage<A, B>> {
        type Self = zip_stage<A, B>;
        type item = pair<item_of<A>, item_of<B>>;
        type Both = zip_walker<walker_of<A>, walker_of<B>>;
        type walker = making_walker<Both, item>;
        fun start_walk(Self s) -> walker@ {
            return @walker{base = @Both{left = start_walk(s.left), right = start_walk(s.right)}};
        }
        fun in_run(Self s, walker w) -> bool@ {
            return in_run(s.left, w.base.left) and in_run(s.right, w.base.right);
        }
        #[inline(always)]
        fun arrive(Self s, walker! w) -> bool@ {
            let! both = w.base;
            both.is_matched = arrive(s.left, both.left) and seek(s.right, both.right);
            if (not both.is_matched) return false;
            let first = yield_item(s.left, both.left);
            let second = yield_item(s.right, both.right);
            memory.replace(w.made, filled(@item(move(first), move(second))));
            return true;
        }
        fun item_here(Self, walker w) -> item { return content(w.made); }
        fun yield_item(Self, walker! w) -> item@ { return take_content(w.made); }
        fun leave(Self s, walker! w) {
            vacate(w.made);
            leave(s.left, w.base.left);
            if (w.base.is_matched) leave(s.right, w.base.right);
        }
        fun next_run(Self s, walker! w) -> bool@ {
            let! both = w.base;
            if (not in_run(s.left, both.left) and not next_run(s.left, both.left)) return false;
            return in_run(s.right, both.right) or next_run(s.right, both.right);
        }
        fun known_size(Self s) -> ptrdiff_t@ {
            let left = known_size(s.left);
            let right = known_size(s.right);
            return left < right ? left : right;
        }
    };

    #[unsafe(lawful)]
    model <A, B>
    where { YieldingStage<A>, YieldingStage<B>, ReversibleStage<A>, ReversibleStage<B> }
    ReversibleStage<zip_stage<A, B>> {
        type Left = drop_stage<backwards_of<A>>;
        type Right = drop_stage<backwards_of<B>>;
        type backwards = zip_stage<Left, Right>;
        fun turned_round(zip_stage<A, B> s) -> backwards@ {
            let surplus = measure(s.left) - measure(s.right);
            return @backwards{
                left = @Left{base = turned_round(s.left), count = surplus > 0 ? surplus : 0},
                right = @Right{base = turned_round(s.right), count = surplus < 0 ? -surplus : 0}
            };
        }
    };
}
