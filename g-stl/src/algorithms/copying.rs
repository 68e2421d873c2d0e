//! Writing sequences: copies, constants and the results of functions.
//!
//! An algorithm that writes to `result` gives the position after the last element that it wrote.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::contiguous;
    pub use crate::iterators::functions;

    /// Writes each element to `result`, which must not lie among them after `first`. Linear.
    #[g(safe)]
    fun copy<In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    (In@ first, In last, Out@ result) -> Out@ {
        for (; first != last; ++first) result << *first;
        return result;
    }

    /// Writes `n` elements, and does not step past the last of them, so a stream loses none.
    /// Linear.
    #[g(safe)]
    fun copy_n<In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    (In@ first, difference_of<In>@ n, Out@ result) -> Out@ {
        if (n <= zero()) return result;
        result << *first;
        while (--n > zero()) result << *++first;
        return result;
    }

    /// `copy` with a counted loop, which is easier to unroll.
    #[g(safe)]
    fun copy<In, Out> where { RandomAccessIterator<In>, OutputIterator<Out, value_of<In>> }
    (In@ first, In last, Out@ result) -> Out@ {
        for (let left = last - first; left > zero(); --left, ++first) result << *first;
        return result;
    }

    /// `copy` as one block of memory.
    fun copy<In, Out>
    where { ContiguousIterator<In>, ContiguousIterator<Out>, MutableRandomAccessIterator<Out>,
            value_of<In> == value_of<Out>, BitwiseCopyable<value_of<In>> }
    (In@ first, In last, Out@ result) -> Out@ {
        let n = @ptrdiff_t(last - first);
        // Stepping first lets a checked iterator refuse before anything is written.
        let result_last = result + @difference_of<Out>(n);
        if (n > 0) memory.relocate(&*first, @size_t(n), &*result);
        return result_last;
    }

    /// Carries the choice among the overloads of `copy` into a generic function, whose own calls
    /// are resolved by its where clause alone. Every pair of iterators that `copy` takes has a
    /// model.
    // Trusted code relies on it to write no more than `copy` does, and each model calls `copy`.
    #[unsafe(lawful)]
    concept CopyRange<In, Out> { fun copy_range(In, In, Out) -> Out@; };

    #[unsafe(lawful)]
    model <In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    CopyRange<In, Out> {
        fun copy_range(In first, In last, Out result) -> Out@ { return copy(first, last, result); }
    };

    #[unsafe(lawful)]
    model <In, Out> where { RandomAccessIterator<In>, OutputIterator<Out, value_of<In>> }
    CopyRange<In, Out> {
        fun copy_range(In first, In last, Out result) -> Out@ { return copy(first, last, result); }
    };

    #[unsafe(lawful)]
    model <In, Out>
    where { ContiguousIterator<In>, ContiguousIterator<Out>, MutableRandomAccessIterator<Out>,
            value_of<In> == value_of<Out>, BitwiseCopyable<value_of<In>> }
    CopyRange<In, Out> {
        fun copy_range(In first, In last, Out result) -> Out@ { return copy(first, last, result); }
    };

    /// Writes the elements that pass `test`. Linear.
    #[g(safe)]
    fun copy_if<In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    (In@ first, In last, Out@ result, predicate<value_of<In>> test) -> Out@ {
        for (; first != last; ++first) if (test(*first)) result << *first;
        return result;
    }

    /// Copies last to first into the positions before `result`, and gives the first of those.
    /// Linear.
    #[g(safe)]
    fun copy_backward<In, Out>
    where { BidirectionalIterator<In>, MutableBidirectionalIterator<Out>,
            value_of<In> == value_of<Out> }
    (In first, In@ last, Out@ result) -> Out@ {
        while (first != last) *--result = *--last;
        return result;
    }

    /// Assigns `value` to each element. Linear.
    #[g(safe)]
    fun fill<Iter> where { MutableForwardIterator<Iter> }
    (Iter@ first, Iter last, value_of<Iter> value) {
        for (; first != last; ++first) *first = value;
    }

    /// Writes `value` `n` times. Linear.
    #[g(safe)]
    fun fill_n<Out, T> where { OutputIterator<Out, T> }
    (Out@ result, ptrdiff_t@ n, T value) -> Out@ {
        for (; n > 0; --n) result << value;
        return result;
    }

    /// `fill_n` onto existing elements, which converts `value` to their type.
    #[g(safe)]
    fun fill_n<Iter> where { MutableForwardIterator<Iter> }
    (Iter@ result, ptrdiff_t@ n, value_of<Iter> value) -> Iter@ {
        for (; n > 0; --n, ++result) *result = value;
        return result;
    }

    /// Assigns a new result of `make` to each element, in order. Linear.
    #[g(safe)]
    fun generate<Iter> where { MutableForwardIterator<Iter> }
    (Iter@ first, Iter last, fun() -> value_of<Iter>@ make) {
        for (; first != last; ++first) memory.replace(*first, make());
    }

    /// Writes `n` results of `make`. Linear.
    #[g(safe)]
    fun generate_n<Out, T> where { OutputIterator<Out, T> }
    (Out@ result, ptrdiff_t@ n, fun() -> T@ make) -> Out@ {
        for (; n > 0; --n) result << make();
        return result;
    }

    /// Writes `f(x)` for each element, in order. `result` may be `first`. Linear.
    #[g(safe)]
    fun transform<In, Out, T> where { InputIterator<In>, OutputIterator<Out, T> }
    (In@ first, In last, Out@ result, fun(value_of<In>) -> T@ f) -> Out@ {
        for (; first != last; ++first) result << f(*first);
        return result;
    }

    /// `transform` onto existing elements, which moves each result into place.
    #[g(safe)]
    fun transform<In, Out> where { InputIterator<In>, MutableForwardIterator<Out> }
    (In@ first, In last, Out@ result, fun(value_of<In>) -> value_of<Out>@ f) -> Out@ {
        for (; first != last; ++first, ++result) memory.replace(*result, f(*first));
        return result;
    }

    /// Writes `f(x, y)` for each element and its counterpart. The second sequence must be no
    /// shorter. Linear.
    #[g(safe)]
    fun transform<In1, In2, Out, T>
    where { InputIterator<In1>, InputIterator<In2>, OutputIterator<Out, T> }
    (In1@ first1, In1 last1, In2@ first2, Out@ result, fun(value_of<In1>, value_of<In2>) -> T@ f)
    -> Out@ {
        for (; first1 != last1; ++first1, ++first2) result << f(*first1, *first2);
        return result;
    }
}
