//! `slice<T>`.

/// Safe Rust can neither make one nor change it.
#[repr(transparent)]
pub struct Slice<T>(RawSlice<T>);

pub struct RawSlice<T> {
    pub first: *mut T,
    pub length: usize,
}

impl<T> Slice<T> {
    #[inline(always)]
    pub unsafe fn of(elements: *mut [T]) -> Self {
        Slice(RawSlice {
            first: elements.cast(),
            length: elements.len(),
        })
    }

    #[inline(always)]
    pub unsafe fn elements(this: *mut Self) -> *mut [T] {
        unsafe { std::ptr::slice_from_raw_parts_mut((*this).0.first, (*this).0.length) }
    }
}

/// Sees to it that a mutable slice ends where it was lent. Swapped with a longer-lived one, it would dangle.
pub struct Lease<T> {
    place: *const Slice<T>,
    lent: RawSlice<T>,
}

impl<T> Lease<T> {
    #[inline(always)]
    pub unsafe fn of(place: *const Slice<T>) -> Self {
        Lease {
            place,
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

/// A panic could be caught while the slice still dangles.
#[cold]
fn exchanged() -> ! {
    eprintln!("a `slice` was exchanged for another; only its elements can be changed");
    std::process::abort()
}

#[inline]
#[track_caller]
pub fn int_length(length: usize) -> i32 {
    i32::try_from(length).unwrap_or_else(|_| panic!("the size {length} does not fit an `int`"))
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
