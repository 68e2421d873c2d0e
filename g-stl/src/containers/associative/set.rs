//! `set` and `multiset`: keys in order. Their operations are in [`associative`](crate::associative).

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::ordered;

    /// Distinct keys in ascending order. Finding, adding and removing one take logarithmic time.
    type set<K> = ordered_container<K, K, unique_keys, read_only>;
    /// A `set` in which keys can repeat. Equivalent ones stay in the order of their insertion.
    type multiset<K> = ordered_container<K, K, repeated_keys, read_only>;

    /// Reads a `set` or a `multiset`, in both directions.
    type set_iterator<K> = ordered_iterator<K, read_only>;
}
