//! Functions that stand for other functions.

use super::Ambient;
use crate::rt::{Call, Fun, Function, Marker};
use core::mem::ManuallyDrop;

/// The modes of a stored polymorphic function, which Rust cannot call. `CONCEPTS` and `Types` are
/// its where clause.
pub struct Polymorphic<const CONCEPTS: u64, Types, Modes>(Marker<(Types, Modes)>);

/// The function behind an adapter. A copy of the adapter owns a copy of it.
pub enum Adapted<F> {
    Owned(F),
    Lent(*mut F),
}

impl<F> Adapted<F> {
    pub(super) unsafe fn address(this: *mut Self) -> *mut F {
        // SAFETY: the caller's contract.
        match unsafe { &*this } {
            Adapted::Owned(function) => crate::rt::within(this, function),
            Adapted::Lent(function) => *function,
        }
    }
}

/// Calls, copies and drops a function with the frames that were in scope where the adapter was
/// made.
struct Adapter<F, Context, Args, Result> {
    function: ManuallyDrop<Adapted<F>>,
    ambient: Ambient,
    context: Context,
    relay: unsafe fn(*mut F, &Context, Args) -> Result,
}

pub unsafe fn adapt<Args, Result, Modes, F: Function, Context: Clone>(
    function: Adapted<F>,
    context: Context,
    relay: unsafe fn(*mut F, &Context, Args) -> Result,
) -> Fun<Args, Result, Modes> {
    Fun::of(Adapter {
        function: ManuallyDrop::new(function),
        ambient: Ambient::current(),
        context,
        relay,
    })
}

/// An adapter that changes nothing but the Rust type.
pub unsafe fn forward<Modes, Args, Result, F: Call<Args, Result>>(
    function: Adapted<F>,
) -> Fun<Args, Result, Modes> {
    // SAFETY: the adapter passes on the contract of its own caller.
    unsafe { adapt(function, (), |function, (), args| F::call(function, args)) }
}

pub unsafe fn stored<Args, Result, Modes>(
    function: Adapted<Fun<Args, Result, Modes>>,
) -> Fun<Args, Result, Modes> {
    match function {
        Adapted::Owned(function) => function,
        // SAFETY: the caller's contract.
        lent => unsafe { forward(lent) },
    }
}

impl<F: Function, Context: Clone, Args, Result> Function for Adapter<F, Context, Args, Result> {
    unsafe fn copy(this: *mut Self) -> Self {
        // SAFETY: the caller's contract, and `ManuallyDrop` is transparent.
        unsafe {
            let _restore = (*this).ambient.install();
            let function = F::copy(Adapted::address((&raw mut (*this).function).cast()));
            Adapter {
                function: ManuallyDrop::new(Adapted::Owned(function)),
                ambient: (*this).ambient.clone(),
                context: (*this).context.clone(),
                relay: (*this).relay,
            }
        }
    }
}

impl<F: Function, Context: Clone, Args, Result> Call<Args, Result>
    for Adapter<F, Context, Args, Result>
{
    unsafe fn call(this: *mut Self, args: Args) -> Result {
        // SAFETY: the caller's contract, and `ManuallyDrop` is transparent.
        unsafe {
            let _restore = (*this).ambient.install();
            let function = Adapted::address((&raw mut (*this).function).cast());
            ((*this).relay)(function, &(*this).context.clone(), args)
        }
    }
}

impl<F, Context, Args, Result> Drop for Adapter<F, Context, Args, Result> {
    fn drop(&mut self) {
        // SAFETY: nothing uses the function after this.
        unsafe {
            let _restore = self.ambient.install();
            ManuallyDrop::drop(&mut self.function);
        }
    }
}
