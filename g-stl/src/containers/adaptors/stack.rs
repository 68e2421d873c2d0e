//! `stack`: last in, first out.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::containers::vector;

    // `begin`, `end` and the range model are lawful because they are those of `items`.

    /// Gives its newest element first.
    class stack<T> {
        stack() { }
        where { CopyConstructible<T> } stack(stack<T> other) : items(other.items) { }
    private:
        vector<T> items;
    };

    /// For this library's other modules.
    #[doc(hidden)]
    module stack_internals {
        fun storage_of<T>(stack<T>! whole) -> vector<T>! { return whole.items; }
    }

    /// `@stack<T>(range)` pushes the elements of any range, in order. Linear.
    fun operator@<R, T> where { Range<R>, Range<R>.value == T } (R range) -> stack<T>@ {
        let result = @stack<T>();
        result.items = @vector<T>(range);
        return result;
    }

    /// `@stack<T>(first, last)` pushes the elements between two iterators, in order. Linear.
    fun operator@<Iter, T> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (Iter first, Iter last) -> stack<T>@ {
        let result = @stack<T>();
        assign(first, last, result.items);
        return result;
    }

    /// Takes the elements of `source`, which is a copy unless it is a temporary.
    fun operator=<T>(stack<T>! target, stack<T>@ source) -> stack<T>! {
        swap(target, source);
        return target;
    }

    /// The number of elements, in constant time.
    fun size<T>(stack<T> s) -> int@ { return size(s.items); }

    /// Whether there is no element.
    fun empty<T>(stack<T> s) -> bool@ { return size(s) == 0; }

    /// Adds an element, in amortized constant time.
    fun push<T>(T@ value, stack<T>! s) { push_back(move(value), s.items); }

    /// The newest element. Panics if there is none.
    fun top<T>(stack<T> s) -> T { return back(s.items); }
    /// The newest element. Panics if there is none.
    fun top<T>(stack<T>! s) -> T! { return back(s.items); }

    /// Removes the newest element and gives it. Panics if there is none.
    fun take_top<T>(stack<T>! s) -> T@ { return take_back(s.items); }

    /// Removes the newest element, in constant time. Panics if there is none.
    fun pop<T>(stack<T>! s) { pop_back(s.items); }

    /// Removes all elements. Linear.
    fun clear<T>(stack<T>! s) { clear(s.items); }

    /// The position of the oldest element.
    #[unsafe(lawful)]
    fun begin<T>(stack<T> s) -> vector_iterator<T>@ { return begin(s.items); }

    /// The position after the newest element.
    #[unsafe(lawful)]
    fun end<T>(stack<T> s) -> vector_iterator<T>@ { return end(s.items); }

    model <T> DefaultConstructible<stack<T>> { };
    model <T> where { CopyConstructible<T> } Regular<stack<T>> { };

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } Range<stack<T>> {
        type value = T;
        type iterator = vector_iterator<T>;
    };

    model <T> where { CopyConstructible<T> } ReversibleContainer<stack<T>> { };
    model <T> where { CopyConstructible<T>, EqualityComparable<T> }
    EqualityComparable<stack<T>> { };
    model <T> where { CopyConstructible<T>, LessThanComparable<T> } LessThanComparable<stack<T>> {
        fun sorts_before(stack<T> a, stack<T> b) -> bool@ { return elements_sort_before(a, b); }
    };

    model <T> where { CopyConstructible<T>, Hashable<T> } Hashable<stack<T>> { };
}
