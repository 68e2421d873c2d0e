//! Gives `Native` the sorts that the built-in orderings of numbers and strings have.

use alloc::string::String;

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
                    let numbers = core::ptr::from_mut(elements) as *mut [$number];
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

/// The value, if it is a `String`.
#[inline]
pub fn as_string<T>(value: &T) -> Option<&String> {
    let is_string = typeid::of::<T>() == typeid::of::<String>();
    // SAFETY: `String` has no lifetime, so `T` is that very type.
    is_string.then(|| unsafe { &*core::ptr::from_ref(value).cast() })
}
