//! `unordered_set` and `unordered_multiset`. Their operations are in [`associative`](crate::associative).

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::hashed;

    /// Distinct keys. Finding, adding and removing one take constant time on average.
    type unordered_set<K> = hashed_container<K, K, unique_keys, read_only>;
    /// An `unordered_set` in which keys can repeat. Equal ones stand together.
    type unordered_multiset<K> = hashed_container<K, K, repeated_keys, read_only>;
    /// SGI's name for `unordered_set`.
    type hash_set<K> = unordered_set<K>;
    /// SGI's name for `unordered_multiset`.
    type hash_multiset<K> = unordered_multiset<K>;

    /// Reads an `unordered_set` or an `unordered_multiset`.
    type unordered_set_iterator<K> = hashed_iterator<K, read_only>;
}
