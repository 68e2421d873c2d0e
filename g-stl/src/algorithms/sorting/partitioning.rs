//! Putting the elements that pass a test before those that fail it. Each element is tested once.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::sorting::permutable;
    pub use crate::foundation::utility;
    pub use crate::iterators::functions;
    use crate::algorithms::searching;
    use crate::algorithms::sorting::staging;

    /// Whether no element that passes `test` follows one that fails it. Linear.
    #[g(safe)]
    fun is_partitioned<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last, predicate<value_of<Iter>> test) -> bool@ {
        first = find_if_not(first, last, test);
        return first == last or none_of(next(first), last, test);
    }

    /// Moves the elements that pass `test` to the front, and gives their end. At most n swaps.
    fun partition<X> where { Permutable<X> } (X@ first, X last, predicate<moved_by<X>> test) -> X@ {
        for (let next = first; next != last; ++next) {
            if (not test(*element_address(next))) continue;
            exchange(element_address(first), element_address(next));
            ++first;
        }
        return first;
    }

    /// `partition` from both ends. At most n / 2 swaps.
    #[g(safe)]
    fun partition<Iter> where { MutableBidirectionalIterator<Iter> }
    (Iter@ first, Iter@ last, predicate<value_of<Iter>> test) -> Iter@ {
        for (; (first = find_if_not(first, last, test)) != last; ++first) {
            do if (--last == first) return first; while (not test(*last));
            swap(*first, *last);
        }
        return first;
    }

    /// A `partition` that keeps the order within both parts. Linear, with room for n elements.
    fun stable_partition<X> where { Permutable<X> }
    (X@ first, X last, predicate<moved_by<X>> test) -> X@ {
        let room = @buffer<moved_by<X>>(count_steps(first, last));
        let failed = @parked<X, moved_by<X>>(first, room.data);
        for (; first != last; ++first) {
            let element = element_address(first);
            if (test(*element)) {
                move_bits(element, element_address(failed.gap));
                ++failed.gap;
            } else {
                move_bits(element, failed.back++);
            }
        }
        return failed.gap;
    }

    /// Writes each element to `passed` or to `failed`, and gives the ends of both. Linear.
    #[g(safe)]
    fun partition_copy<In, Out1, Out2>
    where { InputIterator<In>, OutputIterator<Out1, value_of<In>>, OutputIterator<Out2, value_of<In>> }
    (In@ first, In last, Out1@ passed, Out2@ failed, predicate<value_of<In>> test) -> pair<Out1, Out2>@ {
        for (; first != last; ++first) {
            if (test(*first)) passed << *first; else failed << *first;
        }
        return make_pair(move(passed), move(failed));
    }
}
