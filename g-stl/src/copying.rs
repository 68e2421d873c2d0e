//! Writing sequences: copies, constants and the results of functions.
//!
//! An algorithm that writes to `result` gives the position after the last element that it wrote.

g_lang::g! {
    #![g(export)]
    pub use crate::iterator_functions;

    /// Writes each element to `result`, which must not lie among them. Linear.
    fun copy<In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    (In@ first, In last, Out@ result) -> Out@ {
        for (; first != last; ++first) result << *first;
        return result;
    }

    /// Writes `n` elements, and does not step past the last of them, so a stream loses none. Linear.
    fun copy_n<In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    (In@ first, difference_of<In>@ n, Out@ result) -> Out@ {
        if (n <= zero()) return result;
        result << *first;
        while (--n > zero()) result << *++first;
        return result;
    }

    /// `copy` with a counted loop, which is easier to unroll.
    fun copy<In, Out> where { RandomAccessIterator<In>, OutputIterator<Out, value_of<In>> }
    (In@ first, In last, Out@ result) -> Out@ {
        for (let left = last - first; left > zero(); --left, ++first) result << *first;
        return result;
    }

    /// Writes the elements that pass `test`. Linear.
    fun copy_if<In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    (In@ first, In last, Out@ result, predicate<value_of<In>> test) -> Out@ {
        for (; first != last; ++first) {
            let& x = *first;
            if (test(x)) result << x;
        }
        return result;
    }

    /// Copies last to first into the positions before `result`, and gives the first of those. Linear.
    fun copy_backward<In, Out>
    where { BidirectionalIterator<In>, MutableBidirectionalIterator<Out>, value_of<In> == value_of<Out> }
    (In first, In@ last, Out@ result) -> Out@ {
        while (first != last) *--result = *--last;
        return result;
    }

    /// Assigns `value` to each element. Linear.
    fun fill<Iter> where { MutableForwardIterator<Iter> } (Iter@ first, Iter last, value_of<Iter> value) {
        for (; first != last; ++first) *first = value;
    }

    /// Writes `value` `n` times. Linear.
    fun fill_n<Out, T> where { OutputIterator<Out, T> } (Out@ result, ptrdiff_t@ n, T value) -> Out@ {
        for (; n > 0; --n) result << value;
        return result;
    }
}
