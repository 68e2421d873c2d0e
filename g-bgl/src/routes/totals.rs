//! From the sums that an algorithm works out to the results that a short form gives.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;

    /// The outcome for a total at this vertex that does not fit.
    fun overflow_at<T>(int vertex) -> outcome<T>@ {
        return failure<|T|>(@graph_error{overflow = vertex});
    }

    /// Whether the sum can be a distance in `W`, whose greatest value means that there is no path.
    fun is_distance<W> where { Weight<W> } (Weight<W>.total sum) -> bool@ {
        return fits(sum) and not has_overflowed(narrow(sum));
    }

    /// Whether `W` is a float, or another type that is not known to add exactly.
    fun may_round<W> where { Arithmetic<W> } () -> bool@ { return @W(1) / @W(2) > @W(0); }

    /// `-x`, which is never minus zero.
    fun negated<T> where { Arithmetic<T> } (T x) -> T@ { return @T(0) - x; }

    /// `x` without its sign.
    fun magnitude<T> where { Arithmetic<T> } (T x) -> T@ { return x < zero() ? negated(x) : x; }

    /// A length, and a number that decides between equal lengths.
    struct ranked<T> {
        T length;
        int rank;
    };

    model <T> where { PathAlgebra<T> } PathAlgebra<ranked<T>> {
        fun no_path() -> ranked<T>@ {
            return @ranked<T>{length = model PathAlgebra<T>.no_path()};
        }
        fun empty_path() -> ranked<T>@ {
            return @ranked<T>{length = model PathAlgebra<T>.empty_path()};
        }
        fun extend(ranked<T> a, ranked<T> b) -> ranked<T>@ {
            return @ranked<T>{length = extend(a.length, b.length), rank = a.rank + b.rank};
        }
        fun is_better(ranked<T> a, ranked<T> b) -> bool@ {
            if (is_better(a.length, b.length)) return true;
            return not is_better(b.length, a.length) and a.rank < b.rank;
        }
    };
}
