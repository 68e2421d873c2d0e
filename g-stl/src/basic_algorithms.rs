//! Copying, filling and comparing ranges.

g_lang::g! {
    #![g(export)]
    pub use crate::iterator_functions;

    /// Writes each element to `result`, and gives the position after the last. Linear.
    fun copy<Iter1, Iter2> where { InputIterator<Iter1>, OutputIterator<Iter2, InputIterator<Iter1>.value> }
    (Iter1@ first, Iter1 last, Iter2@ result) -> Iter2@ {
        for (; first != last; ++first) result << *first;
        return result;
    }
}
