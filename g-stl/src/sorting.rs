//! Sorting.

g_lang::g! {
    #![g(export)]
    pub use crate::iterator_functions;
    use crate::function_objects;
    use crate::heap;

    /// Puts the elements in ascending order. O(n log n) comparisons.
    fun sort<Iter> where { MutableRandomAccessIterator<Iter> }
    (Iter first, Iter last, relation<value_of<Iter>> less) {
        make_heap(first, last, less);
        sort_heap(first, last, less);
    }

    /// `sort` by `<`.
    fun sort<Iter> where { MutableRandomAccessIterator<Iter>, LessThanComparable<value_of<Iter>> }
    (Iter first, Iter last) {
        sort(first, last, less);
    }
}
