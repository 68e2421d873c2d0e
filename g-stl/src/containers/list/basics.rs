//! The class `list`, and what makes it a sequence.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::functions;
    pub use crate::containers::list::cursor;
    pub use crate::foundation::utility;
    pub use crate::iterators::cursors;
    use crate::containers::checks;
    use crate::containers::list::storage;

    // A trusted function here checks each index, size and end before it follows a pointer, and has
    // the invariant back in place before an element's code can run or panic. Those that are
    // `unchanged` move no element. `begin` and `end` are the two ends, so they and the range models
    // are lawful.

    /// Reads a list.
    type list_iterator<T> = cursor_iterator<list_cursor<T>, read_only>;
    /// Reads and writes a list.
    type mutable_list_iter<T> = cursor_iterator<list_cursor<T>, writable>;

    /// A sequence that changes at any position in constant time.
    ///
    /// Elements never move, and an iterator lasts as long as its element does.
    // Invariant: that of `nodes`.
    #[unsafe(trusted)]
    class list<T> {
        list() { }
        /// `n` default values.
        where { DefaultConstructible<T> } list(ptrdiff_t n) {
            while (nodes.count < checked_size(n)) add_node(nodes.sentinel, @T(), nodes);
        }
        /// `n` copies of `value`.
        where { CopyConstructible<T> } list(ptrdiff_t n, T value) {
            while (nodes.count < checked_size(n)) add_node(nodes.sentinel, value, nodes);
        }
        where { CopyConstructible<T> } list(list<T> other) {
            let last = other.nodes.sentinel;
            for (let link = last->next; link != last; link = link->next) {
                add_node(nodes.sentinel, value_in<|T|>(link), nodes);
            }
        }
        // If an element's destructor panics here, that of `nodes` destroys the rest.
        ~list() { while (nodes.count > 0) take_node<|T|>(nodes.sentinel->next, nodes.count); }
    private:
        circle<T> nodes;
    };

    /// For this library's other modules.
    #[doc(hidden)]
    module list_internals {
        // It only names the member, and hands the invariant on to its caller.
        #[unsafe(trusted, stable)] #[g(requires = "the invariant is kept")]
        fun storage_of<T>(list<T>! whole) -> circle<T>! { return whole.nodes; }
        #[unsafe(trusted)] #[g(requires = "the invariant is kept")]
        fun storage_of<T>(list<T> whole) -> circle<T> { return whole.nodes; }
    }

    /// Takes the elements of `source`, which is a copy unless it is a temporary.
    #[g(safe)]
    fun operator=<T>(list<T>! target, list<T>@ source) -> list<T>! {
        swap(target, source);
        return target;
    }

    /// The number of elements, in constant time.
    #[unsafe(trusted)]
    fun size<T>(list<T> l) -> int@ { return @int(l.nodes.count); }

    /// Whether there is no element.
    #[g(safe)]
    fun empty<T>(list<T> l) -> bool@ { return size(l) == 0; }

    /// The first element. Panics if there is none.
    #[unsafe(trusted)]
    fun front<T>(list<T> l) -> T {
        check_has_end(size(l));
        return value_in<|T|>(l.nodes.sentinel->next);
    }

    /// The first element. Panics if there is none.
    #[unsafe(trusted, unchanged)]
    fun front<T>(list<T>! l) -> T! {
        check_has_end(size(l));
        return value_in<|T|>(l.nodes.sentinel->next);
    }

    /// The last element. Panics if there is none.
    #[unsafe(trusted)]
    fun back<T>(list<T> l) -> T {
        check_has_end(size(l));
        return value_in<|T|>(l.nodes.sentinel->prev);
    }

    /// The last element. Panics if there is none.
    #[unsafe(trusted, unchanged)]
    fun back<T>(list<T>! l) -> T! {
        check_has_end(size(l));
        return value_in<|T|>(l.nodes.sentinel->prev);
    }

    /// Adds an element at the front, in constant time.
    #[unsafe(trusted)]
    fun push_front<T>(T@ value, list<T>! l) {
        add_node(l.nodes.sentinel->next, move(value), l.nodes);
    }

    /// Adds an element at the back, in constant time.
    #[unsafe(trusted)]
    fun push_back<T>(T@ value, list<T>! l) { add_node(l.nodes.sentinel, move(value), l.nodes); }

    /// Removes the first element and gives it. Panics if there is none.
    #[unsafe(trusted)]
    fun take_front<T>(list<T>! l) -> T@ {
        check_can_pop(l.nodes.count);
        return take_node<|T|>(l.nodes.sentinel->next, l.nodes.count);
    }

    /// Removes the last element and gives it. Panics if there is none.
    #[unsafe(trusted)]
    fun take_back<T>(list<T>! l) -> T@ {
        check_can_pop(l.nodes.count);
        return take_node<|T|>(l.nodes.sentinel->prev, l.nodes.count);
    }

    /// Removes the first element. Panics if there is none.
    #[g(safe)]
    fun pop_front<T>(list<T>! l) { take_front(l); }

    /// Removes the last element. Panics if there is none.
    #[g(safe)]
    fun pop_back<T>(list<T>! l) { take_back(l); }

    /// Removes all elements. Linear.
    #[g(safe)]
    fun clear<T>(list<T>! l) { while (not empty(l)) pop_front(l); }

    /// Removes elements from the back, or adds default values there, until there are `n`. Linear.
    #[g(safe)]
    fun resize<T> where { DefaultConstructible<T> } (ptrdiff_t@ n, list<T>! l) {
        while (size(l) > checked_size(n)) pop_back(l);
        while (size(l) < n) push_back(@T(), l);
    }

    /// Removes elements from the back, or adds copies of `value` there, until there are `n`.
    /// Linear.
    #[g(safe)]
    fun resize<T> where { CopyConstructible<T> } (ptrdiff_t@ n, T@ value, list<T>! l) {
        while (size(l) > checked_size(n)) pop_back(l);
        while (size(l) < n) push_back(value, l);
    }

    private:

    fun iterator_at<T, A>(list_link* link) -> cursor_iterator<list_cursor<T>, A>@ {
        return @cursor_iterator<list_cursor<T>, A>{cursor = @list_cursor<T>{link = link}};
    }

    fun insert_all<T>(list_cursor<T> position, list<T>@ more, list<T>! l) -> mutable_list_iter<T>@ {
        let before = position.link->prev;
        let last = more.nodes.sentinel;
        move_nodes(position.link, more.nodes, last->next, last, size(more), l.nodes);
        return iterator_at<|T, writable|>(before->next);
    }

    public:

    /// The position of the first element.
    #[unsafe(trusted, lawful)]
    fun begin<T>(list<T> l) -> list_iterator<T>@ {
        return iterator_at<|T, read_only|>(l.nodes.sentinel->next);
    }

    /// The position after the last element.
    #[unsafe(trusted, lawful)]
    fun end<T>(list<T> l) -> list_iterator<T>@ {
        return iterator_at<|T, read_only|>(l.nodes.sentinel);
    }

    /// The position of the first element.
    #[unsafe(trusted, lawful, unchanged)]
    fun begin<T>(list<T>! l) -> mutable_list_iter<T>@ {
        return iterator_at<|T, writable|>(l.nodes.sentinel->next);
    }

    /// The position after the last element.
    #[unsafe(trusted, lawful, unchanged)]
    fun end<T>(list<T>! l) -> mutable_list_iter<T>@ {
        return iterator_at<|T, writable|>(l.nodes.sentinel);
    }

    /// `@list<T>(first, last)` has the elements between two iterators. Linear.
    #[g(safe)]
    fun operator@<Iter, T> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (Iter@ first, Iter last) -> list<T>@ {
        let result = @list<T>();
        for (; first != last; ++first) push_back(*first, result);
        return result;
    }

    /// `@list<T>(range)` has the elements of any range. Linear.
    #[unsafe(trusted)]
    fun operator@<R, T> where { Range<R>, Range<R>.value == T } (R range) -> list<T>@ {
        return @list<T>(begin(range), end(range));
    }

    /// Replaces the elements with those between two iterators, which may be its own. Linear.
    #[g(safe)]
    fun assign<Iter, T> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (Iter first, Iter last, list<T>! l) {
        l = @list<T>(first, last);
    }

    /// Places `value` before `position`, and gives its position. Constant time.
    fun insert<T, A>(cursor_iterator<list_cursor<T>, A> position, T@ value, list<T>! l)
    -> mutable_list_iter<T>@ {
        return iterator_at<|T, writable|>(add_node(position.cursor.link, move(value), l.nodes));
    }

    /// Places `n` copies of `value` before `position`, and gives the position of the first. Linear.
    fun insert<T, A> where { CopyConstructible<T> }
    (cursor_iterator<list_cursor<T>, A> position, ptrdiff_t n, T value, list<T>! l)
    -> mutable_list_iter<T>@ {
        return insert_all(position.cursor, @list<T>(n, value), l);
    }

    /// Places copies of a range, even its own, before `position`. Gives the position of the first.
    /// Linear.
    fun insert<T, A, Iter> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (cursor_iterator<list_cursor<T>, A> position, Iter first, Iter last, list<T>! l)
    -> mutable_list_iter<T>@ {
        return insert_all(position.cursor, @list<T>(first, last), l);
    }

    /// Removes an element, and gives the position of the next. Constant time.
    fun erase<T, A>(cursor_iterator<list_cursor<T>, A> position, list<T>! l)
    -> mutable_list_iter<T>@ {
        check_position(position != end(l) and not empty(l));
        let after = iterator_at<|T, writable|>(position.cursor.link->next);
        take_node<|T|>(position.cursor.link, l.nodes.count);
        return after;
    }

    /// Removes the elements of a range, and gives the position of the next. Linear in their number.
    fun erase<T, A, B>
    (cursor_iterator<list_cursor<T>, A> first, cursor_iterator<list_cursor<T>, B> last, list<T>! l)
    -> mutable_list_iter<T>@ {
        let position = iterator_at<|T, writable|>(first.cursor.link);
        while (position != last) position = erase(position, l);
        return position;
    }

    model <T> DefaultConstructible<list<T>> { };
    model <T> where { CopyConstructible<T> } Regular<list<T>> { };

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } Range<list<T>> {
        type value = T;
        type iterator = list_iterator<T>;
    };

    #[unsafe(lawful)]
    model <T> where { Regular<T> } MutableRange<list<T>> {
        type mutable_iterator = mutable_list_iter<T>;
    };

    #[unsafe(lawful)] model <T> where { Regular<T> } EditableRange<list<T>> { };
    model <T> where { CopyConstructible<T> } ReversibleContainer<list<T>> { };
    model <T> where { Regular<T> } FrontInsertionSequence<list<T>> { };
    model <T> where { Regular<T> } BackInsertionSequence<list<T>> { };
    model <T> where { CopyConstructible<T>, EqualityComparable<T> } EqualityComparable<list<T>> { };
    model <T> where { CopyConstructible<T>, LessThanComparable<T> } LessThanComparable<list<T>> {
        fun sorts_before(list<T> a, list<T> b) -> bool@ { return elements_sort_before(a, b); }
    };

    model <T> where { CopyConstructible<T>, Hashable<T> } Hashable<list<T>> { };
}
