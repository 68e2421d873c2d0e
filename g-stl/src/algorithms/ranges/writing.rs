//! The range forms that write elsewhere.
//!
//! Nothing tells how much room an output iterator has. So a form that takes one is trusted only
//! with those that are safe to write to at will, as inserters are. It reads its ranges from `begin`
//! to `end`.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::algorithms::copying;
    pub use crate::iterators::ranges;
    use crate::algorithms::basic;
    use crate::algorithms::numeric;
    use crate::algorithms::ranges::checks;
    use crate::algorithms::sorting::merging;

    /// `copy` of a range.
    #[g(fallback)]
    fun copy<R, Out> where { Range<R>, CopyRange<iterator_of<R>, Out> } (R xs, Out result) -> Out@ {
        return copy_range(begin(xs), end(xs), result);
    }

    /// The same, where the output is known to be an output iterator.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun copy<R, Out>
    where { Range<R>, CopyRange<iterator_of<R>, Out>, OutputIterator<Out, element_of<R>> }
    (R xs, Out result) -> Out@ {
        return copy_range(begin(xs), end(xs), result);
    }

    /// Copies a range onto the start of another. Panics if that is shorter.
    #[g(fallback)] #[unsafe(trusted)]
    fun copy<R, S>
    where { Range<R>, ForwardIterator<iterator_of<R>>, MutableRange<S>,
            element_of<R> == element_of<S>,
            CopyRange<iterator_of<R>, mutable_iterator_of<S>> }
    (R xs, S! ys) -> mutable_iterator_of<S>@ {
        check_no_shorter(ys, xs);
        return copy_range(begin(xs), end(xs), begin(ys));
    }

    /// `transform` of a range.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun transform<R, Out, T> where { Range<R>, OutputIterator<Out, T> }
    (R xs, Out@ result, fun(element_of<R>) -> T@ f) -> Out@ {
        return transform(begin(xs), end(xs), move(result), f);
    }

    /// Transforms a range onto the start of another. Panics if that is shorter.
    #[g(fallback)] #[unsafe(trusted)]
    fun transform<R, S> where { Range<R>, ForwardIterator<iterator_of<R>>, MutableRange<S> }
    (R xs, S! ys, fun(element_of<R>) -> element_of<S>@ f) -> mutable_iterator_of<S>@ {
        check_no_shorter(ys, xs);
        return transform(begin(xs), end(xs), begin(ys), f);
    }

    /// `copy_if` of a range.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun copy_if<R, Out> where { Range<R>, OutputIterator<Out, element_of<R>> }
    (R xs, Out@ result, predicate<element_of<R>> test) -> Out@ {
        return copy_if(begin(xs), end(xs), move(result), test);
    }

    /// `remove_copy_if` of a range.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun remove_copy_if<R, Out> where { Range<R>, OutputIterator<Out, element_of<R>> }
    (R xs, Out@ result, predicate<element_of<R>> test) -> Out@ {
        return remove_copy_if(begin(xs), end(xs), move(result), test);
    }

    /// `remove_copy` of a range.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun remove_copy<R, Out>
    where { Range<R>, OutputIterator<Out, element_of<R>>, EqualityComparable<element_of<R>> }
    (R xs, Out@ result, element_of<R> value) -> Out@ {
        return remove_copy(begin(xs), end(xs), move(result), value);
    }

    /// `replace_copy_if` of a range.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun replace_copy_if<R, Out> where { Range<R>, OutputIterator<Out, element_of<R>> }
    (R xs, Out@ result, predicate<element_of<R>> test, element_of<R> replacement) -> Out@ {
        return replace_copy_if(begin(xs), end(xs), move(result), test, replacement);
    }

    /// `replace_copy` of a range.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun replace_copy<R, Out>
    where { Range<R>, OutputIterator<Out, element_of<R>>, EqualityComparable<element_of<R>> }
    (R xs, Out@ result, element_of<R> old, element_of<R> replacement) -> Out@ {
        return replace_copy(begin(xs), end(xs), move(result), old, replacement);
    }

    /// `unique_copy` of a range.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun unique_copy<R, Out>
    where { Range<R>, OutputIterator<Out, element_of<R>>, EqualityComparable<element_of<R>> }
    (R xs, Out@ result) -> Out@ {
        return unique_copy(begin(xs), end(xs), move(result));
    }

    /// `reverse_copy` of a range.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun reverse_copy<R, Out>
    where { Range<R>, BidirectionalIterator<iterator_of<R>>, OutputIterator<Out, element_of<R>> }
    (R xs, Out@ result) -> Out@ {
        return reverse_copy(begin(xs), end(xs), move(result));
    }

    /// `partial_sum` of a range.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun partial_sum<R, Out>
    where { Range<R>, OutputIterator<Out, element_of<R>>, Addable<element_of<R>> }
    (R xs, Out@ result) -> Out@ {
        return partial_sum(begin(xs), end(xs), move(result));
    }

    /// `adjacent_difference` of a range.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun adjacent_difference<R, Out>
    where { Range<R>, OutputIterator<Out, element_of<R>>, Subtractable<element_of<R>> }
    (R xs, Out@ result) -> Out@ {
        return adjacent_difference(begin(xs), end(xs), move(result));
    }

    /// `merge` of two ranges.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun merge<R, S, Out>
    where { Range<R>, Range<S>, element_of<R> == element_of<S>, OutputIterator<Out, element_of<R>>,
            CopyRange<iterator_of<R>, Out>, CopyRange<iterator_of<S>, Out> }
    (R xs, S ys, Out@ result, relation<element_of<R>> less) -> Out@ {
        return merge(begin(xs), end(xs), begin(ys), end(ys), move(result), less);
    }

    /// `merge` of two ranges, by `<`.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun merge<R, S, Out>
    where { Range<R>, Range<S>, element_of<R> == element_of<S>, OutputIterator<Out, element_of<R>>,
            CopyRange<iterator_of<R>, Out>, CopyRange<iterator_of<S>, Out>,
            LessThanComparable<element_of<R>> }
    (R xs, S ys, Out@ result) -> Out@ {
        return merge(begin(xs), end(xs), begin(ys), end(ys), move(result));
    }

    /// `set_union` of two ranges.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun set_union<R, S, Out>
    where { Range<R>, Range<S>, element_of<R> == element_of<S>, OutputIterator<Out, element_of<R>>,
            CopyRange<iterator_of<R>, Out>, CopyRange<iterator_of<S>, Out> }
    (R xs, S ys, Out@ result, relation<element_of<R>> less) -> Out@ {
        return set_union(begin(xs), end(xs), begin(ys), end(ys), move(result), less);
    }

    /// `set_union` of two ranges, by `<`.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun set_union<R, S, Out>
    where { Range<R>, Range<S>, element_of<R> == element_of<S>, OutputIterator<Out, element_of<R>>,
            CopyRange<iterator_of<R>, Out>, CopyRange<iterator_of<S>, Out>,
            LessThanComparable<element_of<R>> }
    (R xs, S ys, Out@ result) -> Out@ {
        return set_union(begin(xs), end(xs), begin(ys), end(ys), move(result));
    }

    /// `set_intersection` of two ranges.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun set_intersection<R, S, Out>
    where { Range<R>, Range<S>, element_of<R> == element_of<S>, OutputIterator<Out, element_of<R>> }
    (R xs, S ys, Out@ result, relation<element_of<R>> less) -> Out@ {
        return set_intersection(begin(xs), end(xs), begin(ys), end(ys), move(result), less);
    }

    /// `set_intersection` of two ranges, by `<`.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun set_intersection<R, S, Out>
    where { Range<R>, Range<S>, element_of<R> == element_of<S>, OutputIterator<Out, element_of<R>>,
            LessThanComparable<element_of<R>> }
    (R xs, S ys, Out@ result) -> Out@ {
        return set_intersection(begin(xs), end(xs), begin(ys), end(ys), move(result));
    }

    /// `set_difference` of two ranges.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun set_difference<R, S, Out>
    where { Range<R>, Range<S>, element_of<R> == element_of<S>, OutputIterator<Out, element_of<R>>,
            CopyRange<iterator_of<R>, Out> }
    (R xs, S ys, Out@ result, relation<element_of<R>> less) -> Out@ {
        return set_difference(begin(xs), end(xs), begin(ys), end(ys), move(result), less);
    }

    /// `set_difference` of two ranges, by `<`.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun set_difference<R, S, Out>
    where { Range<R>, Range<S>, element_of<R> == element_of<S>, OutputIterator<Out, element_of<R>>,
            CopyRange<iterator_of<R>, Out>, LessThanComparable<element_of<R>> }
    (R xs, S ys, Out@ result) -> Out@ {
        return set_difference(begin(xs), end(xs), begin(ys), end(ys), move(result));
    }

    /// `set_symmetric_difference` of two ranges.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun set_symmetric_difference<R, S, Out>
    where { Range<R>, Range<S>, element_of<R> == element_of<S>, OutputIterator<Out, element_of<R>>,
            CopyRange<iterator_of<R>, Out>, CopyRange<iterator_of<S>, Out> }
    (R xs, S ys, Out@ result, relation<element_of<R>> less) -> Out@ {
        return set_symmetric_difference(begin(xs), end(xs), begin(ys), end(ys), move(result), less);
    }

    /// `set_symmetric_difference` of two ranges, by `<`.
    #[g(fallback, calls = "OutputIterator")] #[unsafe(trusted)]
    fun set_symmetric_difference<R, S, Out>
    where { Range<R>, Range<S>, element_of<R> == element_of<S>, OutputIterator<Out, element_of<R>>,
            CopyRange<iterator_of<R>, Out>, CopyRange<iterator_of<S>, Out>,
            LessThanComparable<element_of<R>> }
    (R xs, S ys, Out@ result) -> Out@ {
        return set_symmetric_difference(begin(xs), end(xs), begin(ys), end(ys), move(result));
    }
}
