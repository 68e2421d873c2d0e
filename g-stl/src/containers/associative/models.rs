//! The concepts that an associative container models, whether it is ordered or hashed.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::container_first;
    pub use crate::containers::associative::inserter;
    use crate::containers::associative::key_index;

    model <I, M, A>
    where { KeyIndex<I>, KeyPolicy<M>, CopyConstructible<I>, CopyConstructible<KeyIndex<I>.element> }
    AssociativeContainer<associative<I, M, A>> { type key = KeyIndex<I>.key; };

    model <I, A> where { KeyIndex<I>, CopyConstructible<I>, CopyConstructible<KeyIndex<I>.element> }
    UniqueAssociativeContainer<associative<I, unique_keys, A>> {
        type inserted = associative_iterator<I, A>;
    };

    model <I, A> where { KeyIndex<I>, CopyConstructible<I>, CopyConstructible<KeyIndex<I>.element> }
    MultipleAssociativeContainer<associative<I, repeated_keys, A>> {
        type inserted = associative_iterator<I, A>;
    };

    model <I, M> where {
        KeyIndex<I>, KeyPolicy<M>, CopyConstructible<I>, CopyConstructible<KeyIndex<I>.element>,
        KeyIndex<I>.element == KeyIndex<I>.key
    } SimpleAssociativeContainer<associative<I, M, read_only>> { };

    model <I, M>
    where { MapIndex<I>, KeyPolicy<M>, CopyConstructible<I>, CopyConstructible<MapIndex<I>.element> }
    PairAssociativeContainer<associative<I, M, writable>> { type mapped = MapIndex<I>.mapped; };
}
