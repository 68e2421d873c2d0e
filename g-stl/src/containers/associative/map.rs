//! `map` and `multimap`: values by ordered keys. The operations are in [`associative`](crate::associative).

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::ordered;

    /// Pairs with distinct keys in ascending order. Finding, adding and removing one take logarithmic time.
    type map<K, V> = ordered_container<K, pair<K, V>, unique_keys, writable>;
    /// A `map` in which keys can repeat. Equivalent ones stay in the order of their insertion.
    type multimap<K, V> = ordered_container<K, pair<K, V>, repeated_keys, writable>;

    /// Reads a `map` or a `multimap`, in both directions.
    type map_iterator<K, V> = ordered_iterator<pair<K, V>, read_only>;
    /// Also changes its values. After a change to a key, searches may miss.
    type mutable_map_iter<K, V> = ordered_iterator<pair<K, V>, writable>;
}
