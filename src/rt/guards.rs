//! Keeps a function expression from being entered while it has lent out what it changes.

use alloc::rc::Rc;
use core::cell::Cell;

/// For a function that changes its own members. Each copy has its own.
#[derive(Default)]
pub struct Guard(Cell<bool>);

/// For a function that changes variables that it borrows. Its copies borrow the same.
#[derive(Default)]
pub struct SharedGuard(Rc<Guard>);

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
        SharedGuard(Rc::clone(&self.0))
    }
}

impl Drop for Running<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.0.set(false);
    }
}
