//! The range forms that give positions. They are of the same type as `begin(xs)`, so most come in
//! two forms. The mutable form repeats the constraints of the other, which makes it the more
//! specific.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::binary_search;
    pub use crate::iterators::ranges;
    use crate::algorithms::basic;

    // These are trusted because they pass on only a range's own `begin` and `end`, between which
    // the iterator forms stay whatever a function or model says. They change nothing, so they are
    // `unchanged`, and a value may be one of the elements.

    /// `find_if` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun find_if<R> where { Range<R> } (R xs, predicate<element_of<R>> test) -> iterator_of<R>@ {
        return find_if(begin(xs), end(xs), test);
    }

    /// `find_if` of a mutable range.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun find_if<R> where { MutableRange<R> }
    (R! xs, predicate<element_of<R>> test) -> mutable_iterator_of<R>@ {
        return find_if(begin(xs), end(xs), test);
    }

    /// `find_if_not` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun find_if_not<R> where { Range<R> } (R xs, predicate<element_of<R>> test) -> iterator_of<R>@ {
        return find_if_not(begin(xs), end(xs), test);
    }

    /// `find_if_not` of a mutable range.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun find_if_not<R> where { MutableRange<R> }
    (R! xs, predicate<element_of<R>> test) -> mutable_iterator_of<R>@ {
        return find_if_not(begin(xs), end(xs), test);
    }

    /// `find_if` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun find<R> where { Range<R> } (R xs, predicate<element_of<R>> test) -> iterator_of<R>@ {
        return find(begin(xs), end(xs), test);
    }

    /// `find_if` of a mutable range.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun find<R> where { MutableRange<R> }
    (R! xs, predicate<element_of<R>> test) -> mutable_iterator_of<R>@ {
        return find(begin(xs), end(xs), test);
    }

    /// `find` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun find<R> where { Range<R>, EqualityComparable<element_of<R>> }
    (R xs, element_of<R> value) -> iterator_of<R>@ {
        return find(begin(xs), end(xs), value);
    }

    /// `find` of a mutable range.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun find<R> where { MutableRange<R>, EqualityComparable<element_of<R>> }
    (R! xs, element_of<R> value) -> mutable_iterator_of<R>@ {
        return find(begin(xs), end(xs), value);
    }

    /// `adjacent_find` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun adjacent_find<R> where { Range<R>, ForwardIterator<iterator_of<R>> }
    (R xs, relation<element_of<R>> same) -> iterator_of<R>@ {
        return adjacent_find(begin(xs), end(xs), same);
    }

    /// `adjacent_find` of a mutable range.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun adjacent_find<R> where { MutableRange<R>, ForwardIterator<iterator_of<R>> }
    (R! xs, relation<element_of<R>> same) -> mutable_iterator_of<R>@ {
        return adjacent_find(begin(xs), end(xs), same);
    }

    /// `adjacent_find` of a range, by `==`.
    #[g(fallback)] #[unsafe(trusted)]
    fun adjacent_find<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, EqualityComparable<element_of<R>> }
    (R xs) -> iterator_of<R>@ {
        return adjacent_find(begin(xs), end(xs));
    }

    /// `adjacent_find` of a mutable range, by `==`.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun adjacent_find<R>
    where { MutableRange<R>, ForwardIterator<iterator_of<R>>, EqualityComparable<element_of<R>> }
    (R! xs) -> mutable_iterator_of<R>@ {
        return adjacent_find(begin(xs), end(xs));
    }

    /// `min_element` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun min_element<R> where { Range<R>, ForwardIterator<iterator_of<R>> }
    (R xs, relation<element_of<R>> less) -> iterator_of<R>@ {
        return min_element(begin(xs), end(xs), less);
    }

    /// `min_element` of a mutable range.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun min_element<R> where { MutableRange<R>, ForwardIterator<iterator_of<R>> }
    (R! xs, relation<element_of<R>> less) -> mutable_iterator_of<R>@ {
        return min_element(begin(xs), end(xs), less);
    }

    /// `min_element` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun min_element<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, LessThanComparable<element_of<R>> }
    (R xs) -> iterator_of<R>@ {
        return min_element(begin(xs), end(xs));
    }

    /// `min_element` of a mutable range, by `<`.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun min_element<R>
    where { MutableRange<R>, ForwardIterator<iterator_of<R>>, LessThanComparable<element_of<R>> }
    (R! xs) -> mutable_iterator_of<R>@ {
        return min_element(begin(xs), end(xs));
    }

    /// `max_element` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun max_element<R> where { Range<R>, ForwardIterator<iterator_of<R>> }
    (R xs, relation<element_of<R>> less) -> iterator_of<R>@ {
        return max_element(begin(xs), end(xs), less);
    }

    /// `max_element` of a mutable range.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun max_element<R> where { MutableRange<R>, ForwardIterator<iterator_of<R>> }
    (R! xs, relation<element_of<R>> less) -> mutable_iterator_of<R>@ {
        return max_element(begin(xs), end(xs), less);
    }

    /// `max_element` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun max_element<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, LessThanComparable<element_of<R>> }
    (R xs) -> iterator_of<R>@ {
        return max_element(begin(xs), end(xs));
    }

    /// `max_element` of a mutable range, by `<`.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun max_element<R>
    where { MutableRange<R>, ForwardIterator<iterator_of<R>>, LessThanComparable<element_of<R>> }
    (R! xs) -> mutable_iterator_of<R>@ {
        return max_element(begin(xs), end(xs));
    }

    /// `minmax_element` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun minmax_element<R> where { Range<R>, ForwardIterator<iterator_of<R>> }
    (R xs, relation<element_of<R>> less) -> pair<iterator_of<R>, iterator_of<R>>@ {
        return minmax_element(begin(xs), end(xs), less);
    }

    /// `minmax_element` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun minmax_element<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, LessThanComparable<element_of<R>> }
    (R xs) -> pair<iterator_of<R>, iterator_of<R>>@ {
        return minmax_element(begin(xs), end(xs));
    }

    /// `lower_bound` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun lower_bound<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>> }
    (R xs, element_of<R> value, relation<element_of<R>> less) -> iterator_of<R>@ {
        return lower_bound(begin(xs), end(xs), value, less);
    }

    /// `lower_bound` of a mutable range.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun lower_bound<R>
    where { MutableRange<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>>,
            Bisect<mutable_iterator_of<R>, element_of<R>> }
    (R! xs, element_of<R> value, relation<element_of<R>> less) -> mutable_iterator_of<R>@ {
        return lower_bound(begin(xs), end(xs), value, less);
    }

    /// `lower_bound` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun lower_bound<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>>,
            LessThanComparable<element_of<R>> }
    (R xs, element_of<R> value) -> iterator_of<R>@ {
        return lower_bound(begin(xs), end(xs), value);
    }

    /// `lower_bound` of a mutable range, by `<`.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun lower_bound<R>
    where { MutableRange<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>>,
            LessThanComparable<element_of<R>>, Bisect<mutable_iterator_of<R>, element_of<R>> }
    (R! xs, element_of<R> value) -> mutable_iterator_of<R>@ {
        return lower_bound(begin(xs), end(xs), value);
    }

    /// `upper_bound` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun upper_bound<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>> }
    (R xs, element_of<R> value, relation<element_of<R>> less) -> iterator_of<R>@ {
        return upper_bound(begin(xs), end(xs), value, less);
    }

    /// `upper_bound` of a mutable range.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun upper_bound<R>
    where { MutableRange<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>>,
            Bisect<mutable_iterator_of<R>, element_of<R>> }
    (R! xs, element_of<R> value, relation<element_of<R>> less) -> mutable_iterator_of<R>@ {
        return upper_bound(begin(xs), end(xs), value, less);
    }

    /// `upper_bound` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun upper_bound<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>>,
            LessThanComparable<element_of<R>> }
    (R xs, element_of<R> value) -> iterator_of<R>@ {
        return upper_bound(begin(xs), end(xs), value);
    }

    /// `upper_bound` of a mutable range, by `<`.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun upper_bound<R>
    where { MutableRange<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>>,
            LessThanComparable<element_of<R>>, Bisect<mutable_iterator_of<R>, element_of<R>> }
    (R! xs, element_of<R> value) -> mutable_iterator_of<R>@ {
        return upper_bound(begin(xs), end(xs), value);
    }

    /// `equal_range` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun equal_range<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>> }
    (R xs, element_of<R> value, relation<element_of<R>> less)
    -> pair<iterator_of<R>, iterator_of<R>>@ {
        return equal_range(begin(xs), end(xs), value, less);
    }

    /// `equal_range` of a mutable range.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun equal_range<R>
    where { MutableRange<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>>,
            Bisect<mutable_iterator_of<R>, element_of<R>> }
    (R! xs, element_of<R> value, relation<element_of<R>> less)
    -> pair<mutable_iterator_of<R>, mutable_iterator_of<R>>@ {
        return equal_range(begin(xs), end(xs), value, less);
    }

    /// `equal_range` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun equal_range<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>>,
            LessThanComparable<element_of<R>> }
    (R xs, element_of<R> value) -> pair<iterator_of<R>, iterator_of<R>>@ {
        return equal_range(begin(xs), end(xs), value);
    }

    /// `equal_range` of a mutable range, by `<`.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun equal_range<R>
    where { MutableRange<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>>,
            LessThanComparable<element_of<R>>, Bisect<mutable_iterator_of<R>, element_of<R>> }
    (R! xs, element_of<R> value) -> pair<mutable_iterator_of<R>, mutable_iterator_of<R>>@ {
        return equal_range(begin(xs), end(xs), value);
    }

    /// `partition_point` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun partition_point<R> where { Range<R>, Bisect<iterator_of<R>, element_of<R>> }
    (R xs, predicate<element_of<R>> test) -> iterator_of<R>@ {
        return bisect(begin(xs), end(xs), test);
    }

    /// `partition_point` of a mutable range.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun partition_point<R>
    where { MutableRange<R>, Bisect<iterator_of<R>, element_of<R>>,
            Bisect<mutable_iterator_of<R>, element_of<R>> }
    (R! xs, predicate<element_of<R>> test) -> mutable_iterator_of<R>@ {
        return bisect(begin(xs), end(xs), test);
    }

    /// `mismatch` of two ranges.
    #[g(fallback)] #[unsafe(trusted)]
    fun mismatch<R, S>
    where { Range<R>, Range<S>, EqualityComparable2<element_of<R>, element_of<S>> }
    (R xs, S ys) -> pair<iterator_of<R>, iterator_of<S>>@ {
        return mismatch(begin(xs), end(xs), begin(ys), end(ys));
    }

    /// `search` of two ranges.
    #[g(fallback)] #[unsafe(trusted)]
    fun search<R, S>
    where { Range<R>, Range<S>, ForwardIterator<iterator_of<R>>, ForwardIterator<iterator_of<S>>,
            EqualityComparable2<element_of<R>, element_of<S>> }
    (R xs, S ys) -> iterator_of<R>@ {
        return search(begin(xs), end(xs), begin(ys), end(ys));
    }

    /// `find_end` of two ranges.
    #[g(fallback)] #[unsafe(trusted)]
    fun find_end<R, S>
    where { Range<R>, Range<S>, ForwardIterator<iterator_of<R>>, ForwardIterator<iterator_of<S>>,
            EqualityComparable2<element_of<R>, element_of<S>> }
    (R xs, S ys) -> iterator_of<R>@ {
        return find_end(begin(xs), end(xs), begin(ys), end(ys));
    }

    /// `find_first_of` of two ranges.
    #[g(fallback)] #[unsafe(trusted)]
    fun find_first_of<R, S>
    where { Range<R>, Range<S>, ForwardIterator<iterator_of<S>>,
            EqualityComparable2<element_of<R>, element_of<S>> }
    (R xs, S ys) -> iterator_of<R>@ {
        return find_first_of(begin(xs), end(xs), begin(ys), end(ys));
    }
}
