//! Binary heaps in a random-access sequence. No element is greater than its parent, so the greatest is first.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::functions;
    use crate::algorithms::raw_elements;
    use crate::functional::function_objects;

    private:

    /// Moves the gap up from `index`, at most to `top`, until the lifted element fits.
    fun sift_up<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter first, ptrdiff_t top, ptrdiff_t@ index, hole<value_of<Iter>>! h, relation<value_of<Iter>> less) {
        while (index > top) {
            index = (index - 1) >> 1;
            if (not less(*slot(first, index), held(h))) return;
            fill_from(slot(first, index), h);
        }
    }

    /// Moves the gap from `top` to where the lifted element fits. Most elements belong near the leaves, so it
    /// goes all the way down at one comparison a level, and then back up.
    fun sift_down<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter first, ptrdiff_t n, ptrdiff_t top, hole<value_of<Iter>>! h, relation<value_of<Iter>> less) {
        let index = top;
        while (2 * index + 2 < n) {
            // Without a branch the processor cannot load ahead by itself. These lie four levels down.
            if (16 * index + 30 < n) {
                memory.prefetch(slot(first, 16 * index + 15));
                memory.prefetch(slot(first, 16 * index + 30));
            }
            let left = 2 * index + 1;
            index = left + @ptrdiff_t(less(*slot(first, left), *slot(first, left + 1)));
            fill_from(slot(first, index), h);
        }
        if (2 * index + 2 == n) {
            index = n - 1;
            fill_from(slot(first, index), h);
        }
        sift_up(first, top, index, h, less);
    }

    public:

    /// Adds the last element to the heap that the others form. At most log n comparisons.
    fun push_heap<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) {
        let index = length(first, last) - 1;
        if (index < 1) return;
        let h = @hole<value_of<Iter>>(slot(first, index));
        sift_up(first, 0, index, h, less);
    }

    /// `push_heap` by `<`.
    fun push_heap<Iter> where { MutableRandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) {
        push_heap(first, last, less);
    }

    /// Moves the greatest element to the back, and leaves the others a heap. At most 2 log n comparisons.
    fun pop_heap<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) {
        let n = length(first, last) - 1;
        if (n < 1) return;
        let h = @hole<value_of<Iter>>(slot(first, n));
        fill_from(&*first, h);
        sift_down(first, n, 0, h, less);
    }

    /// `pop_heap` by `<`.
    fun pop_heap<Iter> where { MutableRandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) {
        pop_heap(first, last, less);
    }

    /// Makes the elements a heap. At most 3 n comparisons.
    fun make_heap<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) {
        let n = length(first, last);
        for (let top = n / 2 - 1; top >= 0; --top) {
            let h = @hole<value_of<Iter>>(slot(first, top));
            sift_down(first, n, top, h, less);
        }
    }

    /// `make_heap` by `<`.
    fun make_heap<Iter> where { MutableRandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) {
        make_heap(first, last, less);
    }

    /// Sorts a heap. At most 2 n log n comparisons.
    fun sort_heap<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter first, Iter@ last, relation<value_of<Iter>> less) {
        for (; first != last; --last) pop_heap(first, last, less);
    }

    /// `sort_heap` by `<`.
    fun sort_heap<Iter> where { MutableRandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) {
        sort_heap(first, last, less);
    }

    /// The end of the longest heap that starts at `first`. Linear.
    fun is_heap_until<Iter> where { RandomAccessIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) -> Iter@ {
        for (let child = @ptrdiff_t(1); child < length(first, last); ++child) {
            if (less(*ahead(first, (child - 1) / 2), *ahead(first, child))) return ahead(first, child);
        }
        return last;
    }

    /// `is_heap_until` by `<`.
    fun is_heap_until<Iter> where { RandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> Iter@ {
        return is_heap_until(first, last, less);
    }

    /// Whether the elements are a heap. Linear.
    fun is_heap<Iter> where { RandomAccessIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) -> bool@ {
        return is_heap_until(first, last, less) == last;
    }

    /// `is_heap` by `<`.
    fun is_heap<Iter> where { RandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) -> bool@ {
        return is_heap(first, last, less);
    }
}
