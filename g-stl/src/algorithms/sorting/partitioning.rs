//! Putting the elements that pass a test before those that fail it. Each element is tested once.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::utility;
    pub use crate::iterators::functions;
    use crate::algorithms::raw_elements;
    use crate::algorithms::removing;
    use crate::algorithms::searching;

    /// Whether no element that passes `test` follows one that fails it. Linear.
    fun is_partitioned<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> bool@ {
        first = find_if_not(first, last, test);
        return first == last or none_of(next(first), last, test);
    }

    /// Moves the elements that pass `test` to the front, and gives their end. At most n swaps.
    fun partition<Iter> where { MutableForwardIterator<Iter> }
    (Iter first, Iter last, predicate<value_of<Iter>> test) -> Iter@ {
        return remove_if(first, last, fun(value_of<Iter> x): not test(x));
    }

    /// `partition` from both ends. At most n / 2 swaps.
    fun partition<Iter> where { MutableBidirectionalIterator<Iter> }
    (Iter@ first, Iter@ last, predicate<value_of<Iter>> test) -> Iter@ {
        for (; (first = find_if_not(first, last, test)) != last; ++first) {
            do if (--last == first) return first; while (not test(*last));
            swap(*first, *last);
        }
        return first;
    }

    /// A `partition` that keeps the order within both parts. Linear, with room for n elements.
    fun stable_partition<Iter> where { MutableForwardIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> Iter@ {
        let scratch = @buffer<value_of<Iter>>(@ptrdiff_t(distance(first, last)));
        let failed = @parked<Iter, value_of<Iter>>(first, scratch.data);
        for (; first != last; ++first) {
            if (test(*first)) {
                move_bits(&*first, &*failed.gap);
                ++failed.gap;
            } else {
                move_bits(&*first, failed.back++);
            }
        }
        return failed.gap;
    }

    /// Writes each element to `passed` or to `failed`, and gives the ends of both. Linear.
    fun partition_copy<In, Out1, Out2>
    where { InputIterator<In>, OutputIterator<Out1, value_of<In>>, OutputIterator<Out2, value_of<In>> }
    (In@ first, In last, Out1@ passed, Out2@ failed, predicate<value_of<In>> test) -> pair<Out1, Out2>@ {
        for (; first != last; ++first) {
            if (test(*first)) passed << *first; else failed << *first;
        }
        return make_pair(move(passed), move(failed));
    }
}
