//! Keeps a function expression from being entered while it has lent out what it changes.

use alloc::rc::Rc;
use core::cell::Cell;
use core::mem::ManuallyDrop;

/// For a function that changes its own members. Each copy has its own.
#[derive(Default)]
pub struct Guard(Cell<bool>);

/// For a function that changes variables that it borrows. Its copies borrow the same.
#[derive(Default)]
pub struct SharedGuard(ManuallyDrop<Rc<Guard>>);

pub struct Running<'a>(&'a Cell<bool>);

impl Guard {
    #[inline(always)]
    pub fn enter(&self) -> Running<'_> {
        self.assert_idle();
        self.0.set(true);
        Running(&self.0)
    }

    #[inline(always)]
    pub fn for_copy(&self) -> Guard {
        self.assert_idle();
        Guard::default()
    }

    #[inline(always)]
    fn assert_idle(&self) {
        assert!(
            !self.0.get(),
            "a function that changes its members or borrows was called or copied while it was running"
        );
    }
}

impl SharedGuard {
    #[inline(always)]
    pub fn enter(&self) -> Running<'_> {
        self.0.enter()
    }

    #[inline(always)]
    pub fn for_copy(&self) -> SharedGuard {
        self.0.assert_idle();
        SharedGuard(ManuallyDrop::new(Rc::clone(&self.0)))
    }
}

/// `Rc`'s own destructor passes its address to a function that is not inlined. That would keep the
/// function expression in memory, with all that it borrows, and no loop over it could be optimized.
impl Drop for SharedGuard {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: the field is not used again.
        Rc::into_inner(unsafe { ManuallyDrop::take(&mut self.0) });
    }
}

impl Drop for Running<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.0.set(false);
    }
}
