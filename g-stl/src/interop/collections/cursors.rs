//! Positions in Rust's maps and sets, which only their own iterators can walk.

/// An iterator over references into a collection, which stay valid as it moves on.
pub trait References: Clone + Default + ExactSizeIterator {
    type Target;

    /// Null at the end.
    fn next_address(&mut self) -> *const Self::Target;
}

impl<'a, T: 'a, I: Clone + Default + ExactSizeIterator<Item = &'a T>> References for I {
    type Target = T;

    #[inline]
    fn next_address(&mut self) -> *const T {
        self.next().map_or(core::ptr::null(), core::ptr::from_ref)
    }
}

g_lang::g! {
    #![g(export)]
    pub use crate::views::sources;
    use crate::containers::associative::key_index;

    extern concept RustReferences<I>
    = crate::interop::collections::cursors::References<Target = target> {
        type target;
        refines Clone<I>;
        refines Default<I>;

        extern fun next_address(I! items) -> const target*@ { items.next_address().cast_mut() }
        extern fun remaining(I items) -> size_t@ { items.len() }
    };

    /// At the end `here` is null.
    struct rust_cursor<I, T> { const T* here; I rest; };

    #[unsafe(lawful)] // Rust's iterator gives each element once, and knows how many are left.
    model <I, T> where { RustReferences<I>, RustReferences<I>.target == T }
    Cursor<rust_cursor<I, T>> {
        type element = T;

        fun address(rust_cursor<I, T> c) -> T*@ {
            check_at_element(c.here != null);
            return @T*(c.here);
        }

        fun same_position(rust_cursor<I, T> a, rust_cursor<I, T> b) -> bool@ {
            return (a.here == null) == (b.here == null) and remaining(a.rest) == remaining(b.rest);
        }

        fun step(rust_cursor<I, T>! c) { c.here = next_address(c.rest); }
    };

    /// The cursor that walks what a Rust iterator refers to.
    type cursor_over<I> where { RustReferences<I> } = rust_cursor<I, RustReferences<I>.target>;

    #[doc(hidden)]
    fun first_cursor_of<I> where { RustReferences<I> } (I@ items) -> cursor_over<I>@ {
        let first = next_address(items);
        return @cursor_over<I>{here = first, rest = move(items)};
    }

    #[doc(hidden)]
    #[g(requires = "the collection stays as it is")]
    fun span_over<I> where { RustReferences<I> } (I@ items) -> span<cursor_over<I>, front_to_back>@ {
        let count = @ptrdiff_t(remaining(items));
        type Span = span<cursor_over<I>, front_to_back>;
        return @Span(first_cursor_of(move(items)), @cursor_over<I>(), count);
    }

    /// Reads a Rust map. Rust keeps no `pair` there, so each that it gives is a copy.
    struct entry_iterator<Keys, Values> { Keys key; Values value; };

    /// A copy of the key and its value. Panics at the end.
    #[unsafe(lawful)] // Both cursors stand at one entry.
    fun operator*<Keys, Values> where {
        Cursor<Keys>, CopyConstructible<Cursor<Keys>.element>,
        Cursor<Values>, CopyConstructible<Cursor<Values>.element>
    } (entry_iterator<Keys, Values> i) -> pair<Cursor<Keys>.element, Cursor<Values>.element>@ {
        return make_pair(*address(i.key), *address(i.value));
    }

    /// Steps on.
    #[unsafe(lawful)] // Both cursors step together.
    fun operator++<Keys, Values> where { Cursor<Keys>, Cursor<Values> }
    (entry_iterator<Keys, Values>! i) -> entry_iterator<Keys, Values>! {
        step(i.key);
        step(i.value);
        return i;
    }

    /// Whether the positions are the same.
    #[unsafe(trusted, lawful)] // `same_position` follows no pointer.
    fun operator==<Keys, Values> where { Cursor<Keys> }
    (entry_iterator<Keys, Values> i, entry_iterator<Keys, Values> j) -> bool@ {
        return same_position(i.key, j.key);
    }

    /// Whether the positions differ.
    #[unsafe(lawful)] // It is the opposite of `==`.
    fun operator!=<Keys, Values> where { Cursor<Keys> }
    (entry_iterator<Keys, Values> i, entry_iterator<Keys, Values> j) -> bool@ {
        return not (i == j);
    }

    #[unsafe(lawful)] // It has its laws from the cursors'.
    model <Keys, Values> where {
        Cursor<Keys>, CopyableItem<Cursor<Keys>.element>,
        Cursor<Values>, CopyableItem<Cursor<Values>.element>
    } InputIterator<entry_iterator<Keys, Values>> {
        type value = pair<Cursor<Keys>.element, Cursor<Values>.element>;
        type difference = ptrdiff_t;
    };
}
