//! `deque`: a sequence that grows at both ends.

#[doc(hidden)]
pub mod cursor;
mod ends;
mod storage;

g_lang::g! {
    #![g(export)]
    pub use crate::containers::deque::cursor;
    pub use crate::containers::functions;
    pub use crate::foundation::utility;
    pub use crate::iterators::cursors;
    use crate::containers::checks;
    use crate::containers::deque::ends;

    // A trusted function here checks each index, size and end before it follows a pointer, and has
    // the invariant back in place before an element's code can run or panic. Those that are
    // `unchanged` move no element. `begin` and `end` are the two ends, so they and the range models
    // are lawful.

    /// Reads a deque.
    type deque_iterator<T> = cursor_iterator<deque_cursor<T>, read_only>;
    /// Reads and writes a deque.
    type mutable_deque_iter<T> = cursor_iterator<deque_cursor<T>, writable>;

    /// A sequence with constant-time indexing, which grows at both ends in amortized constant time.
    ///
    /// Pushing ends all iterators, but moves no element. `insert` and `erase` move those of the
    /// shorter side.
    // Invariant: that of `items`.
    #[unsafe(trusted)]
    class deque<T> {
        deque() { }
        /// `n` default values.
        where { DefaultConstructible<T> } deque(ptrdiff_t n) {
            for (let missing = checked_size(n); missing > 0; --missing) place_last(@T(), items);
        }
        /// `n` copies of `value`.
        where { CopyConstructible<T> } deque(ptrdiff_t n, T value) {
            for (let missing = checked_size(n); missing > 0; --missing) place_last(value, items);
        }
        where { CopyConstructible<T> } deque(deque<T> other) {
            for (let place = head_of(other.items); place != tail_of(other.items); ++place)
                place_last(*place_address(other.items, place), items);
        }
        // If an element's destructor panics here, that of `items` destroys the rest.
        ~deque() { destroy_between(items.table, items.head, items.tail); }
    private:
        ring<T> items;
    };

    /// Takes the elements of `source`, which is a copy unless it is a temporary.
    #[g(safe)]
    fun operator=<T>(deque<T>! target, deque<T>@ source) -> deque<T>! {
        swap(target, source);
        return target;
    }

    /// The number of elements, in constant time.
    #[unsafe(trusted)]
    fun size<T>(deque<T> d) -> int@ { return @int(element_count(d.items)); }

    /// Whether there is no element.
    #[unsafe(trusted)]
    fun empty<T>(deque<T> d) -> bool@ { return not has_first_at_hand(d.items) and size(d) == 0; }

    private:

    fun element_at<T>(deque<T> d, ptrdiff_t index) -> T*@ {
        check_index(index, size(d));
        return place_address(d.items, head_of(d.items) + @size_t(index));
    }

    fun iterator_at<T, A>(deque<T> d, size_t place) -> cursor_iterator<deque_cursor<T>, A>@ {
        return @cursor_iterator<deque_cursor<T>, A>{cursor = ring_position(d.items, place)};
    }

    fun index_of<T>(deque_cursor<T> c, deque<T> d) -> size_t@ {
        let index = place_of(c) - head_of(d.items);
        check_position(c.blocks == d.items.table.blocks and index <= @size_t(size(d)));
        return index;
    }

    fun insert_all<T>(deque_cursor<T> position, deque<T>@ more, deque<T>! d)
    -> mutable_deque_iter<T>@ {
        let gap = open_gap(index_of(position, d), @size_t(size(more)), d.items);
        transfer(more.items, head_of(more.items), @size_t(size(more)), d.items, gap);
        set_ends(0, 0, more.items);
        return iterator_at<|T, writable|>(d, gap);
    }

    /// Moves `n` elements at `index` to a deque of their own, where they can die with `d` in order.
    fun cut_out<T>(size_t index, size_t n, deque<T>! d) -> deque<T>@ {
        let removed = @deque<T>();
        transfer(
            d.items, head_of(d.items) + index, n, removed.items, open_gap(0, n, removed.items)
        );
        close_gap(index, n, d.items);
        return removed;
    }

    public:

    /// Panics if the index is out of range.
    #[unsafe(trusted)]
    fun operator[]<T>(deque<T> d, ptrdiff_t index) -> T { return *element_at(d, index); }

    /// Panics if the index is out of range.
    #[unsafe(trusted, unchanged)]
    fun operator[]<T>(deque<T>! d, ptrdiff_t index) -> T! { return *element_at(d, index); }

    /// `d[index]`.
    #[g(safe)]
    fun at<T>(deque<T> d, ptrdiff_t index) -> T { return d[index]; }
    /// `d[index]`.
    #[g(safe)]
    fun at<T>(deque<T>! d, ptrdiff_t index) -> T! { return d[index]; }
    /// `d[index]`.
    #[g(safe)]
    fun at<T>(ptrdiff_t index, deque<T> d) -> T { return d[index]; }
    /// `d[index]`.
    #[g(safe)]
    fun at<T>(ptrdiff_t index, deque<T>! d) -> T! { return d[index]; }

    /// The first element. Panics if there is none.
    #[unsafe(trusted)]
    fun front<T>(deque<T> d) -> T { return *first_element(d.items); }
    /// The first element. Panics if there is none.
    #[unsafe(trusted, unchanged)]
    fun front<T>(deque<T>! d) -> T! { return *first_element(d.items); }
    /// The last element. Panics if there is none.
    #[unsafe(trusted)]
    fun back<T>(deque<T> d) -> T { return *last_element(d.items); }
    /// The last element. Panics if there is none.
    #[unsafe(trusted, unchanged)]
    fun back<T>(deque<T>! d) -> T! { return *last_element(d.items); }

    /// Adds an element at the front, in amortized constant time.
    #[unsafe(trusted)]
    fun push_front<T>(T@ value, deque<T>! d) { place_first(move(value), d.items); }

    /// Adds an element at the back, in amortized constant time.
    #[unsafe(trusted)]
    fun push_back<T>(T@ value, deque<T>! d) { place_last(move(value), d.items); }

    /// Removes the first element and gives it. Panics if there is none.
    #[unsafe(trusted)]
    fun take_front<T>(deque<T>! d) -> T@ { return take_first(d.items); }

    /// Removes the last element and gives it. Panics if there is none.
    #[unsafe(trusted)]
    fun take_back<T>(deque<T>! d) -> T@ { return take_last(d.items); }

    /// Removes the first element. Panics if there is none.
    #[g(safe)]
    fun pop_front<T>(deque<T>! d) { take_front(d); }

    /// Removes the last element. Panics if there is none.
    #[g(safe)]
    fun pop_back<T>(deque<T>! d) { take_back(d); }

    /// Removes all elements, and keeps their room. Linear.
    #[unsafe(trusted)]
    fun clear<T>(deque<T>! d) { destroy_between(d.items.table, d.items.head, d.items.tail); }

    /// Gives back the room that is not in use, which moves the elements. Linear.
    #[unsafe(trusted)]
    fun shrink_to_fit<T>(deque<T>! d) { d = cut_out(0, @size_t(size(d)), d); }

    /// Removes elements from the back, or adds default values there, until there are `n`. Linear.
    #[g(safe)]
    fun resize<T> where { DefaultConstructible<T> } (ptrdiff_t@ n, deque<T>! d) {
        while (size(d) > checked_size(n)) pop_back(d);
        while (size(d) < n) push_back(@T(), d);
    }

    /// Removes elements from the back, or adds copies of `value` there, until there are `n`.
    /// Linear.
    #[g(safe)]
    fun resize<T> where { CopyConstructible<T> } (ptrdiff_t@ n, T@ value, deque<T>! d) {
        while (size(d) > checked_size(n)) pop_back(d);
        while (size(d) < n) push_back(value, d);
    }

    /// The position of the first element.
    #[unsafe(trusted, lawful)]
    fun begin<T>(deque<T> d) -> deque_iterator<T>@ {
        return iterator_at<|T, read_only|>(d, head_of(d.items));
    }

    /// The position after the last element.
    #[unsafe(trusted, lawful)]
    fun end<T>(deque<T> d) -> deque_iterator<T>@ {
        return iterator_at<|T, read_only|>(d, tail_of(d.items));
    }

    /// The position of the first element.
    #[unsafe(trusted, lawful, unchanged)]
    fun begin<T>(deque<T>! d) -> mutable_deque_iter<T>@ {
        return iterator_at<|T, writable|>(d, head_of(d.items));
    }

    /// The position after the last element.
    #[unsafe(trusted, lawful, unchanged)]
    fun end<T>(deque<T>! d) -> mutable_deque_iter<T>@ {
        return iterator_at<|T, writable|>(d, tail_of(d.items));
    }

    /// `@deque<T>(first, last)` has the elements between two iterators. Linear.
    #[g(safe)]
    fun operator@<Iter, T> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (Iter@ first, Iter last) -> deque<T>@ {
        let result = @deque<T>();
        for (; first != last; ++first) push_back(*first, result);
        return result;
    }

    /// `@deque<T>(range)` has the elements of any range. Linear.
    #[unsafe(trusted)]
    fun operator@<R, T> where { Range<R>, Range<R>.value == T } (R range) -> deque<T>@ {
        return @deque<T>(begin(range), end(range));
    }

    /// Replaces the elements with those between two iterators, which may be its own. Linear.
    #[g(safe)]
    fun assign<Iter, T> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (Iter first, Iter last, deque<T>! d) {
        d = @deque<T>(first, last);
    }

    /// Places `value` before `position`, and gives its position. Linear in the distance to the
    /// nearer end.
    fun insert<T, A>(cursor_iterator<deque_cursor<T>, A> position, T@ value, deque<T>! d)
    -> mutable_deque_iter<T>@ {
        let gap = open_gap(index_of(position.cursor, d), 1, d.items);
        new (place_address(d.items, gap)) T(move(value));
        return iterator_at<|T, writable|>(d, gap);
    }

    /// Places `n` copies of `value` before `position`, and gives the position of the first. Linear.
    fun insert<T, A> where { CopyConstructible<T> }
    (cursor_iterator<deque_cursor<T>, A> position, ptrdiff_t n, T value, deque<T>! d)
    -> mutable_deque_iter<T>@ {
        return insert_all(position.cursor, @deque<T>(n, value), d);
    }

    /// Places copies of a range, even its own, before `position`. Gives the position of the first.
    /// Linear.
    fun insert<T, A, Iter> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (cursor_iterator<deque_cursor<T>, A> position, Iter first, Iter last, deque<T>! d)
    -> mutable_deque_iter<T>@ {
        return insert_all(position.cursor, @deque<T>(first, last), d);
    }

    /// Removes an element, and gives the position of the next. Linear in the distance to the nearer
    /// end.
    fun erase<T, A>(cursor_iterator<deque_cursor<T>, A> position, deque<T>! d)
    -> mutable_deque_iter<T>@ {
        let index = index_of(position.cursor, d);
        check_position(index < @size_t(size(d)));
        let removed = memory.take(element_at(d, @ptrdiff_t(index)));
        close_gap(index, 1, d.items);
        return iterator_at<|T, writable|>(d, head_of(d.items) + index);
    }

    /// Removes the elements of a range, and gives the position of the next. Linear.
    fun erase<T, A, B>
    (
        cursor_iterator<deque_cursor<T>, A> first,
        cursor_iterator<deque_cursor<T>, B> last,
        deque<T>! d
    )
    -> mutable_deque_iter<T>@ {
        let index = index_of(first.cursor, d);
        check_position(index <= index_of(last.cursor, d));
        if (memory.needs_destroy<|T|>()) cut_out(index, @size_t(last - first), d);
        else close_gap(index, @size_t(last - first), d.items);
        return iterator_at<|T, writable|>(d, head_of(d.items) + index);
    }

    /// Erases the elements that pass a test, and gives their number. It copies none. Linear.
    #[g(safe)]
    fun erase_if<T>(predicate<T> is_unwanted, deque<T>! d) -> int@ {
        let before = size(d);
        let kept = 0;
        for (let i = 0; i < before; ++i) {
            if (not is_unwanted(d[i])) swap(d[kept++], d[i]);
        }
        while (size(d) > kept) pop_back(d);
        return before - kept;
    }

    model <T> DefaultConstructible<deque<T>> { };
    model <T> where { CopyConstructible<T> } Regular<deque<T>> { };

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } Range<deque<T>> {
        type value = T;
        type iterator = deque_iterator<T>;
    };

    #[unsafe(lawful)]
    model <T> where { Regular<T> } MutableRange<deque<T>> {
        type mutable_iterator = mutable_deque_iter<T>;
    };

    #[unsafe(lawful)] model <T> where { Regular<T> } EditableRange<deque<T>> { };
    model <T> where { CopyConstructible<T> } RandomAccessContainer<deque<T>> { };
    model <T> where { Regular<T> } FrontInsertionSequence<deque<T>> { };
    model <T> where { Regular<T> } BackInsertionSequence<deque<T>> { };
    model <T> where { CopyConstructible<T>, EqualityComparable<T> }
    EqualityComparable<deque<T>> { };
    model <T> where { CopyConstructible<T>, LessThanComparable<T> } LessThanComparable<deque<T>> {
        fun sorts_before(deque<T> a, deque<T> b) -> bool@ { return elements_sort_before(a, b); }
    };

    model <T> where { CopyConstructible<T>, Hashable<T> } Hashable<deque<T>> { };
}
