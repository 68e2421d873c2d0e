//! The algorithms that rearrange or search a slice, each under a name that Rust can call.
//!
//! They are trusted because they pass on only the ends of a slice, and positions that are checked.

g_lang::g! {
    use crate::algorithms::basic;
    use crate::algorithms::permutations;
    use crate::algorithms::sorting;
    use crate::from_rust::addresses;
    use crate::functional::function_objects;

    private:

    fun checked_position<T>(size_t index, slice<T>! xs) -> T*@ {
        let n = @size_t(length_of(xs));
        if (index > n) panic("index %d is out of range: the size is %d", index, n);
        return begin(xs) + index;
    }

    fun index_before<T>(address_iterator<T> found, address_iterator<T> last) -> Option<size_t>@ {
        if (found == last) return None;
        return Some(index_of(found));
    }

    public:

    /// Puts the elements in ascending order. O(n log n) comparisons.
    ///
    /// ```
    /// let mut heights = [2.5, f64::NAN, 1.0];
    /// g_stl::sort(&mut heights, g_stl::Native);
    /// assert_eq!(heights[..2], [1.0, 2.5]);
    /// ```
    #[g(name = "sort")]
    #[unsafe(trusted)]
    fun sort_slice<T> where { LessThanComparable<T> } (slice<T>! xs) {
        sort(begin(xs), end(xs));
    }

    /// A `sort` that keeps equivalent elements in their order.
    #[g(name = "stable_sort")]
    #[unsafe(trusted)]
    fun stable_sort_slice<T> where { LessThanComparable<T> } (slice<T>! xs) {
        stable_sort(begin(xs), end(xs));
    }

    /// Puts the `middle` least elements first, in order. Panics if there are fewer.
    #[g(name = "partial_sort")]
    #[unsafe(trusted)]
    fun partial_sort_slice<T> where { LessThanComparable<T> }
    (slice<T>! xs, size_t middle) {
        partial_sort(begin(xs), checked_position(middle, xs), end(xs));
    }

    /// Puts at `nth` the element that `sort` would, with none greater before it and none less after
    /// it. Linear on average. Panics if `nth` is greater than the length.
    #[g(name = "nth_element")]
    #[unsafe(trusted)]
    fun nth_element_slice<T> where { LessThanComparable<T> } (slice<T>! xs, size_t nth) {
        nth_element(begin(xs), checked_position(nth, xs), end(xs));
    }

    /// Merges the sorted parts before and from `middle`. Panics if that is past the end.
    #[g(name = "inplace_merge")]
    #[unsafe(trusted)]
    fun inplace_merge_slice<T> where { LessThanComparable<T> }
    (slice<T>! xs, size_t middle) {
        inplace_merge(begin(xs), checked_position(middle, xs), end(xs));
    }

    /// Makes the elements a heap, whose greatest is first. Linear.
    #[g(name = "make_heap")]
    #[unsafe(trusted)]
    fun make_heap_slice<T> where { LessThanComparable<T> } (slice<T>! xs) {
        make_heap(begin(xs), end(xs));
    }

    /// Takes the last element into the heap before it. At most log n comparisons.
    #[g(name = "push_heap")]
    #[unsafe(trusted)]
    fun push_heap_slice<T> where { LessThanComparable<T> } (slice<T>! xs) {
        push_heap(begin(xs), end(xs));
    }

    /// Moves a heap's greatest element to the end, and leaves a heap before it.
    #[g(name = "pop_heap")]
    #[unsafe(trusted)]
    fun pop_heap_slice<T> where { LessThanComparable<T> } (slice<T>! xs) {
        pop_heap(begin(xs), end(xs));
    }

    /// Sorts a heap.
    #[g(name = "sort_heap")]
    #[unsafe(trusted)]
    fun sort_heap_slice<T> where { LessThanComparable<T> } (slice<T>! xs) {
        sort_heap(begin(xs), end(xs));
    }

    /// Whether the elements are a heap. Linear.
    #[g(name = "is_heap")]
    #[unsafe(trusted)]
    fun is_heap_slice<T> where { LessThanComparable<T> } (slice<T> xs) -> bool@ {
        return is_heap(first_of(xs), last_of(xs), points_before);
    }

    /// Steps to the next order in dictionary order. From the last it wraps, and gives false.
    #[g(name = "next_permutation")]
    #[unsafe(trusted)]
    fun next_permutation_slice<T> where { LessThanComparable<T> } (slice<T>! xs) -> bool@ {
        return next_permutation(begin(xs), end(xs));
    }

    /// Undoes `next_permutation`. From the first order it wraps, and gives false.
    #[g(name = "prev_permutation")]
    #[unsafe(trusted)]
    fun prev_permutation_slice<T> where { LessThanComparable<T> } (slice<T>! xs) -> bool@ {
        return prev_permutation(begin(xs), end(xs));
    }

    /// Whether both hold the same elements, in any order. O(n²) at worst.
    #[g(name = "is_permutation")]
    #[unsafe(trusted)]
    fun is_permutation_slice<T> where { EqualityComparable<T> }
    (slice<T> xs, slice<T> ys) -> bool@ {
        return is_permutation(first_of(xs), last_of(xs), first_of(ys), last_of(ys), points_to_same);
    }

    /// Moves the elements that pass `test` to the front, and gives their number.
    #[g(name = "partition")]
    #[unsafe(trusted)]
    fun partition_slice<T>(slice<T>! xs, predicate<T> test) -> size_t@ {
        return @size_t(partition(begin(xs), end(xs), test) - begin(xs));
    }

    /// A `partition` that keeps the order within both parts.
    #[g(name = "stable_partition")]
    #[unsafe(trusted)]
    fun stable_partition_slice<T>(slice<T>! xs, predicate<T> test) -> size_t@ {
        return @size_t(stable_partition(begin(xs), end(xs), test) - begin(xs));
    }

    /// Moves the first of each run of equal elements to the front, and gives their number.
    #[g(name = "unique")]
    #[unsafe(trusted)]
    fun unique_slice<T> where { EqualityComparable<T> } (slice<T>! xs) -> size_t@ {
        return @size_t(unique(begin(xs), end(xs)) - begin(xs));
    }

    /// Moves the elements that differ from `value` to the front, in order. Gives their number.
    #[g(name = "remove")]
    #[unsafe(trusted)]
    fun remove_slice<T> where { EqualityComparable<T> } (slice<T>! xs, T value) -> size_t@ {
        return @size_t(remove_if(begin(xs), end(xs), fun(T x) &value: x == value) - begin(xs));
    }

    /// The index of the first element that equals the next.
    #[g(name = "adjacent_find")]
    #[unsafe(trusted)]
    fun adjacent_find_slice<T> where { EqualityComparable<T> }
    (slice<T> xs) -> Option<size_t>@ {
        return index_before(adjacent_find(first_of(xs), last_of(xs), points_to_same), last_of(xs));
    }

    /// Where `part` first occurs. At most n m comparisons.
    #[g(name = "search")]
    #[unsafe(trusted)]
    fun search_slice<T> where { EqualityComparable<T> }
    (slice<T> xs, slice<T> part) -> Option<size_t>@ {
        if (length_of(part) == 0) return Some(@size_t(0));
        let last = last_of(xs);
        let found = search(first_of(xs), last, first_of(part), last_of(part), points_to_same);
        return index_before(found, last);
    }
}
