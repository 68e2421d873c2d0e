//! What the associative containers ask of the tree and of the hash table.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::utility;
    pub use crate::iterators::cursors;

    /// An element `E` that holds its key `K`.
    concept Keyed<K, E> { fun key_in(E) -> K; };

    /// `unique_keys` or `repeated_keys`.
    concept KeyPolicy<M> { fun keys_repeat() -> bool@; };

    /// Owns elements and finds them by their keys. An element never moves.
    ///
    /// Whatever a comparator or a hash answers, the cursors that come out are valid.
    #[unsafe(lawful)]
    concept KeyIndex<I> {
        type key;
        type element;
        type cursor;
        /// Where a key is or belongs, until the index changes.
        type place;
        require Keyed<key, element>;
        require Cursor<cursor>;
        Cursor<cursor>.element == element;

        fun element_count(I) -> int@;
        fun first_cursor(I) -> cursor@;
        fun end_cursor(I) -> cursor@;
        /// The elements with a key. The second cursor can be reached from the first.
        fun equal_cursors(key, I) -> pair<cursor, cursor>@;
        fun locate(key, I) -> place@;
        fun is_occupied(place, I) -> bool@;
        /// The first element with the key, or else the end.
        fun occupant(place, I) -> cursor@;
        /// Adds an element at a place that has no occupant.
        fun occupy(place, element@, I!) -> cursor@;
        /// Adds an element beside those with its key.
        fun add(element@, I!) -> cursor@;
        /// `locate`, for a key that is likely to belong right before a cursor.
        fun locate_near(cursor, key sought, I index) -> place@ { return locate(sought, index); }
        /// `add`, as near before a cursor as the key allows.
        fun add_near(cursor, element@ value, I! index) -> cursor@ { return add(move(value), index); }
        fun remove(cursor, I!) -> element@;
        fun remove_all(I!);
    };

    /// The index of a map.
    #[unsafe(lawful)]
    concept MapIndex<I> {
        refines KeyIndex<I>;
        type mapped;
        element == pair<key, mapped>;
    };

    /// These two check in release builds too, so that safe code can follow what `find` gives.
    fun check_at_element(bool is_element) {
        if (not is_element) panic("an iterator was read out of range, at its container's end");
    }

    fun check_can_step(bool stays_inside) {
        if (not stays_inside) panic("an iterator was stepped out of range of its container");
    }

    fun iterator_from<A, C>(C@ cursor) -> cursor_iterator<C, A>@ {
        return @cursor_iterator<C, A>{cursor = move(cursor)};
    }

    fun iterators_from<A, C> where { Cursor<C> } (pair<C, C> cursors)
    -> pair<cursor_iterator<C, A>, cursor_iterator<C, A>>@ {
        return make_pair(iterator_from<|A|>(cursors.first), iterator_from<|A|>(cursors.second));
    }
}
