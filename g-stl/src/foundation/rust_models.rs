//! The basic concepts for Rust's data: from Rust's traits where no other model applies, and for
//! `Option`, `Result`, `Box` and tuples from the models of what they hold.

use crate::from_rust::hasher::hash_by_trait;
use crate::from_rust::native::sorts_before_by_trait;

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;

    #[g(fallback)] model <T> where { Default<T> } DefaultConstructible<T> { };
    #[g(fallback)] model <T> where { Clone<T> } Regular<T> { };
    #[g(fallback)] model <T> where { PartialEq<T> } EqualityComparable<T> { };

    #[g(fallback)]
    model <T> where { PartialOrd<T> } LessThanComparable<T> {
        extern fun sorts_before(T a, T b) -> bool@ { sorts_before_by_trait(a, b) }
    };

    #[g(fallback)]
    model <T> where { Hash<T> } Hashable<T> {
        extern fun hash(T value) -> size_t@ { hash_by_trait(value, 0) as usize }
        extern fun seeded_hash(T value, u64 seed) -> u64@ { hash_by_trait(value, seed) }
    };

    /// A new box with a copy of the value.
    fun operator@<T> where { CopyConstructible<T> } (Box<T> other) -> Box<T>@ {
        return @Box<T>(*other);
    }

    /// Takes the value of `source`, which is a copy unless it is a temporary.
    extern fun operator=<T>(Box<T>! target, Box<T>@ source) -> Box<T>! {
        *target = source;
        target
    }

    model <T> DefaultConstructible<Option<T>> { };
    model <T> where { CopyConstructible<T> } Regular<Option<T>> { };
    model <T, E> where { CopyConstructible<T>, CopyConstructible<E> } Regular<Result<T, E>> { };
    model <T> where { CopyConstructible<T> } Regular<Box<T>> { };
    model <A, B> where { Regular<A>, Regular<B> } Regular<(A, B)> { };
    model <A, B, C> where { Regular<A>, Regular<B>, Regular<C> } Regular<(A, B, C)> { };
}
