//! Orderings made of other orderings.

use super::calls::{is_less, ordering, sorts_before};
use crate::foundation::concepts::{LessThanComparable, LessThanComparableOps};
use core::cmp::Ordering;
use g_lang::{Callable, RustModel};

/// How two values compare under a model.
pub fn compare<T, M>(a: &T, b: &T, _order: M) -> Ordering
where
    M: LessThanComparable<T> + Callable,
{
    ordering::<T, M>(a, b)
}

/// A model as the function that `sort_by`, `max_by` and their kin take.
///
/// ```
/// let mut heights = [2.5, f64::NAN, 1.0];
/// heights.sort_by(g_stl::comparator(g_stl::Native));
/// assert_eq!(heights[..2], [1.0, 2.5]);
/// ```
pub fn comparator<T, M>(_order: M) -> impl Fn(&T, &T) -> Ordering + Copy
where
    M: LessThanComparable<T> + Callable,
{
    ordering::<T, M>
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Reversal<M>(M);

/// The opposite of the ordering `M`.
pub type Reversed<M> = RustModel<Reversal<M>>;

/// The opposite of an ordering.
pub const fn reversed<M>(order: M) -> Reversed<M> {
    RustModel(Reversal(order))
}

impl<T, M: LessThanComparable<T> + Callable> LessThanComparableOps<T> for Reversal<M> {
    fn lt(a: &T, b: &T) -> bool {
        is_less::<T, M>(b, a)
    }

    fn sorts_before(a: &T, b: &T) -> bool {
        sorts_before::<T, M>(b, a)
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Succession<First, Second>(First, Second);

/// The ordering `First`, and `Second` among the values that it does not tell apart.
pub type Then<First, Second> = RustModel<Succession<First, Second>>;

/// The ordering `first`, and `second` among the values that it does not tell apart.
pub const fn then<First, Second>(first: First, second: Second) -> Then<First, Second> {
    RustModel(Succession(first, second))
}

impl<T, First, Second> LessThanComparableOps<T> for Succession<First, Second>
where
    First: LessThanComparable<T> + Callable,
    Second: LessThanComparable<T> + Callable,
{
    fn lt(a: &T, b: &T) -> bool {
        match ordering::<T, First>(a, b) {
            Ordering::Equal => sorts_before::<T, Second>(a, b),
            decided => decided.is_lt(),
        }
    }
}

/// The ordering of values by a key, which is ordered by a model or else by
/// [`Native`](type@crate::Native).
///
/// A model has no state, so the key cannot capture a variable. It is not copied or moved, so it can
/// be any member.
///
/// ```
/// use g_stl::{Native, by_key, reversed, then};
///
/// struct Runner { name: String, laps: u32 }
///
/// let runner = |name: &str, laps| Runner { name: name.into(), laps };
/// let mut runners = [runner("bo", 3), runner("cy", 5), runner("al", 3)];
/// let most_laps = by_key!(|r: &Runner| r.laps, reversed(Native));
/// g_stl::sort(&mut runners, then(most_laps, by_key!(|r: &Runner| r.name)));
/// assert_eq!(runners.map(|r| r.name), ["cy", "al", "bo"]);
/// ```
#[macro_export]
macro_rules! by_key {
    (|$value:ident: &$type:ty| $key:expr $(,)?) => {
        $crate::by_key!(|$value: &$type| $key, $crate::Native)
    };
    (|$value:ident: &$type:ty| $key:expr, $order:expr $(,)?) => {{
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::default::Default)]
        struct __ByKey;

        impl $crate::concepts::LessThanComparableOps<$type> for __ByKey {
            fn lt(a: &$type, b: &$type) -> bool {
                let $value = a;
                let first = &$key;
                let $value = b;
                $crate::__sorts_before(first, &$key, $order)
            }
        }

        $crate::__RustModel(__ByKey)
    }};
}

#[doc(hidden)]
pub fn __sorts_before<T, M: LessThanComparable<T> + Callable>(a: &T, b: &T, _: M) -> bool {
    sorts_before::<T, M>(a, b)
}
