//! A stored function whose signature cannot be boxed. Its block lists all that it can be, and a
//! call chooses among them by key.

use super::{Adapted, Site};
use crate::rt::{Call, Either, Fun, Function};

#[repr(C)]
struct Listed<F> {
    key: u64,
    function: Adapted<F>,
}

pub unsafe fn listed<Args, Result, Modes, S: Site, F: Function>(
    function: Adapted<F>,
) -> Fun<Args, Result, Modes> {
    Fun::of(Listed {
        key: S::KEY,
        function,
    })
}

/// The function was made by [`listed`].
#[inline]
pub unsafe fn listed_key<Args, Result, Modes>(this: *mut Fun<Args, Result, Modes>) -> u64 {
    // SAFETY: the key comes first, whatever follows it.
    unsafe { Fun::state(this).cast::<u64>().read() }
}

/// The function was made by [`listed`] of an `F`.
#[inline]
pub unsafe fn listed_function<F, Args, Result, Modes>(
    this: *mut Fun<Args, Result, Modes>,
) -> *mut F {
    // SAFETY: the caller's contract.
    unsafe { Adapted::address(&raw mut (*Fun::state(this).cast::<Listed<F>>()).function) }
}

#[cold]
pub fn unlisted<T>() -> T {
    panic!("this polymorphic function cannot be boxed, and was stored by an unrelated block")
}

pub unsafe fn adapted_side<A, B>(either: Adapted<Either<A, B>>) -> Either<Adapted<A>, Adapted<B>> {
    match either {
        Adapted::Owned(Either::Left(a)) => Either::Left(Adapted::Owned(a)),
        Adapted::Owned(Either::Right(b)) => Either::Right(Adapted::Owned(b)),
        // SAFETY: the caller's contract.
        Adapted::Lent(either) => match unsafe { crate::rt::side(either) } {
            Either::Left(a) => Either::Left(Adapted::Lent(a)),
            Either::Right(b) => Either::Right(Adapted::Lent(b)),
        },
    }
}

impl<F: Function> Function for Listed<F> {
    unsafe fn copy(this: *mut Self) -> Self {
        // SAFETY: the caller's contract.
        unsafe {
            Listed {
                key: (*this).key,
                function: Adapted::Owned(F::copy(Adapted::address(&raw mut (*this).function))),
            }
        }
    }
}

impl<F: Function, Args, Result> Call<Args, Result> for Listed<F> {
    /// Only a caller that takes the type for a boxed one comes here.
    unsafe fn call(_: *mut Self, _: Args) -> Result {
        unlisted()
    }
}
