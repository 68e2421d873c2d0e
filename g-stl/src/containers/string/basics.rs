//! The class `string`, and what makes it a sequence.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::functions;
    pub use crate::containers::vector::cursor;
    pub use crate::foundation::utility;
    pub use crate::iterators::cursors;
    use crate::containers::checks;
    use crate::containers::string::storage;

    // A trusted function here checks or clips each index before it follows a pointer. A `const
    // char*` from safe code is a literal, which ends in a zero and never dies. `replace_with_text`
    // copies a text that lies in the string itself, so arguments may overlap. `begin` and `end` are
    // the two ends, so they and the range models are lawful.

    /// Reads a string.
    type string_iterator = cursor_iterator<array_cursor<char>, read_only>;
    /// Reads and writes a string.
    type mutable_string_iter = cursor_iterator<array_cursor<char>, writable>;

    /// As an index: not found. As a count: all the rest.
    let npos = -1;

    /// Bytes side by side, with a zero after them. Whatever adds bytes ends iterators.
    // Invariant: that of `bytes`, and a zero follows them if there is any room.
    #[unsafe(trusted)]
    class string {
        string() : bytes(0) { }
        /// The bytes before the first zero.
        string(const char* text) : bytes(0) {
            replace_with_text(0, 0, text, length_of(text), bytes);
        }
        /// The bytes of Rust's string.
        string(String text) : bytes(0) { replace_with_text(0, 0, begin(text), size(text), bytes); }
        /// `n` copies of `c`.
        string(ptrdiff_t n, char c) : bytes(0) { replace_with_copies(0, 0, n, c, bytes); }
        string(string other) : bytes(0) {
            replace_with_text(0, 0, other.bytes.data, other.bytes.count, bytes);
        }
    private:
        block<char> bytes;
    };

    /// For this library's other modules.
    #[doc(hidden)]
    module string_internals {
        // It only names the member, and hands the invariant on to its caller.
        #[unsafe(trusted, stable)] #[g(requires = "the invariant is kept")]
        fun storage_of(string! whole) -> block<char>! { return whole.bytes; }
    }

    /// Takes the bytes of `source`, which is a copy unless it is a temporary.
    #[g(safe)]
    fun operator=(string! target, string@ source) -> string! {
        swap(target, source);
        return target;
    }

    /// The number of bytes.
    #[unsafe(trusted)]
    fun size(string s) -> int@ { return @int(s.bytes.count); }

    /// The number of bytes.
    #[g(safe)]
    fun length(string s) -> int@ { return size(s); }

    /// Whether there is no byte.
    #[g(safe)]
    fun empty(string s) -> bool@ { return size(s) == 0; }

    /// How many bytes fit before they have to move.
    #[unsafe(trusted)]
    fun capacity(string s) -> int@ { return @int(s.bytes.room > 0 ? s.bytes.room - 1 : 0); }

    /// Makes room for `n` bytes in all. Linear.
    #[unsafe(trusted)]
    fun reserve(ptrdiff_t n, string! s) {
        if (n <= capacity(s)) return;
        set_room(checked_size(n) + 1, s.bytes);
        replace_places(size(s), 0, 0, s.bytes);
    }

    /// The bytes with a zero after them, until the string changes.
    #[unsafe(trusted)]
    fun c_str(string s) -> const char*@ { return empty(s) ? "" : @const char*(s.bytes.data); }

    /// `c_str(s)`.
    #[g(safe)]
    fun data(string s) -> const char*@ { return c_str(s); }

    /// Panics if the index is out of range.
    #[unsafe(trusted)]
    fun operator[](string s, ptrdiff_t index) -> char {
        check_index(index, size(s));
        return s.bytes.data[index];
    }

    /// Panics if the index is out of range.
    #[unsafe(trusted, unchanged)]
    fun operator[](string! s, ptrdiff_t index) -> char! {
        check_index(index, size(s));
        return s.bytes.data[index];
    }

    /// `s[index]`.
    #[g(safe)]
    fun at(string s, ptrdiff_t index) -> char { return s[index]; }
    /// `s[index]`.
    #[g(safe)]
    fun at(string! s, ptrdiff_t index) -> char! { return s[index]; }
    /// `s[index]`.
    #[g(safe)]
    fun at(ptrdiff_t index, string s) -> char { return s[index]; }
    /// `s[index]`.
    #[g(safe)]
    fun at(ptrdiff_t index, string! s) -> char! { return s[index]; }

    /// The first byte. Panics if there is none.
    #[g(safe)]
    fun front(string s) -> char {
        check_has_end(size(s));
        return s[0];
    }

    /// The first byte. Panics if there is none.
    #[g(safe)]
    fun front(string! s) -> char! {
        check_has_end(size(s));
        return s[0];
    }

    /// The last byte. Panics if there is none.
    #[g(safe)]
    fun back(string s) -> char {
        check_has_end(size(s));
        return s[size(s) - 1];
    }

    /// The last byte. Panics if there is none.
    #[g(safe)]
    fun back(string! s) -> char! {
        check_has_end(size(s));
        return s[size(s) - 1];
    }

    /// Puts `text` in the place of `n` bytes from `index` on, or of as many as there are. Linear.
    #[unsafe(trusted, aliasing)]
    fun replace(ptrdiff_t@ index, ptrdiff_t@ n, string text, string! s) {
        replace_with_text(index, n, text.bytes.data, size(text), s.bytes);
    }

    /// The same, for a literal.
    #[unsafe(trusted)]
    fun replace(ptrdiff_t@ index, ptrdiff_t@ n, const char* text, string! s) {
        replace_with_text(index, n, text, length_of(text), s.bytes);
    }

    /// Places `n` copies of `c` before the byte at `index`. Linear.
    #[unsafe(trusted)]
    fun insert(ptrdiff_t@ index, ptrdiff_t@ n, char@ c, string! s) {
        replace_with_copies(index, 0, n, c, s.bytes);
    }

    /// Removes `n` bytes from `index` on, or as many as there are. Linear.
    #[unsafe(trusted)]
    fun erase(ptrdiff_t@ index, ptrdiff_t@ n, string! s) { replace_places(index, n, 0, s.bytes); }

    /// Adds a byte at the back, in amortized constant time.
    #[g(safe)]
    fun push_back(char@ c, string! s) { insert(size(s), 1, c, s); }

    /// Removes the last byte. Panics if there is none.
    #[g(safe)]
    fun pop_back(string! s) {
        check_can_pop(size(s));
        erase(size(s) - 1, 1, s);
    }

    /// Removes all bytes, and keeps their room.
    #[g(safe)]
    fun clear(string! s) { erase(0, npos, s); }

    /// Removes bytes from the back, or adds copies of `c` there, until there are `n`. Linear.
    #[g(safe)]
    fun resize(ptrdiff_t@ n, char@ c, string! s) {
        if (checked_size(n) < size(s)) erase(n, npos, s);
        else insert(size(s), n - size(s), c, s);
    }

    /// The same, with zeros.
    #[g(safe)]
    fun resize(ptrdiff_t@ n, string! s) { resize(n, 0, s); }

    private:

    fun iterator_at<A>(string s, ptrdiff_t index) -> cursor_iterator<array_cursor<char>, A>@ {
        let cursor = array_position(s.bytes.data, size(s), index, s.bytes.log);
        return @cursor_iterator<array_cursor<char>, A>{cursor = cursor};
    }

    fun index_of(array_cursor<char> c, string s) -> ptrdiff_t@ {
        return array_index(c, s.bytes.data, size(s));
    }

    fun insert_all(array_cursor<char> position, string more, string! s) -> mutable_string_iter@ {
        let index = index_of(position, s);
        replace(index, 0, more, s);
        return iterator_at<|writable|>(s, index);
    }

    public:

    /// The position of the first byte.
    #[unsafe(trusted, lawful)]
    fun begin(string s) -> string_iterator@ { return iterator_at<|read_only|>(s, 0); }

    /// The position after the last byte.
    #[unsafe(trusted, lawful)]
    fun end(string s) -> string_iterator@ { return iterator_at<|read_only|>(s, size(s)); }

    /// The position of the first byte.
    #[unsafe(trusted, lawful, unchanged)]
    fun begin(string! s) -> mutable_string_iter@ { return iterator_at<|writable|>(s, 0); }

    /// The position after the last byte.
    #[unsafe(trusted, lawful, unchanged)]
    fun end(string! s) -> mutable_string_iter@ { return iterator_at<|writable|>(s, size(s)); }

    /// `@string(first, last)` has the bytes between two iterators. Linear.
    #[g(safe)]
    fun operator@<Iter> where { InputIterator<Iter>, value_of<Iter> == char }
    (Iter@ first, Iter last) -> string@ {
        let result = @string();
        for (; first != last; ++first) push_back(*first, result);
        return result;
    }

    /// `@string(range)` has the bytes of any range. Linear.
    #[unsafe(trusted)]
    fun operator@<R> where { Range<R>, Range<R>.value == char } (R range) -> string@ {
        return @string(begin(range), end(range));
    }

    /// Replaces the bytes with those between two iterators, which may be its own. Linear.
    #[g(safe)]
    fun assign<Iter> where { InputIterator<Iter>, value_of<Iter> == char }
    (Iter first, Iter last, string! s) {
        s = @string(first, last);
    }

    /// Places `n` copies of `c` before `position`, and gives the position of the first. Linear.
    fun insert<A>(cursor_iterator<array_cursor<char>, A> position, ptrdiff_t n, char@ c, string! s)
    -> mutable_string_iter@ {
        let index = index_of(position.cursor, s);
        insert(index, n, c, s);
        return iterator_at<|writable|>(s, index);
    }

    /// Places `c` before `position`, and gives its position. Linear in the bytes after it.
    fun insert<A>(cursor_iterator<array_cursor<char>, A> position, char@ c, string! s)
    -> mutable_string_iter@ {
        return insert(position, 1, c, s);
    }

    /// Places copies of a range, even its own, before `position`. Gives the position of the first.
    /// Linear.
    fun insert<A, Iter> where { InputIterator<Iter>, value_of<Iter> == char }
    (cursor_iterator<array_cursor<char>, A> position, Iter first, Iter last, string! s)
    -> mutable_string_iter@ {
        return insert_all(position.cursor, @string(first, last), s);
    }

    /// Removes the bytes of a range, and gives the position of the next. Linear from `first` to the
    /// end.
    fun erase<A, B>
    (
        cursor_iterator<array_cursor<char>, A> first,
        cursor_iterator<array_cursor<char>, B> last,
        string! s
    )
    -> mutable_string_iter@ {
        let index = index_of(first.cursor, s);
        check_position(index <= index_of(last.cursor, s));
        erase(index, last - first, s);
        return iterator_at<|writable|>(s, index);
    }

    /// Removes a byte, and gives the position of the next. Linear in the bytes after it.
    fun erase<A>(cursor_iterator<array_cursor<char>, A> position, string! s)
    -> mutable_string_iter@ {
        check_position(index_of(position.cursor, s) < size(s));
        return erase(position, position + 1, s);
    }

    #[unsafe(lawful)]
    model MutableRange<string> {
        type value = char;
        type iterator = string_iterator;
        type mutable_iterator = mutable_string_iter;
    };

    #[unsafe(lawful)] model EditableRange<string> { };
    model RandomAccessContainer<string> { };
    model BackInsertionSequence<string> { };
    model EqualityComparable<string> { };
    model LessThanComparable<string> { };
    model Hashable<string> { };
}
