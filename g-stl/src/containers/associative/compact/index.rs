//! What the compact containers ask of the flat table and of the B-tree.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::key_index;

    /// Owns elements with distinct keys, and may move them whenever one comes or goes.
    ///
    /// Whatever an ordering or a hash answers, the cursors that come out are valid. To read or step
    /// a cursor at the end panics.
    #[unsafe(lawful)]
    concept CompactIndex<I> {
        type key;
        type element;
        type cursor;
        /// Where a key is or belongs, until the index changes.
        type place;
        require Keyed<key, element>;
        require Cursor<cursor>;
        Cursor<cursor>.element == element;

        I();
        fun element_count(I) -> int@;
        fun first_cursor(I) -> cursor@;
        fun end_cursor(I) -> cursor@;
        fun locate(key, I) -> place@;
        /// The element with the key, or else null.
        fun occupant(place, I) -> element*@;
        /// The position of that element, or else the end.
        fun cursor_of(place, I) -> cursor@;
        /// Adds an element at a place that has no occupant.
        fun occupy(place, element@, I!) -> cursor@;
        /// Removes the occupant of a place that has one.
        fun discard(place, I!) -> element@;
        /// Removes the element at a cursor, which then stands at the next.
        fun remove(cursor!, I!) -> element@;
    };

    /// The index of a compact map.
    #[unsafe(lawful)]
    concept CompactMapIndex<I> {
        refines CompactIndex<I>;
        type mapped;
        element == pair<key, mapped>;
    };

    // Lawful because it adds no operation.
    #[unsafe(lawful)]
    model <I, V> where { CompactIndex<I>, CompactIndex<I>.element == pair<CompactIndex<I>.key, V> }
    CompactMapIndex<I> { type mapped = V; };
}
