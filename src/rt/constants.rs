//! Constants that need code to run. Each is made when it is first used, and never destroyed,
//! because references to it may outlive any thread.

use alloc::boxed::Box;

fn leak<T>(value: T) -> *mut T {
    Box::into_raw(Box::new(value))
}

#[cold]
#[track_caller]
fn circular(name: &str) -> ! {
    panic!("the constant `{name}` depends on itself")
}

pub use storage::*;

/// G's types need not be `Sync`, so each thread makes its own.
#[cfg(feature = "std")]
mod storage {
    use core::cell::Cell;
    use core::ptr;
    use std::thread::LocalKey;

    pub use std::thread_local;

    #[doc(hidden)]
    #[macro_export]
    macro_rules! __constant {
        ($storage:ident) => {
            $crate::rt::thread_local! {
                static $storage: $crate::rt::Constant = const { $crate::rt::Constant::empty() };
            }
        };
    }

    pub struct Constant {
        value: Cell<*mut ()>,
        is_being_made: Cell<bool>,
    }

    impl Constant {
        pub const fn empty() -> Constant {
            Constant {
                value: Cell::new(ptr::null_mut()),
                is_being_made: Cell::new(false),
            }
        }
    }

    /// Lets a constant be tried again after its initializer has panicked.
    struct Making(&'static LocalKey<Constant>);

    impl Drop for Making {
        fn drop(&mut self) {
            self.0.with(|constant| constant.is_being_made.set(false));
        }
    }

    /// Every call with one `storage` must pass the same `make`.
    #[inline]
    #[track_caller]
    pub unsafe fn constant<T>(
        storage: &'static LocalKey<Constant>,
        name: &str,
        make: unsafe fn() -> T,
    ) -> *mut T {
        let value = storage.with(|constant| constant.value.get());
        if value.is_null() {
            // SAFETY: the caller's contract.
            return unsafe { first_use(storage, name, make) };
        }
        value.cast()
    }

    #[cold]
    #[track_caller]
    unsafe fn first_use<T>(
        storage: &'static LocalKey<Constant>,
        name: &str,
        make: unsafe fn() -> T,
    ) -> *mut T {
        if storage.with(|constant| constant.is_being_made.replace(true)) {
            super::circular(name);
        }
        let _making = Making(storage);
        // SAFETY: the caller vouches for `make`.
        let value = super::leak(unsafe { make() });
        storage.with(|constant| constant.value.set(value.cast()));
        value
    }
}

/// Threads cannot be told apart, so they share the value.
#[cfg(not(feature = "std"))]
mod storage {
    use core::ptr;
    use core::sync::atomic::{AtomicPtr, AtomicU8, Ordering};

    #[doc(hidden)]
    #[macro_export]
    macro_rules! __constant {
        ($storage:ident) => {
            static $storage: $crate::rt::Constant = $crate::rt::Constant::empty();
        };
    }

    pub struct Constant {
        value: AtomicPtr<()>,
        /// How often making it has begun. Threads that race add one each, and a circle has no end.
        attempts: AtomicU8,
    }

    impl Constant {
        pub const fn empty() -> Constant {
            Constant {
                value: AtomicPtr::new(ptr::null_mut()),
                attempts: AtomicU8::new(0),
            }
        }
    }

    /// Every call with one `storage` must pass the same `make`.
    #[track_caller]
    pub unsafe fn constant<T: Sync>(
        storage: &'static Constant,
        name: &str,
        make: unsafe fn() -> T,
    ) -> *mut T {
        let value = storage.value.load(Ordering::Acquire);
        if !value.is_null() {
            return value.cast();
        }
        // Some small targets have only loads and stores.
        match storage.attempts.load(Ordering::Relaxed).checked_add(1) {
            Some(attempts) => storage.attempts.store(attempts, Ordering::Relaxed),
            None => super::circular(name),
        }
        // SAFETY: the caller vouches for `make`.
        let value = super::leak(unsafe { make() });
        storage.value.store(value.cast(), Ordering::Release);
        value
    }
}

/// Declares the storage of one constant.
pub use crate::__constant as constant_storage;
