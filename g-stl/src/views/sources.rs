//! What a pipeline can start from: something that it borrows, or something that it takes over.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::views::single_pass;
    pub use crate::views::spans;
    pub use crate::views::view;

    /// Something that holds its elements. Unlike a `Range`, it need not be able to copy them.
    #[unsafe(lawful)]
    concept Stored<R> {
        type cursor;
        require Cursor<cursor>;
        /// It is valid until its argument changes.
        fun span_of(R) -> span<cursor, front_to_back>@;
    };

    /// The type of the elements that something holds.
    type stored_in<R> where { Stored<R> } = Cursor<Stored<R>.cursor>.element;

    /// Something that a view can borrow: a container, a slice or any `Range`.
    #[unsafe(lawful)]
    concept Viewable<R> {
        type source;
        require Stage<source>;
        /// It is valid until its argument changes.
        #[g(borrows)]
        fun borrow_source(R) -> source@;
    };

    /// The stage that reads something on loan.
    type source_of<R> where { Viewable<R> } = Viewable<R>.source;
    /// The type of the elements of something that a view can borrow.
    type viewed_item<R> where { Viewable<R> } = item_of<source_of<R>>;

    /// Something that a view takes over: another view, or an iterator of Rust's.
    #[unsafe(lawful)]
    concept Pipeline<P> {
        type stage;
        require Stage<stage>;
        #[g(borrows)]
        fun into_stage(P@) -> stage@;
    };

    /// A pipeline that is used up by reading it, as an iterator of Rust's is.
    #[unsafe(lawful)]
    concept RustSource<I> { refines Pipeline<I>; };

    /// The last stage of a pipeline.
    type stage_of<P> where { Pipeline<P> } = Pipeline<P>.stage;
    /// The type of the elements of a pipeline.
    type piped_item<P> where { Pipeline<P> } = item_of<stage_of<P>>;

    // The spans of these models are the ends of what they are given.

    #[g(fallback)]
    #[unsafe(lawful)]
    model <R> where { Range<R>, ForwardIterator<iterator_of<R>> } Stored<R> {
        type cursor = iterator_cursor<iterator_of<R>>;
        fun span_of(R xs) -> span<cursor, front_to_back>@ {
            let first = @cursor{position = begin(xs)};
            let last = @cursor{position = end(xs)};
            return @span<cursor, front_to_back>(first, last, -1);
        }
    };

    #[unsafe(lawful)]
    model <R> where { Stored<R> } Viewable<R> {
        type source = span<Stored<R>.cursor, front_to_back>;
        fun borrow_source(R xs) -> source@ { return span_of(xs); }
    };

    #[g(fallback)]
    #[unsafe(lawful)]
    model <R> where { Range<R> } Viewable<R> {
        type source = range_stage<R>;
        fun borrow_source(R xs) -> source@ { return @range_stage<R>(&xs); }
    };

    #[unsafe(lawful)] // The view is forgotten, so its stage has one owner.
    model <S> where { Stage<S> } Pipeline<view<S>> {
        type stage = S;
        fun into_stage(view<S>@ v) -> S@ {
            let stage = memory.take(&v.stage);
            memory.forget(move(v));
            return stage;
        }
    };

    #[doc(hidden)]
    #[unsafe(trusted)] // A lawful model only moves the stage out.
    fun last_stage<P> where { Pipeline<P> } (P@ xs) -> stage_of<P>@ { return into_stage(move(xs)); }

    /// The elements of a container or range, as a view that borrows it.
    #[g(fallback)]
    #[unsafe(trusted)] // The view holds the loan that its source needs.
    #[g(borrows)]
    fun viewed<R> where { Viewable<R> } (R xs) -> view<source_of<R>>@ {
        return view_of(borrow_source(xs));
    }

    /// The items of an iterator of Rust's, as a view. They can be read only once.
    fun viewed<P> where { Pipeline<P> } (P@ xs) -> view<stage_of<P>>@ {
        return view_of(last_stage(move(xs)));
    }
}
