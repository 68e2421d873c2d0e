//! The basic, numeric and algebraic concepts.

g_lang::g! {
    #![g(export)]
    use crate::foundation::seeds;

    /// `@T()` makes a value.
    concept DefaultConstructible<T> { T(); };

    /// A copy equals its original, and is independent of it.
    concept CopyConstructible<T> { T(T); };

    /// After `a = b`, `a` equals `b`. An object can be assigned to itself.
    concept Assignable<T> { fun operator=(T!, T) -> T!; };

    /// A type that behaves as `int` does when it is copied and assigned.
    concept Regular<T> {
        refines Assignable<T>;
        refines CopyConstructible<T>;
    };

    /// `==` is reflexive, symmetric and transitive.
    concept EqualityComparable<T> {
        fun operator==(T, T) -> bool@;
        fun operator!=(T a, T b) -> bool@ { return not (a == b); }
    };

    /// Equality between values of two types.
    concept EqualityComparable2<T, U> {
        fun operator==(T, U) -> bool@;
        fun operator!=(T a, U b) -> bool@ { return not (a == b); }
    };

    /// `<` is a strict weak ordering: irreflexive and transitive, and "neither is less" is
    /// transitive too.
    concept LessThanComparable<T> {
        fun operator<(T, T) -> bool@;
        fun operator>(T a, T b) -> bool@ { return b < a; }
        fun operator<=(T a, T b) -> bool@ { return not (b < a); }
        fun operator>=(T a, T b) -> bool@ { return not (a < b); }
        /// The order of sorts, heaps, searches and ordered containers. It is `<`, completed where
        /// that leaves values unordered, as it does NaN.
        #[g(own)]
        fun sorts_before(T a, T b) -> bool@ { return a < b; }
        /// Sorts by `sorts_before` in a faster way than by comparing, if the model knows one, and
        /// says whether it did.
        #[g(own)]
        fun sort_directly(slice<T>! elements, bool stable) -> bool@ { return false; }
        /// Likewise puts first the elements that sort before `pivot`, and gives their number. It gives
        /// -1 if the model knows no such way.
        #[g(own)]
        fun partition_directly(slice<T>! elements, T pivot) -> ptrdiff_t@ { return -1; }
    };

    /// Equal values have equal hashes. Containers mix the result, so it need not look random.
    concept Hashable<T> {
        fun hash(T) -> size_t@;
        /// What hashed containers go by: a hash that looks random to whoever lacks the seed.
        #[g(own)]
        fun seeded_hash(T value, u64 seed) -> u64@ { return mix_in_seed(hash(value), seed); }
        /// Whether the hash of a whole number is that number, so that a container need not ask.
        #[g(own)]
        fun hash_is_value() -> bool@ { return false; }
    };

    /// `binary_op` is associative, and `identity_elt()` changes nothing on either side of it.
    concept Monoid<T> {
        fun identity_elt() -> T@;
        fun binary_op(T, T) -> T@;
    };

    /// `a += b` has the effect of `a = a + b`.
    concept Addable<T> {
        fun operator+(T, T) -> T@;
        fun operator+=(T! a, T b) -> T! {
            memory.replace(a, a + b);
            return a;
        }
    };

    /// Has `a - b`.
    concept Subtractable<T> { fun operator-(T, T) -> T@; };
    /// Has `a * b`.
    concept Multipliable<T> { fun operator*(T, T) -> T@; };
    /// Has `a / b`.
    concept Dividable<T> { fun operator/(T, T) -> T@; };
    /// Has `a % b`.
    concept Modular<T> { fun operator%(T, T) -> T@; };
    /// Has `-a`.
    concept Negatable<T> { fun operator-(T) -> T@; };
    /// `++a` steps to the next value.
    concept Incrementable<T> { fun operator++(T!) -> T!; };
    /// `--a` steps to the previous value.
    concept Decrementable<T> { fun operator--(T!) -> T!; };

    /// Numbers: ordered, with the four operations, and made from an `int`.
    concept Arithmetic<T> {
        refines Regular<T>;
        refines DefaultConstructible<T>;
        refines EqualityComparable<T>;
        refines LessThanComparable<T>;
        refines Addable<T>;
        refines Subtractable<T>;
        refines Multipliable<T>;
        refines Dividable<T>;
        T(int);
        fun zero() -> T@ { return @T(0); }
        fun one() -> T@ { return @T(1); }
        fun operator+=(T! a, T@ b) -> T! {
            a = a + b;
            return a;
        }
        fun operator-=(T! a, T@ b) -> T! {
            a = a - b;
            return a;
        }
    };

    /// Whole numbers, which convert to and from `ptrdiff_t`.
    concept Integral<T> {
        refines Arithmetic<T>;
        refines Modular<T>;
        refines Incrementable<T>;
        refines Decrementable<T>;
        T(ptrdiff_t);
        ptrdiff_t(T);
    };

    /// What the distance between two iterators is.
    #[unsafe(lawful)] // Trusted code counts the steps of iterators in it.
    concept SignedIntegral<T> {
        refines Integral<T>;
        refines Negatable<T>;
    };

    /// A type with a least and a greatest finite value.
    concept Bounded<T> {
        fun least() -> T@;
        fun greatest() -> T@;
    };

    /// A test of one value.
    type predicate<T> = fun(T) -> bool@;

    /// A test of two values. One that is called `less` must be a strict weak ordering, and one that
    /// is called `same` an equivalence. If it is not, results are unspecified but memory stays
    /// intact.
    type relation<T> = fun(T, T) -> bool@;

    /// A function that combines two values into a third.
    type operation<T> = fun(T, T) -> T@;
}
