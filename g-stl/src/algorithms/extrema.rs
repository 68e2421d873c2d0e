//! The least and the greatest of some values.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::utility;
    pub use crate::iterators::functions;
    use crate::functional::function_objects;

    /// The lesser value, or `a` if neither is.
    fun min<T>(T a, T b, relation<T> less) -> T { return less(b, a) ? b : a; }

    /// `min` by `<`.
    fun min<T> where { LessThanComparable<T> } (T a, T b) -> T { return b < a ? b : a; }

    /// The greater value, or `a` if neither is.
    fun max<T>(T a, T b, relation<T> less) -> T { return less(a, b) ? b : a; }

    /// `max` by `<`.
    fun max<T> where { LessThanComparable<T> } (T a, T b) -> T { return a < b ? b : a; }

    /// The lesser and the greater value, or `a` and `b` if neither is less.
    fun minmax<T>(T@ a, T@ b, relation<T> less) -> pair<T, T>@ {
        if (less(b, a)) swap(a, b);
        return make_pair(move(a), move(b));
    }

    /// `minmax` by `<`.
    fun minmax<T> where { LessThanComparable<T> } (T@ a, T@ b) -> pair<T, T>@ {
        return minmax(move(a), move(b), less);
    }

    /// The value from `low` to `high` that is nearest to `value`. Panics if `high` is less than
    /// `low`.
    fun clamp<T>(T value, T low, T high, relation<T> less) -> T {
        if (less(high, low)) panic("cannot clamp: the upper bound is less than the lower");
        return less(value, low) ? low : less(high, value) ? high : value;
    }

    /// `clamp` by `<`.
    fun clamp<T> where { LessThanComparable<T> } (T value, T low, T high) -> T {
        return clamp(value, low, high, less);
    }

    /// The first least element, or `last` if there is none. n - 1 comparisons.
    fun min_element<Iter> where { ForwardIterator<Iter> }
    (Iter@ first, Iter last, relation<value_of<Iter>> less) -> Iter@ {
        let least = first;
        if (first != last) while (++first != last) if (less(*first, *least)) least = first;
        return least;
    }

    /// `min_element` by `<`.
    fun min_element<Iter> where { ForwardIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> Iter@ {
        return min_element(first, last, sorted_order);
    }

    /// The first greatest element, or `last` if there is none. n - 1 comparisons.
    fun max_element<Iter> where { ForwardIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) -> Iter@ {
        return min_element(first, last, fun(value_of<Iter> a, value_of<Iter> b): less(b, a));
    }

    /// `max_element` by `<`.
    fun max_element<Iter> where { ForwardIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> Iter@ {
        return max_element(first, last, sorted_order);
    }

    /// The first least and the last greatest element, or `last` twice. At most 3 (n - 1) / 2
    /// comparisons.
    fun minmax_element<Iter> where { ForwardIterator<Iter> }
    (Iter@ first, Iter last, relation<value_of<Iter>> less) -> pair<Iter, Iter>@ {
        let found = make_pair(first, first);
        if (first != last) ++first;
        // Of two elements, only the lesser can be the least, and only the other the greatest.
        while (first != last) {
            let low = first;
            let high = first;
            if (++first != last) {
                if (less(*first, *low)) low = first; else high = first;
                ++first;
            }
            if (less(*low, *found.first)) found.first = low;
            if (not less(*high, *found.second)) found.second = high;
        }
        return found;
    }

    /// `minmax_element` by `<`.
    fun minmax_element<Iter> where { ForwardIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> pair<Iter, Iter>@ {
        return minmax_element(first, last, sorted_order);
    }
}
