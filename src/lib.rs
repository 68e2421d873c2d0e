//! The language G inside Rust: concepts, lexically scoped models and concept-based overloading.
//!
//! Write G inside [`g!`]. The manual is in the folder `docs` of this package.
//!
//! Without the default feature `std` the crate needs only `core` and `alloc`.
#![no_std]
// G gives its warnings under this lint, and the manual must draw none.
#![doc(test(attr(deny(deprecated))))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[doc(hidden)]
pub mod rt;

#[doc(hidden)]
pub use g_macros::compile as __compile;
pub use rt::markers::{Callable, Lawful, RustModel, Sound};

/// Compiles a block of G, and makes its public declarations Rust items.
///
/// ```
/// g_lang::g! {
///     concept Double<T> { fun operator+(T, T) -> T@; };
///     model Double<int> { };
///
///     fun doubled<T> where { Double<T> } (T x) -> T@ { return x + x; }
///     fun answer() -> int@ { return doubled(21); }
/// }
///
/// assert_eq!(answer(), 42);
/// ```
#[macro_export]
macro_rules! g {
    ($($source:tt)*) => {
        $crate::prelude::__g_interface! { [$crate::__compile] $crate { $($source)* } }
    };
}

#[doc(hidden)]
pub mod prelude;

#[cfg(doctest)]
mod manual;
