//! Rust's `Vec` and `String` as containers.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::functions;
    use crate::containers::checks;
    use crate::foundation::utility;

    // The trusted functions check each index, and make pointers only from the `Vec`'s own address
    // and length, which are its two ends. Those that are `unchanged` move no element.

    /// Rust's `Vec`. Its iterators are pointers.
    #[unsafe(stable)] // It only owns its elements.
    extern type Vec<T> = ::alloc::vec::Vec<T>;

    /// An empty `Vec`.
    #[g(safe)]
    extern fun operator@<T>() -> Vec<T>@ { ::alloc::vec![] }

    model <T> Default<Vec<T>> { };
    model <T> where { Clone<T> } Clone<Vec<T>> { };
    model <T> where { PartialEq<T> } PartialEq<Vec<T>> { };
    model <T> where { Eq<T> } Eq<Vec<T>> { };
    model <T> where { PartialOrd<T> } PartialOrd<Vec<T>> { };
    model <T> where { Ord<T> } Ord<Vec<T>> { };
    model <T> where { Hash<T> } Hash<Vec<T>> { };
    model <T> where { Debug<T> } Debug<Vec<T>> { };
    model <T> where { Send<T> } Send<Vec<T>> { };
    model <T> where { Sync<T> } Sync<Vec<T>> { };

    private:

    extern fun length<T>(Vec<T> v) -> size_t@ { v.len() }
    extern fun room<T>(Vec<T> v) -> size_t@ { v.capacity() }
    extern fun first_address<T>(Vec<T> v) -> T*@ { v.as_ptr().cast_mut() }
    extern fun add_room<T>(size_t more, Vec<T>! v) { v.reserve(more) }
    extern fun append<T>(T@ value, Vec<T>! v) { v.push(value) }
    extern fun remove_last<T>(Vec<T>! v) -> T@ { v.swap_remove(v.len() - 1) }
    extern fun insert_at<T>(size_t index, T@ value, Vec<T>! v) { v.insert(index, value) }
    extern fun remove_between<T>(size_t first, size_t last, Vec<T>! v) { v.drain(first..last); }

    public:

    /// The number of elements. Panics if that is not an `int`.
    #[g(safe)]
    fun size<T>(Vec<T> v) -> int@ { return @int(checked_size(@ptrdiff_t(length(v)))); }

    /// Whether there is no element.
    #[g(safe)]
    fun empty<T>(Vec<T> v) -> bool@ { return length(v) == 0; }

    /// How many elements fit before they have to move.
    #[g(safe)]
    fun capacity<T>(Vec<T> v) -> int@ {
        return room(v) > most_elements ? most_elements : @int(room(v));
    }

    /// Makes room for `n` elements in all. Linear.
    #[g(safe)]
    fun reserve<T>(ptrdiff_t@ n, Vec<T>! v) {
        if (n > size(v)) add_room(@size_t(checked_size(n) - size(v)), v);
    }

    /// Panics if the index is out of range.
    #[unsafe(trusted)]
    fun operator[]<T>(Vec<T> v, ptrdiff_t index) -> T {
        check_index(index, @ptrdiff_t(length(v)));
        return first_address(v)[index];
    }

    /// Panics if the index is out of range.
    #[unsafe(trusted, unchanged)]
    fun operator[]<T>(Vec<T>! v, ptrdiff_t index) -> T! {
        check_index(index, @ptrdiff_t(length(v)));
        return first_address(v)[index];
    }

    /// The first element. Panics if there is none.
    #[g(safe)]
    fun front<T>(Vec<T> v) -> T {
        check_has_end(size(v));
        return v[0];
    }

    /// The first element. Panics if there is none.
    #[g(safe)]
    fun front<T>(Vec<T>! v) -> T! {
        check_has_end(size(v));
        return v[0];
    }

    /// The last element. Panics if there is none.
    #[g(safe)]
    fun back<T>(Vec<T> v) -> T {
        check_has_end(size(v));
        return v[size(v) - 1];
    }

    /// The last element. Panics if there is none.
    #[g(safe)]
    fun back<T>(Vec<T>! v) -> T! {
        check_has_end(size(v));
        return v[size(v) - 1];
    }

    /// Adds an element at the back, in amortized constant time.
    #[g(safe)]
    fun push_back<T>(T@ value, Vec<T>! v) { append(move(value), v); }

    /// Removes the last element. Panics if there is none.
    #[g(safe)]
    fun pop_back<T>(Vec<T>! v) {
        check_can_pop(@ptrdiff_t(length(v)));
        remove_between(length(v) - 1, length(v), v);
    }

    /// Removes the last element and gives it. Panics if there is none.
    #[g(safe)]
    fun take_back<T>(Vec<T>! v) -> T@ {
        check_can_pop(size(v));
        return remove_last(v);
    }

    /// Removes all elements, and keeps their room. Linear.
    #[g(safe)]
    fun clear<T>(Vec<T>! v) { remove_between(0, length(v), v); }

    /// Removes elements from the back, or adds copies of `value` there, until there are `n`.
    /// Linear.
    #[g(safe)]
    fun resize<T> where { CopyConstructible<T> } (ptrdiff_t@ n, T@ value, Vec<T>! v) {
        if (checked_size(n) < size(v)) remove_between(@size_t(n), length(v), v);
        reserve(n, v);
        while (size(v) < n) push_back(value, v);
    }

    /// The same, with default values.
    #[g(safe)]
    fun resize<T> where { CopyConstructible<T>, DefaultConstructible<T> }
    (ptrdiff_t@ n, Vec<T>! v) {
        resize(n, @T(), v);
    }

    /// The address of the first element.
    #[unsafe(lawful)]
    #[g(safe)]
    fun begin<T>(Vec<T> v) -> const T*@ { return first_address(v); }

    /// The address after the last element.
    #[unsafe(trusted, lawful)]
    fun end<T>(Vec<T> v) -> const T*@ { return first_address(v) + length(v); }

    /// The address of the first element.
    #[unsafe(lawful, unchanged)]
    #[g(safe)]
    fun begin<T>(Vec<T>! v) -> T*@ { return first_address(v); }

    /// The address after the last element.
    #[unsafe(trusted, lawful, unchanged)]
    fun end<T>(Vec<T>! v) -> T*@ { return first_address(v) + length(v); }

    /// Places `value` before `position`, and gives its position. Linear in the elements after it.
    fun insert<T>(const T* position, T@ value, Vec<T>! v) -> T*@ {
        let index = position - first_address(v);
        insert_at(@size_t(index), move(value), v);
        return begin(v) + index;
    }

    /// Removes the elements of a range, and gives the position of the next. Linear from `first` to
    /// the end.
    fun erase<T>(const T* first, const T* last, Vec<T>! v) -> T*@ {
        let index = first - first_address(v);
        remove_between(@size_t(index), @size_t(last - first_address(v)), v);
        return begin(v) + index;
    }

    /// Removes an element, and gives the position of the next. Linear in the elements after it.
    fun erase<T>(const T* position, Vec<T>! v) -> T*@ {
        check_position(position != end(v));
        return erase(position, position + 1, v);
    }

    /// `@Vec<T>(n, value)` has `n` copies of `value`.
    #[g(safe)]
    fun operator@<T> where { CopyConstructible<T> } (ptrdiff_t n, T value) -> Vec<T>@ {
        let result = @Vec<T>();
        resize(n, value, result);
        return result;
    }

    /// `@Vec<T>(n)` has `n` default values.
    #[g(safe)]
    fun operator@<T> where { DefaultConstructible<T> } (ptrdiff_t n) -> Vec<T>@ {
        let result = @Vec<T>();
        reserve(@ptrdiff_t(checked_size(n)), result);
        while (size(result) < n) push_back(@T(), result);
        return result;
    }

    /// `@Vec<T>(first, last)` has the elements between two iterators. Linear.
    #[g(safe)]
    fun operator@<Iter, T> where { InputIterator<Iter>, value_of<Iter> == T }
    (Iter@ first, Iter last) -> Vec<T>@ {
        let result = @Vec<T>();
        for (; first != last; ++first) push_back(*first, result);
        return result;
    }

    /// `@Vec<T>(range)` has the elements of any range. Linear.
    #[unsafe(trusted)]
    fun operator@<R, T> where { Range<R>, Range<R>.value == T } (R range) -> Vec<T>@ {
        return @Vec<T>(begin(range), end(range));
    }

    /// A copy, made with the elements' constructor in G.
    #[g(safe)]
    fun operator@<T> where { CopyConstructible<T> } (Vec<T> other) -> Vec<T>@ {
        let result = @Vec<T>();
        add_room(length(other), result);
        for (let& element : other) push_back(element, result);
        return result;
    }

    /// Takes the elements of `source`, which is a copy unless it is a temporary.
    #[g(safe)]
    fun operator=<T>(Vec<T>! target, Vec<T>@ source) -> Vec<T>! {
        swap(target, source);
        return target;
    }

    /// Erases the elements that pass a test, and gives their number. It copies none. Linear.
    #[g(safe)]
    fun erase_if<T>(predicate<T> is_unwanted, Vec<T>! v) -> int@ {
        let before = size(v);
        let kept = 0;
        for (let i = 0; i < before; ++i) {
            if (not is_unwanted(v[i])) swap(v[kept++], v[i]);
        }
        while (size(v) > kept) pop_back(v);
        return before - kept;
    }

    model <T> DefaultConstructible<Vec<T>> { };
    model <T> where { CopyConstructible<T> } Regular<Vec<T>> { };

    #[unsafe(lawful)]
    model <T> where { CopyConstructible<T> } Range<Vec<T>> {
        type value = T;
        type iterator = const T*;
    };

    #[unsafe(lawful)] model <T> where { Regular<T> }
    MutableRange<Vec<T>> { type mutable_iterator = T*; };
    #[unsafe(lawful)] model <T> where { Regular<T> } EditableRange<Vec<T>> { };
    model <T> where { CopyConstructible<T> } RandomAccessContainer<Vec<T>> { };
    model <T> where { Regular<T> } BackInsertionSequence<Vec<T>> { };
    model <T> where { CopyConstructible<T>, EqualityComparable<T> } EqualityComparable<Vec<T>> { };
    model <T> where { CopyConstructible<T>, LessThanComparable<T> } LessThanComparable<Vec<T>> {
        fun sorts_before(Vec<T> a, Vec<T> b) -> bool@ { return elements_sort_before(a, b); }
    };

    model <T> where { CopyConstructible<T>, Hashable<T> } Hashable<Vec<T>> { };

    /// Whether there is no byte.
    #[g(safe)]
    fun empty(String text) -> bool@ { return size(text) == 0; }

    model RandomAccessContainer<String> { };
}
