//! Merging sorted sequences, and treating them as sets.
//!
//! The sequences must be sorted by `less`, and may hold equivalent elements. Each algorithm makes fewer than
//! 2 (n + m) comparisons. One that writes to `result` writes in sorted order, takes equivalent elements
//! from the first sequence first, and gives the position after the last that it wrote.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::copying;
    pub use crate::algorithms::sorting::permutable;
    use crate::algorithms::sorting::staging;
    use crate::functional::function_objects;

    private:

    fun pass_on<In, Out> where { InputIterator<In>, OutputIterator<Out, value_of<In>> }
    (In! source, Out! result) {
        result << *source;
        ++source;
    }

    public:

    /// Writes the elements of both sequences. Fewer than n + m comparisons.
    #[g(safe)]
    fun merge<In1, In2, Out>
    where { InputIterator<In1>, InputIterator<In2>, value_of<In1> == value_of<In2>,
            OutputIterator<Out, value_of<In1>>, CopyRange<In1, Out>, CopyRange<In2, Out> }
    (In1@ first1, In1 last1, In2@ first2, In2 last2, Out@ result, relation<value_of<In1>> less) -> Out@ {
        while (first1 != last1 and first2 != last2) {
            if (less(*first2, *first1)) pass_on(first2, result); else pass_on(first1, result);
        }
        return copy_range(first2, last2, copy_range(first1, last1, result));
    }

    /// `merge` in the order of the model in scope.
    #[g(safe)]
    fun merge<In1, In2, Out>
    where { InputIterator<In1>, InputIterator<In2>, value_of<In1> == value_of<In2>,
            OutputIterator<Out, value_of<In1>>, CopyRange<In1, Out>, CopyRange<In2, Out>,
            LessThanComparable<value_of<In1>> }
    (In1 first1, In1 last1, In2 first2, In2 last2, Out result) -> Out@ {
        return merge(first1, last1, first2, last2, result, sorted_order);
    }

    /// Writes each element as often as the sequence that has more of it.
    #[g(safe)]
    fun set_union<In1, In2, Out>
    where { InputIterator<In1>, InputIterator<In2>, value_of<In1> == value_of<In2>,
            OutputIterator<Out, value_of<In1>>, CopyRange<In1, Out>, CopyRange<In2, Out> }
    (In1@ first1, In1 last1, In2@ first2, In2 last2, Out@ result, relation<value_of<In1>> less) -> Out@ {
        while (first1 != last1 and first2 != last2) {
            if (less(*first2, *first1)) {
                pass_on(first2, result);
            } else {
                if (not less(*first1, *first2)) ++first2;
                pass_on(first1, result);
            }
        }
        return copy_range(first2, last2, copy_range(first1, last1, result));
    }

    /// `set_union` in the order of the model in scope.
    #[g(safe)]
    fun set_union<In1, In2, Out>
    where { InputIterator<In1>, InputIterator<In2>, value_of<In1> == value_of<In2>,
            OutputIterator<Out, value_of<In1>>, CopyRange<In1, Out>, CopyRange<In2, Out>,
            LessThanComparable<value_of<In1>> }
    (In1 first1, In1 last1, In2 first2, In2 last2, Out result) -> Out@ {
        return set_union(first1, last1, first2, last2, result, sorted_order);
    }

    /// Writes each element as often as the sequence that has fewer of it.
    #[g(safe)]
    fun set_intersection<In1, In2, Out>
    where { InputIterator<In1>, InputIterator<In2>, value_of<In1> == value_of<In2>,
            OutputIterator<Out, value_of<In1>> }
    (In1@ first1, In1 last1, In2@ first2, In2 last2, Out@ result, relation<value_of<In1>> less) -> Out@ {
        while (first1 != last1 and first2 != last2) {
            if (less(*first1, *first2)) {
                ++first1;
            } else {
                if (not less(*first2, *first1)) pass_on(first1, result);
                ++first2;
            }
        }
        return result;
    }

    /// `set_intersection` in the order of the model in scope.
    #[g(safe)]
    fun set_intersection<In1, In2, Out>
    where { InputIterator<In1>, InputIterator<In2>, value_of<In1> == value_of<In2>,
            OutputIterator<Out, value_of<In1>>,
            LessThanComparable<value_of<In1>> }
    (In1 first1, In1 last1, In2 first2, In2 last2, Out result) -> Out@ {
        return set_intersection(first1, last1, first2, last2, result, sorted_order);
    }

    /// Writes the elements of the first sequence that have no partner in the second.
    #[g(safe)]
    fun set_difference<In1, In2, Out>
    where { InputIterator<In1>, InputIterator<In2>, value_of<In1> == value_of<In2>,
            OutputIterator<Out, value_of<In1>>, CopyRange<In1, Out> }
    (In1@ first1, In1 last1, In2@ first2, In2 last2, Out@ result, relation<value_of<In1>> less) -> Out@ {
        while (first1 != last1 and first2 != last2) {
            if (less(*first1, *first2)) {
                pass_on(first1, result);
            } else {
                if (not less(*first2, *first1)) ++first1;
                ++first2;
            }
        }
        return copy_range(first1, last1, result);
    }

    /// `set_difference` in the order of the model in scope.
    #[g(safe)]
    fun set_difference<In1, In2, Out>
    where { InputIterator<In1>, InputIterator<In2>, value_of<In1> == value_of<In2>,
            OutputIterator<Out, value_of<In1>>, CopyRange<In1, Out>,
            LessThanComparable<value_of<In1>> }
    (In1 first1, In1 last1, In2 first2, In2 last2, Out result) -> Out@ {
        return set_difference(first1, last1, first2, last2, result, sorted_order);
    }

    /// Writes the elements of either sequence that have no partner in the other.
    #[g(safe)]
    fun set_symmetric_difference<In1, In2, Out>
    where { InputIterator<In1>, InputIterator<In2>, value_of<In1> == value_of<In2>,
            OutputIterator<Out, value_of<In1>>, CopyRange<In1, Out>, CopyRange<In2, Out> }
    (In1@ first1, In1 last1, In2@ first2, In2 last2, Out@ result, relation<value_of<In1>> less) -> Out@ {
        while (first1 != last1 and first2 != last2) {
            if (less(*first1, *first2)) pass_on(first1, result);
            else if (less(*first2, *first1)) pass_on(first2, result);
            else ++first1, ++first2;
        }
        return copy_range(first2, last2, copy_range(first1, last1, result));
    }

    /// `set_symmetric_difference` in the order of the model in scope.
    #[g(safe)]
    fun set_symmetric_difference<In1, In2, Out>
    where { InputIterator<In1>, InputIterator<In2>, value_of<In1> == value_of<In2>,
            OutputIterator<Out, value_of<In1>>, CopyRange<In1, Out>, CopyRange<In2, Out>,
            LessThanComparable<value_of<In1>> }
    (In1 first1, In1 last1, In2 first2, In2 last2, Out result) -> Out@ {
        return set_symmetric_difference(first1, last1, first2, last2, result, sorted_order);
    }

    /// Whether each element of the second sequence has a partner of its own in the first.
    #[g(safe)]
    fun includes<In1, In2> where { InputIterator<In1>, InputIterator<In2>, value_of<In1> == value_of<In2> }
    (In1@ first1, In1 last1, In2@ first2, In2 last2, relation<value_of<In1>> less) -> bool@ {
        for (; first2 != last2; ++first1) {
            if (first1 == last1 or less(*first2, *first1)) return false;
            if (not less(*first1, *first2)) ++first2;
        }
        return true;
    }

    /// `includes` in the order of the model in scope.
    #[g(safe)]
    fun includes<In1, In2>
    where { InputIterator<In1>, InputIterator<In2>, value_of<In1> == value_of<In2>,
            LessThanComparable<value_of<In1>> }
    (In1 first1, In1 last1, In2 first2, In2 last2) -> bool@ {
        return includes(first1, last1, first2, last2, sorted_order);
    }

    /// Merges the sequences before and from `middle`, stably. Fewer than n comparisons, and room
    /// for the first.
    fun inplace_merge<X> where { Permutable<X> }
    (X@ first, X@ middle, X last, relation<moved_by<X>> less) {
        let room = @buffer<moved_by<X>>(count_steps(first, middle));
        let earlier = @parked<X, moved_by<X>>(first, room.data);
        for (; first != middle; ++first) move_bits(element_address(first), earlier.back++);
        for (; earlier.front != earlier.back and middle != last; ++earlier.gap) {
            let later = element_address(middle);
            if (less(*later, *earlier.front)) {
                move_bits(later, element_address(earlier.gap));
                ++middle;
            } else {
                move_bits(earlier.front++, element_address(earlier.gap));
            }
        }
    }

    /// `inplace_merge` in the order of the model in scope.
    fun inplace_merge<X> where { Permutable<X>, LessThanComparable<moved_by<X>> }
    (X first, X middle, X last) {
        inplace_merge(first, middle, last, sorted_order);
    }
}
