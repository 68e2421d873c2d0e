//! Ranges: whatever has a `begin` and an `end`.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::models;

    // Trusted algorithms walk from `begin` to `end`, so the concepts are lawful. The models have
    // the ends of one block of memory.

    /// `end` can be reached from `begin`, and both stay valid until the range changes.
    #[unsafe(lawful)]
    concept Range<R> {
        type value;
        type iterator;
        require InputIterator<iterator>;
        value == InputIterator<iterator>.value;
        fun begin(R) -> iterator@;
        fun end(R) -> iterator@;
    };

    /// A range whose elements can be changed in place. Taking its `begin` or `end` is no change.
    #[g(note = "this changes the elements in place, which a set, a map or a view does not \
        allow; copy them into a `vector`")]
    #[unsafe(lawful)]
    concept MutableRange<R> {
        refines Range<R>;
        type mutable_iterator;
        require MutableForwardIterator<mutable_iterator>;
        value == MutableForwardIterator<mutable_iterator>.value;
        fun begin(R!) -> mutable_iterator@;
        fun end(R!) -> mutable_iterator@;
    };

    /// The type of a range's elements.
    type element_of<R> where { Range<R> } = Range<R>.value;

    /// The iterator that reads a range.
    type iterator_of<R> where { Range<R> } = Range<R>.iterator;

    /// The iterator that changes a range.
    type mutable_iterator_of<R> where { MutableRange<R> } = MutableRange<R>.mutable_iterator;

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } Range<slice<T>> {
        type value = T;
        type iterator = const T*;
    };

    #[unsafe(lawful)]
    model <T> where { Regular<T> } MutableRange<slice<T>> { type mutable_iterator = T*; };

    #[unsafe(lawful)]
    model Range<String> {
        type value = char;
        type iterator = const char*;
    };
}
