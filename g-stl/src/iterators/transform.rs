//! `transform_iterator`: the results of a function, computed as they are read.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::iterators::functions;

    /// Reads `function(*current)`. Its elements are not objects, so it is only an `InputIterator`.
    struct transform_iterator<Iter, Result> where { InputIterator<Iter> } {
        Iter current;
        fun(value_of<Iter>) -> Result@ function;
    };

    /// An iterator over the results of `function`, from `position` on.
    fun make_transform_iterator<Iter, Result> where { InputIterator<Iter> }
    (Iter@ position, fun(value_of<Iter>) -> Result@ function) -> transform_iterator<Iter, Result>@ {
        return @transform_iterator<Iter, Result>{current = move(position), function = function};
    }

    /// The position in the original sequence.
    fun base<Iter, Result> where { InputIterator<Iter> }
    (transform_iterator<Iter, Result> i) -> Iter@ {
        return i.current;
    }

    /// Calls the function.
    fun operator*<Iter, Result> where { InputIterator<Iter> }
    (transform_iterator<Iter, Result> i) -> Result@ {
        return i.function(*i.current);
    }

    /// Steps the base on.
    fun operator++<Iter, Result> where { InputIterator<Iter> }
    (transform_iterator<Iter, Result>! i) -> transform_iterator<Iter, Result>! {
        ++i.current;
        return i;
    }

    /// Compares positions.
    fun operator==<Iter, Result> where { InputIterator<Iter> }
    (transform_iterator<Iter, Result> i, transform_iterator<Iter, Result> j) -> bool@ {
        return i.current == j.current;
    }

    /// Compares positions.
    fun operator!=<Iter, Result> where { InputIterator<Iter> }
    (transform_iterator<Iter, Result> i, transform_iterator<Iter, Result> j) -> bool@ {
        return i.current != j.current;
    }

    #[unsafe(lawful)] // Its positions are those of its base, whatever the function does.
    model <Iter, Result> where { InputIterator<Iter> }
    InputIterator<transform_iterator<Iter, Result>> {
        type value = Result;
        type difference = difference_of<Iter>;
        fun step_partly(transform_iterator<Iter, Result>! i) { step_partly(i.current); }
        fun has_arrived(transform_iterator<Iter, Result> i) -> bool@ { return has_arrived(i.current); }
    };
}
