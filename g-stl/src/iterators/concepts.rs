//! The eight iterator concepts.
//!
//! Trusted code relies on their laws. So G code is inferred safe only with models that are
//! `#[unsafe(lawful)]`.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::builtin_models;
    pub use crate::iterators::runs;

    /// Reads a sequence once. After `++`, copies of the iterator need no longer be usable.
    #[unsafe(lawful)]
    concept InputIterator<X> {
        type value;
        type difference;
        refines EqualityComparable<X>;
        refines Regular<X>;
        require SignedIntegral<difference>;
        fun operator*(X) -> value@;
        fun operator++(X!) -> X!;
        /// Steps past the elements before `last` that lie side by side from here. Gives them,
        /// or an empty run if the model knows of none.
        #[g(own)]
        fun pass_run(X!, X last) -> element_run<value>@ { return @element_run<value>(); }
        /// Steps to the next position that may have an element. Until `has_arrived` says that it
        /// has, the iterator can only be compared and stepped so. This spares a filter a loop.
        #[g(own)]
        fun step_partly(X! i) { ++i; }
        #[g(own)]
        fun has_arrived(X) -> bool@ { return true; }
    };

    /// `result << x` writes `x` and steps on.
    #[unsafe(lawful)]
    concept OutputIterator<X, T> {
        refines Regular<X>;
        fun operator<<(X!, T) -> X!;
    };

    /// Reads a sequence any number of times: equal iterators stay equal when both step.
    #[unsafe(lawful)]
    concept ForwardIterator<X> {
        refines DefaultConstructible<X>;
        refines InputIterator<X>;
        fun operator*(X) -> value;
    };

    /// Each position is an object of its own, which does not move when the iterator does.
    #[unsafe(lawful)]
    concept MutableForwardIterator<X> {
        refines ForwardIterator<X>;
        refines OutputIterator<X, value>;
        require Regular<value>;
        fun operator*(X) -> value!;
    };

    /// `--` undoes `++`.
    #[unsafe(lawful)]
    concept BidirectionalIterator<X> {
        refines ForwardIterator<X>;
        fun operator--(X!) -> X!;
    };

    /// A bidirectional iterator through which elements can be changed.
    #[unsafe(lawful)]
    concept MutableBidirectionalIterator<X> {
        refines BidirectionalIterator<X>;
        refines MutableForwardIterator<X>;
    };

    /// `i + n` is `n` steps of `++`, in constant time, and `i + (j - i) == j`.
    #[unsafe(lawful)]
    concept RandomAccessIterator<X> {
        refines BidirectionalIterator<X>;
        refines LessThanComparable<X>;
        fun operator+(X, difference) -> X@;
        fun operator-(X, difference) -> X@;
        fun operator-(X, X) -> difference@;
        /// Whether the elements lie side by side in one block of memory: `&*(i + n) == &*i + n`.
        #[g(own)]
        fun is_contiguous(X) -> bool@ { return false; }
    };

    /// A random-access iterator through which elements can be changed.
    #[g(note = "this takes iterators that jump any distance and can change their elements, \
        as those of a `vector<T>!`, `deque<T>!` or `slice<T>!` do")]
    #[unsafe(lawful)]
    concept MutableRandomAccessIterator<X> {
        refines RandomAccessIterator<X>;
        refines MutableBidirectionalIterator<X>;
    };

    /// The type of an iterator's elements.
    type value_of<X> where { InputIterator<X> } = InputIterator<X>.value;

    /// The type of the distance between two iterators.
    type difference_of<X> where { InputIterator<X> } = InputIterator<X>.difference;

    /// A test of an element of one sequence against an element of another.
    type matcher<X, Y> where { InputIterator<X>, InputIterator<Y> }
    = fun(value_of<X>, value_of<Y>) -> bool@;
}
