//! What the range forms check before they trust an iterator.

g_lang::g! {
    #![g(export, safe)]
    use crate::iterators::functions;
    use crate::iterators::ranges;

    /// The position `index` steps from the start. Panics unless that is from 0 to the size.
    fun position_at<R> where { MutableRange<R> }
    (ptrdiff_t index, R! xs) -> mutable_iterator_of<R>@ {
        let n = @ptrdiff_t(distance(begin(xs), end(xs)));
        if (index < 0 or index > n) panic("index %d is out of range: the size is %d", index, n);
        return next(begin(xs), @difference_of<mutable_iterator_of<R>>(index));
    }

    /// What a search for a least or greatest element has found.
    fun extreme_at<Iter> where { InputIterator<Iter> } (Iter found, Iter last) -> value_of<Iter>@ {
        if (found == last) panic("an empty range has no least or greatest element");
        return *found;
    }

    /// Panics if `ys` has fewer elements than `xs`.
    fun check_no_shorter<S, R> where { Range<S>, Range<R> } (S ys, R xs) {
        // Unsigned, since a `ptrdiff_t` cannot count the longest ranges of objects without size.
        let room = @size_t(@ptrdiff_t(distance(begin(ys), end(ys))));
        let needed = @size_t(@ptrdiff_t(distance(begin(xs), end(xs))));
        if (room < needed) {
            panic("the second range has %u elements, and the first has %u", room, needed);
        }
    }
}
