//! The models that Rust's own traits give.

use super::hasher::hash_by_trait;
use super::numbers::as_string;
use crate::algorithms::sorting::strings::text_sorts_before;
use crate::foundation::concepts::{
    AddableOps, AssignableOps, CopyConstructibleOps, DefaultConstructibleOps, DividableOps,
    EqualityComparable2Ops, EqualityComparableOps, HashableOps, LessThanComparableOps, ModularOps,
    MonoidOps, MultipliableOps, NegatableOps, RegularOps, SubtractableOps,
};
use core::hash::Hash;
use core::{iter, ops};
use g_lang::RustModel;

/// Makes a name both the type of a model and its one value.
macro_rules! model {
    ($(#[$doc:meta])* $name:ident by $operations:ident) => {
        #[derive(Clone, Copy, Debug, Default)]
        pub struct $operations;

        $(#[$doc])*
        pub type $name = RustModel<$operations>;

        /// The one value of the model of this name.
        #[allow(non_upper_case_globals, reason = "it stands for a unit struct")]
        pub const $name: $name = RustModel($operations);
    };
}

model! {
    /// The model of each basic concept that Rust's own traits give: `LessThanComparable` from
    /// `PartialOrd`, `Hashable` from `Hash`, `Regular` from `Clone`, `Addable` from `Add`, and so
    /// on.
    Native by RustTraits
}

model! {
    /// Addition as a `Monoid`, for any type that an iterator can `sum`.
    Sum by Addition
}

model! {
    /// Multiplication as a `Monoid`, for any type whose `product` an iterator can take.
    Product by Multiplication
}

impl<T: Default> DefaultConstructibleOps<T> for RustTraits {
    fn new() -> T {
        T::default()
    }
}

impl<T: Clone> CopyConstructibleOps<T> for RustTraits {
    fn copy(value: &T) -> T {
        value.clone()
    }
}

impl<T: Clone> AssignableOps<T> for RustTraits {
    fn assign<'a>(target: &'a mut T, source: &'a T) -> &'a mut T {
        target.clone_from(source);
        target
    }
}

impl<T: Clone> RegularOps<T> for RustTraits {}

impl<T: PartialEq> EqualityComparableOps<T> for RustTraits {
    fn eq(a: &T, b: &T) -> bool {
        a == b
    }
}

impl<T: PartialEq<U>, U> EqualityComparable2Ops<T, U> for RustTraits {
    fn eq(a: &T, b: &U) -> bool {
        a == b
    }
}

/// A value that cannot be compared with itself, as NaN cannot, comes last.
#[inline]
pub fn sorts_before_by_trait<T: PartialOrd>(a: &T, b: &T) -> bool {
    if let (Some(a), Some(b)) = (as_string(a), as_string(b)) {
        return text_sorts_before(a, b);
    }
    let is_ordered = |value: &T| value.partial_cmp(value).is_some();
    match a.partial_cmp(b) {
        Some(order) => order.is_lt(),
        None => is_ordered(a) && !is_ordered(b),
    }
}

impl<T: PartialOrd> LessThanComparableOps<T> for RustTraits {
    fn lt(a: &T, b: &T) -> bool {
        a < b
    }

    fn le(a: &T, b: &T) -> bool {
        a <= b
    }

    fn ge(a: &T, b: &T) -> bool {
        a >= b
    }

    fn sorts_before(a: &T, b: &T) -> bool {
        sorts_before_by_trait(a, b)
    }

    fn sort_directly(elements: &mut [T], stable: bool) -> bool {
        super::numbers::sort_if_numbers(elements, stable)
    }

    fn partition_directly(elements: &mut [T], pivot: &T) -> isize {
        super::numbers::partition_if_numbers(elements, pivot)
    }
}

impl<T: Hash> HashableOps<T> for RustTraits {
    fn hash(value: &T) -> usize {
        hash_by_trait(value, 0) as usize
    }

    fn seeded_hash(value: &T, seed: u64) -> u64 {
        hash_by_trait(value, seed)
    }
}

impl<T: Clone + ops::Add<Output = T>> AddableOps<T> for RustTraits {
    fn add(a: &T, b: &T) -> T {
        a.clone() + b.clone()
    }

    fn add_assign<'a>(a: &'a mut T, b: &'a T) -> &'a mut T {
        *a = a.clone() + b.clone();
        a
    }
}

macro_rules! operators {
    ($($operations:ident from $operator:ident::$method:ident),*) => {$(
        impl<T: Clone + ops::$operator<Output = T>> $operations<T> for RustTraits {
            fn $method(a: &T, b: &T) -> T {
                a.clone().$method(b.clone())
            }
        }
    )*};
}

operators! {
    SubtractableOps from Sub::sub,
    MultipliableOps from Mul::mul,
    DividableOps from Div::div,
    ModularOps from Rem::rem
}

impl<T: Clone + ops::Neg<Output = T>> NegatableOps<T> for RustTraits {
    fn neg(value: &T) -> T {
        -value.clone()
    }
}

impl<T: Clone + ops::Add<Output = T> + iter::Sum> MonoidOps<T> for Addition {
    fn identity_elt() -> T {
        iter::empty().sum()
    }

    fn binary_op(a: &T, b: &T) -> T {
        a.clone() + b.clone()
    }
}

impl<T: Clone + ops::Mul<Output = T> + iter::Product> MonoidOps<T> for Multiplication {
    fn identity_elt() -> T {
        iter::empty().product()
    }

    fn binary_op(a: &T, b: &T) -> T {
        a.clone() * b.clone()
    }
}
