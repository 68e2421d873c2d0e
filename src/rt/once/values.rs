//! The variables and temporaries of a shared function.

use alloc::boxed::Box;
use core::mem::{ManuallyDrop, MaybeUninit};

type Room = MaybeUninit<[usize; 4]>;

/// Owns an object of any type, in that type's own layout. Rust's scopes drop it as they would the
/// object.
pub struct Value {
    room: Room,
    /// Null if the object is in `room`.
    heap: *mut u8,
    drop: Option<unsafe fn(*mut u8)>,
}

const fn fits<T>() -> bool {
    size_of::<T>() <= size_of::<Room>() && align_of::<T>() <= align_of::<Room>()
}

impl Value {
    #[inline(always)]
    pub unsafe fn new<T>(object: T) -> Value {
        let mut room = Room::uninit();
        if const { !fits::<T>() } {
            return Value {
                room,
                heap: Box::into_raw(Box::new(object)).cast(),
                drop: Some(drop_box::<T>),
            };
        }
        // SAFETY: the room is large enough, and aligned.
        unsafe { (&raw mut room).cast::<T>().write(object) };
        Value {
            room,
            heap: core::ptr::null_mut(),
            drop: const {
                match core::mem::needs_drop::<T>() {
                    true => Some(drop_in_room::<T>),
                    false => None,
                }
            },
        }
    }

    /// `T` is the type that it was made with.
    #[inline(always)]
    pub unsafe fn take<T>(self) -> T {
        let this = ManuallyDrop::new(self);
        // SAFETY: `new` put the object there, and nothing else will drop it.
        unsafe {
            if const { fits::<T>() } {
                (&raw const this.room).cast::<T>().read()
            } else {
                *Box::from_raw(this.heap.cast::<T>())
            }
        }
    }

    #[inline(always)]
    pub unsafe fn address(this: *mut Value) -> *mut u8 {
        // SAFETY: the caller's contract.
        unsafe {
            match (*this).heap {
                heap if heap.is_null() => (&raw mut (*this).room).cast(),
                heap => heap,
            }
        }
    }
}

impl Drop for Value {
    #[inline]
    fn drop(&mut self) {
        if let Some(drop) = self.drop {
            // SAFETY: `new` chose the function for the object and the place where it is.
            unsafe { drop(Value::address(self)) }
        }
    }
}

pub(super) unsafe fn drop_in_room<T>(object: *mut u8) {
    // SAFETY: the caller's contract.
    unsafe { object.cast::<T>().drop_in_place() }
}

pub(super) unsafe fn drop_box<T>(object: *mut u8) {
    // SAFETY: the object came from `Box::into_raw`.
    drop(unsafe { Box::from_raw(object.cast::<T>()) })
}
