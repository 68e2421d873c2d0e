//! `unordered_map` and `unordered_multimap`. Their operations are in [`associative`](crate::associative).

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::hashed;

    /// Pairs with distinct keys. Finding, adding and removing one take constant time on average.
    type unordered_map<K, V> = hashed_container<K, pair<K, V>, unique_keys, writable>;
    /// An `unordered_map` in which keys can repeat. Equal ones stand together.
    type unordered_multimap<K, V> = hashed_container<K, pair<K, V>, repeated_keys, writable>;
    /// SGI's name for `unordered_map`.
    type hash_map<K, V> = unordered_map<K, V>;
    /// SGI's name for `unordered_multimap`.
    type hash_multimap<K, V> = unordered_multimap<K, V>;

    /// Reads an `unordered_map` or an `unordered_multimap`.
    type unordered_map_iterator<K, V> = hashed_iterator<pair<K, V>, read_only>;
    /// Also changes its values. After a change to a key, searches may miss.
    type mutable_unordered_map_iter<K, V> = hashed_iterator<pair<K, V>, writable>;
}
