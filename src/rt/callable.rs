//! How Rust calls a G function value: `button.action.call(&point, 3)`.

use super::{Call, Fun, RawSlice, Slice, address};
use alloc::string::String;

/// The mode of a parameter or result `T`.
pub enum ReadOnly {}
/// The mode of `T!`.
pub enum Mutable {}
/// The mode of `T@`.
pub enum Owned {}

/// What Rust can pass for a parameter that G receives as `Raw`.
///
/// # Safety
/// `raw` gives what the mode promises, for as long as the held value is left alone.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not fit this parameter of the G function",
    note = "`T` takes a `&T` or a `T`, `T!` takes a `&mut T`, and `T@` takes a `T`"
)]
pub unsafe trait Argument<Mode, Raw> {
    type Held;
    fn hold(self) -> Self::Held;
    fn raw(held: &mut Self::Held) -> Raw;
}

/// An argument that a result may point into for `'a`.
///
/// # Safety
/// What `lend` gives is valid for `'a`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not fit this parameter of the G function",
    note = "its result is a reference, so `T` takes a `&T`, `T!` a `&mut T`, and `T@` a `T`"
)]
pub unsafe trait Lasting<'a, Mode, Raw> {
    fn lend(self) -> Raw;
}

macro_rules! arguments {
    ($([$($generics:tt)*] $rust:ty as $mode:ident $raw:ty {
        hold: |$this:ident| -> $held_type:ty $hold:block,
        raw: |$held:ident| $pass:expr,
    })*) => {$(
        // SAFETY: the pointer is to the held value, or is a reference with the rights of the mode.
        unsafe impl<$($generics)*> Argument<$mode, $raw> for $rust {
            type Held = $held_type;

            #[inline(always)]
            fn hold(self) -> Self::Held {
                let $this = self;
                $hold
            }

            #[inline(always)]
            fn raw($held: &mut Self::Held) -> $raw {
                $pass
            }
        }
    )*};
}

arguments! {
    [T] T as Owned T {
        hold: |value| -> Option<T> { Some(value) },
        raw: |held| held.take().expect("an argument is passed once"),
    }
    [T] T as ReadOnly *mut T {
        hold: |value| -> T { value },
        raw: |held| held,
    }
    [T] &T as ReadOnly *mut T {
        hold: |reference| -> Self { reference },
        raw: |held| address(*held),
    }
    [T] &mut T as Mutable *mut T {
        hold: |reference| -> Self { reference },
        raw: |held| *held,
    }
    [] &str as ReadOnly *mut String {
        hold: |text| -> String { text.into() },
        raw: |held| held,
    }
    [T] &[T] as ReadOnly *mut Slice<T> {
        hold: |elements| -> RawSlice<T> { RawSlice::of(core::ptr::from_ref(elements).cast_mut()) },
        raw: |held| core::ptr::from_mut(held).cast(),
    }
}

// SAFETY: nothing can point into a value that has been handed over.
unsafe impl<T> Lasting<'_, Owned, T> for T {
    fn lend(self) -> T {
        self
    }
}

// SAFETY: the reference lasts for `'a`.
unsafe impl<'a, T> Lasting<'a, ReadOnly, *mut T> for &'a T {
    fn lend(self) -> *mut T {
        address(self)
    }
}

// SAFETY: the reference lasts for `'a`.
unsafe impl<'a, T> Lasting<'a, Mutable, *mut T> for &'a mut T {
    fn lend(self) -> *mut T {
        self
    }
}

/// A call may change the function's own members, so a reference result borrows it exclusively.
macro_rules! reference_call {
    ($result:ident [$($mutable:tt)?] $($arg:ident $raw:ident $mode:ident)*) => {
        impl<$($raw, $mode,)* R> Fun<($($raw,)*), *mut R, fn($($mode),*) -> $result> {
            /// Calls the G function. The result borrows it and the arguments.
            #[inline]
            #[allow(clippy::needless_lifetimes, reason = "only some arities have no other use for it")]
pub fn call<'a>(
                &'a mut self,
                $($arg: impl Lasting<'a, $mode, $raw>,)*
            ) -> &'a $($mutable)? R {
                // SAFETY: safe G makes only safe functions, and all that the result can point
                // into is borrowed for `'a`.
                unsafe { &$($mutable)? *Call::call(self, ($($arg.lend(),)*)) }
            }
        }
    };
}

macro_rules! calls {
    ($(($($arg:ident $raw:ident $mode:ident),*))*) => {$(
        impl<$($raw, $mode,)* R> Fun<($($raw,)*), R, fn($($mode),*) -> Owned> {
            /// Calls the G function.
            #[inline]
            pub fn call(&self, $($arg: impl Argument<$mode, $raw>),*) -> R {
                call_held! { self $($arg)* }
            }
        }

        reference_call! { ReadOnly [] $($arg $raw $mode)* }
        reference_call! { Mutable [mut] $($arg $raw $mode)* }
    )*};
}

macro_rules! call_held {
    ($function:ident $($arg:ident)*) => {{
        $(let mut $arg = Held::of($arg);)*
        // SAFETY: safe G makes only safe functions, and the arguments are held over the call.
        unsafe { Call::call(address($function), ($($arg.raw(),)*)) }
    }};
}

/// Remembers which implementation made the held value.
struct Held<A: Argument<Mode, Raw>, Mode, Raw>(A::Held);

impl<A: Argument<Mode, Raw>, Mode, Raw> Held<A, Mode, Raw> {
    #[inline(always)]
    fn of(argument: A) -> Self {
        Held(argument.hold())
    }

    #[inline(always)]
    fn raw(&mut self) -> Raw {
        A::raw(&mut self.0)
    }
}

calls! {
    ()
    (a A MA)
    (a A MA, b B MB)
    (a A MA, b B MB, c C MC)
    (a A MA, b B MB, c C MC, d D MD)
    (a A MA, b B MB, c C MC, d D MD, e E ME)
    (a A MA, b B MB, c C MC, d D MD, e E ME, f F MF)
}
