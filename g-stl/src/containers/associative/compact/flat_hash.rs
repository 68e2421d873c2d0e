//! `flat_hash_set` and `flat_hash_map`: the fastest way to find keys, where elements may move.
//!
//! What they share with the B-trees is in [`compact`](crate::associative::compact).

pub use super::rust_api::{flat_hash_map, flat_hash_set};

g_lang::g! {
    #![g(export, safe)]
    pub use crate::containers::associative::compact::flat_table;
    pub use crate::containers::associative::compact::models;
    use crate::containers::associative::slot_table;
    use crate::containers::checks;

    /// Distinct keys in no order. The hash and the `==` that are in scope are part of the type.
    type flat_hash_set<K> where { Hashable<K>, EqualityComparable<K> } =
        compact<flat_table<K, K>, read_only>;

    /// Pairs with distinct keys in no order. The hash and the `==` are part of the type.
    type flat_hash_map<K, V> where { Hashable<K>, EqualityComparable<K> } =
        compact<flat_table<K, pair<K, V>>, writable>;

    /// How many elements fit before the table grows.
    // Trusted: it reads a number.
    #[unsafe(trusted)]
    fun bucket_count<K, E, A> where { Hashable<K>, EqualityComparable<K> }
    (compact<flat_table<K, E>, A> c) -> int@ {
        let fitting = capacity(c.index.elements.table);
        return fitting < most_elements ? @int(fitting) : most_elements;
    }

    /// Makes room for `n` elements in all. Linear.
    // Trusted: `rebuild` keeps the invariant.
    #[unsafe(trusted)]
    fun reserve<K, E, A> where { Hashable<K>, EqualityComparable<K>, Keyed<K, E> }
    (ptrdiff_t@ n, compact<flat_table<K, E>, A>! c) {
        if (n > bucket_count(c)) rebuild(n, c.index);
    }

    /// `reserve(n, c)`.
    fun reserve<K, E, A> where { Hashable<K>, EqualityComparable<K>, Keyed<K, E> }
    (compact<flat_table<K, E>, A>! c, ptrdiff_t@ n) {
        reserve(n, c);
    }

    /// Whether both have the same keys. Linear.
    fun operator==<K> where { Hashable<K>, EqualityComparable<K> }
    (flat_hash_set<K> a, flat_hash_set<K> b) -> bool@ {
        if (size(a) != size(b)) return false;
        for (let& key : a) if (not contains(key, b)) return false;
        return true;
    }

    /// Whether both have the same keys, with equal values. Linear.
    fun operator==<K, V> where { Hashable<K>, EqualityComparable<K>, EqualityComparable<V> }
    (flat_hash_map<K, V> a, flat_hash_map<K, V> b) -> bool@ {
        if (size(a) != size(b)) return false;
        for (let& entry : a) {
            let other = find(entry.first, b);
            if (other == end(b) or other->second != entry.second) return false;
        }
        return true;
    }

    /// `not (a == b)`.
    fun operator!=<K> where { Hashable<K>, EqualityComparable<K> }
    (flat_hash_set<K> a, flat_hash_set<K> b) -> bool@ {
        return not (a == b);
    }

    /// `not (a == b)`.
    fun operator!=<K, V> where { Hashable<K>, EqualityComparable<K>, EqualityComparable<V> }
    (flat_hash_map<K, V> a, flat_hash_map<K, V> b) -> bool@ {
        return not (a == b);
    }

    model <K> where { Hashable<K>, EqualityComparable<K> } EqualityComparable<flat_hash_set<K>> { };

    model <K, V> where { Hashable<K>, EqualityComparable<K>, EqualityComparable<V> }
    EqualityComparable<flat_hash_map<K, V>> { };

    model <K, E, A> where { Hashable<K>, EqualityComparable<K>, Keyed<K, E>, CopyConstructible<E> }
    HashedAssociativeContainer<compact<flat_table<K, E>, A>> { };
}
