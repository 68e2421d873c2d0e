//! Sorts, selections, heaps and partitions of a whole range.
//!
//! The forms without `less` use the model in scope. An index must be from 0 to the size, or the
//! function panics.
//!
//! A function is trusted because a lawful range's `begin` and `end` are what the iterator form asks
//! for, and that form keeps each element exactly once whatever a function argument does.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::sorting::permutable;
    pub use crate::iterators::ranges;
    use crate::algorithms::sorting::heap;
    use crate::algorithms::sorting::merging;
    use crate::algorithms::sorting::partitioning;
    use crate::algorithms::sorting::sorts;
    use crate::algorithms::sorting::staging;
    use crate::functional::function_objects;

    private:

    fun position_at<R> where { PermutableRange<R> } (ptrdiff_t index, R! xs) -> position_in<R>@ {
        let n = count_steps(begin(xs), end(xs));
        if (index < 0 or index > n) panic("index %d is out of range: the size is %d", index, n);
        let position = begin(xs);
        for (let i = @ptrdiff_t(0); i < index; ++i) ++position;
        return position;
    }

    public:

    /// `partition` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun partition<R> where { PermutableRange<R> }
    (R! xs, predicate<moved_in<R>> test) -> position_in<R>@ {
        return partition(begin(xs), end(xs), test);
    }

    /// `stable_partition` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun stable_partition<R> where { PermutableRange<R> }
    (R! xs, predicate<moved_in<R>> test) -> position_in<R>@ {
        return stable_partition(begin(xs), end(xs), test);
    }

    /// `sort` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun sort<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> }
    (R! xs, relation<moved_in<R>> less) {
        sort(begin(xs), end(xs), less);
    }

    /// `sort` of a range, by the model.
    #[g(fallback)] #[unsafe(trusted)]
    fun sort<R> where {
        PermutableRange<R>, RandomAccessPermutable<position_in<R>>, LessThanComparable<moved_in<R>>
    } (R! xs) {
        sort(begin(xs), end(xs));
    }

    /// `stable_sort` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun stable_sort<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> }
    (R! xs, relation<moved_in<R>> less) {
        stable_sort(begin(xs), end(xs), less);
    }

    /// `stable_sort` of a range, by the model.
    #[g(fallback)] #[unsafe(trusted)]
    fun stable_sort<R> where {
        PermutableRange<R>, RandomAccessPermutable<position_in<R>>, LessThanComparable<moved_in<R>>
    } (R! xs) {
        stable_sort(begin(xs), end(xs));
    }

    /// `make_heap` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun make_heap<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> }
    (R! xs, relation<moved_in<R>> less) {
        make_heap(begin(xs), end(xs), less);
    }

    /// `make_heap` of a range, by the model.
    #[g(fallback)]
    #[g(safe)]
    fun make_heap<R> where {
        PermutableRange<R>, RandomAccessPermutable<position_in<R>>, LessThanComparable<moved_in<R>>
    } (R! xs) {
        make_heap(xs, sorted_order);
    }

    /// `push_heap` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun push_heap<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> }
    (R! xs, relation<moved_in<R>> less) {
        push_heap(begin(xs), end(xs), less);
    }

    /// `push_heap` of a range, by the model.
    #[g(fallback)]
    #[g(safe)]
    fun push_heap<R> where {
        PermutableRange<R>, RandomAccessPermutable<position_in<R>>, LessThanComparable<moved_in<R>>
    } (R! xs) {
        push_heap(xs, sorted_order);
    }

    /// `pop_heap` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun pop_heap<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> }
    (R! xs, relation<moved_in<R>> less) {
        pop_heap(begin(xs), end(xs), less);
    }

    /// `pop_heap` of a range, by the model.
    #[g(fallback)]
    #[g(safe)]
    fun pop_heap<R> where {
        PermutableRange<R>, RandomAccessPermutable<position_in<R>>, LessThanComparable<moved_in<R>>
    } (R! xs) {
        pop_heap(xs, sorted_order);
    }

    /// `sort_heap` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun sort_heap<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> }
    (R! xs, relation<moved_in<R>> less) {
        sort_heap(begin(xs), end(xs), less);
    }

    /// `sort_heap` of a range, by the model.
    #[g(fallback)]
    #[g(safe)]
    fun sort_heap<R> where {
        PermutableRange<R>, RandomAccessPermutable<position_in<R>>, LessThanComparable<moved_in<R>>
    } (R! xs) {
        sort_heap(xs, sorted_order);
    }

    /// `inplace_merge` of a range, at an index.
    #[g(fallback)] #[unsafe(trusted)]
    fun inplace_merge<R> where { PermutableRange<R> }
    (R! xs, ptrdiff_t@ middle, relation<moved_in<R>> less) {
        inplace_merge(begin(xs), position_at(middle, xs), end(xs), less);
    }

    /// `inplace_merge` of a range, at an index, by the model.
    #[g(fallback)]
    #[g(safe)]
    fun inplace_merge<R> where { PermutableRange<R>, LessThanComparable<moved_in<R>> }
    (R! xs, ptrdiff_t@ middle) {
        inplace_merge(xs, middle, sorted_order);
    }

    /// `inplace_merge` of a range, at one of its positions.
    #[g(fallback)]
    fun inplace_merge<R> where { PermutableRange<R>, LessThanComparable<moved_in<R>> }
    (R! xs, position_in<R> middle) {
        inplace_merge(begin(xs), middle, end(xs));
    }

    /// `nth_element` of a range, at an index.
    #[g(fallback)] #[unsafe(trusted)]
    fun nth_element<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> }
    (R! xs, ptrdiff_t@ nth, relation<moved_in<R>> less) {
        nth_element(begin(xs), position_at(nth, xs), end(xs), less);
    }

    /// `nth_element` of a range, at an index, by the model.
    #[g(fallback)]
    #[g(safe)]
    fun nth_element<R> where {
        PermutableRange<R>, RandomAccessPermutable<position_in<R>>, LessThanComparable<moved_in<R>>
    } (R! xs, ptrdiff_t@ nth) {
        nth_element(xs, nth, sorted_order);
    }

    /// `nth_element` of a range, at one of its positions.
    #[g(fallback)]
    fun nth_element<R> where {
        PermutableRange<R>, RandomAccessPermutable<position_in<R>>, LessThanComparable<moved_in<R>>
    } (R! xs, position_in<R> nth) {
        nth_element(begin(xs), nth, end(xs));
    }

    /// `partial_sort` of a range, at an index.
    #[g(fallback)] #[unsafe(trusted)]
    fun partial_sort<R> where { PermutableRange<R>, RandomAccessPermutable<position_in<R>> }
    (R! xs, ptrdiff_t@ middle, relation<moved_in<R>> less) {
        partial_sort(begin(xs), position_at(middle, xs), end(xs), less);
    }

    /// `partial_sort` of a range, at an index, by the model.
    #[g(fallback)] #[unsafe(trusted)]
    fun partial_sort<R> where {
        PermutableRange<R>, RandomAccessPermutable<position_in<R>>, LessThanComparable<moved_in<R>>
    } (R! xs, ptrdiff_t@ middle) {
        partial_sort(begin(xs), position_at(middle, xs), end(xs));
    }

    /// `partial_sort` of a range, at one of its positions.
    #[g(fallback)]
    fun partial_sort<R> where {
        PermutableRange<R>, RandomAccessPermutable<position_in<R>>, LessThanComparable<moved_in<R>>
    } (R! xs, position_in<R> middle) {
        partial_sort(begin(xs), middle, end(xs));
    }
}
