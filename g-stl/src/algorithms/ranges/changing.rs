//! The range forms that change a range in place. A value is taken as a copy, so it may be one of
//! the elements.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::permutations;
    pub use crate::algorithms::sorting::ranges;
    pub use crate::iterators::ranges;
    use crate::algorithms::basic;
    use crate::algorithms::numeric;
    use crate::algorithms::ranges::checks;
    use crate::functional::function_objects;

    // These are trusted because they pass on only a range's own `begin` and `end`, between which
    // the iterator forms stay whatever a function or model says. An index is checked first.

    /// `fill` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun fill<R> where { MutableRange<R> } (R! xs, element_of<R>@ value) {
        fill(begin(xs), end(xs), value);
    }

    /// `generate` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun generate<R> where { MutableRange<R> } (R! xs, fun() -> element_of<R>@ make) {
        generate(begin(xs), end(xs), make);
    }

    /// `iota` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun iota<R> where { MutableRange<R>, Incrementable<element_of<R>> }
    (R! xs, element_of<R>@ value) {
        iota(begin(xs), end(xs), move(value));
    }

    /// `replace_if` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun replace_if<R> where { MutableRange<R> }
    (R! xs, predicate<element_of<R>> test, element_of<R>@ replacement) {
        replace_if(begin(xs), end(xs), test, replacement);
    }

    /// `replace` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun replace<R> where { MutableRange<R>, EqualityComparable<element_of<R>> }
    (R! xs, element_of<R>@ old, element_of<R>@ replacement) {
        replace(begin(xs), end(xs), move(old), replacement);
    }

    /// `remove_if` of a range, which keeps its size.
    #[g(fallback)] #[unsafe(trusted)]
    fun remove_if<R> where { PermutableRange<R> }
    (R! xs, predicate<moved_in<R>> test) -> position_in<R>@ {
        return remove_if(begin(xs), end(xs), test);
    }

    /// `remove` of a range, which keeps its size.
    #[g(fallback)] #[unsafe(trusted)]
    fun remove<R> where { PermutableRange<R>, EqualityComparable<moved_in<R>> }
    (R! xs, moved_in<R>@ value) -> position_in<R>@ {
        return remove(begin(xs), end(xs), move(value));
    }

    /// `unique` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun unique<R> where { PermutableRange<R> }
    (R! xs, relation<moved_in<R>> same) -> position_in<R>@ {
        return unique(begin(xs), end(xs), same);
    }

    /// `unique` of a range, by `==`.
    #[g(fallback)] #[unsafe(trusted)]
    fun unique<R> where { PermutableRange<R>, EqualityComparable<moved_in<R>> }
    (R! xs) -> position_in<R>@ {
        return unique(begin(xs), end(xs));
    }

    /// `reverse` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun reverse<R> where { MutableRange<R>, MutableBidirectionalIterator<mutable_iterator_of<R>> }
    (R! xs) {
        reverse(begin(xs), end(xs));
    }

    /// `reverse` of a range, with a counted loop.
    #[g(fallback)] #[unsafe(trusted)]
    fun reverse<R> where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R! xs) {
        reverse(begin(xs), end(xs));
    }

    /// `reverse` of a range whose elements cannot be copied.
    #[g(fallback)] #[unsafe(trusted)]
    fun reverse<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> } (R! xs) {
        reverse(begin(xs), end(xs));
    }

    /// `next_permutation` of a range with random access.
    #[unsafe(trusted)]
    fun next_permutation<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> }
    (R! xs, relation<moved_in<R>> less) -> bool@ {
        return next_permutation(begin(xs), end(xs), less);
    }

    /// `next_permutation` of a range with random access, by `<`.
    #[g(safe)]
    fun next_permutation<R>
    where { PermutableRange<R>, RandomAccessPermutable<position_in<R>>,
            LessThanComparable<moved_in<R>> }
    (R! xs) -> bool@ {
        return next_permutation(xs, sorted_order);
    }

    /// `prev_permutation` of a range with random access.
    #[unsafe(trusted)]
    fun prev_permutation<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> }
    (R! xs, relation<moved_in<R>> less) -> bool@ {
        return prev_permutation(begin(xs), end(xs), less);
    }

    /// `prev_permutation` of a range with random access, by `<`.
    #[g(safe)]
    fun prev_permutation<R>
    where { PermutableRange<R>, RandomAccessPermutable<position_in<R>>,
            LessThanComparable<moved_in<R>> }
    (R! xs) -> bool@ {
        return prev_permutation(xs, sorted_order);
    }

    /// `next_permutation` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun next_permutation<R>
    where { MutableRange<R>, MutableBidirectionalIterator<mutable_iterator_of<R>> }
    (R! xs, relation<element_of<R>> less) -> bool@ {
        return next_permutation(begin(xs), end(xs), less);
    }

    /// `next_permutation` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun next_permutation<R>
    where { MutableRange<R>, MutableBidirectionalIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs) -> bool@ {
        return next_permutation(begin(xs), end(xs));
    }

    /// `prev_permutation` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun prev_permutation<R>
    where { MutableRange<R>, MutableBidirectionalIterator<mutable_iterator_of<R>> }
    (R! xs, relation<element_of<R>> less) -> bool@ {
        return prev_permutation(begin(xs), end(xs), less);
    }

    /// `prev_permutation` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun prev_permutation<R>
    where { MutableRange<R>, MutableBidirectionalIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs) -> bool@ {
        return prev_permutation(begin(xs), end(xs));
    }

    /// `shuffle` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun shuffle<R, G>
    where { PermutableRange<R>, RandomAccessPermutable<position_in<R>>, RandomGenerator<G> }
    (R! xs, G! generator) {
        shuffle(begin(xs), end(xs), generator);
    }

    /// `shuffle` of a range, from a seed.
    #[g(fallback)] #[unsafe(trusted)]
    fun shuffle<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> }
    (R! xs, u64 seed) {
        shuffle(begin(xs), end(xs), seed);
    }

    /// `random_shuffle` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun random_shuffle<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> }
    (R! xs) {
        random_shuffle(begin(xs), end(xs));
    }

    /// `rotate` of a range, at an index. Panics unless that is from 0 to the size.
    #[g(fallback)] #[unsafe(trusted)]
    fun rotate<R> where { MutableRange<R> } (R! xs, ptrdiff_t@ middle) -> mutable_iterator_of<R>@ {
        return rotate(begin(xs), position_at(middle, xs), end(xs));
    }

    /// The same, where the elements cannot be copied.
    #[g(fallback)] #[unsafe(trusted)]
    fun rotate<R> where { PermutableRange<R> } (R! xs, ptrdiff_t@ middle) -> position_in<R>@ {
        let position = begin(xs);
        for (let i = @ptrdiff_t(0); i != middle; ++i, ++position) {
            if (position == end(xs)) panic("index %d is out of range: the size is %d", middle, i);
        }
        return rotate(begin(xs), position, end(xs));
    }

    /// `rotate` of a range, at one of its positions.
    #[g(fallback)]
    fun rotate<R> where { MutableRange<R> }
    (R! xs, mutable_iterator_of<R> middle) -> mutable_iterator_of<R>@ {
        return rotate(begin(xs), middle, end(xs));
    }
}
