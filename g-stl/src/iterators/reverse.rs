//! `reverse_iterator`: a sequence, back to front.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::ranges;
    use crate::iterators::functions;

    // The models are lawful because each mirrors a lawful iterator. `rbegin` and `rend` only wrap
    // the ends of a range, and read nothing.

    /// Stands for the element before its base, and steps the other way. It models what its base
    /// models.
    struct reverse_iterator<Iter> {
        Iter curr;
        /// Kept because an element may lie inside its iterator, as that of a `counting_iter` does.
        #[doc(hidden)]
        Iter last_read;
    };

    /// `@reverse_iterator<Iter>(base)` stands for the element before `base`.
    fun operator@<Iter> where { CopyConstructible<Iter> } (Iter base) -> reverse_iterator<Iter>@ {
        return @reverse_iterator<Iter>{curr = base, last_read = base};
    }

    /// A `reverse_iterator`, with its type deduced.
    fun make_reverse_iterator<Iter> where { BidirectionalIterator<Iter> }
    (Iter base) -> reverse_iterator<Iter>@ {
        return @reverse_iterator<Iter>(base);
    }

    /// The position after its element, in the original order.
    fun base<Iter> where { CopyConstructible<Iter> } (reverse_iterator<Iter> r) -> Iter@ {
        return r.curr;
    }

    private:

    #[unsafe(unchanged)] // Until `r` steps, each call writes the same position.
    fun element_position<Iter> where { BidirectionalIterator<Iter> }
    (reverse_iterator<Iter> r) -> Iter {
        return *@Iter*(&r.last_read) = prev(r.curr);
    }

    public:

    /// The element before the base.
    fun operator*<Iter> where { BidirectionalIterator<Iter> }
    (reverse_iterator<Iter> r) -> value_of<Iter> {
        return *element_position(r);
    }

    /// The element before the base, to be changed.
    fun operator*<Iter> where { MutableBidirectionalIterator<Iter> }
    (reverse_iterator<Iter> r) -> value_of<Iter>! {
        return *prev(r.curr);
    }

    /// Steps the base back.
    fun operator++<Iter> where { BidirectionalIterator<Iter> }
    (reverse_iterator<Iter>! r) -> reverse_iterator<Iter>! {
        --r.curr;
        return r;
    }

    /// Steps the base on.
    fun operator--<Iter> where { BidirectionalIterator<Iter> }
    (reverse_iterator<Iter>! r) -> reverse_iterator<Iter>! {
        ++r.curr;
        return r;
    }

    /// Assigns to the element, and steps on.
    fun operator<< <Iter> where { MutableBidirectionalIterator<Iter> }
    (reverse_iterator<Iter>! r, value_of<Iter> value) -> reverse_iterator<Iter>! {
        *r = value;
        return ++r;
    }

    /// `n` steps on.
    fun operator+<Iter> where { RandomAccessIterator<Iter> }
    (reverse_iterator<Iter> r, difference_of<Iter> n) -> reverse_iterator<Iter>@ {
        return @reverse_iterator<Iter>(r.curr - n);
    }

    /// `n` steps back.
    fun operator-<Iter> where { RandomAccessIterator<Iter> }
    (reverse_iterator<Iter> r, difference_of<Iter> n) -> reverse_iterator<Iter>@ {
        return @reverse_iterator<Iter>(r.curr + n);
    }

    /// The number of steps from `b` to `a`.
    fun operator-<Iter> where { RandomAccessIterator<Iter> }
    (reverse_iterator<Iter> a, reverse_iterator<Iter> b) -> difference_of<Iter>@ {
        return b.curr - a.curr;
    }

    /// Takes `n` steps.
    fun operator+=<Iter> where { RandomAccessIterator<Iter> }
    (reverse_iterator<Iter>! r, difference_of<Iter> n) -> reverse_iterator<Iter>! {
        return r = r + n;
    }

    /// Takes `n` steps back.
    fun operator-=<Iter> where { RandomAccessIterator<Iter> }
    (reverse_iterator<Iter>! r, difference_of<Iter> n) -> reverse_iterator<Iter>! {
        return r = r - n;
    }

    /// A copy of the element `n` steps on.
    fun operator[]<Iter> where { RandomAccessIterator<Iter> }
    (reverse_iterator<Iter> r, difference_of<Iter> n) -> value_of<Iter>@ {
        return model InputIterator<Iter>.operator*(prev(r.curr - n));
    }

    /// The element `n` steps on, to be changed.
    fun operator[]<Iter> where { MutableRandomAccessIterator<Iter> }
    (reverse_iterator<Iter> r, difference_of<Iter> n) -> value_of<Iter>! {
        return *(r + n);
    }

    /// Compares positions.
    fun operator==<Iter> where { EqualityComparable<Iter> }
    (reverse_iterator<Iter> a, reverse_iterator<Iter> b) -> bool@ {
        return a.curr == b.curr;
    }

    /// Compares positions.
    fun operator!=<Iter> where { EqualityComparable<Iter> }
    (reverse_iterator<Iter> a, reverse_iterator<Iter> b) -> bool@ {
        return a.curr != b.curr;
    }

    /// Compares positions.
    fun operator< <Iter> where { LessThanComparable<Iter> }
    (reverse_iterator<Iter> a, reverse_iterator<Iter> b) -> bool@ {
        return b.curr < a.curr;
    }

    /// Compares positions.
    fun operator> <Iter> where { LessThanComparable<Iter> }
    (reverse_iterator<Iter> a, reverse_iterator<Iter> b) -> bool@ {
        return b < a;
    }

    /// Compares positions.
    fun operator<=<Iter> where { LessThanComparable<Iter> }
    (reverse_iterator<Iter> a, reverse_iterator<Iter> b) -> bool@ {
        return not (b < a);
    }

    /// Compares positions.
    fun operator>=<Iter> where { LessThanComparable<Iter> }
    (reverse_iterator<Iter> a, reverse_iterator<Iter> b) -> bool@ {
        return not (a < b);
    }

    #[unsafe(lawful)] model <Iter> where { Regular<Iter> } Regular<reverse_iterator<Iter>> { };

    #[unsafe(lawful)]
    model <Iter> where { DefaultConstructible<Iter> }
    DefaultConstructible<reverse_iterator<Iter>> { };

    #[unsafe(lawful)]
    model <Iter> where { EqualityComparable<Iter> } EqualityComparable<reverse_iterator<Iter>> { };

    #[unsafe(lawful)]
    model <Iter> where { LessThanComparable<Iter> } LessThanComparable<reverse_iterator<Iter>> { };

    #[unsafe(lawful)]
    model <Iter> where { BidirectionalIterator<Iter> } InputIterator<reverse_iterator<Iter>> {
        type value = value_of<Iter>;
        type difference = difference_of<Iter>;
        // The base's model knows how to copy an element, which this where clause does not.
        fun operator*(reverse_iterator<Iter> r) -> value@ {
            return model InputIterator<Iter>.operator*(element_position(r));
        }
    };

    #[unsafe(lawful)]
    model <Iter> where { BidirectionalIterator<Iter> }
    BidirectionalIterator<reverse_iterator<Iter>> { };

    #[unsafe(lawful)]
    model <Iter> where { RandomAccessIterator<Iter> }
    RandomAccessIterator<reverse_iterator<Iter>> { };

    #[unsafe(lawful)]
    model <Iter, T> where { MutableBidirectionalIterator<Iter>, value_of<Iter> == T }
    OutputIterator<reverse_iterator<Iter>, T> { };

    #[unsafe(lawful)]
    model <Iter> where { MutableBidirectionalIterator<Iter> }
    MutableBidirectionalIterator<reverse_iterator<Iter>> { };

    #[unsafe(lawful)]
    model <Iter> where { MutableRandomAccessIterator<Iter> }
    MutableRandomAccessIterator<reverse_iterator<Iter>> { };

    /// The position of the last element, for going backwards.
    #[unsafe(trusted)]
    fun rbegin<R> where { Range<R>, BidirectionalIterator<Range<R>.iterator> }
    (R range) -> reverse_iterator<Range<R>.iterator>@ {
        return make_reverse_iterator(end(range));
    }

    /// The position before the first element, for going backwards.
    #[unsafe(trusted)]
    fun rend<R> where { Range<R>, BidirectionalIterator<Range<R>.iterator> }
    (R range) -> reverse_iterator<Range<R>.iterator>@ {
        return make_reverse_iterator(begin(range));
    }

    /// The position of the last element, for going backwards.
    #[unsafe(trusted)]
    fun rbegin<R> where {
        MutableRange<R>, BidirectionalIterator<Range<R>.iterator>,
        BidirectionalIterator<MutableRange<R>.mutable_iterator>
    } (R! range) -> reverse_iterator<MutableRange<R>.mutable_iterator>@ {
        return make_reverse_iterator(end(range));
    }

    /// The position before the first element, for going backwards.
    #[unsafe(trusted)]
    fun rend<R> where {
        MutableRange<R>, BidirectionalIterator<Range<R>.iterator>,
        BidirectionalIterator<MutableRange<R>.mutable_iterator>
    } (R! range) -> reverse_iterator<MutableRange<R>.mutable_iterator>@ {
        return make_reverse_iterator(begin(range));
    }
}
