//! The copies of an inserter all change one container, and an element can hold such a copy. So the
//! code that runs during an insertion, such as a comparison, could start another.

use alloc::rc::Rc;
use core::cell::Cell;
use typeid::of;

/// Whether one of the copies is inserting. There is no flag where no element can hold a copy.
#[derive(Clone)]
pub struct Turn(Option<Rc<Cell<bool>>>);

/// Ends the turn, after a panic too.
struct Taken<'a>(&'a Cell<bool>);

impl Drop for Taken<'_> {
    #[inline]
    fn drop(&mut self) {
        self.0.set(false);
    }
}

/// A constant, so that inserting numbers costs nothing more.
#[inline(always)]
fn can_hold_inserter<Element>() -> bool {
    let element = of::<Element>();
    let is_signed = element == of::<i64>() || element == of::<isize>();
    let is_unsigned = element == of::<u64>() || element == of::<usize>();
    let is_number = is_signed || is_unsigned || element == of::<f64>();
    size_of::<Element>() >= size_of::<usize>() && !is_number
}

impl Turn {
    #[inline(always)]
    fn take<Element>(&self) -> Option<Taken<'_>> {
        let flag = self.0.as_ref().filter(|_| can_hold_inserter::<Element>())?;
        assert!(
            !flag.replace(true),
            "an inserter was used while a copy of it was inserting"
        );
        Some(Taken(flag))
    }
}

g_lang::g! {
    #![g(export, safe)]

    #[doc(hidden)]
    #[g(traits(Clone))]
    #[unsafe(stable)] // It holds only a flag.
    extern type insertion_turn = crate::iterators::turns::Turn;

    /// For a new inserter of such elements.
    #[doc(hidden)]
    #[inline(always)]
    extern fun first_turn<Element>() -> insertion_turn@ {
        Turn(can_hold_inserter::<Element>().then(Rc::default))
    }

    /// Panics if a copy of `turn` is in such a call already.
    #[doc(hidden)]
    #[inline(always)]
    extern fun in_turn<Element>(insertion_turn turn, fun() insertion) {
        let _taken = turn.take::<Element>();
        insertion()
    }
}
