//! The range forms that change a range in place. A value is taken as a copy, so it may be one of the
//! elements.

g_lang::g! {
    #![g(export)]
    pub use crate::ranges;
    use crate::basic_algorithms;
    use crate::function_objects;
    use crate::heap;
    use crate::merging;
    use crate::numeric;
    use crate::partitioning;
    pub use crate::permutations;
    use crate::range_algorithms::checks;
    use crate::sorting;

    /// `fill` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun fill<R> where { MutableRange<R> } (R! xs, element_of<R>@ value) {
        fill(begin(xs), end(xs), value);
    }

    /// `generate` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun generate<R> where { MutableRange<R> } (R! xs, fun() -> element_of<R>@ make) {
        generate(begin(xs), end(xs), make);
    }

    /// `iota` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun iota<R> where { MutableRange<R>, Incrementable<element_of<R>> } (R! xs, element_of<R>@ value) {
        iota(begin(xs), end(xs), move(value));
    }

    /// `replace_if` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun replace_if<R> where { MutableRange<R> }
    (R! xs, predicate<element_of<R>> test, element_of<R>@ replacement) {
        replace_if(begin(xs), end(xs), test, replacement);
    }

    /// `replace` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun replace<R> where { MutableRange<R>, EqualityComparable<element_of<R>> }
    (R! xs, element_of<R>@ old, element_of<R>@ replacement) {
        replace(begin(xs), end(xs), move(old), replacement);
    }

    /// `remove_if` of a range, which keeps its size.
    #[g(fallback)] #[unsafe(trusted)]
    fun remove_if<R> where { MutableRange<R> }
    (R! xs, predicate<element_of<R>> test) -> mutable_iterator_of<R>@ {
        return remove_if(begin(xs), end(xs), test);
    }

    /// `remove` of a range, which keeps its size.
    #[g(fallback)] #[unsafe(trusted)]
    fun remove<R> where { MutableRange<R>, EqualityComparable<element_of<R>> }
    (R! xs, element_of<R>@ value) -> mutable_iterator_of<R>@ {
        return remove(begin(xs), end(xs), move(value));
    }

    /// `unique` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun unique<R> where { MutableRange<R> } (R! xs, relation<element_of<R>> same) -> mutable_iterator_of<R>@ {
        return unique(begin(xs), end(xs), same);
    }

    /// `unique` of a range, by `==`.
    #[g(fallback)] #[unsafe(trusted)]
    fun unique<R> where { MutableRange<R>, EqualityComparable<element_of<R>> }
    (R! xs) -> mutable_iterator_of<R>@ { return unique(begin(xs), end(xs)); }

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

    /// `reverse` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun reverse<R> where { MutableRange<R>, MutableBidirectionalIterator<mutable_iterator_of<R>> } (R! xs) {
        reverse(begin(xs), end(xs));
    }

    /// `reverse` of a range, with a counted loop.
    #[g(fallback)] #[unsafe(trusted)]
    fun reverse<R> where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> } (R! xs) {
        reverse(begin(xs), end(xs));
    }

    /// `next_permutation` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun next_permutation<R> where { MutableRange<R>, MutableBidirectionalIterator<mutable_iterator_of<R>> }
    (R! xs, relation<element_of<R>> less) -> bool@ { return next_permutation(begin(xs), end(xs), less); }

    /// `next_permutation` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun next_permutation<R>
    where { MutableRange<R>, MutableBidirectionalIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs) -> bool@ { return next_permutation(begin(xs), end(xs)); }

    /// `prev_permutation` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun prev_permutation<R> where { MutableRange<R>, MutableBidirectionalIterator<mutable_iterator_of<R>> }
    (R! xs, relation<element_of<R>> less) -> bool@ { return prev_permutation(begin(xs), end(xs), less); }

    /// `prev_permutation` of a range, by `<`.
    #[g(fallback)] #[unsafe(trusted)]
    fun prev_permutation<R>
    where { MutableRange<R>, MutableBidirectionalIterator<mutable_iterator_of<R>>,
            LessThanComparable<element_of<R>> }
    (R! xs) -> bool@ { return prev_permutation(begin(xs), end(xs)); }

    /// `shuffle` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun shuffle<R, G>
    where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>>, RandomGenerator<G> }
    (R! xs, G! generator) { shuffle(begin(xs), end(xs), generator); }

    /// `shuffle` of a range, from a seed.
    #[g(fallback)] #[unsafe(trusted)]
    fun shuffle<R> where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R! xs, u64 seed) { shuffle(begin(xs), end(xs), seed); }

    /// `random_shuffle` of a range.
    #[g(fallback)] #[unsafe(trusted)]
    fun random_shuffle<R> where { MutableRange<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R! xs) { random_shuffle(begin(xs), end(xs)); }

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

    /// `rotate` of a range, at an index. Panics unless that is from 0 to the size.
    #[g(fallback)] #[unsafe(trusted)]
    fun rotate<R> where { MutableRange<R> } (R! xs, ptrdiff_t@ middle) -> mutable_iterator_of<R>@ {
        return rotate(begin(xs), position_at(middle, xs), end(xs));
    }

    /// `rotate` of a range, at one of its positions.
    #[g(fallback)]
    fun rotate<R> where { MutableRange<R> }
    (R! xs, mutable_iterator_of<R> middle) -> mutable_iterator_of<R>@ {
        return rotate(begin(xs), middle, end(xs));
    }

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
