//! Sorting, wholly or in part. Elements move bit for bit, so only `partial_sort_copy` copies any.
//!
//! If `less` panics or is no strict weak ordering, the sequence still holds each element once.
//! Elements that do not lie side by side, as in a deque, are moved to such a block and back.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::sorting::permutable;
    pub use crate::iterators::functions;
    use crate::algorithms::searching;
    use crate::algorithms::sorting::comparing::runs;
    use crate::algorithms::sorting::comparing::stable;
    use crate::algorithms::sorting::comparing::unstable;
    use crate::algorithms::sorting::heap;
    use crate::algorithms::sorting::staging;
    use crate::functional::function_objects;

    private:

    /// Whether the model has sorted the elements in a way of its own.
    fun is_sorted_by_model<T> where { LessThanComparable<T> } (T* first, ptrdiff_t n, bool stable)
    -> bool@ {
        let elements = slice_at(first, n);
        return sort_directly(elements, stable);
    }

    fun sort_block<T> where { LessThanComparable<T> } (T*@ first, ptrdiff_t@ n) {
        if (leading_run(first, n, n, sorted_order) == n) return;
        if (not is_sorted_by_model(first, n, false)) quicksort(first, n, sorted_order);
    }

    public:

    /// Puts the elements in ascending order. O(n log n) comparisons at worst, O(n log k) for k
    /// distinct values, and n - 1 if they ascend or strictly descend already.
    fun sort<X> where { RandomAccessPermutable<X> } (X first, X last, relation<moved_by<X>> less) {
        in_one_block(first, last, fun(moved_by<X>*@ block, ptrdiff_t@ n) {
            if (leading_run(block, n, n, less) < n) quicksort(block, n, less);
        });
    }

    /// `sort` in the order of the model in scope, which may know a faster way than to compare.
    fun sort<X> where { RandomAccessPermutable<X>, LessThanComparable<moved_by<X>> }
    (X first, X last) {
        in_one_block(first, last, sort_block<|moved_by<X>|>);
    }

    /// A `sort` that keeps equivalent elements in their order. It takes room for n elements.
    fun stable_sort<X> where { RandomAccessPermutable<X> }
    (X first, X last, relation<moved_by<X>> less) {
        in_one_block(first, last, fun(moved_by<X>*@ block, ptrdiff_t@ n) {
            let run = leading_run(block, n, long_run(n), less);
            if (run < n) stable_quicksort(block, n, run, less);
        });
    }

    /// `stable_sort` in the order of the model in scope, which may know a faster way.
    fun stable_sort<X> where { RandomAccessPermutable<X>, LessThanComparable<moved_by<X>> }
    (X first, X last) {
        in_one_block(first, last, fun(moved_by<X>*@ block, ptrdiff_t@ n) {
            let run = leading_run(block, n, long_run(n), sorted_order);
            if (run == n or is_sorted_by_model(block, n, true)) return;
            stable_quicksort(block, n, run, sorted_order);
        });
    }

    /// Puts at `nth` the element that `sort` would, with none greater before it and none less after
    /// it. Linear on average, and O(n log n) at worst.
    fun nth_element<X> where { RandomAccessPermutable<X> }
    (X first, X nth, X last, relation<moved_by<X>> less) {
        if (nth == last) return;
        let index = steps_to(first, nth);
        in_one_block(first, last, fun(moved_by<X>*@ block, ptrdiff_t@ n) {
            quickselect(block, n, index, less);
        });
    }

    /// `nth_element` in the order of the model in scope.
    fun nth_element<X> where { RandomAccessPermutable<X>, LessThanComparable<moved_by<X>> }
    (X first, X nth, X last) {
        nth_element(first, nth, last, sorted_order);
    }

    /// Puts the m least elements before `middle`, in order. O(n + m log m) on average, and
    /// O(n log n) at worst.
    fun partial_sort<X> where { RandomAccessPermutable<X> }
    (X first, X middle, X last, relation<moved_by<X>> less) {
        if (first == middle) return;
        nth_element(first, middle, last, less);
        sort(first, middle, less);
    }

    /// `partial_sort` in the order of the model in scope.
    fun partial_sort<X> where { RandomAccessPermutable<X>, LessThanComparable<moved_by<X>> }
    (X first, X middle, X last) {
        if (first == middle) return;
        nth_element(first, middle, last);
        sort(first, middle);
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

    /// `partial_sort_copy` in the order of the model in scope.
    fun partial_sort_copy<In, Out>
    where { InputIterator<In>, MutableRandomAccessIterator<Out>, value_of<In> == value_of<Out>,
            LessThanComparable<value_of<In>> }
    (In first, In last, Out result_first, Out result_last) -> Out@ {
        return partial_sort_copy(first, last, result_first, result_last, sorted_order);
    }

    /// The first element that is less than the one before it, or `last`. Linear.
    #[g(safe)]
    fun is_sorted_until<Iter> where { ForwardIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) -> Iter@ {
        let before = adjacent_find(first, last, fun(value_of<Iter> a, value_of<Iter> b): less(b, a));
        return before == last ? last : next(before);
    }

    /// `is_sorted_until` in the order of the model in scope.
    #[g(safe)]
    fun is_sorted_until<Iter> where { ForwardIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> Iter@ {
        return is_sorted_until(first, last, sorted_order);
    }

    /// Whether no element is less than the one before it. Linear.
    #[g(safe)]
    fun is_sorted<Iter> where { ForwardIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) -> bool@ {
        return is_sorted_until(first, last, less) == last;
    }

    /// `is_sorted` in the order of the model in scope.
    #[g(safe)]
    fun is_sorted<Iter> where { ForwardIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> bool@ {
        return is_sorted(first, last, sorted_order);
    }
}
