//! Rust's iterators over the containers, and the macros that give a container Rust's usual traits.

use core::iter::FusedIterator;
use core::marker::PhantomData;

/// A cursor, as Rust steps it.
#[doc(hidden)]
pub trait Walk {
    type Element;

    /// Gives the element's address, and steps on.
    ///
    /// # Safety
    /// The cursor stands at an element.
    unsafe fn pass(&mut self) -> *mut Self::Element;
}

#[doc(hidden)]
pub trait WalkBack: Walk {
    /// Steps back, and gives the element's address.
    ///
    /// # Safety
    /// An element is before the cursor.
    unsafe fn pass_back(&mut self) -> *mut Self::Element;
}

/// Borrows the elements of a container, in order. `Item` is `&T` or `&mut T`.
pub struct Iter<Cursor, Item> {
    front: Cursor,
    back: Cursor,
    remaining: usize,
    item: PhantomData<Item>,
}

impl<Cursor, Item> Iter<Cursor, Item> {
    /// # Safety
    /// `remaining` elements lie from `front` to `back`, and they can be borrowed as `Item`s.
    pub(crate) unsafe fn new(front: Cursor, back: Cursor, remaining: usize) -> Self {
        Iter {
            front,
            back,
            remaining,
            item: PhantomData,
        }
    }
}

// SAFETY: the cursors only read the container's structure, which cannot change while it is
// borrowed.
unsafe impl<Cursor, Item: Send> Send for Iter<Cursor, Item> {}
// SAFETY: as above.
unsafe impl<Cursor, Item: Sync> Sync for Iter<Cursor, Item> {}

macro_rules! iterator_of {
    ($($mutable:tt)?) => {
        impl<'a, T, Cursor: Walk<Element = T>> Iterator for Iter<Cursor, &'a $($mutable)? T> {
            type Item = &'a $($mutable)? T;

            #[inline]
            fn next(&mut self) -> Option<Self::Item> {
                self.remaining = self.remaining.checked_sub(1)?;
                // SAFETY: an element remained, and each is given once.
                Some(unsafe { &$($mutable)? *self.front.pass() })
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                (self.remaining, Some(self.remaining))
            }
        }

        impl<T, Cursor: WalkBack<Element = T>> DoubleEndedIterator
            for Iter<Cursor, &$($mutable)? T>
        {
            #[inline]
            fn next_back(&mut self) -> Option<Self::Item> {
                self.remaining = self.remaining.checked_sub(1)?;
                // SAFETY: an element remained, and each is given once.
                Some(unsafe { &$($mutable)? *self.back.pass_back() })
            }
        }

        impl<T, Cursor: Walk<Element = T>> ExactSizeIterator for Iter<Cursor, &$($mutable)? T> {}
        impl<T, Cursor: Walk<Element = T>> FusedIterator for Iter<Cursor, &$($mutable)? T> {}
    };
}

iterator_of!();
iterator_of!(mut);

/// Implements [`Walk`], and [`WalkBack`], for a cursor: `walk!(cursor<T>, T, pass, pass_back)`. The
/// G functions take the cursor by `!`, and call `pass_element` and `pass_element_back`.
macro_rules! walk {
    ($cursor:ident<$($param:ident),*>, $element:ty, $pass:path) => {
        impl<$($param),*> $crate::interop::iterators::Walk for $cursor<$($param),*> {
            type Element = $element;

            #[inline]
            unsafe fn pass(&mut self) -> *mut $element {
                // SAFETY: the caller's promise.
                unsafe { $pass(self) }
            }
        }
    };
    ($cursor:ident<$($param:ident),*>, $element:ty, $pass:path, $pass_back:path) => {
        $crate::interop::iterators::walk!($cursor<$($param),*>, $element, $pass);

        impl<$($param),*> $crate::interop::iterators::WalkBack for $cursor<$($param),*> {
            #[inline]
            unsafe fn pass_back(&mut self) -> *mut $element {
                // SAFETY: the caller's promise.
                unsafe { $pass_back(self) }
            }
        }
    };
}

/// Gives a container `len`, `is_empty`, `iter`, `Debug` and `IntoIterator` for its references:
/// `readable!(container<T>, Cursor, Element, size, begin, end)`, with the Rust names of three G
/// functions.
macro_rules! readable {
    (
        $container:ident $(<$($param:ident $(: $life:lifetime)?),*>)?, $cursor:ty, $element:ty,
        $size:path, $begin:path, $end:path
    ) => {
        impl<$($($param),*)?> $container<$($($param),*)?> {
            /// The number of elements.
            pub fn len(&self) -> usize {
                $size(self) as usize
            }

            /// Whether there is no element.
            pub fn is_empty(&self) -> bool {
                self.len() == 0
            }

            /// Borrows the elements, in order.
            pub fn iter(&self) -> $crate::interop::iterators::Iter<$cursor, &$element> {
                let (front, back) = ($begin(self).cursor, $end(self).cursor);
                // SAFETY: these are the container's ends and size, and it is borrowed.
                unsafe { $crate::interop::iterators::Iter::new(front, back, self.len()) }
            }
        }

        impl<'a, $($($param),*)?> IntoIterator for &'a $container<$($($param),*)?> {
            type Item = &'a $element;
            type IntoIter = $crate::interop::iterators::Iter<$cursor, &'a $element>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<$($($param: core::fmt::Debug),*)?> core::fmt::Debug
            for $container<$($($param),*)?>
        {
            fn fmt(&self, formatter: &mut core::fmt::Formatter) -> core::fmt::Result {
                formatter.debug_list().entries(self).finish()
            }
        }
    };
}

/// Gives a container that has `From<Container> for Vec` the `IntoIterator` that moves its elements
/// out.
macro_rules! consumable {
    ($container:ident $(<$($param:ident),*>)?, $element:ty) => {
        impl<$($($param),*)?> IntoIterator for $container<$($($param),*)?> {
            type Item = $element;
            type IntoIter = alloc::vec::IntoIter<$element>;

            fn into_iter(self) -> Self::IntoIter {
                alloc::vec::Vec::from(self).into_iter()
            }
        }
    };
}

/// Gives a container that has `Default` and `Extend` its `FromIterator`, and `From` for `Vec` and
/// arrays.
macro_rules! collectable {
    ($container:ident $(<$($param:ident),*>)?, $element:ty) => {
        impl<$($($param),*)?> FromIterator<$element> for $container<$($($param),*)?>
        where
            Self: Default + Extend<$element>,
        {
            fn from_iter<Elements: IntoIterator<Item = $element>>(elements: Elements) -> Self {
                let mut container = Self::default();
                container.extend(elements);
                container
            }
        }

        impl<$($($param),*)?> From<alloc::vec::Vec<$element>> for $container<$($($param),*)?>
        where
            Self: FromIterator<$element>,
        {
            fn from(elements: alloc::vec::Vec<$element>) -> Self {
                elements.into_iter().collect()
            }
        }

        impl<$($($param,)*)? const N: usize> From<[$element; N]>
            for $container<$($($param),*)?>
        where
            Self: FromIterator<$element>,
        {
            fn from(elements: [$element; N]) -> Self {
                elements.into_iter().collect()
            }
        }
    };
}

pub(crate) use {collectable, consumable, readable, walk};

g_lang::g! {
    #![g(export, safe)]
    use crate::iterators::cursors;

    /// Gives the element's address, and steps on.
    #[doc(hidden)]
    fun pass_element<C> where { Cursor<C> } (C! cursor) -> Cursor<C>.element*@ {
        let element = address(cursor);
        step(cursor);
        return element;
    }

    /// Steps back, and gives the element's address.
    #[doc(hidden)]
    fun pass_element_back<C> where { BidirectionalCursor<C> } (C! cursor) -> Cursor<C>.element*@ {
        step_back(cursor);
        return address(cursor);
    }
}
