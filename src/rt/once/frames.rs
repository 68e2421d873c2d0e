//! Code that is instantiated at [`Boxed`] serves every type. Its caller boxes the arguments, and
//! hands over the operations of its models in a [`Frame`].

use super::Ambient;
use super::values::drop_box;
use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use alloc::rc::Rc;
use core::cell::RefCell;
use core::mem::ManuallyDrop;

/// The type arguments and models of one call.
#[derive(Clone)]
pub struct Frame(Rc<Contents>);

struct Contents {
    operations: &'static [Entry],
    caller: Ambient,
    /// Stand-ins for the caller's objects, by parameter and address. A reference to one may be
    /// returned, so they last as long as the frame.
    lent: RefCell<BTreeMap<(usize, usize), *mut Object>>,
}

/// An operation of one of the caller's models, over boxed arguments.
pub struct Entry(*const ());

pub const fn entry<Args, Result>(operation: unsafe fn(&Frame, Args) -> Result) -> Entry {
    Entry(operation as *const ())
}

/// An object of the type that a frame has for its parameter number `PARAM`.
#[repr(transparent)]
pub struct Boxed<const PARAM: usize>(Object);

struct Object {
    address: *mut u8,
    /// Counted only if the object is owned, as a frame holds the others.
    frame: *const Contents,
    /// `None` if the object is the caller's.
    drop: Option<unsafe fn(*mut u8)>,
}

impl Frame {
    pub fn new(operations: &'static [Entry]) -> Frame {
        Frame(Rc::new(Contents {
            operations,
            caller: Ambient::current(),
            lent: RefCell::default(),
        }))
    }

    pub unsafe fn of<const PARAM: usize>(boxed: *mut Boxed<PARAM>) -> Frame {
        // SAFETY: an object's frame lasts as long as the object.
        unsafe {
            let contents = (*boxed).0.frame;
            Rc::increment_strong_count(contents);
            Frame(Rc::from_raw(contents))
        }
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

    pub fn boxed<const PARAM: usize, T>(&self, object: T) -> Boxed<PARAM> {
        Boxed(Object {
            address: Box::into_raw(Box::new(object)).cast(),
            frame: Rc::into_raw(self.0.clone()),
            drop: Some(drop_box::<T>),
        })
    }

    pub fn lent<const PARAM: usize, T>(&self, object: *mut T) -> *mut Boxed<PARAM> {
        let stand_in = || {
            Box::into_raw(Box::new(Object {
                address: core::ptr::null_mut(),
                frame: Rc::as_ptr(&self.0),
                drop: None,
            }))
        };
        let mut lent = self.0.lent.borrow_mut();
        let stand_in = *lent.entry((PARAM, object.addr())).or_insert_with(stand_in);
        // SAFETY: the frame owns the stand-in. An object that was at this address before has died,
        // and its pointer with it.
        unsafe { (*stand_in).address = object.cast() };
        stand_in.cast()
    }

    /// `T` is this frame's type for the parameter.
    pub unsafe fn object<const PARAM: usize, T>(&self, boxed: *mut Boxed<PARAM>) -> *mut T {
        // SAFETY: the caller's contract.
        let Object { address, frame, .. } = unsafe { &(*boxed).0 };
        assert!(
            core::ptr::eq(*frame, Rc::as_ptr(&self.0)),
            "a boxed value has left the call that boxed it"
        );
        address.cast()
    }

    /// `T` is this frame's type for the parameter.
    pub unsafe fn unboxed<const PARAM: usize, T>(&self, mut boxed: Boxed<PARAM>) -> T {
        // SAFETY: the caller's contract.
        let object: *mut T = unsafe { self.object(&raw mut boxed) };
        let boxed = ManuallyDrop::new(boxed);
        if boxed.0.drop.is_none() {
            // SAFETY: trusted code has taken the bits of the stand-in, and means those of the
            // object.
            return unsafe { object.read() };
        }
        // SAFETY: `boxed` made the box and counted the frame, and the object will not do this
        // again.
        unsafe {
            Rc::decrement_strong_count(boxed.0.frame);
            *Box::from_raw(object)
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
    let is_at = |boxed: &&*mut Boxed<PARAM>| unsafe { (***boxed).0.address == result.cast() };
    *(arguments.iter().find(is_at))
        .expect("a `!` result of a boxed type must be one of the `!` arguments")
}

impl Drop for Object {
    fn drop(&mut self) {
        if let Some(drop) = self.drop {
            // SAFETY: `boxed` counted the frame, and chose the function for the object.
            unsafe {
                let frame = Rc::from_raw(self.frame);
                let _restore = frame.caller.install();
                drop(self.address);
            }
        }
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
