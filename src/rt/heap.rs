//! `new`, `delete` and raw storage.

use std::alloc::{self, Layout};
use std::ptr::NonNull;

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
        alloc::handle_alloc_error(layout)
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
            let block = obtain(alloc::alloc(layout), layout);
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
            alloc::dealloc(self.first.cast::<u8>().sub(header), layout);
        }
    }
}

#[inline]
pub fn new<T>(value: T) -> *mut T {
    let block = std::mem::ManuallyDrop::new(Counted::new(1));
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
    std::mem::ManuallyDrop::new(block).first
}

#[inline(always)]
pub unsafe fn new_at<T>(storage: *mut T, value: T) -> *mut T {
    unsafe { storage.write(value) };
    storage
}

pub unsafe fn delete<T>(first: *mut T) {
    if !first.is_null() {
        let count = unsafe {
            first
                .cast::<u8>()
                .sub(counted_layout::<T>(0).1)
                .cast::<usize>()
                .read()
        };
        drop(Counted {
            first,
            count,
            live: if std::mem::needs_drop::<T>() {
                count
            } else {
                0
            },
        });
    }
}

/// For a constant, to which references may outlive any thread.
pub fn leak<T>(value: T) -> *mut T {
    Box::into_raw(Box::new(value))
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
        layout => obtain(unsafe { alloc::alloc(layout) }, layout).cast(),
    }
}

#[inline]
pub unsafe fn deallocate<T>(storage: *mut T, count: usize) {
    let layout = array_layout::<T>(count);
    if layout.size() > 0 {
        unsafe { alloc::dealloc(storage.cast(), layout) };
    }
}

#[inline]
pub unsafe fn reallocate<T>(storage: *mut T, count: usize, new_count: usize) -> *mut T {
    let (old, new) = (array_layout::<T>(count), array_layout::<T>(new_count));
    if old.size() == 0 || new.size() == 0 {
        unsafe { deallocate(storage, count) };
        return allocate(new_count);
    }
    obtain(
        unsafe { alloc::realloc(storage.cast(), old, new.size()) },
        new,
    )
    .cast()
}
