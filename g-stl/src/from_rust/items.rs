//! The algorithms that read each element once, on Rust's iterators and borrowed collections.

use super::calls::{combine, identity, is_equal, ordering, sorts_before};
use crate::foundation::concepts::{EqualityComparable, LessThanComparable, Monoid};
use g_lang::Callable;

/// An iterator, whose elements are its items, or a reference to a collection, whose elements are
/// only borrowed. `Kind` is inferred.
///
/// So a model for `String` serves `&words` and `words.into_iter()`, and `words.iter()` needs one
/// for `&String`.
pub trait Elements<Kind>: IntoIterator {
    /// The type that the model is for.
    type Element;

    #[doc(hidden)]
    fn element(item: &Self::Item) -> &Self::Element;
}

pub enum Owned {}
pub enum Borrowed {}

impl<I: Iterator> Elements<Owned> for I {
    type Element = I::Item;

    fn element(item: &I::Item) -> &I::Item {
        item
    }
}

impl<'a, T: 'a, C: ?Sized> Elements<Borrowed> for &'a C
where
    &'a C: IntoIterator<Item = &'a T>,
{
    type Element = T;

    fn element<'item>(item: &'item &'a T) -> &'item T {
        item
    }
}

/// Combines the elements by a `Monoid`, first to last.
///
/// ```
/// assert_eq!(g_stl::accumulate(&[2, 3, 4], g_stl::Sum), 9);
/// assert_eq!(g_stl::accumulate(1..=5, g_stl::Product), 120);
/// ```
pub fn accumulate<T, Kind, Xs, M>(xs: Xs, _monoid: M) -> T
where
    Xs: Elements<Kind, Element = T>,
    M: Monoid<T> + Callable,
{
    let add = |total, x| combine::<T, M>(&total, Xs::element(&x));
    xs.into_iter().fold(identity::<T, M>(), add)
}

/// The first of the least elements. n - 1 comparisons.
pub fn min_element<T, Kind, Xs, M>(xs: Xs, _order: M) -> Option<Xs::Item>
where
    Xs: Elements<Kind, Element = T>,
    M: LessThanComparable<T> + Callable,
{
    xs.into_iter().reduce(|least, x| {
        let is_less = sorts_before::<T, M>(Xs::element(&x), Xs::element(&least));
        if is_less { x } else { least }
    })
}

/// The first of the greatest elements. n - 1 comparisons.
pub fn max_element<T, Kind, Xs, M>(xs: Xs, order: M) -> Option<Xs::Item>
where
    Xs: Elements<Kind, Element = T>,
    M: LessThanComparable<T> + Callable,
{
    min_element(xs, crate::reversed(order))
}

/// Whether no element is less than the one before it.
pub fn is_sorted<T, Kind, Xs, M>(xs: Xs, _order: M) -> bool
where
    Xs: Elements<Kind, Element = T>,
    M: LessThanComparable<T> + Callable,
{
    xs.into_iter()
        .is_sorted_by(|a, b| !sorts_before::<T, M>(Xs::element(b), Xs::element(a)))
}

/// The index of the first element that equals `value`.
pub fn find<T, Kind, Xs, M>(xs: Xs, value: &T, _equality: M) -> Option<usize>
where
    Xs: Elements<Kind, Element = T>,
    M: EqualityComparable<T> + Callable,
{
    xs.into_iter()
        .position(|x| is_equal::<T, M>(Xs::element(&x), value))
}

/// How many elements equal `value`.
pub fn count<T, Kind, Xs, M>(xs: Xs, value: &T, _equality: M) -> usize
where
    Xs: Elements<Kind, Element = T>,
    M: EqualityComparable<T> + Callable,
{
    let is_wanted = |x: &Xs::Item| is_equal::<T, M>(Xs::element(x), value);
    xs.into_iter().filter(is_wanted).count()
}

/// Whether both have the same length, and equal elements.
pub fn equal<T, XKind, YKind, Xs, Ys, M>(xs: Xs, ys: Ys, _equality: M) -> bool
where
    Xs: Elements<XKind, Element = T>,
    Ys: Elements<YKind, Element = T>,
    M: EqualityComparable<T> + Callable,
{
    let mut ys = ys.into_iter();
    let is_matched = |x| {
        ys.next()
            .is_some_and(|y| is_equal::<T, M>(Xs::element(&x), Ys::element(&y)))
    };
    xs.into_iter().all(is_matched) && ys.next().is_none()
}

/// Whether `xs` comes before `ys` in dictionary order.
pub fn lexicographical_compare<T, XKind, YKind, Xs, Ys, M>(xs: Xs, ys: Ys, _: M) -> bool
where
    Xs: Elements<XKind, Element = T>,
    Ys: Elements<YKind, Element = T>,
    M: LessThanComparable<T> + Callable,
{
    let mut xs = xs.into_iter();
    for y in ys {
        let Some(x) = xs.next() else {
            return true;
        };
        let order = ordering::<T, M>(Xs::element(&x), Ys::element(&y));
        if order.is_ne() {
            return order.is_lt();
        }
    }
    false
}
