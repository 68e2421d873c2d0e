//! The operators as functions.
//!
//! Each operator can be passed as `less`, `less<|int|>`, `less<|int|>()` or `@less<int>()`. All
//! four inline.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::functional::binders;

    /// `a + b`.
    fun plus<T> where { Addable<T> } (T a, T b) -> T@ { return a + b; }
    /// The function `plus` for one type.
    fun plus<T> where { Addable<T> } () -> operation<T>@ { return plus; }
    /// `plus` as an object.
    struct plus<T> { };
    /// Calls `plus`.
    fun operator()<T> where { Addable<T> } (plus<T>, T a, T b) -> T@ { return plus(a, b); }

    /// `a - b`.
    fun minus<T> where { Subtractable<T> } (T a, T b) -> T@ { return a - b; }
    /// The function `minus` for one type.
    fun minus<T> where { Subtractable<T> } () -> operation<T>@ { return minus; }
    /// `minus` as an object.
    struct minus<T> { };
    /// Calls `minus`.
    fun operator()<T> where { Subtractable<T> } (minus<T>, T a, T b) -> T@ { return minus(a, b); }

    /// `a * b`.
    fun multiplies<T> where { Multipliable<T> } (T a, T b) -> T@ { return a * b; }
    /// The function `multiplies` for one type.
    fun multiplies<T> where { Multipliable<T> } () -> operation<T>@ { return multiplies; }
    /// `multiplies` as an object.
    struct multiplies<T> { };
    /// Calls `multiplies`.
    fun operator()<T> where { Multipliable<T> } (multiplies<T>, T a, T b) -> T@ {
        return multiplies(a, b);
    }

    /// `a / b`.
    fun divides<T> where { Dividable<T> } (T a, T b) -> T@ { return a / b; }
    /// The function `divides` for one type.
    fun divides<T> where { Dividable<T> } () -> operation<T>@ { return divides; }
    /// `divides` as an object.
    struct divides<T> { };
    /// Calls `divides`.
    fun operator()<T> where { Dividable<T> } (divides<T>, T a, T b) -> T@ { return divides(a, b); }

    /// `a % b`.
    fun modulus<T> where { Modular<T> } (T a, T b) -> T@ { return a % b; }
    /// The function `modulus` for one type.
    fun modulus<T> where { Modular<T> } () -> operation<T>@ { return modulus; }
    /// `modulus` as an object.
    struct modulus<T> { };
    /// Calls `modulus`.
    fun operator()<T> where { Modular<T> } (modulus<T>, T a, T b) -> T@ { return modulus(a, b); }

    /// `-a`.
    fun negate<T> where { Negatable<T> } (T a) -> T@ { return -a; }
    /// The function `negate` for one type.
    fun negate<T> where { Negatable<T> } () -> (fun(T) -> T@)@ { return negate; }
    /// `negate` as an object.
    struct negate<T> { };
    /// Calls `negate`.
    fun operator()<T> where { Negatable<T> } (negate<T>, T a) -> T@ { return negate(a); }

    /// `a == b`.
    fun equal_to<T> where { EqualityComparable<T> } (T a, T b) -> bool@ { return a == b; }
    /// The function `equal_to` for one type.
    fun equal_to<T> where { EqualityComparable<T> } () -> relation<T>@ { return equal_to; }
    /// `equal_to` as an object.
    struct equal_to<T> { };
    /// Calls `equal_to`.
    fun operator()<T> where { EqualityComparable<T> } (equal_to<T>, T a, T b) -> bool@ {
        return equal_to(a, b);
    }

    /// `a == b`, between two types.
    fun equal_to<T, U> where { EqualityComparable2<T, U> } (T a, U b) -> bool@ { return a == b; }

    /// `a != b`.
    fun not_equal_to<T> where { EqualityComparable<T> } (T a, T b) -> bool@ { return a != b; }
    /// The function `not_equal_to` for one type.
    fun not_equal_to<T> where { EqualityComparable<T> } () -> relation<T>@ { return not_equal_to; }
    /// `not_equal_to` as an object.
    struct not_equal_to<T> { };
    /// Calls `not_equal_to`.
    fun operator()<T> where { EqualityComparable<T> } (not_equal_to<T>, T a, T b) -> bool@ {
        return not_equal_to(a, b);
    }

    /// `a < b`.
    fun less<T> where { LessThanComparable<T> } (T a, T b) -> bool@ { return a < b; }
    /// The function `less` for one type.
    fun less<T> where { LessThanComparable<T> } () -> relation<T>@ { return less; }
    /// `less` as an object.
    struct less<T> { };
    /// Calls `less`.
    fun operator()<T> where { LessThanComparable<T> } (less<T>, T a, T b) -> bool@ {
        return less(a, b);
    }

    /// The order that sorts, heaps and searches use unless they are given one: `<`, with NaN last.
    fun sorted_order<T> where { LessThanComparable<T> } (T a, T b) -> bool@ {
        return sorts_before(a, b);
    }

    /// `a > b`.
    fun greater<T> where { LessThanComparable<T> } (T a, T b) -> bool@ { return a > b; }
    /// The function `greater` for one type.
    fun greater<T> where { LessThanComparable<T> } () -> relation<T>@ { return greater; }
    /// `greater` as an object.
    struct greater<T> { };
    /// Calls `greater`.
    fun operator()<T> where { LessThanComparable<T> } (greater<T>, T a, T b) -> bool@ {
        return greater(a, b);
    }

    /// `a <= b`.
    fun less_equal<T> where { LessThanComparable<T> } (T a, T b) -> bool@ { return a <= b; }
    /// The function `less_equal` for one type.
    fun less_equal<T> where { LessThanComparable<T> } () -> relation<T>@ { return less_equal; }
    /// `less_equal` as an object.
    struct less_equal<T> { };
    /// Calls `less_equal`.
    fun operator()<T> where { LessThanComparable<T> } (less_equal<T>, T a, T b) -> bool@ {
        return less_equal(a, b);
    }

    /// `a >= b`.
    fun greater_equal<T> where { LessThanComparable<T> } (T a, T b) -> bool@ { return a >= b; }
    /// The function `greater_equal` for one type.
    fun greater_equal<T> where { LessThanComparable<T> } () -> relation<T>@ {
        return greater_equal;
    }

    /// `greater_equal` as an object.
    struct greater_equal<T> { };
    /// Calls `greater_equal`.
    fun operator()<T> where { LessThanComparable<T> } (greater_equal<T>, T a, T b) -> bool@ {
        return greater_equal(a, b);
    }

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
    /// `logical_and` as an object.
    struct logical_and<T> { };
    /// Calls `logical_and`.
    fun operator()<T> where { Testable<T> } (logical_and<T>, T a, T b) -> bool@ {
        return logical_and(a, b);
    }

    /// `a or b`.
    fun logical_or<T> where { Testable<T> } (T a, T b) -> bool@ { return @bool(a) or @bool(b); }
    /// The function `logical_or` for one type.
    fun logical_or<T> where { Testable<T> } () -> relation<T>@ { return logical_or; }
    /// `logical_or` as an object.
    struct logical_or<T> { };
    /// Calls `logical_or`.
    fun operator()<T> where { Testable<T> } (logical_or<T>, T a, T b) -> bool@ {
        return logical_or(a, b);
    }

    /// `not a`.
    fun logical_not<T> where { Testable<T> } (T a) -> bool@ { return not @bool(a); }
    /// The function `logical_not` for one type.
    fun logical_not<T> where { Testable<T> } () -> predicate<T>@ { return logical_not; }
    /// `logical_not` as an object.
    struct logical_not<T> { };
    /// Calls `logical_not`.
    fun operator()<T> where { Testable<T> } (logical_not<T>, T a) -> bool@ {
        return logical_not(a);
    }
}
