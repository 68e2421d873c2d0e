//! `filter_iterator`: the elements that pass a test.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::iterators::functions;

    /// Skips the elements that fail its test. It is a `ForwardIterator` if its base is.
    struct filter_iterator<Iter> where { InputIterator<Iter> } {
        Iter current;
        Iter last;
        predicate<value_of<Iter>> passes;
    };

    private:

    fun skip_failures<Iter> where { InputIterator<Iter> } (filter_iterator<Iter>! i) {
        while (i.current != i.last and not i.passes(*i.current)) ++i.current;
    }

    public:

    /// Stands at the first element before `last` that passes. The end is made from `last, last`.
    fun make_filter_iterator<Iter> where { InputIterator<Iter> }
    (Iter first, Iter last, predicate<value_of<Iter>> passes) -> filter_iterator<Iter>@ {
        let result = @filter_iterator<Iter>{current = first, last = last, passes = passes};
        skip_failures(result);
        return result;
    }

    /// The same, with the test first, as Boost has it.
    fun make_filter_iterator<Iter> where { InputIterator<Iter> }
    (predicate<value_of<Iter>> passes, Iter first, Iter last) -> filter_iterator<Iter>@ {
        return make_filter_iterator(first, last, passes);
    }

    /// The position in the original sequence.
    fun base<Iter> where { InputIterator<Iter> } (filter_iterator<Iter> i) -> Iter@ {
        return i.current;
    }

    /// A copy of the element.
    fun operator*<Iter> where { InputIterator<Iter> } (filter_iterator<Iter> i) -> value_of<Iter>@ {
        return *i.current;
    }

    /// The element.
    fun operator*<Iter> where { ForwardIterator<Iter> }
    (filter_iterator<Iter> i) -> value_of<Iter> {
        return *i.current;
    }

    /// The element, to be changed.
    fun operator*<Iter> where { MutableForwardIterator<Iter> }
    (filter_iterator<Iter> i) -> value_of<Iter>! {
        return *i.current;
    }

    /// Steps to the next element that passes.
    fun operator++<Iter> where { InputIterator<Iter> }
    (filter_iterator<Iter>! i) -> filter_iterator<Iter>! {
        ++i.current;
        skip_failures(i);
        return i;
    }

    /// Assigns to the element, and steps on.
    fun operator<< <Iter> where { MutableForwardIterator<Iter> }
    (filter_iterator<Iter>! i, value_of<Iter> value) -> filter_iterator<Iter>! {
        *i = value;
        return ++i;
    }

    /// Compares positions.
    fun operator==<Iter> where { InputIterator<Iter> }
    (filter_iterator<Iter> i, filter_iterator<Iter> j) -> bool@ {
        return i.current == j.current;
    }

    /// Compares positions.
    fun operator!=<Iter> where { InputIterator<Iter> }
    (filter_iterator<Iter> i, filter_iterator<Iter> j) -> bool@ {
        return i.current != j.current;
    }

    model <Iter> where { ForwardIterator<Iter> } DefaultConstructible<filter_iterator<Iter>> {
        filter_iterator<Iter>() {
            return @filter_iterator<Iter>{passes = fun(value_of<Iter> element): true};
        }
    };

    // None is vouched for: with a test that changes its mind, one iterator could step over another.
    model <Iter> where { InputIterator<Iter> } InputIterator<filter_iterator<Iter>> {
        type value = value_of<Iter>;
        type difference = difference_of<Iter>;
        fun step_partly(filter_iterator<Iter>! i) { step_partly(i.current); }
        fun has_arrived(filter_iterator<Iter> i) -> bool@ {
            return has_arrived(i.current) and i.passes(*i.current);
        }
    };

    model <Iter> where { ForwardIterator<Iter> } ForwardIterator<filter_iterator<Iter>> { };

    model <Iter, T> where { MutableForwardIterator<Iter>, value_of<Iter> == T }
    OutputIterator<filter_iterator<Iter>, T> { };

    model <Iter> where { MutableForwardIterator<Iter> }
    MutableForwardIterator<filter_iterator<Iter>> { };
}
