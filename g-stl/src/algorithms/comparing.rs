//! Comparing two sequences.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::utility;
    pub use crate::iterators::functions;
    use crate::functional::function_objects;

    /// The first positions whose elements do not match. The second sequence must be no shorter.
    /// Linear.
    fun mismatch<Iter1, Iter2> where { InputIterator<Iter1>, InputIterator<Iter2> }
    (Iter1@ first1, Iter1 last1, Iter2@ first2, matcher<Iter1, Iter2> matches)
    -> pair<Iter1, Iter2>@ {
        for (; first1 != last1 and matches(*first1, *first2); ++first1) ++first2;
        return make_pair(move(first1), move(first2));
    }

    /// `mismatch` by `==`.
    fun mismatch<Iter1, Iter2>
    where { InputIterator<Iter1>, InputIterator<Iter2>,
            EqualityComparable2<value_of<Iter1>, value_of<Iter2>> }
    (Iter1@ first1, Iter1 last1, Iter2@ first2) -> pair<Iter1, Iter2>@ {
        return mismatch(first1, last1, first2, equal_to);
    }

    /// The first positions whose elements do not match, or at which either sequence ends. Linear.
    fun mismatch<Iter1, Iter2> where { InputIterator<Iter1>, InputIterator<Iter2> }
    (Iter1@ first1, Iter1 last1, Iter2@ first2, Iter2 last2, matcher<Iter1, Iter2> matches)
    -> pair<Iter1, Iter2>@ {
        for (; first1 != last1 and first2 != last2 and matches(*first1, *first2); ++first1) {
            ++first2;
        }
        return make_pair(move(first1), move(first2));
    }

    /// `mismatch` of two whole sequences, by `==`.
    fun mismatch<Iter1, Iter2>
    where { InputIterator<Iter1>, InputIterator<Iter2>,
            EqualityComparable2<value_of<Iter1>, value_of<Iter2>> }
    (Iter1@ first1, Iter1 last1, Iter2@ first2, Iter2 last2) -> pair<Iter1, Iter2>@ {
        return mismatch(first1, last1, first2, last2, equal_to);
    }

    /// Whether each element matches its counterpart. The second sequence must be no shorter.
    /// Linear.
    fun equal<Iter1, Iter2> where { InputIterator<Iter1>, InputIterator<Iter2> }
    (Iter1@ first1, Iter1 last1, Iter2@ first2, matcher<Iter1, Iter2> matches) -> bool@ {
        return mismatch(first1, last1, first2, matches).first == last1;
    }

    /// `equal` by `==`.
    fun equal<Iter1, Iter2>
    where { InputIterator<Iter1>, InputIterator<Iter2>,
            EqualityComparable2<value_of<Iter1>, value_of<Iter2>> }
    (Iter1@ first1, Iter1 last1, Iter2@ first2) -> bool@ {
        return mismatch(first1, last1, first2).first == last1;
    }

    /// Whether two sequences have the same length, and each element matches its counterpart.
    /// Linear.
    fun equal<Iter1, Iter2> where { InputIterator<Iter1>, InputIterator<Iter2> }
    (Iter1@ first1, Iter1 last1, Iter2@ first2, Iter2 last2, matcher<Iter1, Iter2> matches)
    -> bool@ {
        let stop = mismatch(first1, last1, first2, last2, matches);
        return stop.first == last1 and stop.second == last2;
    }

    /// `equal` of two whole sequences, by `==`.
    fun equal<Iter1, Iter2>
    where { InputIterator<Iter1>, InputIterator<Iter2>,
            EqualityComparable2<value_of<Iter1>, value_of<Iter2>> }
    (Iter1@ first1, Iter1 last1, Iter2@ first2, Iter2 last2) -> bool@ {
        return equal(first1, last1, first2, last2, equal_to);
    }

    /// Whether the first sequence comes before the second in dictionary order. Linear.
    fun lexicographical_compare<Iter1, Iter2>
    where { InputIterator<Iter1>, InputIterator<Iter2>, value_of<Iter1> == value_of<Iter2> }
    (Iter1@ first1, Iter1 last1, Iter2@ first2, Iter2 last2, relation<value_of<Iter1>> less)
    -> bool@ {
        type T = value_of<Iter1>;
        let is_equivalent = fun(T a, T b): not less(a, b) and not less(b, a);
        let stop = mismatch(first1, last1, first2, last2, is_equivalent);
        return stop.second != last2 and (stop.first == last1 or less(*stop.first, *stop.second));
    }

    /// `lexicographical_compare` by `<`.
    fun lexicographical_compare<Iter1, Iter2>
    where { InputIterator<Iter1>, InputIterator<Iter2>, value_of<Iter1> == value_of<Iter2>,
            LessThanComparable<value_of<Iter1>> }
    (Iter1@ first1, Iter1 last1, Iter2@ first2, Iter2 last2) -> bool@ {
        return lexicographical_compare(first1, last1, first2, last2, less);
    }
}
