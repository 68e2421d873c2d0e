//! `queue`: first in, first out.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::containers::deque;

    // `begin`, `end` and the range model are lawful because they are those of `items`.

    /// Gives its oldest element first.
    class queue<T> {
        queue() { }
        where { CopyConstructible<T> } queue(queue<T> other) : items(other.items) { }
    private:
        deque<T> items;
    };

    /// For this library's other modules.
    #[doc(hidden)]
    module queue_internals {
        fun storage_of<T>(queue<T>! whole) -> deque<T>! { return whole.items; }
    }

    /// `@queue<T>(range)` pushes the elements of any range, in order. Linear.
    fun operator@<R, T> where { Range<R>, Range<R>.value == T } (R range) -> queue<T>@ {
        let result = @queue<T>();
        result.items = @deque<T>(range);
        return result;
    }

    /// `@queue<T>(first, last)` pushes the elements between two iterators, in order. Linear.
    fun operator@<Iter, T> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (Iter first, Iter last) -> queue<T>@ {
        let result = @queue<T>();
        assign(first, last, result.items);
        return result;
    }

    /// Takes the elements of `source`, which is a copy unless it is a temporary.
    fun operator=<T>(queue<T>! target, queue<T>@ source) -> queue<T>! {
        swap(target, source);
        return target;
    }

    /// The number of elements, in constant time.
    fun size<T>(queue<T> q) -> int@ { return size(q.items); }

    /// Whether there is no element.
    fun empty<T>(queue<T> q) -> bool@ { return empty(q.items); }

    /// Adds an element, in amortized constant time.
    fun push<T>(T@ value, queue<T>! q) { push_back(move(value), q.items); }

    /// The oldest element. Panics if there is none.
    fun front<T>(queue<T> q) -> T { return front(q.items); }
    /// The oldest element. Panics if there is none.
    fun front<T>(queue<T>! q) -> T! { return front(q.items); }
    /// The newest element. Panics if there is none.
    fun back<T>(queue<T> q) -> T { return back(q.items); }
    /// The newest element. Panics if there is none.
    fun back<T>(queue<T>! q) -> T! { return back(q.items); }

    /// Removes the oldest element and gives it. Panics if there is none.
    fun take_front<T>(queue<T>! q) -> T@ { return take_front(q.items); }

    /// Removes the oldest element, in constant time. Panics if there is none.
    fun pop<T>(queue<T>! q) { pop_front(q.items); }

    /// Removes all elements. Linear.
    fun clear<T>(queue<T>! q) { clear(q.items); }

    /// The position of the oldest element.
    #[unsafe(lawful)]
    fun begin<T>(queue<T> q) -> deque_iterator<T>@ { return begin(q.items); }

    /// The position after the newest element.
    #[unsafe(lawful)]
    fun end<T>(queue<T> q) -> deque_iterator<T>@ { return end(q.items); }

    model <T> DefaultConstructible<queue<T>> { };
    model <T> where { CopyConstructible<T> } Regular<queue<T>> { };

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } Range<queue<T>> {
        type value = T;
        type iterator = deque_iterator<T>;
    };

    model <T> where { CopyConstructible<T> } ReversibleContainer<queue<T>> { };
    model <T> where { CopyConstructible<T>, EqualityComparable<T> }
    EqualityComparable<queue<T>> { };
    model <T> where { CopyConstructible<T>, LessThanComparable<T> } LessThanComparable<queue<T>> {
        fun sorts_before(queue<T> a, queue<T> b) -> bool@ { return elements_sort_before(a, b); }
    };

    model <T> where { CopyConstructible<T>, Hashable<T> } Hashable<queue<T>> { };
}
