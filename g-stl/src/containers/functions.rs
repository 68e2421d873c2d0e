//! What follows from the container concepts: comparisons, hashing, assignment and erasing.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::containers::concepts;
    use crate::algorithms::comparing;
    use crate::algorithms::removing;
    use crate::functional::function_objects;

    // The trusted functions pass on only a container's own `begin` and `end`, and positions that an
    // algorithm has found between them.

    /// Whether the sizes are equal, and the elements too, in order. Linear.
    #[unsafe(trusted)]
    fun operator==<C> where { ForwardContainer<C>, EqualityComparable<Range<C>.value> }
    (C a, C b) -> bool@ {
        return size(a) == size(b) and equal(begin(a), end(a), begin(b), end(b));
    }

    /// `not (a == b)`.
    fun operator!=<C> where { ForwardContainer<C>, EqualityComparable<Range<C>.value> }
    (C a, C b) -> bool@ {
        return not (a == b);
    }

    /// The first elements that differ decide, and a prefix is less than the whole. Linear.
    #[unsafe(trusted)]
    fun operator< <C> where { ForwardContainer<C>, LessThanComparable<Range<C>.value> }
    (C a, C b) -> bool@ {
        return lexicographical_compare(begin(a), end(a), begin(b), end(b));
    }

    /// `a < b`, by the elements' `sorted_order`.
    #[doc(hidden)]
    #[unsafe(trusted)]
    fun elements_sort_before<C> where { ForwardContainer<C>, LessThanComparable<Range<C>.value> }
    (C a, C b) -> bool@ {
        return lexicographical_compare(begin(a), end(a), begin(b), end(b), sorted_order);
    }

    /// `b < a`.
    fun operator> <C> where { ForwardContainer<C>, LessThanComparable<Range<C>.value> }
    (C a, C b) -> bool@ {
        return b < a;
    }

    /// `not (b < a)`.
    fun operator<=<C> where { ForwardContainer<C>, LessThanComparable<Range<C>.value> }
    (C a, C b) -> bool@ {
        return not (b < a);
    }

    /// `not (a < b)`.
    fun operator>=<C> where { ForwardContainer<C>, LessThanComparable<Range<C>.value> }
    (C a, C b) -> bool@ {
        return not (a < b);
    }

    /// Depends on the elements and their order. Linear.
    fun hash<C> where { ForwardContainer<C>, Hashable<Range<C>.value> } (C container) -> size_t@ {
        let result = @size_t(size(container));
        for (let& x : container) result = result * @size_t(0x9e3779b97f4a7c15) + hash(x);
        return result;
    }

    /// Replaces the elements with `n` copies of `value`. Linear.
    fun assign<S> where { Sequence<S> } (ptrdiff_t n, Range<S>.value@ value, S! sequence) {
        sequence = @S(n, value);
    }

    /// Erases the elements that pass a test, and gives their number. Linear.
    #[g(fallback)]
    #[unsafe(trusted)]
    fun erase_if<S> where { Sequence<S> }
    (predicate<Range<S>.value> is_unwanted, S! sequence) -> int@ {
        let before = size(sequence);
        let kept_end = remove_if(begin(sequence), end(sequence), is_unwanted);
        erase(kept_end, end(sequence), sequence);
        return before - size(sequence);
    }

    /// Erases each element that matches the last one kept, and gives their number. Linear.
    #[unsafe(trusted)]
    fun erase_repeats<S> where { Sequence<S> }
    (relation<Range<S>.value> same, S! sequence) -> int@ {
        let before = size(sequence);
        let kept_end = unique(begin(sequence), end(sequence), same);
        erase(kept_end, end(sequence), sequence);
        return before - size(sequence);
    }

    /// `erase_repeats` by `==`.
    fun erase_repeats<S> where { Sequence<S>, EqualityComparable<Range<S>.value> }
    (S! sequence) -> int@ {
        return erase_repeats(equal_to, sequence);
    }
}
