//! Rust's traits for the sequences. The work is done in G.

use crate::containers::adaptors::priority_queue::priority_queue;
use crate::containers::adaptors::queue::queue;
use crate::containers::adaptors::stack::stack;
use crate::containers::deque::cursor::deque_cursor;
use crate::containers::deque::deque;
use crate::containers::list::cursor::list_cursor;
use crate::containers::list::list;
use crate::containers::slist::cursor::slist_cursor;
use crate::containers::slist::slist;
use crate::containers::vector::cursor::array_cursor;
use crate::containers::vector::vector;
use crate::interop::iterators::{Iter, collectable, consumable, readable, walk};
use alloc::vec::Vec;
use core::hash::{Hash, Hasher};
use core::ops::{Deref, DerefMut, Index, IndexMut};

/// The operations of G have overloaded names. Here each has one of its own, which Rust can call.
mod named {
    g_lang::g! {
        use crate::containers::deque;
        use crate::containers::list;
        use crate::containers::adaptors::priority_queue;
        use crate::containers::adaptors::queue;
        use crate::interop::iterators;
        use crate::containers::slist;
        use crate::containers::adaptors::stack;
        use crate::containers::vector;
        import stack_internals.storage_of;
        import queue_internals.storage_of;

        fun pass_array<T>(array_cursor<T>! c) -> T*@ { return pass_element(c); }
        fun pass_array_back<T>(array_cursor<T>! c) -> T*@ { return pass_element_back(c); }
        fun pass_deque<T>(deque_cursor<T>! c) -> T*@ { return pass_element(c); }
        fun pass_deque_back<T>(deque_cursor<T>! c) -> T*@ { return pass_element_back(c); }
        fun pass_list<T>(list_cursor<T>! c) -> T*@ { return pass_element(c); }
        fun pass_list_back<T>(list_cursor<T>! c) -> T*@ { return pass_element_back(c); }
        fun pass_slist<T>(slist_cursor<T>! c) -> T*@ { return pass_element(c); }

        #[g(safe)]
        fun vector_size<T>(vector<T> v) -> int@ { return size(v); }
        #[g(safe)]
        fun vector_begin<T>(vector<T> v) -> vector_iterator<T>@ { return begin(v); }
        #[g(safe)]
        fun vector_end<T>(vector<T> v) -> vector_iterator<T>@ { return end(v); }
        #[g(safe)]
        fun vector_push<T>(T@ value, vector<T>! v) { push_back(move(value), v); }
        #[g(safe)]
        fun vector_take<T>(vector<T>! v) -> T@ { return take_back(v); }

        #[g(safe)]
        fun deque_size<T>(deque<T> d) -> int@ { return size(d); }
        #[g(safe)]
        fun deque_begin<T>(deque<T> d) -> deque_iterator<T>@ { return begin(d); }
        #[g(safe)]
        fun deque_end<T>(deque<T> d) -> deque_iterator<T>@ { return end(d); }
        #[g(safe)]
        fun deque_push<T>(T@ value, deque<T>! d) { push_back(move(value), d); }
        #[g(safe)]
        fun deque_take<T>(deque<T>! d) -> T@ { return take_back(d); }
        #[g(safe)]
        fun deque_at<T>(deque<T> d, size_t index) -> T { return d[@ptrdiff_t(index)]; }
        #[g(safe)]
        fun deque_at_mut<T>(deque<T>! d, size_t index) -> T! { return d[@ptrdiff_t(index)]; }

        #[g(safe)]
        fun list_size<T>(list<T> l) -> int@ { return size(l); }
        #[g(safe)]
        fun list_begin<T>(list<T> l) -> list_iterator<T>@ { return begin(l); }
        #[g(safe)]
        fun list_end<T>(list<T> l) -> list_iterator<T>@ { return end(l); }
        #[g(safe)]
        fun list_push<T>(T@ value, list<T>! l) { push_back(move(value), l); }
        #[g(safe)]
        fun list_take<T>(list<T>! l) -> T@ { return take_back(l); }

        #[g(safe)]
        fun slist_size<T>(slist<T> l) -> int@ { return size(l); }
        #[g(safe)]
        fun slist_begin<T>(slist<T> l) -> slist_iterator<T>@ { return begin(l); }
        #[g(safe)]
        fun slist_end<T>(slist<T> l) -> slist_iterator<T>@ { return end(l); }
        #[g(safe)]
        fun slist_take<T>(slist<T>! l) -> T@ { return take_front(l); }

        /// Moves the elements to the back of the list.
        #[unsafe(trusted)] // The position is the end of the list that it changes.
        fun slist_append<T>(vector<T>@ more, slist<T>! l) {
            let tail = @slist<T>();
            while (not empty(more)) push_front(take_back(more), tail);
            splice(end(l), tail, l);
        }

        #[g(safe)]
        fun stack_size<T>(stack<T> s) -> int@ { return size(s); }
        #[g(safe)]
        fun stack_begin<T>(stack<T> s) -> vector_iterator<T>@ { return begin(s); }
        #[g(safe)]
        fun stack_end<T>(stack<T> s) -> vector_iterator<T>@ { return end(s); }
        #[g(safe)]
        fun stack_push<T>(T@ value, stack<T>! s) { push(move(value), s); }
        #[g(safe)]
        fun stack_take<T>(stack<T>! s) -> T@ { return take_back(storage_of(s)); }

        #[g(safe)]
        fun queue_size<T>(queue<T> q) -> int@ { return size(q); }
        #[g(safe)]
        fun queue_begin<T>(queue<T> q) -> deque_iterator<T>@ { return begin(q); }
        #[g(safe)]
        fun queue_end<T>(queue<T> q) -> deque_iterator<T>@ { return end(q); }
        #[g(safe)]
        fun queue_push<T>(T@ value, queue<T>! q) { push(move(value), q); }
        #[g(safe)]
        fun queue_take<T>(queue<T>! q) -> T@ { return take_back(storage_of(q)); }

        #[g(safe)]
        fun heap_size<T>(priority_queue<T> q) -> int@ { return size(q); }
        #[g(safe)]
        fun heap_begin<T>(priority_queue<T> q) -> vector_iterator<T>@ { return begin(q); }
        #[g(safe)]
        fun heap_end<T>(priority_queue<T> q) -> vector_iterator<T>@ { return end(q); }
        #[g(safe)]
        fun heap_push<T>(T@ value, priority_queue<T>! q) { push(move(value), q); }
        #[g(safe)]
        fun heap_take<T>(priority_queue<T>! q) -> T@ { return take_top(q); }
    }
}

use named::*;

walk!(array_cursor<T>, T, pass_array, pass_array_back);
walk!(deque_cursor<T>, T, pass_deque, pass_deque_back);
walk!(list_cursor<T>, T, pass_list, pass_list_back);
walk!(slist_cursor<T>, T, pass_slist);

macro_rules! sequence {
    ($container:ident, $cursor:ident, $size:ident, $begin:ident, $end:ident) => {
        readable!($container<T>, $cursor<T>, T, $size, $begin, $end);
        consumable!($container<T>, T);
        collectable!($container<T>, T);

        impl<T> $container<T> {
            /// Borrows the elements to change them, in order.
            pub fn iter_mut(&mut self) -> Iter<$cursor<T>, &mut T> {
                // SAFETY: these are the container's ends and size, and it is borrowed mutably.
                unsafe { Iter::new($begin(self).cursor, $end(self).cursor, self.len()) }
            }
        }

        impl<'a, T> IntoIterator for &'a mut $container<T> {
            type Item = &'a mut T;
            type IntoIter = Iter<$cursor<T>, &'a mut T>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter_mut()
            }
        }

        impl<T> Default for $container<T> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<T: Clone> Clone for $container<T> {
            fn clone(&self) -> Self {
                self.iter().cloned().collect()
            }
        }

        impl<T: PartialEq> PartialEq for $container<T> {
            fn eq(&self, other: &Self) -> bool {
                self.len() == other.len() && self.iter().eq(other)
            }
        }

        impl<T: Eq> Eq for $container<T> {}

        impl<T: Hash> Hash for $container<T> {
            fn hash<State: Hasher>(&self, state: &mut State) {
                state.write_usize(self.len());
                self.iter().for_each(|element| element.hash(state));
            }
        }
    };
    (
        $container:ident, $cursor:ident, $size:ident, $begin:ident, $end:ident,
        $push:ident, $take:ident
    ) => {
        sequence!($container, $cursor, $size, $begin, $end);

        impl<T> Extend<T> for $container<T> {
            fn extend<Elements: IntoIterator<Item = T>>(&mut self, elements: Elements) {
                elements
                    .into_iter()
                    .for_each(|element| $push(element, self));
            }
        }

        impl<T> From<$container<T>> for Vec<T> {
            fn from(mut container: $container<T>) -> Self {
                let mut elements: Self = (0..container.len())
                    .map(|_| $take(&mut container))
                    .collect();
                elements.reverse();
                elements
            }
        }
    };
}

sequence!(
    vector,
    array_cursor,
    vector_size,
    vector_begin,
    vector_end,
    vector_push,
    vector_take
);
sequence!(
    deque,
    deque_cursor,
    deque_size,
    deque_begin,
    deque_end,
    deque_push,
    deque_take
);
sequence!(
    list,
    list_cursor,
    list_size,
    list_begin,
    list_end,
    list_push,
    list_take
);
sequence!(
    stack,
    array_cursor,
    stack_size,
    stack_begin,
    stack_end,
    stack_push,
    stack_take
);
sequence!(
    queue,
    deque_cursor,
    queue_size,
    queue_begin,
    queue_end,
    queue_push,
    queue_take
);
sequence!(slist, slist_cursor, slist_size, slist_begin, slist_end);

/// Adds at the back, so it walks the whole list.
impl<T> Extend<T> for slist<T> {
    fn extend<Elements: IntoIterator<Item = T>>(&mut self, elements: Elements) {
        slist_append(elements.into_iter().collect(), self);
    }
}

impl<T> From<slist<T>> for Vec<T> {
    fn from(mut list: slist<T>) -> Self {
        (0..list.len()).map(|_| slist_take(&mut list)).collect()
    }
}

impl<T> Deref for vector<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        // SAFETY: the elements lie side by side, and the pointer is never null.
        unsafe { core::slice::from_raw_parts(vector_begin(self).cursor.position, self.len()) }
    }
}

impl<T> DerefMut for vector<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: as for `deref`.
        unsafe { core::slice::from_raw_parts_mut(vector_begin(self).cursor.position, self.len()) }
    }
}

impl<T> Index<usize> for deque<T> {
    type Output = T;

    fn index(&self, index: usize) -> &T {
        deque_at(self, index)
    }
}

impl<T> IndexMut<usize> for deque<T> {
    fn index_mut(&mut self, index: usize) -> &mut T {
        deque_at_mut(self, index)
    }
}

readable!(
    priority_queue<T>,
    array_cursor<T>,
    T,
    heap_size,
    heap_begin,
    heap_end
);
consumable!(priority_queue<T>, T);

impl<T> Extend<T> for priority_queue<T> {
    fn extend<Elements: IntoIterator<Item = T>>(&mut self, elements: Elements) {
        elements
            .into_iter()
            .for_each(|element| heap_push(element, self));
    }
}

/// The greatest comes first.
impl<T> From<priority_queue<T>> for Vec<T> {
    fn from(mut queue: priority_queue<T>) -> Self {
        (0..queue.len()).map(|_| heap_take(&mut queue)).collect()
    }
}
