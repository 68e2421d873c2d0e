//! Visiting, finding and counting elements.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::functions;
    use crate::algorithms::comparing;
    use crate::functional::function_objects;

    /// Calls `visit` on each element, in order. Linear. Where the iterator knows of runs, as a
    /// deque's does, each gets a plain loop.
    #[g(safe)]
    fun for_each<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, fun(value_of<Iter>) visit) {
        while (visit_run(pass_run(first, last), visit)) { }
        for (let is_start = true; first != last; step_partly(first), is_start = false) {
            if (is_start or has_arrived(first)) visit(*first);
        }
    }

    /// `for_each` with a function that changes the elements.
    #[g(safe)]
    fun for_each<Iter> where { MutableForwardIterator<Iter> }
    (Iter@ first, Iter last, fun(value_of<Iter>!) visit) {
        for (; first != last; ++first) visit(*first);
    }

    /// Settles the call when `visit` can be adapted to suit both of the other forms.
    #[g(safe)]
    fun for_each<Iter> where { MutableForwardIterator<Iter> }
    (Iter@ first, Iter last, fun(value_of<Iter>) visit) {
        for (; first != last; ++first) visit(*first);
    }

    /// The first position that passes `test`, or `last`. Linear.
    #[g(safe)]
    fun find_if<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> Iter@ {
        while (first != last and not test(*first)) ++first;
        return first;
    }

    /// The first position that fails `test`, or `last`. Linear.
    #[g(safe)]
    fun find_if_not<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> Iter@ {
        while (first != last and test(*first)) ++first;
        return first;
    }

    /// The same as `find_if`.
    #[g(safe)]
    fun find<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> Iter@ {
        return find_if(move(first), last, test);
    }

    /// The first position that holds `value`, or `last`. Linear.
    #[g(safe)]
    fun find<Iter> where { InputIterator<Iter>, EqualityComparable<value_of<Iter>> }
    (Iter@ first, Iter last, value_of<Iter> value) -> Iter@ {
        while (first != last and not (*first == value)) ++first;
        return first;
    }

    /// Whether every element passes `test`. It stops at the first that fails.
    #[g(safe)]
    fun all_of<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> bool@ {
        return find_if_not(move(first), last, test) == last;
    }

    /// Whether some element passes `test`. It stops at the first that does.
    #[g(safe)]
    fun any_of<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> bool@ {
        return find_if(move(first), last, test) != last;
    }

    /// Whether no element passes `test`. It stops at the first that does.
    #[g(safe)]
    fun none_of<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> bool@ {
        return not any_of(move(first), last, test);
    }

    /// How many elements pass `test`. Linear.
    #[g(safe)]
    fun count_if<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> difference_of<Iter>@ {
        let in_runs = @ptrdiff_t(0);
        while (count_in_run(pass_run(first, last), in_runs, test)) { }
        let n = @difference_of<Iter>(in_runs);
        for (let is_start = true; first != last; step_partly(first), is_start = false) {
            if ((is_start or has_arrived(first)) and test(*first)) ++n;
        }
        return n;
    }

    /// How many elements equal `value`. Linear.
    fun count<Iter> where { InputIterator<Iter>, EqualityComparable<value_of<Iter>> }
    (Iter@ first, Iter last, value_of<Iter> value) -> difference_of<Iter>@ {
        return count_if(move(first), last, fun(value_of<Iter> x) wanted=&value: x == *wanted);
    }

    /// The first position whose element and the next one are `related`, or `last`. Linear.
    #[g(safe)]
    fun adjacent_find<Iter> where { ForwardIterator<Iter> }
    (Iter@ first, Iter last, relation<value_of<Iter>> related) -> Iter@ {
        if (first == last) return first;
        for (let after = next(first); after != last; first = after, ++after) {
            if (related(*first, *after)) return first;
        }
        return last;
    }

    /// `adjacent_find` by `==`.
    #[g(safe)]
    fun adjacent_find<Iter> where { ForwardIterator<Iter>, EqualityComparable<value_of<Iter>> }
    (Iter first, Iter last) -> Iter@ {
        return adjacent_find(first, last, equal_to);
    }

    /// The first element that matches any of the second sequence, or `last1`. At most n m
    /// comparisons.
    #[g(safe)]
    fun find_first_of<Iter1, Iter2> where { InputIterator<Iter1>, ForwardIterator<Iter2> }
    (Iter1@ first1, Iter1 last1, Iter2 first2, Iter2 last2, matcher<Iter1, Iter2> matches)
    -> Iter1@ {
        for (; first1 != last1; ++first1) {
            for (let other = first2; other != last2; ++other) {
                if (matches(*first1, *other)) return first1;
            }
        }
        return first1;
    }

    /// `find_first_of` by `==`.
    #[g(safe)]
    fun find_first_of<Iter1, Iter2>
    where { InputIterator<Iter1>, ForwardIterator<Iter2>,
            EqualityComparable2<value_of<Iter1>, value_of<Iter2>> }
    (Iter1@ first1, Iter1 last1, Iter2 first2, Iter2 last2) -> Iter1@ {
        return find_first_of(first1, last1, first2, last2, equal_to);
    }

    /// Where the second sequence first occurs in the first, or `last1`. At most n m comparisons.
    #[g(safe)]
    fun search<Iter1, Iter2> where { ForwardIterator<Iter1>, ForwardIterator<Iter2> }
    (Iter1@ first1, Iter1 last1, Iter2 first2, Iter2 last2, matcher<Iter1, Iter2> matches)
    -> Iter1@ {
        for (;; ++first1) {
            let stop = mismatch(first1, last1, first2, last2, matches);
            if (stop.second == last2) return first1;
            if (stop.first == last1) return last1;
        }
    }

    /// `search` by `==`.
    #[g(safe)]
    fun search<Iter1, Iter2>
    where { ForwardIterator<Iter1>, ForwardIterator<Iter2>,
            EqualityComparable2<value_of<Iter1>, value_of<Iter2>> }
    (Iter1 first1, Iter1 last1, Iter2 first2, Iter2 last2) -> Iter1@ {
        return search(first1, last1, first2, last2, equal_to);
    }

    /// `search`, under the name that it has in the paper on G.
    #[g(safe)]
    fun find_subsequence<Iter1, Iter2> where { ForwardIterator<Iter1>, ForwardIterator<Iter2> }
    (Iter1 first1, Iter1 last1, Iter2 first2, Iter2 last2, matcher<Iter1, Iter2> matches)
    -> Iter1@ {
        return search(first1, last1, first2, last2, matches);
    }

    /// `find_subsequence` by `==`.
    #[g(safe)]
    fun find_subsequence<Iter1, Iter2>
    where { ForwardIterator<Iter1>, ForwardIterator<Iter2>,
            EqualityComparable2<value_of<Iter1>, value_of<Iter2>> }
    (Iter1 first1, Iter1 last1, Iter2 first2, Iter2 last2) -> Iter1@ {
        return search(first1, last1, first2, last2);
    }

    /// Where the second sequence last occurs in the first, or `last1`. At most n m comparisons.
    #[g(safe)]
    fun find_end<Iter1, Iter2> where { ForwardIterator<Iter1>, ForwardIterator<Iter2> }
    (Iter1@ first1, Iter1 last1, Iter2 first2, Iter2 last2, matcher<Iter1, Iter2> matches)
    -> Iter1@ {
        let found = last1;
        if (first2 == last2) return found;
        for (; (first1 = search(first1, last1, first2, last2, matches)) != last1; ++first1) {
            found = first1;
        }
        return found;
    }

    /// `find_end` by `==`.
    #[g(safe)]
    fun find_end<Iter1, Iter2>
    where { ForwardIterator<Iter1>, ForwardIterator<Iter2>,
            EqualityComparable2<value_of<Iter1>, value_of<Iter2>> }
    (Iter1 first1, Iter1 last1, Iter2 first2, Iter2 last2) -> Iter1@ {
        return find_end(first1, last1, first2, last2, equal_to);
    }

    /// Where `n` elements in a row first match `value`, or `last`. Linear.
    #[g(safe)]
    fun search_n<Iter, T> where { ForwardIterator<Iter> }
    (Iter@ first, Iter last, ptrdiff_t n, T value, fun(value_of<Iter>, T) -> bool@ matches)
    -> Iter@ {
        let position = first;
        for (let missing = n; missing > 0;) {
            if (position == last) return last;
            let matched = matches(*position, value);
            ++position;
            missing = matched ? missing - 1 : n;
            if (not matched) first = position;
        }
        return first;
    }

    /// `search_n` by `==`.
    #[g(safe)]
    fun search_n<Iter> where { ForwardIterator<Iter>, EqualityComparable<value_of<Iter>> }
    (Iter first, Iter last, ptrdiff_t n, value_of<Iter> value) -> Iter@ {
        return search_n(first, last, n, value, equal_to);
    }
}
