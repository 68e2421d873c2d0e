//! Gives `Native` the sorts that the built-in orderings of numbers and strings have.

use alloc::string::String;
use core::ptr;

macro_rules! numbers {
    ($($sort:ident: $number:ident),*) => {
        g_lang::g! {
            use crate::foundation::builtin_models;
            $(
                fun $sort(slice<$number>! xs, bool stable) -> bool@ {
                    return model LessThanComparable<$number>.sort_directly(xs, stable);
                }
            )*
        }

        $(impl WithoutLifetime for $number {})*

        /// Says whether it has sorted the elements.
        #[inline]
        pub fn sort_if_numbers<T>(elements: &mut [T], stable: bool) -> bool {
            $(
                if let Some(numbers) = slice_as::<T, $number>(elements) {
                    return $sort(numbers, stable);
                }
            )*
            false
        }
    };
}

numbers! {
    sort_i8: i8, sort_i16: i16, sort_i32: i32, sort_i64: i64, sort_isize: isize,
    sort_u8: u8, sort_u16: u16, sort_u32: u32, sort_u64: u64, sort_usize: usize,
    sort_f32: f32, sort_f64: f64, sort_texts: String
}

g_lang::g! {
    use crate::algorithms::sorting::numbers::kinds;

    fun partition_i32(slice<int>! xs, int pivot) -> ptrdiff_t@ { return partition_numbers(xs, pivot); }
    fun partition_i64(slice<long>! xs, long pivot) -> ptrdiff_t@ { return partition_numbers(xs, pivot); }
}

/// Gives the number of elements that it has put first, or -1.
#[inline]
pub fn partition_if_numbers<T>(elements: &mut [T], pivot: &T) -> isize {
    let by_ints = partition_as(elements, pivot, partition_i32);
    let by_either = by_ints.or_else(|| partition_as(elements, pivot, partition_i64));
    by_either.unwrap_or(-1)
}

fn partition_as<T, N: Copy + WithoutLifetime>(
    elements: &mut [T],
    pivot: &T,
    partition: fn(&mut [N], N) -> isize,
) -> Option<isize> {
    Some(partition(slice_as(elements)?, *value_as(pivot)?))
}

/// The value, if it is a `String`.
#[inline]
pub fn as_string<T>(value: &T) -> Option<&String> {
    value_as(value)
}

/// Implemented only for types that have no lifetime, so that a type with the same id is the same.
trait WithoutLifetime: 'static {}

#[inline]
fn is<T, Known: WithoutLifetime>() -> bool {
    typeid::of::<T>() == typeid::of::<Known>()
}

#[inline]
fn value_as<T, Known: WithoutLifetime>(value: &T) -> Option<&Known> {
    // SAFETY: `T` is that very type.
    is::<T, Known>().then(|| unsafe { &*ptr::from_ref(value).cast() })
}

#[inline]
fn slice_as<T, Known: WithoutLifetime>(elements: &mut [T]) -> Option<&mut [Known]> {
    // SAFETY: `T` is that very type.
    is::<T, Known>().then(|| unsafe { &mut *(ptr::from_mut(elements) as *mut [Known]) })
}
