//! The concepts that a compact container models, whether it is ordered or hashed.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::compact::container_first;
    use crate::containers::associative::compact::index;

    model <I, A>
    where { CompactIndex<I>, CopyConstructible<I>, CopyConstructible<CompactIndex<I>.element> }
    AssociativeContainer<compact<I, A>> { type key = CompactIndex<I>.key; };

    model <I, A>
    where { CompactIndex<I>, CopyConstructible<I>, CopyConstructible<CompactIndex<I>.element> }
    UniqueAssociativeContainer<compact<I, A>> { type inserted = compact_iterator<I, A>; };

    model <I> where {
        CompactIndex<I>,
        CopyConstructible<I>,
        CopyConstructible<CompactIndex<I>.element>,
        CompactIndex<I>.element == CompactIndex<I>.key
    } SimpleAssociativeContainer<compact<I, read_only>> { };

    model <I> where {
        CompactMapIndex<I>,
        CopyConstructible<I>,
        CopyConstructible<CompactMapIndex<I>.element>
    } PairAssociativeContainer<compact<I, writable>> { type mapped = CompactMapIndex<I>.mapped; };
}
