//! Sorting, wholly or in part. Elements move bit for bit, so only `partial_sort_copy` copies any.
//!
//! If `less` panics or is no strict weak ordering, the sequence still holds each of its elements once.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::functions;
    use crate::algorithms::raw_elements;
    use crate::algorithms::searching;
    use crate::algorithms::sorting::heap;
    use crate::algorithms::sorting::quicksort;
    use crate::algorithms::sorting::small_sort;
    use crate::algorithms::sorting::stable_quicksort;
    use crate::functional::function_objects;

    /// Puts the elements in ascending order, in place. O(n log n) comparisons at worst, O(n log k) for k
    /// distinct values, and n - 1 if they ascend or strictly descend already.
    fun sort<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) {
        let n = length(first, last);
        if (n > 1 and leading_run(first, n, n, less) < n) quicksort(first, n, false, depth_limit(n), less);
    }

    /// `sort` by `<`.
    fun sort<Iter> where { MutableRandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) {
        sort(first, last, less);
    }

    /// A `sort` that keeps equivalent elements in their order. It takes room for n elements.
    fun stable_sort<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) {
        let n = length(first, last);
        if (n < 2) return;
        let run = leading_run(first, n, n / 4, less);
        if (run == n) return;
        if (n <= few<|value_of<Iter>|>()) return stable_small_sort(first, n, less);
        let scratch = @buffer<value_of<Iter>>(n);
        sort_after_run(first, n, run, scratch.data, less);
    }

    /// `stable_sort` by `<`.
    fun stable_sort<Iter> where { MutableRandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) {
        stable_sort(first, last, less);
    }

    /// Puts at `nth` the element that `sort` would, with none greater before it and none less after it.
    /// Linear on average, and O(n log n) at worst.
    fun nth_element<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter first, Iter nth, Iter last, relation<value_of<Iter>> less) {
        if (nth != last) quickselect(first, length(first, last), length(first, nth), less);
    }

    /// `nth_element` by `<`.
    fun nth_element<Iter> where { MutableRandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter nth, Iter last) {
        nth_element(first, nth, last, less);
    }

    /// Puts the m least elements before `middle`, in order. O(n + m log m) on average, and O(n log n) at
    /// worst.
    fun partial_sort<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter first, Iter middle, Iter last, relation<value_of<Iter>> less) {
        if (first == middle) return;
        nth_element(first, middle, last, less);
        sort(first, middle, less);
    }

    /// `partial_sort` by `<`.
    fun partial_sort<Iter> where { MutableRandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter middle, Iter last) {
        partial_sort(first, middle, last, less);
    }

    /// Copies as many of the least elements as fit into the m positions of the result, in order, and gives
    /// their end. O(n log m).
    fun partial_sort_copy<In, Out>
    where { InputIterator<In>, MutableRandomAccessIterator<Out>, value_of<In> == value_of<Out> }
    (In@ first, In last, Out result_first, Out result_last, relation<value_of<In>> less) -> Out@ {
        let filled = result_first;
        if (filled == result_last) return filled;
        for (; first != last and filled != result_last; ++first) filled << *first;
        make_heap(result_first, filled, less);
        for (; first != last; ++first) {
            if (not less(*first, *result_first)) continue;
            pop_heap(result_first, filled, less);
            *prev(filled) = *first;
            push_heap(result_first, filled, less);
        }
        sort_heap(result_first, filled, less);
        return filled;
    }

    /// `partial_sort_copy` by `<`.
    fun partial_sort_copy<In, Out>
    where { InputIterator<In>, MutableRandomAccessIterator<Out>, value_of<In> == value_of<Out>,
            LessThanComparable<value_of<In>> }
    (In first, In last, Out result_first, Out result_last) -> Out@ {
        return partial_sort_copy(first, last, result_first, result_last, less);
    }

    /// The first element that is less than the one before it, or `last`. Linear.
    fun is_sorted_until<Iter> where { ForwardIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) -> Iter@ {
        let before = adjacent_find(first, last, fun(value_of<Iter> a, value_of<Iter> b): less(b, a));
        return before == last ? last : next(before);
    }

    /// `is_sorted_until` by `<`.
    fun is_sorted_until<Iter> where { ForwardIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> Iter@ {
        return is_sorted_until(first, last, less);
    }

    /// Whether no element is less than the one before it. Linear.
    fun is_sorted<Iter> where { ForwardIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) -> bool@ {
        return is_sorted_until(first, last, less) == last;
    }

    /// `is_sorted` by `<`.
    fun is_sorted<Iter> where { ForwardIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> bool@ {
        return is_sorted(first, last, less);
    }
}
