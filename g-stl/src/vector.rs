//! `vector`: elements side by side in one block.

g_lang::g! {
    #![g(export)]
    pub use crate::cursors;
    use crate::utility;

    /// A position in a block of elements. In debug builds it knows the block's bounds.
    struct array_cursor<T> {
        T* position;
        #[cfg(debug_assertions)] T* first;
        #[cfg(debug_assertions)] T* last;
    };

    private:

    #[cfg(debug_assertions)]
    fun cursor_in<T>(T* first, ptrdiff_t count, ptrdiff_t index) -> array_cursor<T>@ {
        return @array_cursor<T>{position = first + index, first = first, last = first + count};
    }

    #[cfg(not(debug_assertions))]
    fun cursor_in<T>(T* first, ptrdiff_t, ptrdiff_t index) -> array_cursor<T>@ {
        return @array_cursor<T>{position = first + index};
    }

    #[cfg(debug_assertions)]
    fun can_move<T>(array_cursor<T> c, ptrdiff_t steps) -> bool@ {
        return c.first - c.position <= steps and steps <= c.last - c.position;
    }

    #[cfg(not(debug_assertions))]
    fun can_move<T>(array_cursor<T>, ptrdiff_t) -> bool@ { return true; }

    /// A class of its own, so that a constructor of `vector` that panics still destroys what it has built.
    #[unsafe(trusted, send)]
    class block<T> {
        block(ptrdiff_t room) : data(memory.allocate<|T|>(room)), room(room) { }
        ~block() {
            memory.destroy(data, count);
            memory.deallocate(data, room);
        }
        T* data;
        ptrdiff_t count;
        ptrdiff_t room;
    };

    let most_elements = 2147483647;

    fun checked_size(ptrdiff_t n) -> ptrdiff_t@ {
        if (n < 0 or n > most_elements) panic("a vector cannot have %d elements", n);
        return n;
    }

    fun set_room<T>(block<T>! items, ptrdiff_t room) {
        items.data = memory.reallocate(items.data, items.room, room);
        items.room = room;
    }

    #[inline(never)]
    fun grow<T>(block<T>! items, ptrdiff_t needed) {
        let doubled = items.room < 2 ? 4 : items.room > most_elements / 2 ? most_elements : 2 * items.room;
        set_room(items, checked_size(needed) > doubled ? needed : doubled);
    }

    /// There must be room.
    fun append<T>(block<T>! items, T@ value) {
        new (items.data + items.count) T(move(value));
        ++items.count;
    }

    fun check_index<T>(block<T> items, ptrdiff_t index) {
        if (@size_t(index) >= @size_t(items.count)) panic("index %d is out of range: the size is %d", index, items.count);
    }

    public:

    #[unsafe(lawful)]
    model <T> RandomAccessCursor<array_cursor<T>> {
        type element = T;
        fun address(array_cursor<T> c) -> T*@ {
            if (not can_move(c, 1)) panic("an iterator was read at the end of its container");
            return c.position;
        }
        fun same_position(array_cursor<T> a, array_cursor<T> b) -> bool@ { return a.position == b.position; }
        fun jump(array_cursor<T>! c, ptrdiff_t steps) {
            if (not can_move(c, steps)) panic("an iterator was stepped out of its container");
            c.position += steps;
        }
        fun step(array_cursor<T>! c) { jump(c, 1); }
        fun step_back(array_cursor<T>! c) { jump(c, -1); }
        fun steps_between(array_cursor<T> from, array_cursor<T> to) -> ptrdiff_t@ { return to.position - from.position; }
    };

    /// Reads a vector.
    type vector_iterator<T> = cursor_iterator<array_cursor<T>, read_only>;
    /// Reads and writes a vector.
    type mutable_vector_iter<T> = cursor_iterator<array_cursor<T>, writable>;

    /// A sequence with constant-time indexing, which grows at its back in amortized constant time.
    #[unsafe(trusted)]
    class vector<T> {
        vector() : items(0) { }
        /// `n` default values.
        where { DefaultConstructible<T> } vector(ptrdiff_t n) : items(checked_size(n)) {
            while (items.count < n) append(items, @T());
        }
        /// `n` copies of `value`.
        where { CopyConstructible<T> } vector(ptrdiff_t n, T value) : items(checked_size(n)) {
            while (items.count < n) append(items, value);
        }
        where { CopyConstructible<T> } vector(vector<T> other) : items(other.items.count) {
            while (items.count < other.items.count) append(items, other.items.data[items.count]);
        }
        block<T> items;
    };

    #[unsafe(trusted, aliasing)]
    fun operator=<T>(vector<T>! target, vector<T>@ source) -> vector<T>! {
        swap(target, source);
        return target;
    }

    #[unsafe(trusted)]
    fun size<T>(vector<T> v) -> int@ { return v.items.count; }

    fun empty<T>(vector<T> v) -> bool@ { return size(v) == 0; }

    /// Makes room for `n` elements in all.
    #[unsafe(trusted)]
    fun reserve<T>(ptrdiff_t n, vector<T>! v) {
        if (n > v.items.room) set_room(v.items, checked_size(n));
    }

    /// Panics if the index is out of range.
    #[unsafe(trusted)]
    fun operator[]<T>(vector<T> v, ptrdiff_t index) -> T {
        check_index(v.items, index);
        return v.items.data[index];
    }

    #[unsafe(trusted, aliasing, stable)]
    fun operator[]<T>(vector<T>! v, ptrdiff_t index) -> T! {
        check_index(v.items, index);
        return v.items.data[index];
    }

    /// The first element's address, for indexing without a check.
    #[unsafe(trusted)]
    fun data<T>(vector<T> v) -> const T*@ { return v.items.data; }

    #[unsafe(trusted, stable)]
    fun data<T>(vector<T>! v) -> T*@ { return v.items.data; }

    fun back<T>(vector<T> v) -> T { return v[size(v) - 1]; }

    fun back<T>(vector<T>! v) -> T! { return v[size(v) - 1]; }

    #[unsafe(trusted)]
    fun push_back<T>(T@ value, vector<T>! v) {
        if (v.items.count == v.items.room) grow(v.items, v.items.count + 1);
        append(v.items, move(value));
    }

    /// Removes the last element. Panics if there is none.
    #[unsafe(trusted)]
    fun pop_back<T>(vector<T>! v) {
        if (v.items.count == 0) panic("cannot pop from an empty vector");
        memory.destroy(v.items.data + --v.items.count);
    }

    #[unsafe(trusted)]
    fun clear<T>(vector<T>! v) { memory.destroy(v.items.data, memory.replace<|ptrdiff_t|>(v.items.count, 0)); }

    #[unsafe(trusted, lawful)]
    fun begin<T>(vector<T> v) -> vector_iterator<T>@ {
        return @vector_iterator<T>{cursor = cursor_in(v.items.data, v.items.count, 0)};
    }

    #[unsafe(trusted, lawful)]
    fun end<T>(vector<T> v) -> vector_iterator<T>@ {
        return @vector_iterator<T>{cursor = cursor_in(v.items.data, v.items.count, v.items.count)};
    }

    #[unsafe(trusted, lawful, stable)]
    fun begin<T>(vector<T>! v) -> mutable_vector_iter<T>@ {
        return @mutable_vector_iter<T>{cursor = cursor_in(v.items.data, v.items.count, 0)};
    }

    #[unsafe(trusted, lawful, stable)]
    fun end<T>(vector<T>! v) -> mutable_vector_iter<T>@ {
        return @mutable_vector_iter<T>{cursor = cursor_in(v.items.data, v.items.count, v.items.count)};
    }

    model <T> DefaultConstructible<vector<T>> { };
    model <T> where { CopyConstructible<T> } Regular<vector<T>> { };

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } Range<vector<T>> {
        type value = T;
        type iterator = vector_iterator<T>;
    };

    #[unsafe(lawful)]
    model <T> where { Regular<T> } MutableRange<vector<T>> { type mutable_iterator = mutable_vector_iter<T>; };
}
