//! `slice<T>`.

/// Safe Rust can neither make one nor change it.
#[repr(transparent)]
pub struct Slice<T>(RawSlice<T>);

pub struct RawSlice<T> {
    pub first: *mut T,
    pub length: usize,
}

impl<T> RawSlice<T> {
    #[inline(always)]
    pub fn of(elements: *mut [T]) -> Self {
        RawSlice {
            first: elements.cast(),
            length: elements.len(),
        }
    }
}

impl<T> Slice<T> {
    #[inline(always)]
    pub unsafe fn of(elements: *mut [T]) -> Self {
        Slice(RawSlice::of(elements))
    }

    #[inline(always)]
    pub unsafe fn elements(this: *mut Self) -> *mut [T] {
        // SAFETY: the caller's contract.
        unsafe { core::ptr::slice_from_raw_parts_mut((*this).0.first, (*this).0.length) }
    }

    /// [`super::if_within`], for the elements.
    #[inline(always)]
    pub unsafe fn if_within<Part>(this: *mut Self, part: *mut Part) -> *mut Part {
        // SAFETY: the caller's contract.
        unsafe { super::if_within((*this).0.first, (*this).0.length, part) }
    }
}

/// Sees to it that a mutable slice ends where it was lent. Swapped with a longer-lived one, it
/// would dangle.
pub struct Lease<T> {
    place: *const Slice<T>,
    lent: RawSlice<T>,
}

impl<T> Lease<T> {
    #[inline(always)]
    pub unsafe fn of(place: *const Slice<T>) -> Self {
        Lease {
            place,
            // SAFETY: the caller's contract.
            lent: unsafe { place.read() }.0,
        }
    }
}

impl<T> Drop for Lease<T> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: a lease is declared after its slice, so it dies first.
        let now = unsafe { self.place.read() }.0;
        if (now.first, now.length) != (self.lent.first, self.lent.length) {
            exchanged();
        }
    }
}

/// Aborts, as no panic can leave an `extern "C"` function. It could be caught while the slice
/// dangles.
#[cold]
extern "C" fn exchanged() -> ! {
    panic!("a `slice` was exchanged for another; only its elements can be changed")
}

#[inline]
#[track_caller]
pub fn int_length(length: usize) -> i32 {
    match i32::try_from(length) {
        Ok(length) => length,
        Err(_) => too_long(length),
    }
}

#[cold]
#[inline(never)]
#[track_caller]
fn too_long(length: usize) -> ! {
    panic!("the size {length} does not fit an `int`")
}

#[inline]
#[track_caller]
pub fn checked_index(index: isize, length: usize) -> usize {
    if index as usize >= length {
        out_of_range(index, length);
    }
    index as usize
}

#[cold]
#[track_caller]
fn out_of_range(index: isize, length: usize) -> ! {
    panic!("index {index} is out of range: the size is {length}")
}
