//! Binary heaps in a random-access sequence.
//!
//! No element is greater than its parent, so the greatest is first.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::sorting::permutable;
    pub use crate::iterators::functions;
    use crate::algorithms::raw_elements;
    use crate::functional::function_objects;

    private:

    /// Moves the gap up from `index`, at most to `top`, until the lifted element fits.
    fun sift_up<X> where { RandomAccessPermutable<X> }
    (X first, ptrdiff_t top, ptrdiff_t@ index, hole<moved_by<X>>! h, relation<moved_by<X>> less) {
        while (index > top) {
            index = (index - 1) >> 1;
            if (not less(*element_address(first, index), held(h))) return;
            fill_from(element_address(first, index), h);
        }
    }

    /// Moves the gap from `top` to where the lifted element fits. Most elements belong near the
    /// leaves, so it goes all the way down at one comparison a level, and then back up, after Floyd.
    fun sift_down<X> where { RandomAccessPermutable<X> }
    (X first, ptrdiff_t n, ptrdiff_t top, hole<moved_by<X>>! h, relation<moved_by<X>> less) {
        let index = top;
        while (2 * index + 2 < n) {
            // Without a branch the processor cannot load ahead. These lie four levels down.
            if (16 * index + 30 < n) {
                memory.prefetch(element_address(first, 16 * index + 15));
                memory.prefetch(element_address(first, 16 * index + 30));
            }
            let left = 2 * index + 1;
            let& right_child = *element_address(first, left + 1);
            index = left + @ptrdiff_t(less(*element_address(first, left), right_child));
            fill_from(element_address(first, index), h);
        }
        if (2 * index + 2 == n) {
            index = n - 1;
            fill_from(element_address(first, index), h);
        }
        sift_up(first, top, index, h, less);
    }

    /// Moves the greatest element of a heap to the index `last`, which was the heap's last.
    fun retire_top<X> where { RandomAccessPermutable<X> }
    (X first, ptrdiff_t last, relation<moved_by<X>> less) {
        let h = @hole<moved_by<X>>(element_address(first, last));
        fill_from(element_address(first), h);
        sift_down(first, last, 0, h, less);
    }

    public:

    /// Adds the last element to the heap that the others form. At most log n comparisons.
    fun push_heap<X> where { RandomAccessPermutable<X> }
    (X first, X last, relation<moved_by<X>> less) {
        let index = steps_to(first, last) - 1;
        if (index < 1) return;
        let h = @hole<moved_by<X>>(element_address(first, index));
        sift_up(first, 0, index, h, less);
    }

    /// `push_heap` in the order of the model in scope.
    fun push_heap<X> where { RandomAccessPermutable<X>, LessThanComparable<moved_by<X>> }
    (X first, X last) {
        push_heap(first, last, sorted_order);
    }

    /// Moves the greatest element to the back, and leaves the others a heap. At most 2 log n
    /// comparisons.
    fun pop_heap<X> where { RandomAccessPermutable<X> }
    (X first, X last, relation<moved_by<X>> less) {
        let n = steps_to(first, last);
        if (n > 1) retire_top(first, n - 1, less);
    }

    /// `pop_heap` in the order of the model in scope.
    fun pop_heap<X> where { RandomAccessPermutable<X>, LessThanComparable<moved_by<X>> }
    (X first, X last) {
        pop_heap(first, last, sorted_order);
    }

    /// Makes the elements a heap. At most 3 n comparisons.
    fun make_heap<X> where { RandomAccessPermutable<X> }
    (X first, X last, relation<moved_by<X>> less) {
        let n = steps_to(first, last);
        for (let top = n / 2 - 1; top >= 0; --top) {
            let h = @hole<moved_by<X>>(element_address(first, top));
            sift_down(first, n, top, h, less);
        }
    }

    /// `make_heap` in the order of the model in scope.
    fun make_heap<X> where { RandomAccessPermutable<X>, LessThanComparable<moved_by<X>> }
    (X first, X last) {
        make_heap(first, last, sorted_order);
    }

    /// Sorts a heap. At most 2 n log n comparisons.
    fun sort_heap<X> where { RandomAccessPermutable<X> }
    (X first, X last, relation<moved_by<X>> less) {
        for (let n = steps_to(first, last); n > 1; --n) retire_top(first, n - 1, less);
    }

    /// `sort_heap` in the order of the model in scope.
    fun sort_heap<X> where { RandomAccessPermutable<X>, LessThanComparable<moved_by<X>> }
    (X first, X last) {
        sort_heap(first, last, sorted_order);
    }

    /// The end of the longest heap that starts at `first`. Linear.
    #[g(safe)]
    fun is_heap_until<Iter> where { RandomAccessIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) -> Iter@ {
        for (let child = @ptrdiff_t(1); child < length(first, last); ++child) {
            let position = ahead(first, child);
            if (less(*ahead(first, (child - 1) / 2), *position)) return position;
        }
        return last;
    }

    /// `is_heap_until` in the order of the model in scope.
    #[g(safe)]
    fun is_heap_until<Iter> where { RandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> Iter@ {
        return is_heap_until(first, last, sorted_order);
    }

    /// Whether the elements are a heap. Linear.
    #[g(safe)]
    fun is_heap<Iter> where { RandomAccessIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) -> bool@ {
        return is_heap_until(first, last, less) == last;
    }

    /// `is_heap` in the order of the model in scope.
    #[g(safe)]
    fun is_heap<Iter> where { RandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> bool@ {
        return is_heap(first, last, sorted_order);
    }
}
