//! The iterators of all containers, read-only and mutable, written once.
//!
//! A container describes its positions with a cursor. `cursor_iterator<Cursor, read_only>` and
//! `cursor_iterator<Cursor, writable>` then model the iterator concepts that the cursor's concept
//! allows.

g_lang::g! {
    #![g(export)]
    pub use crate::iterators::ranges;

    // Trusted code relies on a cursor as it does on an iterator, so the concepts are lawful. The
    // operators and models are lawful because each only passes on what a lawful cursor does.
    // Those that are marked `follows` do nothing but ask the cursor, which checks if it is a
    // position. Comparing follows no pointer, so it is safe for any two iterators.

    /// Whether iterators check that they stay in range, as they do in debug builds.
    #[cfg(debug_assertions)]
    let checks_iterators = true;
    /// Whether iterators check that they stay in range, as they do in debug builds.
    #[cfg(not(debug_assertions))]
    let checks_iterators = false;

    /// A position in a container.
    #[unsafe(lawful)]
    concept Cursor<C> {
        type element;
        refines Regular<C>;
        refines DefaultConstructible<C>;
        /// Where the element is. Not for the end.
        fun address(C) -> element*@;
        /// It follows no pointer, so it is safe even for cursors that have ended.
        fun same_position(C, C) -> bool@;
        fun step(C!);
        /// Steps past the elements before `last` that lie side by side from here. Gives them,
        /// or an empty run if the model knows of none.
        #[g(own)]
        fun pass_run(C!, C last) -> element_run<element>@ { return @element_run<element>(); }
    };

    /// `step_back` undoes `step`.
    #[g(note = "this container has no `BidirectionalIterator`: the iterator of an `slist` \
        or a hashed container only goes forward; a `list` or `vector` goes both ways")]
    #[unsafe(lawful)]
    concept BidirectionalCursor<C> {
        refines Cursor<C>;
        fun step_back(C!);
    };

    /// A cursor that takes any number of steps in constant time.
    #[g(note = "this container has no `RandomAccessIterator`: the iterator of a list is \
        bidirectional and not random access, and so is that of a set or map; `sort(l)` sorts a \
        `list` or `slist` stably, and for anything else copy the elements into a `vector`")]
    #[unsafe(lawful)]
    concept RandomAccessCursor<C> {
        refines BidirectionalCursor<C>;
        fun jump(C!, ptrdiff_t steps);
        fun steps_between(C from, C to) -> ptrdiff_t@;
        /// Whether the elements lie side by side in one block of memory.
        #[g(own)]
        fun is_contiguous(C) -> bool@ { return false; }
    };

    /// Marks an iterator that only reads.
    struct read_only { };
    /// Marks an iterator through which elements can be changed.
    struct writable { };

    /// The iterator of a container, by its cursor.
    struct cursor_iterator<C, Access> { C cursor; };

    /// `@vector_iterator<int>(i)` reads where the mutable iterator `i` stands.
    #[g(safe)]
    fun operator@<C> where { Cursor<C> }
    (cursor_iterator<C, writable> i) -> cursor_iterator<C, read_only>@ {
        return @cursor_iterator<C, read_only>{cursor = i.cursor};
    }

    /// `read_only_iterator = mutable_iterator`.
    #[g(safe)]
    fun operator=<C> where { Cursor<C> }
    (cursor_iterator<C, read_only>! target, cursor_iterator<C, writable> source)
    -> cursor_iterator<C, read_only>! {
        target.cursor = source.cursor;
        return target;
    }

    /// The element.
    #[unsafe(lawful, follows)]
    fun operator*<C> where { Cursor<C> } (cursor_iterator<C, read_only> i) -> Cursor<C>.element {
        return *address(i.cursor);
    }

    /// The element, to be changed.
    #[unsafe(lawful, follows)]
    fun operator*<C> where { Cursor<C> } (cursor_iterator<C, writable> i) -> Cursor<C>.element! {
        return *address(i.cursor);
    }

    /// Whether the positions are the same.
    #[unsafe(trusted, lawful)]
    fun operator==<C, A, B> where { Cursor<C> }
    (cursor_iterator<C, A> i, cursor_iterator<C, B> j) -> bool@ {
        return same_position(i.cursor, j.cursor);
    }

    /// Whether the positions differ.
    #[unsafe(trusted, lawful)]
    fun operator!=<C, A, B> where { Cursor<C> }
    (cursor_iterator<C, A> i, cursor_iterator<C, B> j) -> bool@ {
        return not same_position(i.cursor, j.cursor);
    }

    /// Steps on.
    #[unsafe(lawful, follows)]
    #[g(safe)]
    fun operator++<C, A> where { Cursor<C> } (cursor_iterator<C, A>! i) -> cursor_iterator<C, A>! {
        step(i.cursor);
        return i;
    }

    /// Steps back.
    #[unsafe(follows)]
    #[g(safe)]
    fun operator--<C, A> where { BidirectionalCursor<C> }
    (cursor_iterator<C, A>! i) -> cursor_iterator<C, A>! {
        step_back(i.cursor);
        return i;
    }

    /// Assigns to the element, and steps on.
    fun operator<< <C> where { Cursor<C>, Assignable<Cursor<C>.element> }
    (cursor_iterator<C, writable>! i, Cursor<C>.element value) -> cursor_iterator<C, writable>! {
        *i = value;
        return ++i;
    }

    /// Takes `n` steps.
    #[g(safe)]
    fun operator+=<C, A> where { RandomAccessCursor<C> }
    (cursor_iterator<C, A>! i, ptrdiff_t n) -> cursor_iterator<C, A>! {
        jump(i.cursor, n);
        return i;
    }

    /// Takes `n` steps back.
    #[g(safe)]
    fun operator-=<C, A> where { RandomAccessCursor<C> }
    (cursor_iterator<C, A>! i, ptrdiff_t n) -> cursor_iterator<C, A>! {
        return i += -n;
    }

    /// `n` steps on.
    #[g(safe)]
    fun operator+<C, A> where { RandomAccessCursor<C> }
    (cursor_iterator<C, A>@ i, ptrdiff_t n) -> cursor_iterator<C, A>@ {
        i += n;
        return i;
    }

    /// `i + n`.
    #[g(safe)]
    fun operator+<C, A> where { RandomAccessCursor<C> }
    (ptrdiff_t n, cursor_iterator<C, A> i) -> cursor_iterator<C, A>@ {
        return i + n;
    }

    /// `n` steps back.
    #[g(safe)]
    fun operator-<C, A> where { RandomAccessCursor<C> }
    (cursor_iterator<C, A>@ i, ptrdiff_t n) -> cursor_iterator<C, A>@ {
        i -= n;
        return i;
    }

    /// The number of steps from `j` to `i`.
    #[g(safe)]
    fun operator-<C, A, B> where { RandomAccessCursor<C> }
    (cursor_iterator<C, A> i, cursor_iterator<C, B> j) -> ptrdiff_t@ {
        return steps_between(j.cursor, i.cursor);
    }

    /// The element `n` steps on.
    fun operator[]<C> where { RandomAccessCursor<C> }
    (cursor_iterator<C, read_only> i, ptrdiff_t n) -> Cursor<C>.element {
        return *address((i + n).cursor);
    }

    /// The element `n` steps on, to be changed.
    fun operator[]<C> where { RandomAccessCursor<C> }
    (cursor_iterator<C, writable> i, ptrdiff_t n) -> Cursor<C>.element! {
        return *address((i + n).cursor);
    }

    /// Whether `i` is before `j`.
    #[g(safe)]
    fun operator< <C, A, B> where { RandomAccessCursor<C> }
    (cursor_iterator<C, A> i, cursor_iterator<C, B> j) -> bool@ {
        return i - j < 0;
    }

    /// Whether `i` is after `j`.
    #[g(safe)]
    fun operator> <C, A, B> where { RandomAccessCursor<C> }
    (cursor_iterator<C, A> i, cursor_iterator<C, B> j) -> bool@ {
        return j < i;
    }

    /// Whether `i` is not after `j`.
    #[g(safe)]
    fun operator<=<C, A, B> where { RandomAccessCursor<C> }
    (cursor_iterator<C, A> i, cursor_iterator<C, B> j) -> bool@ {
        return not (j < i);
    }

    /// Whether `i` is not before `j`.
    #[g(safe)]
    fun operator>=<C, A, B> where { RandomAccessCursor<C> }
    (cursor_iterator<C, A> i, cursor_iterator<C, B> j) -> bool@ {
        return not (i < j);
    }

    #[unsafe(lawful)] model <C, A> where { Cursor<C> } Regular<cursor_iterator<C, A>> { };
    #[unsafe(lawful)] model <C, A> where { Cursor<C> }
    DefaultConstructible<cursor_iterator<C, A>> { };
    #[unsafe(lawful)] model <C, A> where { Cursor<C> }
    EqualityComparable<cursor_iterator<C, A>> { };

    #[unsafe(lawful)]
    model <C, A> where { RandomAccessCursor<C> } LessThanComparable<cursor_iterator<C, A>> { };

    #[unsafe(lawful)]
    model <C, A> where { Cursor<C>, CopyConstructible<Cursor<C>.element> }
    ForwardIterator<cursor_iterator<C, A>> {
        type value = Cursor<C>.element;
        type difference = ptrdiff_t;
        fun operator*(cursor_iterator<C, A> i) -> value { return *address(i.cursor); }
        fun pass_run(cursor_iterator<C, A>! i, cursor_iterator<C, A> last)
        -> element_run<value>@ {
            return pass_run(i.cursor, last.cursor);
        }
    };

    #[unsafe(lawful)]
    model <C, A> where { BidirectionalCursor<C>, CopyConstructible<Cursor<C>.element> }
    BidirectionalIterator<cursor_iterator<C, A>> { };

    #[unsafe(lawful)]
    model <C, A> where { RandomAccessCursor<C>, CopyConstructible<Cursor<C>.element> }
    RandomAccessIterator<cursor_iterator<C, A>> {
        fun is_contiguous(cursor_iterator<C, A> i) -> bool@ { return is_contiguous(i.cursor); }
    };

    #[unsafe(lawful)]
    model <C, T> where { Cursor<C>, Cursor<C>.element == T, Assignable<T> }
    OutputIterator<cursor_iterator<C, writable>, T> { };

    #[unsafe(lawful)]
    model <C> where { Cursor<C>, Regular<Cursor<C>.element> }
    MutableForwardIterator<cursor_iterator<C, writable>> { };

    #[unsafe(lawful)]
    model <C> where { BidirectionalCursor<C>, Regular<Cursor<C>.element> }
    MutableBidirectionalIterator<cursor_iterator<C, writable>> { };

    #[unsafe(lawful)]
    model <C> where { RandomAccessCursor<C>, Regular<Cursor<C>.element> }
    MutableRandomAccessIterator<cursor_iterator<C, writable>> { };
}
