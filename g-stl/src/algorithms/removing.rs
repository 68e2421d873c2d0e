//! Replacing and removing elements.
//!
//! Removal keeps the order of the elements that stay, and gives their end. The others are swapped
//! behind it. A value that is sought in place is taken as a copy, so it may be one of the elements.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::copying;
    pub use crate::algorithms::sorting::permutable;
    use crate::algorithms::searching;
    use crate::foundation::utility;
    use crate::functional::function_objects;

    /// Assigns `replacement` to each element that passes `test`. Linear.
    #[g(safe)]
    fun replace_if<Iter> where { MutableForwardIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test, value_of<Iter> replacement) {
        for (; first != last; ++first) if (test(*first)) *first = replacement;
    }

    /// Assigns `replacement` to each element that equals `old`. Linear.
    fun replace<Iter> where { MutableForwardIterator<Iter>, EqualityComparable<value_of<Iter>> }
    (Iter first, Iter last, value_of<Iter>@ old, value_of<Iter> replacement) {
        replace_if(first, last, fun(value_of<Iter> x) wanted=&old: x == *wanted, replacement);
    }

    /// Writes the elements, with `replacement` for those that pass `test`. Linear.
    #[g(safe)]
    fun replace_copy_if<In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    (In@ first, In last, Out@ result, predicate<value_of<In>> test, value_of<In> replacement)
    -> Out@ {
        for (; first != last; ++first) {
            if (test(*first)) result << replacement; else result << *first;
        }
        return result;
    }

    /// Writes the elements, with `replacement` for those that equal `old`. Linear.
    fun replace_copy<In, Out>
    where { InputIterator<In>, OutputIterator<Out, value_of<In>>, EqualityComparable<value_of<In>> }
    (In first, In last, Out result, value_of<In> old, value_of<In> replacement) -> Out@ {
        let is_old = fun(value_of<In> x) wanted=&old: x == *wanted;
        return replace_copy_if(first, last, result, is_old, replacement);
    }

    /// Writes the elements that fail `test`. Linear.
    #[g(safe)]
    fun remove_copy_if<In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    (In first, In last, Out result, predicate<value_of<In>> test) -> Out@ {
        return copy_if(first, last, result, fun(value_of<In> x): not test(x));
    }

    /// Writes the elements that do not equal `value`. Linear.
    fun remove_copy<In, Out>
    where { InputIterator<In>, OutputIterator<Out, value_of<In>>, EqualityComparable<value_of<In>> }
    (In first, In last, Out result, value_of<In> value) -> Out@ {
        return remove_copy_if(first, last, result, fun(value_of<In> x) wanted=&value: x == *wanted);
    }

    /// Removes the elements that pass `test`. n tests.
    fun remove_if<X> where { Permutable<X> } (X@ first, X last, predicate<moved_by<X>> test) -> X@ {
        while (first != last and not test(*element_address(first))) ++first;
        if (first == last) return first;
        for (let source = first; ++source != last;) {
            if (test(*element_address(source))) continue;
            swap(*element_address(first), *element_address(source));
            ++first;
        }
        return first;
    }

    /// Removes the elements that equal `value`. n comparisons.
    fun remove<X> where { Permutable<X>, EqualityComparable<moved_by<X>> }
    (X first, X last, moved_by<X>@ value) -> X@ {
        return remove_if(first, last, fun(moved_by<X> x) &value: x == value);
    }

    /// Removes all but the first of each run of elements that are the `same`. n - 1 comparisons.
    fun unique<X> where { Permutable<X> } (X@ first, X last, relation<moved_by<X>> same) -> X@ {
        if (first == last) return first;
        for (let source = first; ++source != last;) {
            if (same(*element_address(first), *element_address(source))) continue;
            swap(*element_address(++first), *element_address(source));
        }
        return ++first;
    }

    /// `unique` by `==`.
    fun unique<X> where { Permutable<X>, EqualityComparable<moved_by<X>> } (X first, X last) -> X@ {
        return unique(first, last, equal_to);
    }

    /// Writes the first of each run of elements that are the `same`. n - 1 comparisons.
    #[g(safe)]
    fun unique_copy<In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    (In@ first, In last, Out@ result, relation<value_of<In>> same) -> Out@ {
        while (first != last) {
            let kept = *first;
            result << kept;
            do ++first; while (first != last and same(kept, *first));
        }
        return result;
    }

    /// `unique_copy` by `==`.
    #[g(safe)]
    fun unique_copy<In, Out>
    where { InputIterator<In>, OutputIterator<Out, value_of<In>>, EqualityComparable<value_of<In>> }
    (In first, In last, Out result) -> Out@ {
        return unique_copy(first, last, result, equal_to);
    }
}
