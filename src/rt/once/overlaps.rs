//! Arguments that overlap get boxes that do not, unless they are one object of one type parameter.
//! So the thread remembers the overlap, for the bodies that must not be given one.

use crate::rt::places::have_bytes_in_common;

/// Lasts for a call into boxed code.
pub struct Overlap {
    was_hidden: bool,
}

impl Overlap {
    /// For two arguments that are about to be boxed, of which one may be changed.
    #[inline]
    pub fn note<A, B>(a: *mut A, b: *mut B) -> Option<Overlap> {
        have_bytes_in_common(a, b).then(|| Overlap {
            was_hidden: thread::replace(true),
        })
    }

    /// Whether boxes that are apart may stand for objects that are not.
    #[inline]
    pub(crate) fn is_hidden() -> bool {
        thread::get()
    }
}

impl Drop for Overlap {
    fn drop(&mut self) {
        thread::replace(self.was_hidden);
    }
}

#[cfg(feature = "std")]
mod thread {
    use core::cell::Cell;

    std::thread_local!(static IS_HIDDEN: Cell<bool> = const { Cell::new(false) });

    #[inline]
    pub(super) fn get() -> bool {
        IS_HIDDEN.get()
    }

    pub(super) fn replace(is_hidden: bool) -> bool {
        IS_HIDDEN.replace(is_hidden)
    }
}

#[cfg(not(feature = "std"))]
mod thread {
    #[inline]
    pub(super) fn get() -> bool {
        false
    }

    pub(super) fn replace(_: bool) -> bool {
        panic!("to box overlapping arguments of different types needs the feature `std` of g-lang")
    }
}
