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
        Slice(RawSlice { first: elements.cast(), length: elements.len() })
    }

    #[inline(always)]
    pub unsafe fn elements(this: *mut Self) -> *mut [T] {
        unsafe { std::ptr::slice_from_raw_parts_mut((*this).0.first, (*this).0.length) }
    }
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
