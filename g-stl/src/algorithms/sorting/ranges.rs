//! Sorts, selections, heaps and partitions of a whole range.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::ranges;
    use crate::algorithms::ranges::checks;
    use crate::algorithms::sorting::heap;
    use crate::algorithms::sorting::merging;
    use crate::algorithms::sorting::partitioning;
    use crate::algorithms::sorting::sorts;
    use crate::functional::function_objects;

    /// `partition` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun partition<R> where { MutableRange<R> }
    (R! xs, predicate<element_of<R>> test) -> mutable_iterator_of<R>@ {
        return partition(begin(xs), end(xs), test);
    }

    /// `stable_partition` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun stable_partition<R> where { MutableRange<R> }
    (R! xs, predicate<element_of<R>> test) -> mutable_iterator_of<R>@ {
        return stable_partition(begin(xs), end(xs), test);
    }

    /// `sort` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun sort<R> where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R! xs, relation<element_of<R>> less) { sort(begin(xs), end(xs), less); }

    /// `sort` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun sort<R>
    where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs) { sort(begin(xs), end(xs)); }

    /// `stable_sort` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun stable_sort<R> where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R! xs, relation<element_of<R>> less) { stable_sort(begin(xs), end(xs), less); }

    /// `stable_sort` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun stable_sort<R>
    where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs) { stable_sort(begin(xs), end(xs)); }

    /// `make_heap` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun make_heap<R> where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R! xs, relation<element_of<R>> less) { make_heap(begin(xs), end(xs), less); }

    /// `make_heap` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun make_heap<R>
    where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs) { make_heap(begin(xs), end(xs)); }

    /// `push_heap` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun push_heap<R> where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R! xs, relation<element_of<R>> less) { push_heap(begin(xs), end(xs), less); }

    /// `push_heap` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun push_heap<R>
    where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs) { push_heap(begin(xs), end(xs)); }

    /// `pop_heap` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun pop_heap<R> where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R! xs, relation<element_of<R>> less) { pop_heap(begin(xs), end(xs), less); }

    /// `pop_heap` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun pop_heap<R>
    where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs) { pop_heap(begin(xs), end(xs)); }

    /// `sort_heap` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun sort_heap<R> where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R! xs, relation<element_of<R>> less) { sort_heap(begin(xs), end(xs), less); }

    /// `sort_heap` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun sort_heap<R>
    where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs) { sort_heap(begin(xs), end(xs)); }

    /// `inplace_merge` of a range, at an index. Panics unless that is from 0 to the size.
    #[g(fallback)] #[unsafe(trusted)]
    fun inplace_merge<R> where { MutableRange<R> } (R! xs, ptrdiff_t@ middle, relation<element_of<R>> less) {
        inplace_merge(begin(xs), position_at(middle, xs), end(xs), less);
    }

    /// `inplace_merge` of a range, at an index, by `<`.
    #[g(fallback)]
    fun inplace_merge<R> where { MutableRange<R>, LessThanComparable<element_of<R>> }
    (R! xs, ptrdiff_t@ middle) { inplace_merge(xs, middle, less); }

    /// `inplace_merge` of a range, at one of its positions.
    #[g(fallback)]
    fun inplace_merge<R> where { MutableRange<R>, LessThanComparable<element_of<R>> }
    (R! xs, mutable_iterator_of<R> middle) { inplace_merge(begin(xs), middle, end(xs)); }

    /// `nth_element` of a range, at an index. Panics unless that is from 0 to the size.
    #[g(fallback)] #[unsafe(trusted)]
    fun nth_element<R> where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R! xs, ptrdiff_t@ nth, relation<element_of<R>> less) {
        nth_element(begin(xs), position_at(nth, xs), end(xs), less);
    }

    /// `nth_element` of a range, at an index, by `<`.
    #[g(fallback)]
    fun nth_element<R>
    where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs, ptrdiff_t@ nth) { nth_element(xs, nth, less); }

    /// `nth_element` of a range, at one of its positions.
    #[g(fallback)]
    fun nth_element<R>
    where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs, mutable_iterator_of<R> nth) { nth_element(begin(xs), nth, end(xs)); }

    /// `partial_sort` of a range, at an index. Panics unless that is from 0 to the size.
    #[g(fallback)] #[unsafe(trusted)]
    fun partial_sort<R> where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R! xs, ptrdiff_t@ middle, relation<element_of<R>> less) {
        partial_sort(begin(xs), position_at(middle, xs), end(xs), less);
    }

    /// `partial_sort` of a range, at an index, by `<`.
    #[g(fallback)]
    fun partial_sort<R>
    where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs, ptrdiff_t@ middle) { partial_sort(xs, middle, less); }

    /// `partial_sort` of a range, at one of its positions.
    #[g(fallback)]
    fun partial_sort<R>
    where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs, mutable_iterator_of<R> middle) { partial_sort(begin(xs), middle, end(xs)); }
}
