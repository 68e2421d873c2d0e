//! An operation such as `T()` has no boxed argument to lead it to its frame. So the thread keeps
//! the frames that are in scope in the running code, and an erased function takes them with it.

use super::Frame;
use alloc::rc::Rc;

/// Tells apart the functions that are instantiated at boxed types.
pub trait Site: 'static {
    const KEY: u64;
}

pub enum Key<const KEY: u64> {}

impl<const KEY: u64> Site for Key<KEY> {
    const KEY: u64 = KEY;
}

/// The frames in scope, innermost first.
#[derive(Clone, Default)]
pub(crate) struct Ambient(Option<Rc<Link>>);

struct Link {
    key: u64,
    frame: Frame,
    outer: Ambient,
}

/// Brings back the frames that were in scope before.
pub struct Restore {
    before: *const Link,
    _installed: Ambient,
}

impl Ambient {
    #[inline]
    pub fn current() -> Ambient {
        let link = thread::get();
        // SAFETY: a `Restore` keeps the link alive while it is the thread's.
        Ambient((!link.is_null()).then(|| unsafe {
            Rc::increment_strong_count(link);
            Rc::from_raw(link)
        }))
    }

    /// The result must be dropped, and before any that was made earlier.
    pub unsafe fn install(&self) -> Restore {
        let before = thread::get();
        thread::set(self.0.as_ref().map_or(core::ptr::null(), Rc::as_ptr));
        Restore {
            before,
            _installed: self.clone(),
        }
    }
}

impl Drop for Restore {
    fn drop(&mut self) {
        thread::set(self.before);
    }
}

/// The frames that an erased function has taken along, which are nearly always none. Its own address
/// goes to no function that is not inlined, so whatever holds it can stay in registers.
pub(crate) struct Taken(*const Link);

/// A `Restore` of the same kind: the link that it keeps alive, if any, and the one from before.
pub(crate) struct Installed(Taken, *const Link);

impl Taken {
    pub const NONE: Taken = Taken(core::ptr::null());

    #[inline(always)]
    pub fn current() -> Taken {
        // SAFETY: whoever has installed the link keeps it alive while it is the thread's.
        unsafe { Taken::share(thread::get()) }
    }

    #[inline(always)]
    unsafe fn share(link: *const Link) -> Taken {
        if !link.is_null() {
            // SAFETY: the caller gives a live link.
            unsafe { Rc::increment_strong_count(link) };
        }
        Taken(link)
    }

    /// Does nothing if there are no frames. The contract is that of `Ambient::install`.
    #[inline(always)]
    pub unsafe fn install(&self) -> Installed {
        if self.0.is_null() {
            return Installed(Taken::NONE, core::ptr::null());
        }
        let before = thread::get();
        thread::set(self.0);
        Installed(self.clone(), before)
    }
}

impl Clone for Taken {
    #[inline(always)]
    fn clone(&self) -> Taken {
        // SAFETY: `self` keeps the link alive.
        unsafe { Taken::share(self.0) }
    }
}

impl Drop for Taken {
    #[inline(always)]
    fn drop(&mut self) {
        if !self.0.is_null() {
            // SAFETY: `share` counted it.
            unsafe { Rc::decrement_strong_count(self.0) };
        }
    }
}

impl Drop for Installed {
    #[inline(always)]
    fn drop(&mut self) {
        if !self.0.0.is_null() {
            thread::set(self.1);
        }
    }
}

/// Puts a frame in scope. A function expression is `nested` in the code round it, and a function is
/// not.
pub unsafe fn enter<S: Site>(frame: &Frame, nested: bool) -> Restore {
    let link = Link {
        key: S::KEY,
        frame: frame.clone(),
        outer: nested.then(Ambient::current).unwrap_or_default(),
    };
    // SAFETY: the caller's contract is that of `install`.
    unsafe { Ambient(Some(Rc::new(link))).install() }
}

impl Frame {
    pub fn in_scope<S: Site>() -> Frame {
        let ambient = Ambient::current();
        let links = core::iter::successors(ambient.0.as_ref(), |link| link.outer.0.as_ref());
        let mut found = links.filter(|link| link.key == S::KEY);
        match (found.next(), found.next()) {
            (Some(link), None) => link.frame.clone(),
            (Some(_), Some(_)) => panic!(
                "an operation without an argument of a boxed type was called in a stored function \
                 that a call of the same function has made"
            ),
            (None, _) => panic!(
                "an operation without an argument of a boxed type needs the feature `std` of g-lang"
            ),
        }
    }
}

#[cfg(feature = "std")]
mod thread {
    use super::Link;
    use core::cell::Cell;

    std::thread_local!(static INNERMOST: Cell<*const Link> = const { Cell::new(core::ptr::null()) });

    #[inline]
    pub(super) fn get() -> *const Link {
        INNERMOST.get()
    }

    #[inline]
    pub(super) fn set(link: *const Link) {
        INNERMOST.set(link);
    }
}

#[cfg(not(feature = "std"))]
mod thread {
    use super::Link;

    #[inline]
    pub(super) fn get() -> *const Link {
        core::ptr::null()
    }

    pub(super) fn set(_: *const Link) {}
}
