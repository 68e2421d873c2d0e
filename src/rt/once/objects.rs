//! A box: what boxed code has in place of an object of a type that it does not know.

use super::Frame;
use super::exchange::Home;
use alloc::boxed::Box;
use alloc::rc::Rc;
use core::mem::ManuallyDrop;

/// An object of the type that a frame has for its parameter number `PARAM`.
#[repr(transparent)]
pub struct Boxed<const PARAM: usize>(pub(super) Object);

pub(super) struct Object {
    pub storage: ManuallyDrop<Storage>,
    /// Not counted if the object is lent, as the frame then holds it.
    pub frame: ManuallyDrop<Frame>,
}

pub(super) enum Storage {
    /// The caller's, to be read.
    Lent(*mut u8),
    /// On the heap, with the function that drops and frees it.
    Owned(*mut u8, unsafe fn(*mut u8)),
    /// The caller's, to be changed.
    Visiting(Rc<Home>),
}

impl Object {
    pub fn new(storage: Storage, frame: &Frame) -> Object {
        let frame = match storage {
            // SAFETY: this copy is never dropped.
            Storage::Lent(_) => unsafe { core::ptr::read(frame) },
            _ => frame.clone(),
        };
        Object {
            storage: ManuallyDrop::new(storage),
            frame: ManuallyDrop::new(frame),
        }
    }

    pub fn address(&self) -> *mut u8 {
        match &*self.storage {
            Storage::Lent(address) | Storage::Owned(address, _) => *address,
            Storage::Visiting(home) => home.address(),
        }
    }

    /// `T` is the type of the object.
    pub unsafe fn take<T>(self) -> T {
        let mut this = ManuallyDrop::new(self);
        // SAFETY: the caller's contract, and `drop` will not run. If the object is lent, trusted
        // code has taken the bits of the stand-in, and means those of the object.
        unsafe {
            let object = match ManuallyDrop::take(&mut this.storage) {
                Storage::Lent(address) => return address.cast::<T>().read(),
                Storage::Owned(address, _) => *Box::from_raw(address.cast::<T>()),
                Storage::Visiting(home) => home.take(),
            };
            ManuallyDrop::drop(&mut this.frame);
            object
        }
    }
}

impl Drop for Object {
    fn drop(&mut self) {
        if let Storage::Lent(_) = *self.storage {
            return;
        }
        // SAFETY: `new` counted the frame, and the storage has the function for its object.
        unsafe {
            let frame = ManuallyDrop::take(&mut self.frame);
            let _restore = frame.caller().install();
            match ManuallyDrop::take(&mut self.storage) {
                Storage::Lent(_) => {}
                Storage::Owned(address, drop) => drop(address),
                Storage::Visiting(home) => home.destroy(),
            }
        }
    }
}
