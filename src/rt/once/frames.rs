//! Code that is instantiated at [`Boxed`] serves every type. Its caller boxes the arguments, and
//! hands over the operations of its models in a [`Frame`].

use super::objects::{Object, Storage};
use super::values::drop_box;
use super::{Ambient, Boxed};
use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::rc::Rc;
use core::cell::RefCell;
use core::mem::MaybeUninit;

/// The type arguments and models of one call.
#[derive(Clone)]
pub struct Frame(Rc<Contents>);

struct Contents {
    operations: &'static [Entry],
    caller: Ambient,
    /// Stand-ins for the caller's objects, by parameter and address. A reference to one may be
    /// returned, so they last as long as the frame.
    lent: RefCell<BTreeMap<(usize, usize), *mut Object>>,
    /// The same for records, by type and address.
    lent_records: RefCell<BTreeMap<(u64, usize), Room>>,
}

/// Memory from a box, with the function that frees it.
struct Room(*mut u8, unsafe fn(*mut u8));

/// An operation of one of the caller's models, over boxed arguments.
pub struct Entry(*const ());

pub const fn entry<Args, Result>(operation: unsafe fn(&Frame, Args) -> Result) -> Entry {
    Entry(operation as *const ())
}

impl Frame {
    pub fn new(operations: &'static [Entry]) -> Frame {
        Frame(Rc::new(Contents {
            operations,
            caller: Ambient::current(),
            lent: RefCell::default(),
            lent_records: RefCell::default(),
        }))
    }

    pub unsafe fn of<const PARAM: usize>(boxed: *mut Boxed<PARAM>) -> Frame {
        // SAFETY: an object's frame lasts as long as the object.
        unsafe { Frame::clone(&(*boxed).0.frame) }
    }

    /// The frames that were in scope where this one was made.
    pub(super) fn caller(&self) -> &Ambient {
        &self.0.caller
    }

    /// `Args` and `Result` are those that the entry was made with.
    pub unsafe fn operate<Args, Result>(&self, index: usize, args: Args) -> Result {
        let Entry(operation) = self.0.operations[index];
        // SAFETY: the caller's contract.
        unsafe {
            let operation: unsafe fn(&Frame, Args) -> Result = core::mem::transmute(operation);
            let _restore = self.0.caller.install();
            operation(self, args)
        }
    }

    pub unsafe fn boxed<const PARAM: usize, T>(&self, object: T) -> Boxed<PARAM> {
        let address = Box::into_raw(Box::new(object)).cast();
        Boxed(Object::new(Storage::Owned(address, drop_box::<T>), self))
    }

    pub fn lent<const PARAM: usize, T>(&self, object: *mut T) -> *mut Boxed<PARAM> {
        let stand_in = || Object::new(Storage::Lent(object.cast()), self);
        let mut lent = self.0.lent.borrow_mut();
        let place = lent.entry((PARAM, object.addr()));
        let place = *place.or_insert_with(|| Box::into_raw(Box::new(stand_in())));
        // SAFETY: the frame owns the stand-in. An object that was at this address before has died,
        // and its pointer with it.
        unsafe { place.write(stand_in()) };
        place.cast()
    }

    /// A member of a record that is lent. It must not outlast the frame.
    pub unsafe fn stand_in<const PARAM: usize, T>(&self, object: *mut T) -> Boxed<PARAM> {
        Boxed(Object::new(Storage::Lent(object.cast()), self))
    }

    /// Keeps a record of stand-ins for the one at `address`. `TYPE` tells `Record` from others.
    pub unsafe fn lent_record<const TYPE: u64, Record>(
        &self,
        address: usize,
        record: Record,
    ) -> *mut Record {
        let room = || {
            let memory = Box::into_raw(Box::<Record>::new_uninit());
            Room(memory.cast(), drop_box::<MaybeUninit<Record>>)
        };
        let mut records = self.0.lent_records.borrow_mut();
        let Room(place, _) = records.entry((TYPE, address)).or_insert_with(room);
        // SAFETY: the room was made for this type, and stand-ins need no dropping.
        unsafe { place.cast::<Record>().write(record) };
        place.cast()
    }

    /// `T` is this frame's type for the parameter.
    pub unsafe fn object<const PARAM: usize, T>(&self, boxed: *mut Boxed<PARAM>) -> *mut T {
        // SAFETY: the caller's contract.
        let object = unsafe { &(*boxed).0 };
        assert!(
            Rc::ptr_eq(&object.frame.0, &self.0),
            "a boxed value has left the call that boxed it"
        );
        object.address().cast()
    }

    /// `T` is this frame's type for the parameter.
    pub unsafe fn unboxed<const PARAM: usize, T>(&self, mut boxed: Boxed<PARAM>) -> T {
        // SAFETY: the caller's contract, and `object` sees that the frame is this one.
        unsafe {
            self.object::<PARAM, T>(&raw mut boxed);
            boxed.0.take()
        }
    }
}

/// The argument that a `!` result refers to. Whoever gets that may replace the object, so a
/// stand-in will not do.
pub unsafe fn argument_at<const PARAM: usize, T>(
    result: *mut T,
    arguments: &[*mut Boxed<PARAM>],
) -> *mut Boxed<PARAM> {
    // SAFETY: the caller's contract.
    let is_at = |boxed: &&*mut Boxed<PARAM>| unsafe { (***boxed).0.address() == result.cast() };
    *(arguments.iter().find(is_at))
        .expect("a `!` result of a boxed type must be one of the `!` arguments")
}

impl Drop for Room {
    fn drop(&mut self) {
        // SAFETY: `lent_record` chose the function for the memory.
        unsafe { (self.1)(self.0) }
    }
}

impl Drop for Contents {
    fn drop(&mut self) {
        for stand_in in self.lent.get_mut().values() {
            // SAFETY: `lent` made each from a box.
            drop(unsafe { Box::from_raw(*stand_in) });
        }
    }
}
