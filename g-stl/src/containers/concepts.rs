//! The container concepts. An operation that changes a container takes it last.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::ranges;
    pub use crate::iterators::reverse;

    /// A range that owns its elements: a copy of it has copies of them, and they die with it.
    concept Container<C> {
        refines Range<C>;
        refines Regular<C>;
        /// The number of elements, in constant time.
        fun size(C) -> int@;
        fun empty(C container) -> bool@ { return size(container) == 0; }
    };

    /// A container whose order is part of its value. It is compared and hashed element by element.
    concept ForwardContainer<C> {
        refines Container<C>;
        require ForwardIterator<iterator>;
    };

    /// A container that can be read backwards, from `rbegin` to `rend`.
    concept ReversibleContainer<C> {
        refines ForwardContainer<C>;
        require BidirectionalIterator<iterator>;
    };

    /// `c[n]` is `*(begin(c) + n)`, in constant time. It panics if there is no such element.
    concept RandomAccessContainer<C> {
        refines ReversibleContainer<C>;
        require RandomAccessIterator<iterator>;
        fun operator[](C, ptrdiff_t) -> value;
    };

    /// A range whose elements can be added and removed at any position.
    #[unsafe(lawful)] // Trusted code steps on from the positions that these give.
    concept EditableRange<R> {
        refines MutableRange<R>;
        /// Places a value before a position, and gives the new element's.
        fun insert(mutable_iterator, value@, R!) -> mutable_iterator@;
        /// Removes an element, and gives the position of the next.
        fun erase(mutable_iterator, R!) -> mutable_iterator@;
        /// Removes the elements between two positions, and gives the position of the next.
        fun erase(mutable_iterator, mutable_iterator, R!) -> mutable_iterator@;
    };

    /// A container whose elements stay in the order in which they were placed.
    concept Sequence<S> {
        refines ForwardContainer<S>;
        refines EditableRange<S>;
        refines DefaultConstructible<S>;
        /// So many copies of a value.
        S(ptrdiff_t, value);
        /// The first element. Panics if there is none.
        fun front(S) -> value;
        fun clear(S!);
    };

    /// A sequence that grows and shrinks at its front, in amortized constant time.
    concept FrontInsertionSequence<S> {
        refines Sequence<S>;
        fun push_front(value@, S!);
        /// Panics if there is no element.
        fun pop_front(S!);
    };

    /// A sequence that grows and shrinks at its back, in amortized constant time.
    concept BackInsertionSequence<S> {
        refines Sequence<S>;
        /// The last element. Panics if there is none.
        fun back(S) -> value;
        fun push_back(value@, S!);
        /// Panics if there is no element.
        fun pop_back(S!);
    };
}
