//! Searching a sorted sequence by halving it.
//!
//! Each search makes O(log n) comparisons, and without random access O(n) steps.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::utility;
    pub use crate::iterators::functions;
    use crate::algorithms::raw_elements;
    use crate::functional::function_objects;

    // Trusted code reads the position that `bisect` gives, so the concept is lawful. Both models
    // give one between their arguments, whatever the test says.

    /// The first element that fails `test`. All that pass it must come first. At most log n + 1
    /// tests.
    #[g(safe)]
    fun partition_point<Iter> where { ForwardIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> Iter@ {
        for (let n = @ptrdiff_t(distance(first, last)); n > 0;) {
            let middle = next(first, @difference_of<Iter>(n / 2));
            if (test(*middle)) {
                first = next(middle);
                --n;
            }
            n /= 2;
        }
        return first;
    }

    /// `partition_point` without a branch on the test, whose outcome cannot be predicted.
    #[g(safe)]
    fun partition_point<Iter> where { RandomAccessIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> Iter@ {
        for (let n = length(first, last); n > 0; n >>= 1) {
            let upper = ahead(first, n - (n >> 1));
            if (n > 32) {
                // Both elements that may come next load while this one is tested.
                memory.prefetch(&*ahead(first, n >> 2));
                memory.prefetch(&*ahead(upper, n >> 2));
            }
            let passes = test(*ahead(first, n >> 1));
            first = memory.select(passes, upper, first);
        }
        return first;
    }

    /// Carries the choice among the overloads of `partition_point` into a generic function, as
    /// `CopyRange` does.
    #[unsafe(lawful)]
    concept Bisect<Iter, T> { fun bisect(Iter, Iter, predicate<T>) -> Iter@; };

    #[unsafe(lawful)]
    model <Iter, T> where { ForwardIterator<Iter>, value_of<Iter> == T } Bisect<Iter, T> {
        fun bisect(Iter first, Iter last, predicate<T> test) -> Iter@ {
            return partition_point(first, last, test);
        }
    };

    #[unsafe(lawful)]
    model <Iter, T> where { RandomAccessIterator<Iter>, value_of<Iter> == T } Bisect<Iter, T> {
        fun bisect(Iter first, Iter last, predicate<T> test) -> Iter@ {
            return partition_point(first, last, test);
        }
    };

    /// The first element that is not less than `value`, or `last`.
    fun lower_bound<Iter, T> where { ForwardIterator<Iter>, Bisect<Iter, value_of<Iter>> }
    (Iter first, Iter last, T value, fun(value_of<Iter>, T) -> bool@ less) -> Iter@ {
        return bisect(first, last, fun(value_of<Iter> x) bound=&value: less(x, *bound));
    }

    /// `lower_bound` by `<`.
    fun lower_bound<Iter>
    where { ForwardIterator<Iter>, Bisect<Iter, value_of<Iter>>,
            LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last, value_of<Iter> value) -> Iter@ {
        return lower_bound(first, last, value, sorted_order);
    }

    /// The first element that is greater than `value`, or `last`.
    fun upper_bound<Iter, T> where { ForwardIterator<Iter>, Bisect<Iter, value_of<Iter>> }
    (Iter first, Iter last, T value, fun(T, value_of<Iter>) -> bool@ less) -> Iter@ {
        return bisect(first, last, fun(value_of<Iter> x) bound=&value: not less(*bound, x));
    }

    /// `upper_bound` by `<`.
    fun upper_bound<Iter>
    where { ForwardIterator<Iter>, Bisect<Iter, value_of<Iter>>,
            LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last, value_of<Iter> value) -> Iter@ {
        return upper_bound(first, last, value, sorted_order);
    }

    /// `lower_bound` and `upper_bound`, between which lie the elements that are equivalent to
    /// `value`.
    fun equal_range<Iter> where { ForwardIterator<Iter>, Bisect<Iter, value_of<Iter>> }
    (Iter first, Iter last, value_of<Iter> value, relation<value_of<Iter>> less)
    -> pair<Iter, Iter>@ {
        let lower = lower_bound(first, last, value, less);
        return make_pair(lower, upper_bound(lower, last, value, less));
    }

    /// `equal_range` by `<`.
    fun equal_range<Iter>
    where { ForwardIterator<Iter>, Bisect<Iter, value_of<Iter>>,
            LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last, value_of<Iter> value) -> pair<Iter, Iter>@ {
        return equal_range(first, last, value, sorted_order);
    }

    /// Whether some element is equivalent to `value`.
    fun binary_search<Iter> where { ForwardIterator<Iter>, Bisect<Iter, value_of<Iter>> }
    (Iter first, Iter last, value_of<Iter> value, relation<value_of<Iter>> less) -> bool@ {
        let found = lower_bound(first, last, value, less);
        return found != last and not less(value, *found);
    }

    /// `binary_search` by `<`.
    fun binary_search<Iter>
    where { ForwardIterator<Iter>, Bisect<Iter, value_of<Iter>>,
            LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last, value_of<Iter> value) -> bool@ {
        return binary_search(first, last, value, sorted_order);
    }
}
