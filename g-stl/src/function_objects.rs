//! The operators as functions, and functions that make functions.
//!
//! Each operator can be passed as `less`, as `less<|int|>` or as `less<|int|>()`. All three inline.

g_lang::g! {
    #![g(export)]
    pub use crate::builtin_models;

    /// `a + b`.
    fun plus<T> where { Addable<T> } (T a, T b) -> T@ { return a + b; }
    /// The function `plus` for one type.
    fun plus<T> where { Addable<T> } () -> operation<T>@ { return plus; }

    /// `a - b`.
    fun minus<T> where { Subtractable<T> } (T a, T b) -> T@ { return a - b; }
    /// The function `minus` for one type.
    fun minus<T> where { Subtractable<T> } () -> operation<T>@ { return minus; }

    /// `a * b`.
    fun multiplies<T> where { Multipliable<T> } (T a, T b) -> T@ { return a * b; }
    /// The function `multiplies` for one type.
    fun multiplies<T> where { Multipliable<T> } () -> operation<T>@ { return multiplies; }

    /// `a / b`.
    fun divides<T> where { Dividable<T> } (T a, T b) -> T@ { return a / b; }
    /// The function `divides` for one type.
    fun divides<T> where { Dividable<T> } () -> operation<T>@ { return divides; }

    /// `a % b`.
    fun modulus<T> where { Modular<T> } (T a, T b) -> T@ { return a % b; }
    /// The function `modulus` for one type.
    fun modulus<T> where { Modular<T> } () -> operation<T>@ { return modulus; }

    /// `-a`.
    fun negate<T> where { Negatable<T> } (T a) -> T@ { return -a; }
    /// The function `negate` for one type.
    fun negate<T> where { Negatable<T> } () -> (fun(T) -> T@)@ { return negate; }

    /// `a == b`.
    fun equal_to<T> where { EqualityComparable<T> } (T a, T b) -> bool@ { return a == b; }
    /// The function `equal_to` for one type.
    fun equal_to<T> where { EqualityComparable<T> } () -> relation<T>@ { return equal_to; }
    /// `a == b`, between two types.
    fun equal_to<T, U> where { EqualityComparable2<T, U> } (T a, U b) -> bool@ { return a == b; }

    /// `a != b`.
    fun not_equal_to<T> where { EqualityComparable<T> } (T a, T b) -> bool@ { return a != b; }
    /// The function `not_equal_to` for one type.
    fun not_equal_to<T> where { EqualityComparable<T> } () -> relation<T>@ { return not_equal_to; }

    /// `a < b`.
    fun less<T> where { LessThanComparable<T> } (T a, T b) -> bool@ { return a < b; }
    /// The function `less` for one type.
    fun less<T> where { LessThanComparable<T> } () -> relation<T>@ { return less; }

    /// `a > b`.
    fun greater<T> where { LessThanComparable<T> } (T a, T b) -> bool@ { return a > b; }
    /// The function `greater` for one type.
    fun greater<T> where { LessThanComparable<T> } () -> relation<T>@ { return greater; }

    /// `a <= b`.
    fun less_equal<T> where { LessThanComparable<T> } (T a, T b) -> bool@ { return a <= b; }
    /// The function `less_equal` for one type.
    fun less_equal<T> where { LessThanComparable<T> } () -> relation<T>@ { return less_equal; }

    /// `a >= b`.
    fun greater_equal<T> where { LessThanComparable<T> } (T a, T b) -> bool@ { return a >= b; }
    /// The function `greater_equal` for one type.
    fun greater_equal<T> where { LessThanComparable<T> } () -> relation<T>@ { return greater_equal; }

    /// A type whose values are true or false.
    concept Testable<T> { bool(T); };

    model Testable<bool> { };
    model <T> where { Arithmetic<T> } Testable<T> {
        bool(T x) { return x != zero(); }
    };

    /// `a and b`.
    fun logical_and<T> where { Testable<T> } (T a, T b) -> bool@ { return @bool(a) and @bool(b); }
    /// The function `logical_and` for one type.
    fun logical_and<T> where { Testable<T> } () -> relation<T>@ { return logical_and; }

    /// `a or b`.
    fun logical_or<T> where { Testable<T> } (T a, T b) -> bool@ { return @bool(a) or @bool(b); }
    /// The function `logical_or` for one type.
    fun logical_or<T> where { Testable<T> } () -> relation<T>@ { return logical_or; }

    /// `not a`.
    fun logical_not<T> where { Testable<T> } (T a) -> bool@ { return not @bool(a); }
    /// The function `logical_not` for one type.
    fun logical_not<T> where { Testable<T> } () -> predicate<T>@ { return logical_not; }

    /// `f` with its first argument fixed.
    fun bind1st<A, B, R> where { CopyConstructible<A> } (fun(A, B) -> R@ f, A a) -> (fun(B) -> R@)@ {
        return fun(B b): f(a, b);
    }

    /// `f` with its second argument fixed.
    fun bind2nd<A, B, R> where { CopyConstructible<B> } (fun(A, B) -> R@ f, B b) -> (fun(A) -> R@)@ {
        return fun(A a): f(a, b);
    }

    /// The opposite of a test of one value.
    fun not1<A>(predicate<A> test) -> predicate<A>@ { return fun(A a): not test(a); }

    /// The opposite of a test of two values.
    fun not2<A, B>(fun(A, B) -> bool@ test) -> (fun(A, B) -> bool@)@ { return fun(A a, B b): not test(a, b); }

    /// The function that gives `f(g(a))`.
    fun compose1<A, B, R>(fun(B) -> R@ f, fun(A) -> B@ g) -> (fun(A) -> R@)@ { return fun(A a): f(g(a)); }

    /// The function that gives `f(g(a), h(a))`.
    fun compose2<A, B, C, R>(fun(B, C) -> R@ f, fun(A) -> B@ g, fun(A) -> C@ h) -> (fun(A) -> R@)@ {
        return fun(A a): f(g(a), h(a));
    }

    /// The same as `compose1`.
    fun compose<A, B, R>(fun(B) -> R@ f, fun(A) -> B@ g) -> (fun(A) -> R@)@ { return compose1(f, g); }
}
