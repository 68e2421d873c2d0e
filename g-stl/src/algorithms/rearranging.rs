//! Swapping, reversing and rotating. Elements move bit for bit, so none is copied.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::copying;
    pub use crate::algorithms::sorting::permutable;
    pub use crate::foundation::utility;

    /// Reverses the elements from `low` steps after `first` to before `high` steps.
    #[doc(hidden)]
    fun reverse_between<X> where { RandomAccessPermutable<X> }
    (X first, ptrdiff_t low, ptrdiff_t high) {
        for (let i = @ptrdiff_t(0); i < (high - low) / 2; ++i) {
            swap(*element_address(first, low + i), *element_address(first, high - 1 - i));
        }
    }

    /// Exchanges the elements at two positions.
    #[g(safe)]
    fun iter_swap<Iter1, Iter2>
    where { MutableForwardIterator<Iter1>, MutableForwardIterator<Iter2>,
            value_of<Iter1> == value_of<Iter2> }
    (Iter1 a, Iter2 b) {
        swap(*a, *b);
    }

    /// Exchanges each element with its counterpart, and gives the end of the second sequence.
    /// Linear.
    #[g(safe)]
    fun swap_ranges<Iter1, Iter2>
    where { MutableForwardIterator<Iter1>, MutableForwardIterator<Iter2>,
            value_of<Iter1> == value_of<Iter2> }
    (Iter1@ first1, Iter1 last1, Iter2@ first2) -> Iter2@ {
        for (; first1 != last1; ++first1, ++first2) swap(*first1, *first2);
        return first2;
    }

    /// Reverses the order of the elements. n / 2 swaps.
    #[g(fallback)]
    #[g(safe)]
    fun reverse<Iter> where { MutableBidirectionalIterator<Iter> } (Iter@ first, Iter@ last) {
        for (; first != last and first != --last; ++first) swap(*first, *last);
    }

    /// `reverse` with a counted loop, which can be vectorized.
    fun reverse<X> where { RandomAccessPermutable<X> } (X@ first, X@ last) {
        reverse_between(first, 0, steps_to(first, last));
    }

    /// Writes the elements last to first. Linear.
    #[g(safe)]
    fun reverse_copy<In, Out> where { BidirectionalIterator<In>, OutputIterator<Out, value_of<In>> }
    (In first, In@ last, Out@ result) -> Out@ {
        while (first != last) result << *--last;
        return result;
    }

    /// Brings `middle` to the front, and gives the new position of the first element. At most n
    /// swaps.
    fun rotate<X> where { Permutable<X> } (X@ first, X@ middle, X last) -> X@ {
        if (first == middle) return last;
        if (middle == last) return first;
        // The old first element arrives where `first` stands when `source` first reaches the end.
        let landing = last;
        for (let source = middle; first != source;) {
            swap(*element_address(first), *element_address(source));
            ++first;
            ++source;
            if (source == last) {
                if (landing == last) landing = first;
                source = middle;
            } else if (first == middle) {
                middle = source;
            }
        }
        return landing;
    }

    /// `rotate` by three reversals, which read memory in order.
    fun rotate<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter@ first, Iter@ middle, Iter last) -> Iter@ {
        if (first != middle and middle != last) {
            reverse(first, middle);
            reverse(middle, last);
            reverse(first, last);
        }
        return first + (last - middle);
    }

    /// Writes the elements from `middle` on, and then those before it. Linear.
    #[g(safe)]
    fun rotate_copy<In, Out> where { ForwardIterator<In>, OutputIterator<Out, value_of<In>> }
    (In first, In middle, In last, Out@ result) -> Out@ {
        return copy(first, middle, copy(middle, last, result));
    }
}
