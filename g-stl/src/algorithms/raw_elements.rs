//! Counting along a random-access sequence in `ptrdiff_t`, whatever its own difference type.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::algorithms::sorting::bits;
    pub use crate::iterators::functions;

    /// The position `n` steps after `first`.
    fun ahead<Iter> where { RandomAccessIterator<Iter> } (Iter first, ptrdiff_t n) -> Iter@ {
        return first + @difference_of<Iter>(n);
    }

    /// The number of steps from `first` to `last`.
    fun length<Iter> where { RandomAccessIterator<Iter> } (Iter first, Iter last) -> ptrdiff_t@ {
        return @ptrdiff_t(last - first);
    }
}
