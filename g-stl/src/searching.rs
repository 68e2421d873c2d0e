//! Visiting, finding and counting elements.

g_lang::g! {
    #![g(export)]
    pub use crate::iterator_functions;

    /// Calls `visit` on each element, in order. Linear.
    fun for_each<Iter> where { InputIterator<Iter> } (Iter@ first, Iter last, fun(value_of<Iter>) visit) {
        for (; first != last; ++first) visit(*first);
    }

    /// The first position that passes `test`, or `last`. Linear.
    fun find_if<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> Iter@ {
        while (first != last and not test(*first)) ++first;
        return first;
    }

    /// The first position that fails `test`, or `last`. Linear.
    fun find_if_not<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> Iter@ {
        while (first != last and test(*first)) ++first;
        return first;
    }

    /// The same as `find_if`.
    fun find<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> Iter@ {
        return find_if(move(first), last, test);
    }

    /// The first position that holds `value`, or `last`. Linear.
    fun find<Iter> where { InputIterator<Iter>, EqualityComparable<value_of<Iter>> }
    (Iter@ first, Iter last, value_of<Iter> value) -> Iter@ {
        while (first != last and not (*first == value)) ++first;
        return first;
    }

    /// Whether every element passes `test`. It stops at the first that fails.
    fun all_of<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> bool@ {
        return find_if_not(move(first), last, test) == last;
    }

    /// Whether some element passes `test`. It stops at the first that does.
    fun any_of<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> bool@ {
        return find_if(move(first), last, test) != last;
    }

    /// Whether no element passes `test`. It stops at the first that does.
    fun none_of<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> bool@ {
        return not any_of(move(first), last, test);
    }

    /// How many elements pass `test`. Linear.
    fun count_if<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> difference_of<Iter>@ {
        let n = @difference_of<Iter>(0);
        for (; first != last; ++first) if (test(*first)) ++n;
        return n;
    }

    /// How many elements equal `value`. Linear.
    fun count<Iter> where { InputIterator<Iter>, EqualityComparable<value_of<Iter>> }
    (Iter@ first, Iter last, value_of<Iter> value) -> difference_of<Iter>@ {
        return count_if(move(first), last, fun(value_of<Iter> x) wanted=&value: x == *wanted);
    }
}
