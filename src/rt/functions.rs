//! Function values. `Args` is a tuple, with a pointer for each reference.

use super::once::Taken;
use alloc::boxed::Box;
use alloc::rc::Rc;
use core::cell::RefCell;
use core::marker::PhantomData;
use core::mem::ManuallyDrop;

pub trait Function: Sized {
    /// It may use a model of a boxed type, which looks for its frame in the thread. As this is a
    /// constant, all other functions pay nothing for that.
    const FRAMED: bool = false;

    unsafe fn copy(this: *mut Self) -> Self;
}

pub trait Call<Args, Result>: Function {
    unsafe fn call(this: *mut Self, args: Args) -> Result;

    #[inline]
    unsafe fn erase(self) -> Erased<Args, Result> {
        let mut erased = Fun::<Args, Result, ()>::of(self).erased;
        if Self::FRAMED {
            *erased.frames = Taken::current();
        }
        erased
    }
}

/// Any function of one signature. Unlike a `dyn`, it asks no lifetime bound of generic G code.
pub struct Erased<Args, Result> {
    state: *mut (),
    call: unsafe fn(*mut (), Args) -> Result,
    copy: unsafe fn(*mut ()) -> Self,
    drop: unsafe fn(*mut (), Taken),
    /// Its type no longer shows that it may work on boxed types, so it takes their frames along.
    /// They stand here and not in an adapter, so that `call` is a constant and can be inlined.
    frames: ManuallyDrop<Taken>,
}

/// A single call, which is inlined even where a panic unwinds. Were its address passed on, the
/// function would stay in memory, and the optimizer could not tell what `call` is.
impl<Args, Result> Drop for Erased<Args, Result> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: `erase` made the state and this function together, and no field is used again.
        unsafe { (self.drop)(self.state, ManuallyDrop::take(&mut self.frames)) }
    }
}

/// A G function value. `Modes` is its signature in modes alone, such as `fn(ReadOnly) -> Owned`.
#[repr(transparent)]
pub struct Fun<Args, Result, Modes> {
    erased: Erased<Args, Result>,
    /// The state may hold values of the signature's types, so their lifetimes must not vary.
    invariant: PhantomData<*mut (Args, Result, Modes)>,
}

impl<Args, Result, Modes> Fun<Args, Result, Modes> {
    #[inline]
    pub(super) unsafe fn state(this: *mut Self) -> *mut () {
        // SAFETY: the caller's contract.
        unsafe { (*this).erased.state }
    }

    #[inline]
    pub(super) fn of<F: Call<Args, Result>>(function: F) -> Self {
        let erased = Erased {
            state: Box::into_raw(Box::new(function)).cast(),
            // SAFETY: this function and the next two are only ever given the state beside them.
            call: |state, args| unsafe { F::call(state.cast(), args) },
            // SAFETY: as above.
            copy: |state| Self::of(unsafe { F::copy(state.cast()) }).erased,
            // SAFETY: as above, and it is called once.
            drop: |state, frames| unsafe {
                let _restore = frames.install();
                drop(Box::from_raw(state.cast::<F>()));
            },
            frames: ManuallyDrop::new(Taken::NONE),
        };
        Fun {
            erased,
            invariant: PhantomData,
        }
    }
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
    #[inline(always)]
    unsafe fn copy(this: *mut Self) -> Self {
        // SAFETY: `erase` made the state and this function together.
        unsafe {
            let _restore = (*this).erased.frames.install();
            let mut erased = ((*this).erased.copy)((*this).erased.state);
            *erased.frames = Taken::clone(&(*this).erased.frames);
            Fun {
                erased,
                invariant: PhantomData,
            }
        }
    }
}

impl<Args, Result, Modes> Call<Args, Result> for Fun<Args, Result, Modes> {
    #[inline]
    unsafe fn call(this: *mut Self, args: Args) -> Result {
        // SAFETY: `erase` made the state and this function together.
        unsafe {
            let _restore = (*this).erased.frames.install();
            ((*this).erased.call)((*this).erased.state, args)
        }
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

/// One of two polymorphic functions, each of its own Rust type.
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
    const FRAMED: bool = A::FRAMED || B::FRAMED;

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
