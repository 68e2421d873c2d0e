//! The language G inside Rust: concepts, lexically scoped models and concept-based overloading.
//!
//! See [`g!`].

#[doc(hidden)]
pub mod rt;

#[doc(hidden)]
pub use g_macros::compile as __compile;
pub use rt::markers::{Callable, Lawful, RustModel, Sound};

/// Compiles a block of G, and makes its declarations Rust items.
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
