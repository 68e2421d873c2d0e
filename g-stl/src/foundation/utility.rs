//! `pair` and `swap`.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::builtin_models;

    /// Exchanges two objects bit for bit, so it copies nothing and needs no model.
    // Nothing can panic while a place is empty, and an object that is both gets its own bits back.
    #[unsafe(trusted, aliasing)]
    fun swap<T>(T! a, T! b) {
        let held = memory.take(&a);
        memory.relocate(&b, 1, &a);
        new (&b) T(move(held));
    }

    /// Two values. Pairs are ordered by `first`, then by `second`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct pair<A, B> { A first; B second; };

    /// `@pair<A, B>(first, second)`.
    fun operator@<A, B>(A@ first, B@ second) -> pair<A, B>@ {
        return @pair<A, B>{first = move(first), second = move(second)};
    }

    /// A pair, with its types deduced.
    fun make_pair<A, B>(A@ first, B@ second) -> pair<A, B>@ {
        return @pair<A, B>(move(first), move(second));
    }

    /// Whether both members are equal.
    fun operator==<A, B> where { EqualityComparable<A>, EqualityComparable<B> }
    (pair<A, B> p, pair<A, B> q) -> bool@ {
        return p.first == q.first and p.second == q.second;
    }

    /// `not (p == q)`.
    fun operator!=<A, B> where { EqualityComparable<A>, EqualityComparable<B> }
    (pair<A, B> p, pair<A, B> q) -> bool@ {
        return not (p == q);
    }

    /// Compares by `first`, then by `second`.
    fun operator< <A, B> where { LessThanComparable<A>, LessThanComparable<B> }
    (pair<A, B> p, pair<A, B> q) -> bool@ {
        return p.first < q.first or not (q.first < p.first) and p.second < q.second;
    }

    /// `q < p`.
    fun operator> <A, B> where { LessThanComparable<A>, LessThanComparable<B> }
    (pair<A, B> p, pair<A, B> q) -> bool@ {
        return q < p;
    }

    /// `not (q < p)`.
    fun operator<=<A, B> where { LessThanComparable<A>, LessThanComparable<B> }
    (pair<A, B> p, pair<A, B> q) -> bool@ {
        return not (q < p);
    }

    /// `not (p < q)`.
    fun operator>=<A, B> where { LessThanComparable<A>, LessThanComparable<B> }
    (pair<A, B> p, pair<A, B> q) -> bool@ {
        return not (p < q);
    }

    /// Depends on both members, and on their order.
    fun hash<A, B> where { Hashable<A>, Hashable<B> } (pair<A, B> p) -> size_t@ {
        return hash(p.first) * @size_t(0x9e3779b97f4a7c15) + hash(p.second);
    }

    model <A, B> where { DefaultConstructible<A>, DefaultConstructible<B> }
    DefaultConstructible<pair<A, B>> { };
    model <A, B> where { CopyConstructible<A>, CopyConstructible<B> }
    CopyConstructible<pair<A, B>> { };
    model <A, B> where { Assignable<A>, Assignable<B> } Assignable<pair<A, B>> { };
    model <A, B> where { Regular<A>, Regular<B> } Regular<pair<A, B>> { };
    model <A, B> where { EqualityComparable<A>, EqualityComparable<B> }
    EqualityComparable<pair<A, B>> { };
    model <A, B> where { LessThanComparable<A>, LessThanComparable<B> }
    LessThanComparable<pair<A, B>> {
        fun sorts_before(pair<A, B> p, pair<A, B> q) -> bool@ {
            if (sorts_before(p.first, q.first)) return true;
            return not sorts_before(q.first, p.first) and sorts_before(p.second, q.second);
        }
    };

    model <A, B> where { Hashable<A>, Hashable<B> } Hashable<pair<A, B>> {
        fun seeded_hash(pair<A, B> p, u64 seed) -> u64@ {
            return seeded_hash(p.second, seeded_hash(p.first, seed));
        }
    };
}
