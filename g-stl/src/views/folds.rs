//! `accumulate` over a view, or over anything that has one.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::algorithms::totals;
    pub use crate::views::sources;
    use crate::views::searches;
    use crate::views::walks;

    /// Replaces `total` with `combine(total, x)` for each element, and gives the last result.
    #[inline(always)]
    fun accumulate<S, T> where { Stage<S> }
    (view<S> xs, T@ total, fun(T, item_of<S>) -> T@ combine) -> T@ {
        fold_into(xs.stage, total, fun(T! so_far, item_of<S> x) {
            memory.replace(so_far, combine(so_far, x));
        });
        return total;
    }

    /// `accumulate` of something that has a view.
    #[g(fallback)]
    fun accumulate<R, T> where { Viewable<R> }
    (R xs, T@ total, fun(T, viewed_item<R>) -> T@ combine) -> T@ {
        return accumulate(viewed(xs), move(total), combine);
    }

    /// `accumulate` of an iterator of Rust's.
    fun accumulate<I, T> where { RustSource<I> }
    (I@ xs, T@ total, fun(T, piped_item<I>) -> T@ combine) -> T@ {
        return accumulate(viewed(move(xs)), move(total), combine);
    }

    private:

    fun best_of<S> where { YieldingStage<S> } (view<S> xs, relation<item_of<S>> beats) -> item_of<S>@ {
        let best = @Option<item_of<S>>();
        yield_each(xs.stage, fun(item_of<S>@ x) &best {
            if (is_none(best) or beats(x, best.Some)) memory.replace(best, Some(move(x)));
        });
        if (is_none(best)) panic("an empty range has no least or greatest element");
        return unwrap(move(best));
    }

    public:

    /// The first of the least elements. Panics if there is none.
    fun min<S> where { YieldingStage<S>, LessThanComparable<item_of<S>> } (view<S> xs) -> item_of<S>@ {
        return best_of(xs, fun(item_of<S> x, item_of<S> least): sorts_before(x, least));
    }

    /// The first of the greatest elements. Panics if there is none.
    fun max<S> where { YieldingStage<S>, LessThanComparable<item_of<S>> } (view<S> xs) -> item_of<S>@ {
        return best_of(xs, fun(item_of<S> x, item_of<S> greatest): sorts_before(greatest, x));
    }

    /// `min` of an iterator of Rust's.
    fun min<I> where { RustSource<I>, YieldingStage<stage_of<I>>, LessThanComparable<piped_item<I>> }
    (I@ xs) -> piped_item<I>@ {
        return min(viewed(move(xs)));
    }

    /// `max` of an iterator of Rust's.
    fun max<I> where { RustSource<I>, YieldingStage<stage_of<I>>, LessThanComparable<piped_item<I>> }
    (I@ xs) -> piped_item<I>@ {
        return max(viewed(move(xs)));
    }

    /// The first element, if there is one. It reads no other.
    fun first_element<S> where { YieldingStage<S> } (view<S> xs) -> Option<item_of<S>>@ {
        let first = @Option<item_of<S>>();
        yield_while(xs.stage, fun(item_of<S>@ x) &first {
            memory.replace(first, Some(move(x)));
            return false;
        });
        return first;
    }

    /// Combines the elements by the `Monoid` in scope.
    #[inline(always)]
    fun accumulate<S> where { Stage<S>, Monoid<item_of<S>> } (view<S> xs) -> item_of<S>@ {
        return accumulate<|S, item_of<S>|>(xs, identity_elt(), binary_op);
    }

    /// `accumulate` of something that has a view.
    #[g(fallback)]
    fun accumulate<R> where { Viewable<R>, Monoid<viewed_item<R>> } (R xs) -> viewed_item<R>@ {
        return accumulate(viewed(xs));
    }

    /// `accumulate` of an iterator of Rust's.
    fun accumulate<I> where { RustSource<I>, Monoid<piped_item<I>> } (I@ xs) -> piped_item<I>@ {
        return accumulate(viewed(move(xs)));
    }

    /// Adds the elements to `total`, which is first converted to their type.
    #[inline(always)]
    fun accumulate<S> where { Stage<S>, Addable<item_of<S>> }
    (view<S> xs, item_of<S>@ total) -> item_of<S>@ {
        fold_into(xs.stage, total, fun(item_of<S>! sum, item_of<S> x) { sum += x; });
        return total;
    }

    /// `accumulate` of something that has a view.
    #[g(fallback)]
    fun accumulate<R> where { Viewable<R>, Addable<viewed_item<R>> }
    (R xs, viewed_item<R>@ total) -> viewed_item<R>@ {
        return accumulate(viewed(xs), move(total));
    }

    /// `accumulate` of an iterator of Rust's.
    fun accumulate<I> where { RustSource<I>, Addable<piped_item<I>> }
    (I@ xs, piped_item<I>@ total) -> piped_item<I>@ {
        return accumulate(viewed(move(xs)), move(total));
    }

    /// Adds the elements to an `initial` value of another type, in a type as wide as both.
    #[inline(always)]
    fun accumulate<S, T> where { Stage<S>, Total<item_of<S>, T>, Addable<total_of<item_of<S>, T>> }
    (view<S> xs, T@ initial) -> total_of<item_of<S>, T>@ {
        let total = total_from_initial(move(initial));
        fold_into(xs.stage, total, fun(total_of<item_of<S>, T>! sum, item_of<S> x) {
            sum += total_from_element(x);
        });
        return total;
    }

    /// `accumulate` of something that has a view.
    #[g(fallback)]
    fun accumulate<R, T>
    where { Viewable<R>, Total<viewed_item<R>, T>, Addable<total_of<viewed_item<R>, T>> }
    (R xs, T@ initial) -> total_of<viewed_item<R>, T>@ {
        return accumulate(viewed(xs), move(initial));
    }

    /// `accumulate` of an iterator of Rust's.
    fun accumulate<I, T>
    where { RustSource<I>, Total<piped_item<I>, T>, Addable<total_of<piped_item<I>, T>> }
    (I@ xs, T@ initial) -> total_of<piped_item<I>, T>@ {
        return accumulate(viewed(move(xs)), move(initial));
    }
}
