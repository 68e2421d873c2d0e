//! What the algorithms that only move elements ask of iterators and ranges.
//!
//! Every mutable iterator and range has these concepts. Pointers, slices and the library's
//! containers have them also where the elements cannot be copied.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::cursors;

    /// A `MutableForwardIterator` whose elements need not be `Regular`.
    #[unsafe(lawful)]
    concept Permutable<X> {
        type element;
        refines Regular<X>;
        refines EqualityComparable<X>;
        fun operator++(X!) -> X!;
        /// Where the element is. Not for the end.
        fun element_address(X) -> element*@;
    };

    /// A `MutableRandomAccessIterator` whose elements need not be `Regular`.
    #[unsafe(lawful)]
    concept RandomAccessPermutable<X> {
        refines Permutable<X>;
        /// Where the element is that lies so many steps on.
        fun element_address(X, ptrdiff_t steps) -> element*@;
        fun steps_to(X from, X to) -> ptrdiff_t@;
        /// Whether the elements lie side by side in one block of memory.
        fun is_in_block(X) -> bool@;
    };

    /// A `MutableRange` whose elements need not be `Regular`.
    #[unsafe(lawful)]
    concept PermutableRange<R> {
        type position;
        require Permutable<position>;
        fun begin(R!) -> position@;
        fun end(R!) -> position@;
    };

    /// The type of the elements that an iterator moves.
    type moved_by<X> where { Permutable<X> } = Permutable<X>.element;

    /// The iterator that moves a range's elements.
    type position_in<R> where { PermutableRange<R> } = PermutableRange<R>.position;

    /// The type of those elements.
    type moved_in<R> where { PermutableRange<R> } = moved_by<position_in<R>>;

    // Each model below is lawful because it only passes on what a lawful model, or a pointer, does.

    #[g(fallback)] #[unsafe(lawful)]
    model <X> where { MutableForwardIterator<X> } Permutable<X> {
        type element = value_of<X>;
        fun element_address(X i) -> element*@ { return &*i; }
    };

    #[g(fallback)] #[unsafe(lawful)]
    model <X> where { MutableRandomAccessIterator<X> } RandomAccessPermutable<X> {
        fun element_address(X i, ptrdiff_t steps) -> value_of<X>*@ {
            return &*(i + @difference_of<X>(steps));
        }
        fun steps_to(X from, X to) -> ptrdiff_t@ { return @ptrdiff_t(to - from); }
        fun is_in_block(X i) -> bool@ { return is_contiguous(i); }
    };

    #[g(fallback)] #[unsafe(lawful)]
    model <R> where { MutableRange<R> } PermutableRange<R> {
        type position = mutable_iterator_of<R>;
    };

    #[unsafe(lawful)]
    model <T> Permutable<T*> {
        type element = T;
        fun element_address(T* i) -> T*@ { return i; }
    };

    #[unsafe(lawful)]
    model <T> RandomAccessPermutable<T*> {
        fun element_address(T* i, ptrdiff_t steps) -> T*@ { return i + steps; }
        fun steps_to(T* from, T* to) -> ptrdiff_t@ { return to - from; }
        fun is_in_block(T*) -> bool@ { return true; }
    };

    #[unsafe(lawful)]
    model <C> where { Cursor<C> } Permutable<cursor_iterator<C, writable>> {
        type element = Cursor<C>.element;

        fun element_address(cursor_iterator<C, writable> i) -> element*@ {
            return address(i.cursor);
        }
    };

    #[unsafe(lawful)]
    model <C> where { RandomAccessCursor<C> } RandomAccessPermutable<cursor_iterator<C, writable>> {
        type Self = cursor_iterator<C, writable>;

        fun element_address(Self i, ptrdiff_t steps) -> element*@ {
            return address((i + steps).cursor);
        }

        fun steps_to(Self from, Self to) -> ptrdiff_t@ { return to - from; }
        fun is_in_block(Self i) -> bool@ { return is_contiguous(i.cursor); }
    };

    #[unsafe(lawful)] model <T> PermutableRange<slice<T>> { type position = T*; };
}
