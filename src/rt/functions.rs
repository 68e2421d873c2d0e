//! Function values. `Args` is a tuple, with a pointer for each reference.

use alloc::boxed::Box;
use alloc::rc::Rc;
use core::cell::RefCell;
use core::marker::PhantomData;

pub trait Function: Sized {
    unsafe fn copy(this: *mut Self) -> Self;
}

pub trait Call<Args, Result>: Function {
    unsafe fn call(this: *mut Self, args: Args) -> Result;

    #[inline]
    unsafe fn erase(self) -> Erased<Args, Result> {
        Erased {
            state: Box::into_raw(Box::new(self)).cast(),
            // SAFETY: this function and the next two are only ever given the state beside them.
            call: |state, args| unsafe { Self::call(state.cast(), args) },
            // SAFETY: as above.
            copy: |state| unsafe { Self::copy(state.cast()).erase() },
            // SAFETY: as above, and it is called once.
            drop: |state| drop(unsafe { Box::from_raw(state.cast::<Self>()) }),
        }
    }
}

/// Any function of one signature. Unlike a `dyn`, it asks no lifetime bound of generic G code.
pub struct Erased<Args, Result> {
    state: *mut (),
    call: unsafe fn(*mut (), Args) -> Result,
    copy: unsafe fn(*mut ()) -> Self,
    drop: unsafe fn(*mut ()),
}

impl<Args, Result> Drop for Erased<Args, Result> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `erase` made the state and this function together.
        unsafe { (self.drop)(self.state) }
    }
}

/// A G function value. `Modes` is its signature in modes alone, such as `fn(ReadOnly) -> Owned`.
#[repr(transparent)]
pub struct Fun<Args, Result, Modes> {
    erased: Erased<Args, Result>,
    /// The state may hold values of the signature's types, so their lifetimes must not vary.
    invariant: PhantomData<*mut (Args, Result, Modes)>,
}

/// Erasing what is already erased does nothing.
#[inline]
pub unsafe fn erase<Modes, Args, Result>(
    function: impl Call<Args, Result>,
) -> Fun<Args, Result, Modes> {
    Fun {
        // SAFETY: the caller's contract.
        erased: unsafe { function.erase() },
        invariant: PhantomData,
    }
}

impl<Args, Result, Modes> Function for Fun<Args, Result, Modes> {
    #[inline]
    unsafe fn copy(this: *mut Self) -> Self {
        Fun {
            // SAFETY: `erase` made the state and this function together.
            erased: unsafe { ((*this).erased.copy)((*this).erased.state) },
            invariant: PhantomData,
        }
    }
}

impl<Args, Result, Modes> Call<Args, Result> for Fun<Args, Result, Modes> {
    #[inline]
    unsafe fn call(this: *mut Self, args: Args) -> Result {
        // SAFETY: `erase` made the state and this function together.
        unsafe { ((*this).erased.call)((*this).erased.state, args) }
    }

    #[inline]
    unsafe fn erase(self) -> Erased<Args, Result> {
        self.erased
    }
}

/// A Rust closure that G keeps no longer than the call.
pub struct Borrowed<F>(pub *mut F);

impl<F> Function for Borrowed<F> {
    #[inline]
    unsafe fn copy(this: *mut Self) -> Self {
        // SAFETY: the caller's contract.
        Borrowed(unsafe { (*this).0 })
    }
}

impl<Args, Result, F: FnMut(Args) -> Result> Call<Args, Result> for Borrowed<F> {
    #[inline]
    unsafe fn call(this: *mut Self, args: Args) -> Result {
        // SAFETY: the closure outlives every copy, and cannot reach one to call itself.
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
        // SAFETY: the caller's contract.
        Shared(Rc::clone(unsafe { &(*this).0 }))
    }
}

impl<Args, Result, F: FnMut(Args) -> Result> Call<Args, Result> for Shared<F> {
    #[inline]
    unsafe fn call(this: *mut Self, args: Args) -> Result {
        // SAFETY: the caller's contract.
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
    // SAFETY: the caller's contract.
    match unsafe { &*either } {
        Either::Left(a) => Either::Left(super::within(either, a)),
        Either::Right(b) => Either::Right(super::within(either, b)),
    }
}

impl<A: Function, B: Function> Function for Either<A, B> {
    #[inline]
    unsafe fn copy(this: *mut Self) -> Self {
        // SAFETY: the caller's contract.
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
        // SAFETY: there is no such value, so nothing calls this.
        unsafe { *this }
    }
}
