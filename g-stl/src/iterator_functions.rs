//! Moving and measuring iterators, each in the best way that their concept allows.

g_lang::g! {
    #![g(export)]
    pub use crate::iterator_models;

    /// Takes `n` steps, in linear time. Panics if `n` is negative.
    fun advance<Iter> where { InputIterator<Iter> } (Iter! position, InputIterator<Iter>.difference@ n) {
        if (n < zero()) panic("cannot advance this iterator backwards");
        for (; n > zero(); --n) ++position;
    }

    /// Takes `n` steps, backwards if `n` is negative, in linear time.
    fun advance<Iter> where { BidirectionalIterator<Iter> } (Iter! position, InputIterator<Iter>.difference@ n) {
        for (; n > zero(); --n) ++position;
        for (; n < zero(); ++n) --position;
    }

    /// Takes `n` steps, in constant time.
    fun advance<Iter> where { RandomAccessIterator<Iter> } (Iter! position, InputIterator<Iter>.difference@ n) {
        position = position + n;
    }

    /// The number of steps from `first` to `last`, in linear time.
    fun distance<Iter> where { InputIterator<Iter> } (Iter@ first, Iter last) -> InputIterator<Iter>.difference@ {
        let n = @InputIterator<Iter>.difference(0);
        for (; first != last; ++first) ++n;
        return n;
    }

    /// `last - first`, in constant time.
    fun distance<Iter> where { RandomAccessIterator<Iter> } (Iter@ first, Iter last) -> InputIterator<Iter>.difference@ {
        return last - first;
    }

    /// The position after this one.
    fun next<Iter> where { InputIterator<Iter> } (Iter@ position) -> Iter@ {
        ++position;
        return position;
    }

    /// The position before this one.
    fun prev<Iter> where { BidirectionalIterator<Iter> } (Iter@ position) -> Iter@ {
        --position;
        return position;
    }
}
