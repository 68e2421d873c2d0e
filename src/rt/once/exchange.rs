//! The `!` arguments of a call into boxed code.
//!
//! Such an object stays where it is, and operations change it there. But boxed code can also move
//! its box away and put another in its place, as `swap` does. The objects follow their boxes when
//! the call ends.

use super::objects::{Object, Storage};
use super::values::{drop_box, drop_in_room};
use super::{Boxed, Frame};
use alloc::boxed::Box;
use alloc::rc::Rc;
use alloc::vec::Vec;
use core::cell::Cell;
use core::mem::ManuallyDrop;

/// Where an object of the caller's is, which its box may outlast.
pub(super) struct Home {
    address: Cell<*mut u8>,
    state: Cell<State>,
    drop_in_place: unsafe fn(*mut u8),
    drop_on_heap: unsafe fn(*mut u8),
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    InPlace,
    OnHeap,
    Gone,
}

impl Home {
    pub fn address(&self) -> *mut u8 {
        self.address.get()
    }

    /// `T` is the type of the object, which is still there.
    pub unsafe fn take<T>(&self) -> T {
        let object = self.address().cast::<T>();
        // SAFETY: the caller's contract.
        match self.state.replace(State::Gone) {
            State::OnHeap => unsafe { *Box::from_raw(object) },
            _ => unsafe { object.read() },
        }
    }

    /// The object is still there.
    pub unsafe fn destroy(&self) {
        // SAFETY: the caller's contract.
        match self.state.replace(State::Gone) {
            State::OnHeap => unsafe { (self.drop_on_heap)(self.address()) },
            _ => unsafe { (self.drop_in_place)(self.address()) },
        }
    }

    /// Makes room in the caller's place. `T` is the type of the object.
    unsafe fn vacate<T>(&self) {
        if self.state.get() == State::InPlace {
            let moved = Box::into_raw(Box::<T>::new_uninit()).cast::<T>();
            // SAFETY: the caller's contract. The place may be raw storage, so it is not read as a `T`.
            unsafe { moved.copy_from_nonoverlapping(self.address().cast(), 1) };
            self.address.set(moved.cast());
            self.state.set(State::OnHeap);
        }
    }
}

pub struct Exchange<'a> {
    frame: &'a Frame,
    arguments: Vec<Argument>,
}

struct Argument {
    param: usize,
    place: *mut u8,
    home: Rc<Home>,
    /// What boxed code has for the place.
    stand_in: *mut Object,
    /// `None` once it has run.
    settle: Option<unsafe extern "C" fn(&Argument, &Frame)>,
}

impl Exchange<'_> {
    pub fn new(frame: &Frame) -> Exchange<'_> {
        Exchange {
            frame,
            arguments: Vec::new(),
        }
    }

    /// Lets boxed code change the object. `T` is the frame's type for the parameter.
    pub unsafe fn admit<const PARAM: usize, T>(&mut self, place: *mut T) -> *mut Boxed<PARAM> {
        if let Some(stand_in) = self.find(place) {
            return stand_in;
        }
        let home = Rc::new(Home {
            address: Cell::new(place.cast()),
            state: Cell::new(State::InPlace),
            drop_in_place: drop_in_room::<T>,
            drop_on_heap: drop_box::<T>,
        });
        let stand_in = Object::new(Storage::Visiting(home.clone()), self.frame);
        let stand_in = Box::into_raw(Box::new(stand_in));
        self.arguments.push(Argument {
            param: PARAM,
            place: place.cast(),
            home,
            stand_in,
            settle: Some(settle::<PARAM, T>),
        });
        stand_in.cast()
    }

    /// For an argument that is only read, after all others have been admitted.
    pub fn lent<const PARAM: usize, T>(&self, place: *mut T) -> *mut Boxed<PARAM> {
        self.find(place).unwrap_or_else(|| self.frame.lent(place))
    }

    /// Arguments that are one object get one box. Two objects without size can have one address.
    fn find<const PARAM: usize, T>(&self, place: *mut T) -> Option<*mut Boxed<PARAM>> {
        let is_same = |it: &&Argument| it.param == PARAM && it.place == place.cast();
        let argument = self.arguments.iter().find(is_same)?;
        (size_of::<T>() != 0).then_some(argument.stand_in.cast())
    }

    /// Puts in each place the object that its stand-in has now.
    pub fn settle(&mut self) {
        for argument in &mut self.arguments {
            if let Some(settle) = argument.settle.take() {
                // SAFETY: `admit` chose the function for the place.
                unsafe { settle(argument, self.frame) };
            }
        }
    }
}

/// A panic would leave the place empty, and `extern "C"` makes it abort.
unsafe extern "C" fn settle<const PARAM: usize, T>(argument: &Argument, frame: &Frame) {
    let place = argument.place.cast::<T>();
    let settled = Object::new(Storage::Lent(argument.place), frame);
    // SAFETY: the stand-in holds an object of this parameter, or the bits of the one that it began
    // with if unsafe code has destroyed that. The place is written only once its object has left.
    unsafe {
        let held = ManuallyDrop::new(argument.stand_in.replace(settled));
        match &*held.storage {
            Storage::Visiting(home) if Rc::ptr_eq(home, &argument.home) => {
                if argument.home.state.get() == State::InPlace {
                    // This ends the box, and moves no byte.
                    ManuallyDrop::into_inner(held).take::<()>();
                }
            }
            _ => {
                let object = frame.unboxed::<PARAM, T>(Boxed(ManuallyDrop::into_inner(held)));
                argument.home.vacate::<T>();
                place.write(object);
            }
        }
    }
}

impl Drop for Exchange<'_> {
    fn drop(&mut self) {
        self.settle();
        for argument in &self.arguments {
            // SAFETY: `admit` made it from a box.
            drop(unsafe { Box::from_raw(argument.stand_in) });
        }
    }
}
