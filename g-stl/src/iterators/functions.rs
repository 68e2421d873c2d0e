//! Moving and measuring iterators, each in the best way that their concept allows.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::iterators::models;

    /// Takes `n` steps, in linear time. Panics if `n` is negative.
    fun advance<Iter> where { InputIterator<Iter> } (Iter! position, difference_of<Iter>@ n) {
        if (n < zero()) panic("cannot advance this iterator backwards");
        for (; n > zero(); --n) ++position;
    }

    /// Takes `n` steps, backwards if `n` is negative, in linear time.
    fun advance<Iter> where { BidirectionalIterator<Iter> }
    (Iter! position, difference_of<Iter>@ n) {
        for (; n > zero(); --n) ++position;
        for (; n < zero(); ++n) --position;
    }

    /// Takes `n` steps, in constant time.
    fun advance<Iter> where { RandomAccessIterator<Iter> }
    (Iter! position, difference_of<Iter>@ n) {
        position = position + n;
    }

    /// The number of steps from `first` to `last`, in linear time.
    fun distance<Iter> where { InputIterator<Iter> }
    (Iter@ first, Iter last) -> difference_of<Iter>@ {
        let n = @difference_of<Iter>(0);
        for (; first != last; ++first) ++n;
        return n;
    }

    /// `last - first`, in constant time.
    fun distance<Iter> where { RandomAccessIterator<Iter> }
    (Iter@ first, Iter last) -> difference_of<Iter>@ {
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

    /// The position `n` steps on, in linear time. Panics if `n` is negative.
    fun next<Iter> where { InputIterator<Iter> } (Iter@ position, difference_of<Iter> n) -> Iter@ {
        advance(position, n);
        return position;
    }

    /// The position `n` steps on, or back if `n` is negative, in linear time.
    fun next<Iter> where { BidirectionalIterator<Iter> }
    (Iter@ position, difference_of<Iter> n) -> Iter@ {
        advance(position, n);
        return position;
    }

    /// `position + n`.
    fun next<Iter> where { RandomAccessIterator<Iter> }
    (Iter@ position, difference_of<Iter> n) -> Iter@ {
        advance(position, n);
        return position;
    }

    /// The position `n` steps back, in linear time.
    fun prev<Iter> where { BidirectionalIterator<Iter> }
    (Iter position, difference_of<Iter> n) -> Iter@ {
        return next(position, -n);
    }

    /// `position - n`.
    fun prev<Iter> where { RandomAccessIterator<Iter> }
    (Iter position, difference_of<Iter> n) -> Iter@ {
        return next(position, -n);
    }
}
