//! `vector`: elements side by side in one block.

pub(crate) mod block_log;
#[doc(hidden)]
pub mod cursor;
pub(crate) mod storage;

g_lang::g! {
    #![g(export)]
    pub use crate::containers::functions;
    pub use crate::containers::vector::cursor;
    pub use crate::foundation::utility;
    pub use crate::iterators::cursors;
    use crate::containers::checks;
    use crate::containers::vector::storage;

    // A trusted function here checks each index, size and end before it follows a pointer, and has
    // the invariant back in place before an element's code can run or panic. Those that are
    // `unchanged` move no element. `begin` and `end` are the two ends, so they and the range models
    // are lawful.

    /// Reads a vector.
    type vector_iterator<T> = cursor_iterator<array_cursor<T>, read_only>;
    /// Reads and writes a vector.
    type mutable_vector_iter<T> = cursor_iterator<array_cursor<T>, writable>;

    /// A sequence with constant-time indexing, which grows at its back in amortized constant time.
    ///
    /// Growth beyond its capacity ends all iterators; `insert` and `erase` end those from their
    /// position on.
    // Invariant: that of `items`.
    #[unsafe(trusted)]
    class vector<T> {
        vector() : items(0) { }
        /// `n` default values.
        where { DefaultConstructible<T> } vector(ptrdiff_t n) : items(n) {
            while (items.count < n) place_last(@T(), items);
        }
        /// `n` copies of `value`.
        where { CopyConstructible<T> } vector(ptrdiff_t n, T value) : items(n) {
            while (items.count < n) place_last(value, items);
        }
        where { CopyConstructible<T> } vector(vector<T> other) : items(other.items.count) {
            while (items.count < other.items.count) {
                place_last(other.items.data[items.count], items);
            }
        }
    private:
        block<T> items;
    };

    /// For this library's other modules.
    #[doc(hidden)]
    module vector_internals {
        // It only names the member, and hands the invariant on to its caller.
        #[unsafe(trusted, stable)] #[g(requires = "the invariant is kept")]
        fun storage_of<T>(vector<T>! whole) -> block<T>! { return whole.items; }
    }

    /// Takes the elements of `source`, which is a copy unless it is a temporary.
    #[g(safe)]
    fun operator=<T>(vector<T>! target, vector<T>@ source) -> vector<T>! {
        swap(target, source);
        return target;
    }

    /// The number of elements.
    #[unsafe(trusted)]
    fun size<T>(vector<T> v) -> int@ { return known_size(v.items.count); }

    /// Whether there is no element.
    #[g(safe)]
    fun empty<T>(vector<T> v) -> bool@ { return size(v) == 0; }

    /// How many elements fit before they have to move.
    #[unsafe(trusted)]
    fun capacity<T>(vector<T> v) -> int@ { return @int(v.items.room); }

    /// Makes room for `n` elements in all. Linear.
    #[unsafe(trusted)]
    fun reserve<T>(ptrdiff_t n, vector<T>! v) { if (n > v.items.room) set_room(n, v.items); }

    /// Gives back the room that is not in use. Linear.
    #[unsafe(trusted)]
    fun shrink_to_fit<T>(vector<T>! v) { set_room(size(v), v.items); }

    /// Panics if the index is out of range.
    #[unsafe(trusted)]
    fun operator[]<T>(vector<T> v, ptrdiff_t index) -> T {
        check_index(index, size(v));
        return v.items.data[index];
    }

    /// Panics if the index is out of range.
    #[unsafe(trusted, unchanged)]
    fun operator[]<T>(vector<T>! v, ptrdiff_t index) -> T! {
        check_index(index, size(v));
        return v.items.data[index];
    }

    /// `v[index]`.
    #[g(safe)]
    fun at<T>(vector<T> v, ptrdiff_t index) -> T { return v[index]; }
    /// `v[index]`.
    #[g(safe)]
    fun at<T>(vector<T>! v, ptrdiff_t index) -> T! { return v[index]; }
    /// `v[index]`.
    #[g(safe)]
    fun at<T>(ptrdiff_t index, vector<T> v) -> T { return v[index]; }
    /// `v[index]`.
    #[g(safe)]
    fun at<T>(ptrdiff_t index, vector<T>! v) -> T! { return v[index]; }

    /// The first element's address, for indexing without a check.
    #[unsafe(trusted)]
    fun data<T>(vector<T> v) -> const T*@ { return v.items.data; }

    /// The first element's address, for indexing without a check.
    #[unsafe(trusted, unchanged)]
    fun data<T>(vector<T>! v) -> T*@ { return v.items.data; }

    /// The first element. Panics if there is none.
    #[g(safe)]
    fun front<T>(vector<T> v) -> T {
        check_has_end(size(v));
        return v[0];
    }

    /// The first element. Panics if there is none.
    #[g(safe)]
    fun front<T>(vector<T>! v) -> T! {
        check_has_end(size(v));
        return v[0];
    }

    /// The last element. Panics if there is none.
    #[g(safe)]
    fun back<T>(vector<T> v) -> T {
        check_has_end(size(v));
        return v[size(v) - 1];
    }

    /// The last element. Panics if there is none.
    #[g(safe)]
    fun back<T>(vector<T>! v) -> T! {
        check_has_end(size(v));
        return v[size(v) - 1];
    }

    /// Adds an element at the back, in amortized constant time.
    #[unsafe(trusted)]
    fun push_back<T>(T@ value, vector<T>! v) {
        make_room(1, v.items);
        place_last(move(value), v.items);
    }

    /// Removes the last element and gives it. Panics if there is none.
    #[unsafe(trusted)]
    fun take_back<T>(vector<T>! v) -> T@ {
        check_can_pop(v.items.count);
        return memory.take(v.items.data + --v.items.count);
    }

    /// Removes the last element. Panics if there is none.
    #[g(safe)]
    fun pop_back<T>(vector<T>! v) { take_back(v); }

    private:

    fun iterator_at<T, A>(vector<T> v, ptrdiff_t index) -> cursor_iterator<array_cursor<T>, A>@ {
        let cursor = array_position(v.items.data, v.items.count, index, v.items.log);
        return @cursor_iterator<array_cursor<T>, A>{cursor = cursor};
    }

    fun index_of<T>(array_cursor<T> c, vector<T> v) -> ptrdiff_t@ {
        return array_index(c, v.items.data, v.items.count);
    }

    /// Gives how many elements are missing, and makes room for them.
    fun cut_or_make_room<T>(ptrdiff_t n, block<T>! items) -> ptrdiff_t@ {
        if (checked_size(n) < items.count) remove_places(n, items.count - n, items);
        make_room(n - items.count, items);
        return n - items.count;
    }

    fun insert_all<T>(array_cursor<T> position, vector<T>@ more, vector<T>! v)
    -> mutable_vector_iter<T>@ {
        let index = index_of(position, v);
        memory.relocate(
            more.items.data, @size_t(more.items.count), open_gap(index, more.items.count, v.items)
        );
        more.items.count = 0;
        return iterator_at<|T, writable|>(v, index);
    }

    public:

    /// The position of the first element.
    #[unsafe(trusted, lawful)]
    fun begin<T>(vector<T> v) -> vector_iterator<T>@ { return iterator_at<|T, read_only|>(v, 0); }

    /// The position after the last element.
    #[unsafe(trusted, lawful)]
    fun end<T>(vector<T> v) -> vector_iterator<T>@ {
        return iterator_at<|T, read_only|>(v, v.items.count);
    }

    /// The position of the first element.
    #[unsafe(trusted, lawful, unchanged)]
    fun begin<T>(vector<T>! v) -> mutable_vector_iter<T>@ {
        return iterator_at<|T, writable|>(v, 0);
    }

    /// The position after the last element.
    #[unsafe(trusted, lawful, unchanged)]
    fun end<T>(vector<T>! v) -> mutable_vector_iter<T>@ {
        return iterator_at<|T, writable|>(v, v.items.count);
    }

    /// Removes all elements, and keeps their room. Linear.
    #[unsafe(trusted)]
    fun clear<T>(vector<T>! v) { cut_or_make_room(0, v.items); }

    /// Removes elements from the back, or adds default values there, until there are `n`. Linear.
    #[unsafe(trusted)]
    fun resize<T> where { DefaultConstructible<T> } (ptrdiff_t@ n, vector<T>! v) {
        for (let missing = cut_or_make_room(n, v.items); missing > 0; --missing) {
            place_last(@T(), v.items);
        }
    }

    /// Removes elements from the back, or adds copies of `value` there, until there are `n`.
    /// Linear.
    #[unsafe(trusted)]
    fun resize<T> where { CopyConstructible<T> } (ptrdiff_t@ n, T@ value, vector<T>! v) {
        for (let missing = cut_or_make_room(n, v.items); missing > 0; --missing) {
            place_last(value, v.items);
        }
    }

    /// `@vector<T>(first, last)` has the elements between two iterators. Linear.
    #[g(safe)]
    fun operator@<Iter, T> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (Iter@ first, Iter last) -> vector<T>@ {
        let result = @vector<T>();
        for (; first != last; ++first) push_back(*first, result);
        return result;
    }

    /// The same, with one allocation.
    fun operator@<Iter, T> where { RandomAccessIterator<Iter>, InputIterator<Iter>.value == T }
    (Iter@ first, Iter last) -> vector<T>@ {
        let result = @vector<T>();
        let n = checked_size(@ptrdiff_t(last - first));
        reserve(n, result);
        for (; n > 0; --n, ++first) {
            place_last(model InputIterator<Iter>.operator*(first), result.items);
        }
        return result;
    }

    /// `@vector<T>(range)` has the elements of any range. Linear.
    #[unsafe(trusted)]
    fun operator@<R, T> where { Range<R>, Range<R>.value == T } (R range) -> vector<T>@ {
        return @vector<T>(begin(range), end(range));
    }

    /// Replaces the elements with those between two iterators, which may be its own. Linear.
    #[g(safe)]
    fun assign<Iter, T> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (Iter first, Iter last, vector<T>! v) {
        v = @vector<T>(first, last);
    }

    /// Places `value` before `position`, and gives its position. Linear in the elements after it.
    fun insert<T, A>(cursor_iterator<array_cursor<T>, A> position, T@ value, vector<T>! v)
    -> mutable_vector_iter<T>@ {
        let index = index_of(position.cursor, v);
        new (open_gap(index, 1, v.items)) T(move(value));
        return iterator_at<|T, writable|>(v, index);
    }

    /// Places `n` copies of `value` before `position`, and gives the position of the first. Linear.
    fun insert<T, A> where { CopyConstructible<T> }
    (cursor_iterator<array_cursor<T>, A> position, ptrdiff_t n, T value, vector<T>! v)
    -> mutable_vector_iter<T>@ {
        return insert_all(position.cursor, @vector<T>(n, value), v);
    }

    /// Places copies of a range, even its own, before `position`. Gives the position of the first.
    /// Linear.
    fun insert<T, A, Iter> where { InputIterator<Iter>, InputIterator<Iter>.value == T }
    (cursor_iterator<array_cursor<T>, A> position, Iter first, Iter last, vector<T>! v)
    -> mutable_vector_iter<T>@ {
        return insert_all(position.cursor, @vector<T>(first, last), v);
    }

    /// Removes the elements of a range, and gives the position of the next. Linear from `first` to
    /// the end.
    fun erase<T, A, B>
    (
        cursor_iterator<array_cursor<T>, A> first,
        cursor_iterator<array_cursor<T>, B> last,
        vector<T>! v
    )
    -> mutable_vector_iter<T>@ {
        let index = index_of(first.cursor, v);
        let n = index_of(last.cursor, v) - index;
        check_position(n >= 0);
        remove_places(index, n, v.items);
        return iterator_at<|T, writable|>(v, index);
    }

    /// Removes an element, and gives the position of the next. Linear in the elements after it.
    fun erase<T, A>(cursor_iterator<array_cursor<T>, A> position, vector<T>! v)
    -> mutable_vector_iter<T>@ {
        check_position(index_of(position.cursor, v) < size(v));
        return erase(position, position + 1, v);
    }

    /// Erases the elements that pass a test, and gives their number. It copies none. Linear.
    #[g(safe)]
    fun erase_if<T>(predicate<T> is_unwanted, vector<T>! v) -> int@ {
        let before = size(v);
        let kept = 0;
        for (let i = 0; i < before; ++i) {
            if (not is_unwanted(v[i])) swap(v[kept++], v[i]);
        }
        while (size(v) > kept) pop_back(v);
        return before - kept;
    }

    model <T> DefaultConstructible<vector<T>> { };
    model <T> where { CopyConstructible<T> } Regular<vector<T>> { };

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } Range<vector<T>> {
        type value = T;
        type iterator = vector_iterator<T>;
    };

    #[unsafe(lawful)]
    model <T> where { Regular<T> }
    MutableRange<vector<T>> { type mutable_iterator = mutable_vector_iter<T>; };

    model <T> where { CopyConstructible<T> } RandomAccessContainer<vector<T>> { };
    #[unsafe(lawful)] model <T> where { Regular<T> } EditableRange<vector<T>> { };
    model <T> where { Regular<T> } BackInsertionSequence<vector<T>> { };
    model <T> where { CopyConstructible<T>, EqualityComparable<T> }
    EqualityComparable<vector<T>> { };
    model <T> where { CopyConstructible<T>, LessThanComparable<T> } LessThanComparable<vector<T>> {
        fun sorts_before(vector<T> a, vector<T> b) -> bool@ { return elements_sort_before(a, b); }
    };

    model <T> where { CopyConstructible<T>, Hashable<T> } Hashable<vector<T>> { };
}
