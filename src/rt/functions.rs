//! Function values. `Args` is a tuple, with a pointer for each reference.

use std::cell::RefCell;
use std::rc::Rc;

pub trait Function: Sized {
    unsafe fn copy(this: *mut Self) -> Self;
}

pub trait Call<Args, Result>: Function {
    unsafe fn call(this: *mut Self, args: Args) -> Result;

    #[inline]
    unsafe fn erase(self) -> Fun<Args, Result> {
        Fun {
            state: Box::into_raw(Box::new(self)).cast(),
            call: |state, args| unsafe { Self::call(state.cast(), args) },
            copy: |state| unsafe { Self::copy(state.cast()).erase() },
            drop: |state| drop(unsafe { Box::from_raw(state.cast::<Self>()) }),
        }
    }
}

/// Any function of one signature. Unlike a `dyn`, it asks no lifetime bound of generic G code.
pub struct Fun<Args, Result> {
    state: *mut (),
    call: unsafe fn(*mut (), Args) -> Result,
    copy: unsafe fn(*mut ()) -> Self,
    drop: unsafe fn(*mut ()),
}

impl<Args, Result> Function for Fun<Args, Result> {
    #[inline]
    unsafe fn copy(this: *mut Self) -> Self {
        unsafe { ((*this).copy)((*this).state) }
    }
}

impl<Args, Result> Call<Args, Result> for Fun<Args, Result> {
    #[inline]
    unsafe fn call(this: *mut Self, args: Args) -> Result {
        unsafe { ((*this).call)((*this).state, args) }
    }

    #[inline]
    unsafe fn erase(self) -> Self {
        self
    }
}

impl<Args, Result> Drop for Fun<Args, Result> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `erase` made the state and this function together.
        unsafe { (self.drop)(self.state) }
    }
}

/// A Rust closure that G keeps no longer than the call.
pub struct Borrowed<F>(pub *mut F);

impl<F> Function for Borrowed<F> {
    #[inline]
    unsafe fn copy(this: *mut Self) -> Self {
        Borrowed(unsafe { (*this).0 })
    }
}

impl<Args, Result, F: FnMut(Args) -> Result> Call<Args, Result> for Borrowed<F> {
    #[inline]
    unsafe fn call(this: *mut Self, args: Args) -> Result {
        unsafe { (*(*this).0)(args) }
    }
}

/// A Rust closure that G may keep. Its copies share it.
pub struct Shared<F>(Rc<RefCell<F>>);

impl<F> Shared<F> {
    pub fn new(closure: F) -> Self {
        Shared(Rc::new(RefCell::new(closure)))
    }
}

impl<F> Function for Shared<F> {
    #[inline]
    unsafe fn copy(this: *mut Self) -> Self {
        Shared(Rc::clone(unsafe { &(*this).0 }))
    }
}

impl<Args, Result, F: FnMut(Args) -> Result> Call<Args, Result> for Shared<F> {
    #[inline]
    unsafe fn call(this: *mut Self, args: Args) -> Result {
        let shared = unsafe { &(*this).0 };
        shared
            .try_borrow_mut()
            .expect("a Rust closure was called while it was running")(args)
    }
}

/// One of two polymorphic functions, which cannot be erased.
pub enum Either<A, B> {
    Left(A),
    Right(B),
}

#[inline]
pub unsafe fn side<A, B>(either: *mut Either<A, B>) -> Either<*mut A, *mut B> {
    match unsafe { &*either } {
        Either::Left(a) => Either::Left(super::within(either, a)),
        Either::Right(b) => Either::Right(super::within(either, b)),
    }
}

impl<A: Function, B: Function> Function for Either<A, B> {
    #[inline]
    unsafe fn copy(this: *mut Self) -> Self {
        unsafe {
            match side(this) {
                Either::Left(a) => Either::Left(A::copy(a)),
                Either::Right(b) => Either::Right(B::copy(b)),
            }
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Never {}

impl Function for Never {
    #[inline]
    unsafe fn copy(this: *mut Self) -> Self {
        unsafe { *this }
    }
}
