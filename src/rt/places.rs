//! Places and pointers.

use core::mem::MaybeUninit;

/// Room for a value that may not be there.
pub type Slot<T> = Option<T>;

#[inline(always)]
pub unsafe fn put<T>(slot: *mut Slot<T>, value: T) -> *mut T {
    // SAFETY: the caller's contract, and the slot has just been filled.
    unsafe {
        slot.write(Some(value));
        within(slot, (*slot).as_ref().unwrap_unchecked())
    }
}

#[inline(always)]
pub unsafe fn take<T>(slot: *mut Slot<T>) -> T {
    // SAFETY: the caller's contract.
    unsafe { (*slot).take().unwrap_or_else(super::unreachable) }
}

#[inline(always)]
pub unsafe fn read<T>(place: *mut T) -> T {
    // SAFETY: the caller's contract.
    unsafe { place.read() }
}

/// The old value dies after the place holds the new one, so a panic leaves it whole. It is
/// never read as a `T`, because a reference in it may dangle by now.
#[inline(always)]
pub unsafe fn assign<T>(place: *mut T, value: T) -> *mut T {
    // SAFETY: the caller's contract, by which the place has held a value.
    unsafe {
        let mut old = place.cast::<MaybeUninit<T>>().read();
        place.write(value);
        old.assume_init_drop();
    }
    place
}

#[inline(always)]
pub const fn address<T>(place: &T) -> *mut T {
    core::ptr::from_ref(place).cast_mut()
}

#[inline(always)]
pub const fn null<T>() -> *mut T {
    core::ptr::null_mut()
}

/// A reference to `void`.
#[inline(always)]
pub const fn nothing() -> *mut () {
    core::ptr::dangling_mut()
}

/// Points to `part` with the rights of `whole`, so that it may alias as G's references do.
#[inline(always)]
pub fn within<Whole, Part>(whole: *mut Whole, part: &Part) -> *mut Part {
    whole.with_addr(core::ptr::from_ref(part).addr()).cast()
}

/// The same if `part` lies in the `count` objects at `first`, and otherwise `part` as it is.
#[inline(always)]
pub fn if_within<Whole, Part>(first: *mut Whole, count: usize, part: *mut Part) -> *mut Part {
    match part.addr().wrapping_sub(first.addr()) < count * size_of::<Whole>() {
        true => first.with_addr(part.addr()).cast(),
        false => part,
    }
}

#[cold]
#[track_caller]
pub fn absent_member(union: &str, member: &str) -> ! {
    panic!("this `{union}` does not hold its member `{member}`")
}

/// An empty struct steps by its alignment, so that a range of them has a length.
#[inline(always)]
pub unsafe fn offset<T>(pointer: *mut T, steps: isize) -> *mut T {
    if size_of::<T>() == 0 {
        offset_without_size(pointer, steps)
    } else {
        // SAFETY: as in C++, the caller stays within one array.
        unsafe { pointer.offset(steps) }
    }
}

/// Rust can make more such objects than there are addresses, and none may be at null.
#[inline]
fn offset_without_size<T>(pointer: *mut T, steps: isize) -> *mut T {
    let bytes = steps.checked_mul(align_of::<T>() as isize);
    match bytes.and_then(|bytes| pointer.addr().checked_add_signed(bytes)) {
        Some(address) if address != 0 || steps == 0 => pointer.with_addr(address),
        _ => panic!("too many objects without size: each needs an address of its own"),
    }
}

#[inline(always)]
pub unsafe fn offset_back<T>(pointer: *mut T, steps: isize) -> *mut T {
    // SAFETY: the caller's contract.
    unsafe { offset(pointer, steps.wrapping_neg()) }
}

#[inline(always)]
pub unsafe fn distance<T>(to: *mut T, from: *mut T) -> isize {
    if size_of::<T>() == 0 {
        to.addr().wrapping_sub(from.addr()) as isize / align_of::<T>() as isize
    } else {
        // SAFETY: as in C++, both point into one array.
        unsafe { to.offset_from(from) }
    }
}

#[inline(always)]
fn overlap<A, B>(a: *mut A, b: *mut B) -> bool {
    a.addr() < b.addr() + size_of::<B>() && b.addr() < a.addr() + size_of::<A>()
}

#[inline]
#[track_caller]
pub fn assert_apart<A, B>(a: *mut A, b: *mut B) {
    assert!(
        !overlap(a, b),
        "a function written in Rust was given overlapping arguments, and may change one of them"
    );
}

#[inline(always)]
pub(super) fn have_bytes_in_common<A, B>(a: *mut A, b: *mut B) -> bool {
    size_of::<A>() != 0 && size_of::<B>() != 0 && overlap(a, b)
}

/// For a body that may write one of them while Rust holds a reference to the other.
#[inline]
#[track_caller]
pub fn assert_lendable<A, B>(a: *mut A, b: *mut B) {
    assert!(
        !have_bytes_in_common(a, b) && !super::Overlap::is_hidden(),
        "a function was given overlapping arguments, and may change one while Rust borrows the other"
    );
}

/// `copy` is a wrapper's own copy of an argument, which dies when the wrapper returns.
#[inline]
#[track_caller]
pub fn assert_lasting<A, B>(result: *mut A, copy: *mut B) {
    assert!(
        !overlap(result, copy),
        "the result is a reference to an argument that Rust passed by value"
    );
}

#[inline(always)]
pub fn prefetch<T>(address: *mut T) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch reads nothing, and every x86-64 processor has it.
    unsafe {
        core::arch::x86_64::_mm_prefetch(address.cast(), core::arch::x86_64::_MM_HINT_T0);
    }
    let _ = address;
}
