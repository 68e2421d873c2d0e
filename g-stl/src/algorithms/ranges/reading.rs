//! The range forms that give a value and change nothing, and `for_each`.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::binary_search;
    pub use crate::algorithms::numeric;
    pub use crate::iterators::ranges;
    use crate::algorithms::basic;
    use crate::algorithms::permutations;
    use crate::algorithms::ranges::checks;
    use crate::algorithms::sorting::heap;
    use crate::algorithms::sorting::merging;
    use crate::algorithms::sorting::partitioning;
    use crate::algorithms::sorting::sorts;

    // These are trusted because they pass on only a range's own `begin` and `end`, between which
    // the iterator forms stay whatever a function or model says. A second range without an end is
    // measured first.

    /// `for_each` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun for_each<R> where { Range<R> } (R xs, fun(element_of<R>) visit) {
        for_each(begin(xs), end(xs), visit);
    }

    /// `for_each` with a function that changes the elements.
    #[g(fallback)] #[unsafe(trusted)]
    fun for_each<R> where { MutableRange<R> } (R! xs, fun(element_of<R>!) visit) {
        for_each(begin(xs), end(xs), visit);
    }

    /// Settles the call when `visit` can be adapted to suit both of the other forms.
    #[g(fallback)] #[unsafe(trusted, unchanged)]
    fun for_each<R> where { MutableRange<R> } (R! xs, fun(element_of<R>) visit) {
        for_each(begin(xs), end(xs), visit);
    }

    /// `all_of` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun all_of<R> where { Range<R> } (R xs, predicate<element_of<R>> test) -> bool@ {
        return all_of(begin(xs), end(xs), test);
    }

    /// `any_of` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun any_of<R> where { Range<R> } (R xs, predicate<element_of<R>> test) -> bool@ {
        return any_of(begin(xs), end(xs), test);
    }

    /// `none_of` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun none_of<R> where { Range<R> } (R xs, predicate<element_of<R>> test) -> bool@ {
        return none_of(begin(xs), end(xs), test);
    }

    /// `is_partitioned` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun is_partitioned<R> where { Range<R> } (R xs, predicate<element_of<R>> test) -> bool@ {
        return is_partitioned(begin(xs), end(xs), test);
    }

    /// `count_if` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun count_if<R> where { Range<R> }
    (R xs, predicate<element_of<R>> test) -> difference_of<iterator_of<R>>@ {
        return count_if(begin(xs), end(xs), test);
    }

    /// `count` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun count<R> where { Range<R>, EqualityComparable<element_of<R>> }
    (R xs, element_of<R> value) -> difference_of<iterator_of<R>>@ {
        return count(begin(xs), end(xs), value);
    }

    /// `is_sorted` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun is_sorted<R> where { Range<R>, ForwardIterator<iterator_of<R>> }
    (R xs, relation<element_of<R>> less) -> bool@ {
        return is_sorted(begin(xs), end(xs), less);
    }

    /// `is_sorted` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun is_sorted<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, LessThanComparable<element_of<R>> }
    (R xs) -> bool@ {
        return is_sorted(begin(xs), end(xs));
    }

    /// `is_heap` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun is_heap<R> where { Range<R>, RandomAccessIterator<iterator_of<R>> }
    (R xs, relation<element_of<R>> less) -> bool@ {
        return is_heap(begin(xs), end(xs), less);
    }

    /// `is_heap` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun is_heap<R>
    where { Range<R>, RandomAccessIterator<iterator_of<R>>, LessThanComparable<element_of<R>> }
    (R xs) -> bool@ {
        return is_heap(begin(xs), end(xs));
    }

    /// `binary_search` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun binary_search<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>> }
    (R xs, element_of<R> value, relation<element_of<R>> less) -> bool@ {
        return binary_search(begin(xs), end(xs), value, less);
    }

    /// `binary_search` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun binary_search<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, Bisect<iterator_of<R>, element_of<R>>,
            LessThanComparable<element_of<R>> }
    (R xs, element_of<R> value) -> bool@ {
        return binary_search(begin(xs), end(xs), value);
    }

    /// Whether two ranges have the same length, and their elements match.
    #[g(fallback)] #[unsafe(trusted)]
    fun equal<R, S> where { Range<R>, Range<S> }
    (R xs, S ys, fun(element_of<R>, element_of<S>) -> bool@ matches) -> bool@ {
        return equal(begin(xs), end(xs), begin(ys), end(ys), matches);
    }

    /// `equal` of two ranges, by `==`.
    #[g(fallback)] #[unsafe(trusted)]
    fun equal<R, S> where { Range<R>, Range<S>, EqualityComparable2<element_of<R>, element_of<S>> }
    (R xs, S ys) -> bool@ {
        return equal(begin(xs), end(xs), begin(ys), end(ys));
    }

    /// `lexicographical_compare` of two ranges.
    #[g(fallback)] #[unsafe(trusted)]
    fun lexicographical_compare<R, S> where { Range<R>, Range<S>, element_of<R> == element_of<S> }
    (R xs, S ys, relation<element_of<R>> less) -> bool@ {
        return lexicographical_compare(begin(xs), end(xs), begin(ys), end(ys), less);
    }

    /// `lexicographical_compare` of two ranges, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun lexicographical_compare<R, S>
    where { Range<R>, Range<S>, element_of<R> == element_of<S>, LessThanComparable<element_of<R>> }
    (R xs, S ys) -> bool@ {
        return lexicographical_compare(begin(xs), end(xs), begin(ys), end(ys));
    }

    /// `includes` of two ranges.
    #[g(fallback)] #[unsafe(trusted)]
    fun includes<R, S> where { Range<R>, Range<S>, element_of<R> == element_of<S> }
    (R xs, S ys, relation<element_of<R>> less) -> bool@ {
        return includes(begin(xs), end(xs), begin(ys), end(ys), less);
    }

    /// `includes` of two ranges, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun includes<R, S>
    where { Range<R>, Range<S>, element_of<R> == element_of<S>, LessThanComparable<element_of<R>> }
    (R xs, S ys) -> bool@ {
        return includes(begin(xs), end(xs), begin(ys), end(ys));
    }

    /// `is_permutation` of two ranges.
    #[g(fallback)] #[unsafe(trusted)]
    fun is_permutation<R, S>
    where { Range<R>, Range<S>, ForwardIterator<iterator_of<R>>, ForwardIterator<iterator_of<S>>,
            element_of<R> == element_of<S> }
    (R xs, S ys, relation<element_of<R>> same) -> bool@ {
        return is_permutation(begin(xs), end(xs), begin(ys), end(ys), same);
    }

    /// `is_permutation` of two ranges, by `==`.
    #[g(fallback)] #[unsafe(trusted)]
    fun is_permutation<R, S>
    where { Range<R>, Range<S>, ForwardIterator<iterator_of<R>>, ForwardIterator<iterator_of<S>>,
            element_of<R> == element_of<S>, EqualityComparable<element_of<R>> }
    (R xs, S ys) -> bool@ {
        return is_permutation(begin(xs), end(xs), begin(ys), end(ys));
    }

    /// Combines the elements of a range by the `Monoid` in scope.
    #[g(fallback)] #[unsafe(trusted)]
    fun accumulate<R> where { Range<R>, Monoid<element_of<R>> } (R xs) -> element_of<R>@ {
        return accumulate(begin(xs), end(xs));
    }

    /// Adds the elements of a range to `total`, which is first converted to their type.
    #[g(fallback)] #[unsafe(trusted)]
    fun accumulate<R> where { Range<R>, Addable<element_of<R>> }
    (R xs, element_of<R>@ total) -> element_of<R>@ {
        return accumulate(begin(xs), end(xs), move(total));
    }

    /// Adds the elements of a range to an `initial` value, in a type as wide as both.
    #[g(fallback)] #[unsafe(trusted)]
    fun accumulate<R, T>
    where { Range<R>, Total<element_of<R>, T>, Addable<total_of<element_of<R>, T>> }
    (R xs, T@ initial) -> total_of<element_of<R>, T>@ {
        return accumulate(begin(xs), end(xs), move(initial));
    }

    /// Folds the elements of a range into `total`.
    #[g(fallback)] #[unsafe(trusted)]
    fun accumulate<R, T> where { Range<R> }
    (R xs, T@ total, fun(T, element_of<R>) -> T@ combine) -> T@ {
        return accumulate(begin(xs), end(xs), move(total), combine);
    }

    /// A copy of the first of the least elements. Panics if there is none.
    #[g(fallback)] #[unsafe(trusted)]
    fun min<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, LessThanComparable<element_of<R>> }
    (R xs) -> element_of<R>@ {
        return extreme_at(min_element(begin(xs), end(xs)), end(xs));
    }

    /// A copy of the first of the greatest elements. Panics if there is none.
    #[g(fallback)] #[unsafe(trusted)]
    fun max<R>
    where { Range<R>, ForwardIterator<iterator_of<R>>, LessThanComparable<element_of<R>> }
    (R xs) -> element_of<R>@ {
        return extreme_at(max_element(begin(xs), end(xs)), end(xs));
    }

    /// `inner_product` of two ranges. Panics if the second is shorter.
    #[g(fallback)] #[unsafe(trusted)]
    fun inner_product<R, S>
    where { Range<R>, Range<S>, ForwardIterator<iterator_of<R>>, ForwardIterator<iterator_of<S>>,
            element_of<R> == element_of<S>, Addable<element_of<R>>, Multipliable<element_of<R>> }
    (R xs, S ys, element_of<R>@ total) -> element_of<R>@ {
        check_no_shorter(ys, xs);
        return inner_product(begin(xs), end(xs), begin(ys), move(total));
    }

    /// `inner_product` of two ranges, in a type as wide as the elements and `initial`. Panics
    /// if the second is shorter.
    #[g(fallback)] #[unsafe(trusted)]
    fun inner_product<R, S, T>
    where { Range<R>, Range<S>, ForwardIterator<iterator_of<R>>, ForwardIterator<iterator_of<S>>,
            element_of<R> == element_of<S>, Total<element_of<R>, T>,
            Addable<total_of<element_of<R>, T>>, Multipliable<total_of<element_of<R>, T>> }
    (R xs, S ys, T@ initial) -> total_of<element_of<R>, T>@ {
        check_no_shorter(ys, xs);
        return inner_product(begin(xs), end(xs), begin(ys), move(initial));
    }
}
