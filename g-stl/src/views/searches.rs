//! Visiting, testing and counting the elements of a view, or of anything that has one.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::sources;
    use crate::views::walks;

    /// Calls `visit` on each element, in order.
    #[inline(always)]
    fun for_each<S> where { Stage<S> } (view<S> xs, fun(item_of<S>) visit) {
        visit_while(xs.stage, fun(item_of<S> x) {
            visit(x);
            return true;
        });
    }

    /// `for_each` of something that has a view.
    #[g(fallback)]
    fun for_each<R> where { Viewable<R> } (R xs, fun(viewed_item<R>) visit) {
        for_each(viewed(xs), visit);
    }

    /// `for_each` of an iterator of Rust's.
    fun for_each<I> where { RustSource<I> } (I@ xs, fun(piped_item<I>) visit) {
        for_each(viewed(move(xs)), visit);
    }

    /// Whether every element passes `test`. It stops at the first that fails.
    #[inline(always)]
    fun all_of<S> where { Stage<S> } (view<S> xs, predicate<item_of<S>> test) -> bool@ {
        return visit_while(xs.stage, test);
    }

    /// `all_of` of something that has a view.
    #[g(fallback)]
    fun all_of<R> where { Viewable<R> } (R xs, predicate<viewed_item<R>> test) -> bool@ {
        return all_of(viewed(xs), test);
    }

    /// `all_of` of an iterator of Rust's.
    fun all_of<I> where { RustSource<I> } (I@ xs, predicate<piped_item<I>> test) -> bool@ {
        return all_of(viewed(move(xs)), test);
    }

    /// Whether no element passes `test`. It stops at the first that does.
    #[inline(always)]
    fun none_of<S> where { Stage<S> } (view<S> xs, predicate<item_of<S>> test) -> bool@ {
        return visit_while(xs.stage, fun(item_of<S> x): not test(x));
    }

    /// `none_of` of something that has a view.
    #[g(fallback)]
    fun none_of<R> where { Viewable<R> } (R xs, predicate<viewed_item<R>> test) -> bool@ {
        return none_of(viewed(xs), test);
    }

    /// `none_of` of an iterator of Rust's.
    fun none_of<I> where { RustSource<I> } (I@ xs, predicate<piped_item<I>> test) -> bool@ {
        return none_of(viewed(move(xs)), test);
    }

    /// Whether some element passes `test`. It stops at the first that does.
    #[inline(always)]
    fun any_of<S> where { Stage<S> } (view<S> xs, predicate<item_of<S>> test) -> bool@ {
        return not none_of(xs, test);
    }

    /// `any_of` of something that has a view.
    #[g(fallback)]
    fun any_of<R> where { Viewable<R> } (R xs, predicate<viewed_item<R>> test) -> bool@ {
        return any_of(viewed(xs), test);
    }

    /// `any_of` of an iterator of Rust's.
    fun any_of<I> where { RustSource<I> } (I@ xs, predicate<piped_item<I>> test) -> bool@ {
        return any_of(viewed(move(xs)), test);
    }

    /// How many elements pass `test`.
    #[inline(always)]
    fun count_if<S> where { Stage<S> } (view<S> xs, predicate<item_of<S>> test) -> ptrdiff_t@ {
        let n = @ptrdiff_t(0);
        for_each(xs, fun(item_of<S> x) &n { n += @ptrdiff_t(test(x)); });
        return n;
    }

    /// `count_if` of something that has a view.
    #[g(fallback)]
    fun count_if<R> where { Viewable<R> } (R xs, predicate<viewed_item<R>> test) -> ptrdiff_t@ {
        return count_if(viewed(xs), test);
    }

    /// `count_if` of an iterator of Rust's.
    fun count_if<I> where { RustSource<I> } (I@ xs, predicate<piped_item<I>> test) -> ptrdiff_t@ {
        return count_if(viewed(move(xs)), test);
    }

    /// How many elements equal `value`.
    #[inline(always)]
    fun count<S> where { Stage<S>, EqualityComparable<item_of<S>> }
    (view<S> xs, item_of<S> value) -> ptrdiff_t@ {
        return count_if(xs, fun(item_of<S> x) &value: x == value);
    }

    /// `count` of something that has a view.
    #[g(fallback)]
    fun count<R> where { Viewable<R>, EqualityComparable<viewed_item<R>> }
    (R xs, viewed_item<R> value) -> ptrdiff_t@ {
        return count(viewed(xs), value);
    }

    /// `count` of an iterator of Rust's.
    fun count<I> where { RustSource<I>, EqualityComparable<piped_item<I>> }
    (I@ xs, piped_item<I> value) -> ptrdiff_t@ {
        return count(viewed(move(xs)), value);
    }

    /// How many elements there are.
    #[inline(always)]
    fun count<S> where { Stage<S> } (view<S> xs) -> ptrdiff_t@ {
        return count_if(xs, fun(item_of<S> x): true);
    }

    /// `count` of something that has a view.
    #[g(fallback)]
    fun count<R> where { Viewable<R> } (R xs) -> ptrdiff_t@ {
        return count(viewed(xs));
    }

    /// `count` of an iterator of Rust's.
    fun count<I> where { RustSource<I> } (I@ xs) -> ptrdiff_t@ {
        return count(viewed(move(xs)));
    }
}
