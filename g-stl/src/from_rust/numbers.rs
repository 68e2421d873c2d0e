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

        /// Says whether it has sorted the elements.
        #[inline]
        pub fn sort_if_numbers<T>(elements: &mut [T], stable: bool) -> bool {
            $(
                if typeid::of::<T>() == typeid::of::<$number>() {
                    let numbers = ptr::from_mut(elements) as *mut [$number];
                    // SAFETY: none of these types has a lifetime, so `T` is that very type.
                    return $sort(unsafe { &mut *numbers }, stable);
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

fn partition_as<T, N: Copy + 'static>(
    elements: &mut [T],
    pivot: &T,
    partition: fn(&mut [N], N) -> isize,
) -> Option<isize> {
    let numbers = ptr::from_mut(elements) as *mut [N];
    let pivot = ptr::from_ref(pivot).cast::<N>();
    // SAFETY: `N` is a number, which has no lifetime, so `T` is that very type.
    (typeid::of::<T>() == typeid::of::<N>()).then(|| unsafe { partition(&mut *numbers, *pivot) })
}

/// The value, if it is a `String`.
#[inline]
pub fn as_string<T>(value: &T) -> Option<&String> {
    let is_string = typeid::of::<T>() == typeid::of::<String>();
    // SAFETY: `String` has no lifetime, so `T` is that very type.
    is_string.then(|| unsafe { &*ptr::from_ref(value).cast() })
}
