//! The associative container concepts. An operation takes the container last.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::concepts;
    pub use crate::foundation::utility;

    /// A container that finds its elements by their keys. Elements with equivalent keys stand together.
    concept AssociativeContainer<C> {
        refines Container<C>;
        type key;
        require ForwardIterator<iterator>;
        require CopyConstructible<value>;
        /// The first element with the key, or else the end.
        fun find(key, C) -> iterator@;
        fun contains(key, C) -> bool@;
        fun count(key, C) -> int@;
        /// The range of the elements with the key.
        fun equal_range(key, C) -> pair<iterator, iterator>@;
        /// Removes the elements with the key, and gives their number.
        fun erase(key, C!) -> int@;
        fun clear(C!);
    };

    /// No two elements have equivalent keys.
    concept UniqueAssociativeContainer<C> {
        refines AssociativeContainer<C>;
        type inserted;
        /// Adds an element unless its key is there. Gives the element with that key, and whether it is new.
        fun insert(value@, C!) -> pair<inserted, bool>@;
    };

    /// Any number of elements can have equivalent keys.
    concept MultipleAssociativeContainer<C> {
        refines AssociativeContainer<C>;
        type inserted;
        /// Adds an element, and gives its position.
        fun insert(value@, C!) -> inserted@;
    };

    /// Each element is its own key.
    concept SimpleAssociativeContainer<C> {
        refines AssociativeContainer<C>;
        value == key;
    };

    /// Each element is a key and the value that it is mapped to.
    concept PairAssociativeContainer<C> {
        refines AssociativeContainer<C>;
        type mapped;
        value == pair<key, mapped>;
    };

    /// The elements are in ascending order of their keys, and a search takes logarithmic time.
    concept SortedAssociativeContainer<C> {
        refines AssociativeContainer<C>;
        refines ReversibleContainer<C>;
        /// The first element whose key is not less than this one, or else the end.
        fun lower_bound(key, C) -> iterator@;
        /// The first element whose key is greater than this one, or else the end.
        fun upper_bound(key, C) -> iterator@;
    };

    /// The elements are in no particular order, and a search takes constant time on average.
    concept HashedAssociativeContainer<C> {
        refines AssociativeContainer<C>;
        fun bucket_count(C) -> int@;
        /// Makes enough buckets for so many elements in all.
        fun reserve(ptrdiff_t, C!);
    };
}
