//! The class `slist`, and what makes it a sequence.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::functions;
    pub use crate::containers::slist::cursor;
    pub use crate::foundation::utility;
    pub use crate::iterators::cursors;
    use crate::containers::checks;
    use crate::containers::slist::storage;

    // A trusted function here checks each index, size and end before it follows a pointer, and has
    // the invariant back in place before an element's code can run or panic. Those that are
    // `unchanged` move no element. `begin` and `end` are the two ends, so they and the range models
    // are lawful.

    /// Reads an `slist`.
    type slist_iterator<T> = cursor_iterator<slist_cursor<T>, read_only>;
    /// Reads and writes an `slist`.
    type mutable_slist_iter<T> = cursor_iterator<slist_cursor<T>, writable>;

    /// A sequence that changes at its front, or after any element, in constant time.
    ///
    /// Elements never move, and an iterator lasts as long as its element does.
    // Invariant: that of `nodes`.
    #[unsafe(trusted)]
    class slist<T> {
        slist() { }
        /// `n` default values.
        where { DefaultConstructible<T> } slist(ptrdiff_t n) {
            for (let link = &nodes.head; nodes.count < checked_size(n);) {
                link = add_node(link, @T(), nodes);
            }
        }
        /// `n` copies of `value`.
        where { CopyConstructible<T> } slist(ptrdiff_t n, T value) {
            while (nodes.count < checked_size(n)) add_node(&nodes.head, value, nodes);
        }
        where { CopyConstructible<T> } slist(slist<T> other) {
            let link = &nodes.head;
            for (let node = other.nodes.head; node != null; node = node->next)
                link = add_node(link, node->value, nodes);
        }
        // If an element's destructor panics here, that of `nodes` destroys the rest.
        ~slist() { while (nodes.head != null) take_node(&nodes.head, nodes.count); }
    private:
        chain<T> nodes;
    };

    /// For this library's other modules.
    #[doc(hidden)]
    module slist_internals {
        // It only names the member, and hands the invariant on to its caller.
        #[unsafe(trusted, stable)] #[g(requires = "the invariant is kept")]
        fun storage_of<T>(slist<T>! whole) -> chain<T>! { return whole.nodes; }
        #[unsafe(trusted)] #[g(requires = "the invariant is kept")]
        fun storage_of<T>(slist<T> whole) -> chain<T> { return whole.nodes; }
    }

    /// Takes the elements of `source`, which is a copy unless it is a temporary.
    #[g(safe)]
    fun operator=<T>(slist<T>! target, slist<T>@ source) -> slist<T>! {
        swap(target, source);
        return target;
    }

    /// The number of elements, in constant time.
    #[unsafe(trusted)]
    fun size<T>(slist<T> l) -> int@ { return @int(l.nodes.count); }

    /// Whether there is no element.
    #[g(safe)]
    fun empty<T>(slist<T> l) -> bool@ { return size(l) == 0; }

    /// The first element. Panics if there is none.
    #[unsafe(trusted)]
    fun front<T>(slist<T> l) -> T {
        check_has_end(size(l));
        return l.nodes.head->value;
    }

    /// The first element. Panics if there is none.
    #[unsafe(trusted, unchanged)]
    fun front<T>(slist<T>! l) -> T! {
        check_has_end(size(l));
        return l.nodes.head->value;
    }

    /// Adds an element at the front, in constant time.
    #[unsafe(trusted)]
    fun push_front<T>(T@ value, slist<T>! l) { add_node(&l.nodes.head, move(value), l.nodes); }

    /// Removes the first element and gives it. Panics if there is none.
    #[unsafe(trusted)]
    fun take_front<T>(slist<T>! l) -> T@ {
        check_can_pop(l.nodes.count);
        return take_node(&l.nodes.head, l.nodes.count);
    }

    /// Removes the first element. Panics if there is none.
    #[g(safe)]
    fun pop_front<T>(slist<T>! l) { take_front(l); }

    /// Removes all elements. Linear.
    #[g(safe)]
    fun clear<T>(slist<T>! l) { while (not empty(l)) pop_front(l); }

    private:

    fun iterator_at<T, A>(slist_node<T>* node) -> cursor_iterator<slist_cursor<T>, A>@ {
        return @cursor_iterator<slist_cursor<T>, A>{cursor = @slist_cursor<T>{node = node}};
    }

    fun insert_at<T>(slist_node<T>** link, T@ value, slist<T>! l) -> mutable_slist_iter<T>@ {
        add_node(link, move(value), l.nodes);
        return iterator_at<|T, writable|>(*link);
    }

    fun insert_all<T>(slist_cursor<T> position, slist<T>@ more, slist<T>! l)
    -> mutable_slist_iter<T>@ {
        let link = link_to(position.node, l.nodes);
        move_nodes(link, more.nodes, l.nodes);
        return iterator_at<|T, writable|>(*link);
    }

    fun erase_until<T>(slist_node<T>** link, slist_node<T>*@ last, slist<T>! l)
    -> mutable_slist_iter<T>@ {
        while (*link != last) {
            check_position(*link != null);
            take_node(link, l.nodes.count);
        }
        return iterator_at<|T, writable|>(last);
    }

    /// Keeps at most `n` elements, and gives the last link.
    fun cut<T>(ptrdiff_t n, slist<T>! l) -> slist_node<T>**@ {
        let link = &l.nodes.head;
        for (let kept = checked_size(n); kept > 0 and *link != null; --kept) link = &(*link)->next;
        erase_until(link, null, l);
        return link;
    }

    public:

    /// The position of the first element.
    #[unsafe(trusted, lawful)]
    fun begin<T>(slist<T> l) -> slist_iterator<T>@ {
        return iterator_at<|T, read_only|>(l.nodes.head);
    }

    /// The position after the last element.
    #[unsafe(lawful)]
    #[g(safe)]
    fun end<T>(slist<T> l) -> slist_iterator<T>@ { return iterator_at<|T, read_only|>(null); }

    /// The position of the first element.
    #[unsafe(trusted, lawful, unchanged)]
    fun begin<T>(slist<T>! l) -> mutable_slist_iter<T>@ {
        return iterator_at<|T, writable|>(l.nodes.head);
    }

    /// The position after the last element.
    #[unsafe(lawful, unchanged)]
    #[g(safe)]
    fun end<T>(slist<T>! l) -> mutable_slist_iter<T>@ { return iterator_at<|T, writable|>(null); }

    /// Removes elements from the back, or adds default values there, until there are `n`. Linear.
    #[unsafe(trusted)]
    fun resize<T> where { DefaultConstructible<T> } (ptrdiff_t@ n, slist<T>! l) {
        for (let link = cut(n, l); size(l) < n;) link = add_node(link, @T(), l.nodes);
    }

    /// Removes elements from the back, or adds copies of `value` there, until there are `n`.
    /// Linear.
    #[unsafe(trusted)]
    fun resize<T> where { CopyConstructible<T> } (ptrdiff_t@ n, T@ value, slist<T>! l) {
        for (let link = cut(n, l); size(l) < n;) link = add_node(link, value, l.nodes);
    }

    /// `@slist<T>(first, last)` has the elements between two iterators. Linear.
    fun operator@<Iter, T> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (Iter@ first, Iter last) -> slist<T>@ {
        let result = @slist<T>();
        for (let link = &result.nodes.head; first != last; ++first)
            link = add_node(link, *first, result.nodes);
        return result;
    }

    /// `@slist<T>(range)` has the elements of any range. Linear.
    #[unsafe(trusted)]
    fun operator@<R, T> where { Range<R>, Range<R>.value == T } (R range) -> slist<T>@ {
        return @slist<T>(begin(range), end(range));
    }

    /// Replaces the elements with those between two iterators, which may be its own. Linear.
    fun assign<Iter, T> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (Iter first, Iter last, slist<T>! l) {
        l = @slist<T>(first, last);
    }

    /// Places `value` after the element at `position`, and gives its position. Constant time.
    fun insert_after<T, A>(cursor_iterator<slist_cursor<T>, A> position, T@ value, slist<T>! l)
    -> mutable_slist_iter<T>@ {
        return insert_at(link_after(position.cursor.node), move(value), l);
    }

    /// Places `value` before `position`, and gives its position. Linear in the elements before it.
    fun insert<T, A>(cursor_iterator<slist_cursor<T>, A> position, T@ value, slist<T>! l)
    -> mutable_slist_iter<T>@ {
        return insert_at(link_to(position.cursor.node, l.nodes), move(value), l);
    }

    /// Places `n` copies of `value` before `position`, and gives the position of the first. Linear.
    fun insert<T, A> where { CopyConstructible<T> }
    (cursor_iterator<slist_cursor<T>, A> position, ptrdiff_t n, T value, slist<T>! l)
    -> mutable_slist_iter<T>@ {
        return insert_all(position.cursor, @slist<T>(n, value), l);
    }

    /// Places copies of a range, even its own, before `position`. Gives the position of the first.
    /// Linear.
    fun insert<T, A, Iter> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (cursor_iterator<slist_cursor<T>, A> position, Iter first, Iter last, slist<T>! l)
    -> mutable_slist_iter<T>@ {
        return insert_all(position.cursor, @slist<T>(first, last), l);
    }

    /// Removes the element after `position`, and gives the position of the next. Constant time.
    fun erase_after<T, A>(cursor_iterator<slist_cursor<T>, A> position, slist<T>! l)
    -> mutable_slist_iter<T>@ {
        let link = link_after(position.cursor.node);
        return erase_until(link, *link_after(*link), l);
    }

    /// Removes the elements after `position` and before `last`, and gives `last`. Linear in their
    /// number.
    fun erase_after<T, A, B>
    (
        cursor_iterator<slist_cursor<T>, A> position,
        cursor_iterator<slist_cursor<T>, B> last,
        slist<T>! l
    )
    -> mutable_slist_iter<T>@ {
        return erase_until(link_after(position.cursor.node), last.cursor.node, l);
    }

    /// Removes an element, and gives the position of the next. Linear in the elements before it.
    fun erase<T, A>(cursor_iterator<slist_cursor<T>, A> position, slist<T>! l)
    -> mutable_slist_iter<T>@ {
        return erase_until(
            link_to(position.cursor.node, l.nodes), *link_after(position.cursor.node), l
        );
    }

    /// Removes the elements of a range, and gives the position of the next. Linear up to `last`.
    fun erase<T, A, B>
    (
        cursor_iterator<slist_cursor<T>, A> first,
        cursor_iterator<slist_cursor<T>, B> last,
        slist<T>! l
    )
    -> mutable_slist_iter<T>@ {
        return erase_until(link_to(first.cursor.node, l.nodes), last.cursor.node, l);
    }

    model <T> DefaultConstructible<slist<T>> { };
    model <T> where { CopyConstructible<T> } Regular<slist<T>> { };

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } Range<slist<T>> {
        type value = T;
        type iterator = slist_iterator<T>;
    };

    #[unsafe(lawful)]
    model <T> where { Regular<T> } MutableRange<slist<T>> {
        type mutable_iterator = mutable_slist_iter<T>;
    };

    #[unsafe(lawful)] model <T> where { Regular<T> } EditableRange<slist<T>> { };
    model <T> where { CopyConstructible<T> } ForwardContainer<slist<T>> { };
    model <T> where { Regular<T> } FrontInsertionSequence<slist<T>> { };
    model <T> where { CopyConstructible<T>, EqualityComparable<T> }
    EqualityComparable<slist<T>> { };
    model <T> where { CopyConstructible<T>, LessThanComparable<T> } LessThanComparable<slist<T>> {
        fun sorts_before(slist<T> a, slist<T> b) -> bool@ { return elements_sort_before(a, b); }
    };

    model <T> where { CopyConstructible<T>, Hashable<T> } Hashable<slist<T>> { };
}
