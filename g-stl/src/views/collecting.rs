//! `collect` and `extend`: from a view into a container.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::sources;
    use crate::views::walks;

    /// A container that a view can be collected into.
    concept Collection<C> {
        type element;
        /// Adds an element in the container's own way: at the back of a sequence, or by its key.
        fun add_element(element@, C!);
        /// Adds all the elements of a view, in order.
        #[g(own, sound)]
        #[inline(always)]
        fun add_elements<S> where { YieldingStage<S>, item_of<S> == element } (view<S> xs, C! c) {
            yield_each(xs.stage, fun(element@ x) &c { add_element(move(x), c); });
        }
    };

    /// Adds the elements to a container. It copies only those that the view borrows.
    #[inline(always)]
    fun extend<S, C>
    where { YieldingStage<S>, Collection<C>, item_of<S> == Collection<C>.element }
    (view<S> xs, C! container) {
        add_elements(xs, container);
    }

    /// `extend` of something that has a view.
    #[g(fallback)]
    fun extend<R, C> where { Viewable<R>,
            YieldingStage<source_of<R>>, Collection<C>, viewed_item<R> == Collection<C>.element }
    (R xs, C! container) {
        extend(viewed(xs), container);
    }

    /// `extend` of an iterator of Rust's.
    fun extend<I, C> where { RustSource<I>,
            YieldingStage<stage_of<I>>, Collection<C>, piped_item<I> == Collection<C>.element }
    (I@ xs, C! container) {
        extend(viewed(move(xs)), container);
    }

    /// A new container with the elements: `collect<|vector<int>|>(xs)`.
    #[inline(always)]
    fun collect<C, S> where { YieldingStage<S>, Collection<C>, item_of<S> == Collection<C>.element,
            DefaultConstructible<C> } (view<S> xs) -> C@ {
        let container = @C();
        extend(xs, container);
        return container;
    }

    /// `collect` of something that has a view.
    #[g(fallback)]
    fun collect<C, R> where { Viewable<R>,
            YieldingStage<source_of<R>>, Collection<C>, viewed_item<R> == Collection<C>.element,
            DefaultConstructible<C> } (R xs) -> C@ {
        return collect<|C|>(viewed(xs));
    }

    /// `collect` of an iterator of Rust's.
    fun collect<C, I> where { RustSource<I>,
            YieldingStage<stage_of<I>>, Collection<C>, piped_item<I> == Collection<C>.element,
            DefaultConstructible<C> } (I@ xs) -> C@ {
        return collect<|C|>(viewed(move(xs)));
    }
}
