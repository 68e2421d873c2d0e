//! The operations of a model, for Rust code that has only its type.

use crate::foundation::concepts::{EqualityComparable, Hashable, LessThanComparable, Monoid};
use g_lang::Callable;

mod bridge {
    g_lang::g! {
        use crate::foundation::concepts;

        concept Order<T> { fun is_before(T, T) -> bool@; fun is_less(T, T) -> bool@; };
        concept Equality<T> { fun is_same(T, T) -> bool@; };
        concept Hashing<T> { fun hash_of(T) -> size_t@; };
        concept Combining<T> { fun unit() -> T@; fun combined(T, T) -> T@; };

        #[g(name = "OrderOf")]
        model <T> where { LessThanComparable<T> } Order<T> {
            fun is_before(T a, T b) -> bool@ { return sorts_before(a, b); }
            fun is_less(T a, T b) -> bool@ { return a < b; }
        };

        #[g(name = "EqualityOf")]
        model <T> where { EqualityComparable<T> } Equality<T> {
            fun is_same(T a, T b) -> bool@ { return a == b; }
        };

        #[g(name = "HashingOf")]
        model <T> where { Hashable<T> } Hashing<T> {
            fun hash_of(T x) -> size_t@ { return hash(x); }
        };

        #[g(name = "CombiningOf")]
        model <T> where { Monoid<T> } Combining<T> {
            fun unit() -> T@ { return identity_elt(); }
            fun combined(T a, T b) -> T@ { return binary_op(a, b); }
        };

        fun call_before<T> where { Order<T> } (T a, T b) -> bool@ { return is_before(a, b); }
        fun call_less<T> where { Order<T> } (T a, T b) -> bool@ { return is_less(a, b); }
        fun call_same<T> where { Equality<T> } (T a, T b) -> bool@ { return is_same(a, b); }
        fun call_hash<T> where { Hashing<T> } (T x) -> size_t@ { return hash_of(x); }
        fun call_unit<T> where { Combining<T> } () -> T@ { return unit(); }
        fun call_combined<T> where { Combining<T> } (T a, T b) -> T@ { return combined(a, b); }
    }
}

use bridge::{CombiningOf, EqualityOf, HashingOf, OrderOf};

/// The one value of a model in `bridge`.
fn bridged<Model>() -> Model {
    const { assert!(size_of::<Model>() == 0) };
    // SAFETY: each of the four holds only a `PhantomData`.
    unsafe { core::mem::zeroed() }
}

pub fn sorts_before<T, M: LessThanComparable<T> + Callable>(a: &T, b: &T) -> bool {
    bridge::call_before(a, b, bridged::<OrderOf<T, M>>())
}

pub fn is_less<T, M: LessThanComparable<T> + Callable>(a: &T, b: &T) -> bool {
    bridge::call_less(a, b, bridged::<OrderOf<T, M>>())
}

pub fn is_equal<T, M: EqualityComparable<T> + Callable>(a: &T, b: &T) -> bool {
    bridge::call_same(a, b, bridged::<EqualityOf<T, M>>())
}

pub fn hash<T, M: Hashable<T> + Callable>(value: &T) -> usize {
    bridge::call_hash(value, bridged::<HashingOf<T, M>>())
}

pub fn identity<T, M: Monoid<T> + Callable>() -> T {
    bridge::call_unit(bridged::<CombiningOf<T, M>>())
}

pub fn combine<T, M: Monoid<T> + Callable>(a: &T, b: &T) -> T {
    bridge::call_combined(a, b, bridged::<CombiningOf<T, M>>())
}

pub fn ordering<T, M>(a: &T, b: &T) -> core::cmp::Ordering
where
    M: LessThanComparable<T> + Callable,
{
    if sorts_before::<T, M>(a, b) {
        core::cmp::Ordering::Less
    } else if sorts_before::<T, M>(b, a) {
        core::cmp::Ordering::Greater
    } else {
        core::cmp::Ordering::Equal
    }
}
