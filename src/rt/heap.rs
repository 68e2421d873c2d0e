//! `new`, `delete` and raw storage.

use alloc::alloc::{self as allocator, Layout};
use core::ptr::NonNull;

/// Objects from `new` follow their count, so that `delete` and `delete[]` are the same.
fn counted_layout<T>(count: usize) -> (Layout, usize) {
    let stride = size_of::<T>().max(align_of::<T>());
    let elements = stride
        .checked_mul(count)
        .and_then(|size| Layout::from_size_align(size, align_of::<T>()).ok());
    elements
        .and_then(|elements| Layout::new::<usize>().extend(elements).ok())
        .unwrap_or_else(|| too_large(count))
}

#[cold]
fn too_large(count: usize) -> ! {
    panic!("cannot allocate {count} objects: that is more than memory can hold")
}

fn obtain(block: *mut u8, layout: Layout) -> *mut u8 {
    if block.is_null() {
        allocator::handle_alloc_error(layout)
    } else {
        block
    }
}

/// Owns a counted block, of which `live` objects are constructed.
struct Counted<T> {
    first: *mut T,
    count: usize,
    live: usize,
}

impl<T> Counted<T> {
    fn new(count: usize) -> Self {
        let (layout, header) = counted_layout::<T>(count);
        // SAFETY: the layout has room for the count, and for the objects from `header` on.
        unsafe {
            let block = obtain(allocator::alloc(layout), layout);
            block.cast::<usize>().write(count);
            Counted {
                first: block.add(header).cast(),
                count,
                live: 0,
            }
        }
    }
}

impl<T> Drop for Counted<T> {
    fn drop(&mut self) {
        let (layout, header) = counted_layout::<T>(self.count);
        // SAFETY: the block is ours. Objects die last to first, as in C++.
        unsafe {
            (0..self.live)
                .rev()
                .for_each(|index| super::offset(self.first, index as isize).drop_in_place());
            allocator::dealloc(self.first.cast::<u8>().sub(header), layout);
        }
    }
}

#[inline]
pub fn new<T>(value: T) -> *mut T {
    let block = core::mem::ManuallyDrop::new(Counted::new(1));
    // SAFETY: the block has room for one.
    unsafe { new_at(block.first, value) }
}

#[track_caller]
pub fn new_array<T>(length: isize, mut element: impl FnMut() -> T) -> *mut T {
    assert!(length >= 0, "`new` was asked for {length} objects");
    let mut block = Counted::new(length as usize);
    while block.live < block.count {
        // SAFETY: the block has room for `count`.
        unsafe { new_at(super::offset(block.first, block.live as isize), element()) };
        block.live += 1;
    }
    core::mem::ManuallyDrop::new(block).first
}

#[inline(always)]
pub unsafe fn new_at<T>(storage: *mut T, value: T) -> *mut T {
    // SAFETY: the caller's contract.
    unsafe { storage.write(value) };
    storage
}

pub unsafe fn delete<T>(first: *mut T) {
    if first.is_null() {
        return;
    }
    let (_, header) = counted_layout::<T>(0);
    // SAFETY: `first` came from `new`, which wrote the count `header` bytes before it.
    let count = unsafe { first.byte_sub(header).cast::<usize>().read() };
    let live = if core::mem::needs_drop::<T>() {
        count
    } else {
        0
    };
    drop(Counted { first, count, live });
}

#[inline]
fn array_layout<T>(count: usize) -> Layout {
    Layout::array::<T>(count).unwrap_or_else(|_| too_large(count))
}

#[inline]
pub fn allocate<T>(count: usize) -> *mut T {
    match array_layout::<T>(count) {
        layout if layout.size() == 0 => NonNull::dangling().as_ptr(),
        // SAFETY: the size is not zero.
        layout => obtain(unsafe { allocator::alloc(layout) }, layout).cast(),
    }
}

#[inline]
pub unsafe fn deallocate<T>(storage: *mut T, count: usize) {
    let layout = array_layout::<T>(count);
    if layout.size() > 0 {
        // SAFETY: `allocate` made the block with this layout.
        unsafe { allocator::dealloc(storage.cast(), layout) };
    }
}

#[inline]
pub unsafe fn reallocate<T>(storage: *mut T, count: usize, new_count: usize) -> *mut T {
    let old = array_layout::<T>(count);
    let new = array_layout::<T>(new_count);
    if old.size() == 0 || new.size() == 0 {
        // SAFETY: the caller's contract, and there are no bytes to carry over.
        unsafe { deallocate(storage, count) };
        return allocate(new_count);
    }
    // SAFETY: `allocate` made the block with the old layout, and neither size is zero.
    let block = unsafe { allocator::realloc(storage.cast(), old, new.size()) };
    obtain(block, new).cast()
}
