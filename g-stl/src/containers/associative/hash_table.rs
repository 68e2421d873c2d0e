//! Hashed nodes together with the hash function and the equality that they were built with.

g_lang::g! {
    #![g(export)]
    use crate::containers::associative::hash_nodes;
    use crate::containers::associative::key_index;

    /// A key's code, and the leader of its group, or null.
    struct hash_place<E> { hash_node<E>* leader; unsigned code; };

    private:

    fun search<K, E> where { Keyed<K, E> }
    (hash_nodes<E> nodes, K key, u64 hash, fun(K, K) -> bool@ equal) -> hash_place<E>@ {
        let code = code_of(hash);
        let has_key = fun(hash_node<E>* node) sought=&key:
            node->code == code and equal(*sought, key_in(node->value));
        let entry = find_slot(spread(code), nodes.leaders, has_key);
        return @hash_place<E>{leader = entry.content == null ? null : *entry.content, code = code};
    }

    public:

    /// Invariant: that of `nodes`. `searcher` gives only their leaders.
    #[unsafe(trusted)]
    class hash_table<K, E> {
        /// `hasher` gives hashes that are well mixed.
        where { Keyed<K, E> } hash_table(fun(K) -> u64@ hasher, fun(K, K) -> bool@ equal)
        : searcher(fun(hash_nodes<E> among, K key): search(among, key, hasher(key), equal)),
          nodes() { }
        where { CopyConstructible<E> } hash_table(hash_table<K, E> other)
        : searcher(other.searcher), nodes() {
            reserve_nodes(other.nodes.count, nodes);
            for (let node = other.nodes.first; node != null; node = node->next) {
                attach(is_follower(node) ? nodes.last : null, node->code, node->value, nodes);
            }
        }
        /// A whole search with both functions inlined, for the price of one indirect call.
        fun(hash_nodes<E>, K) -> hash_place<E>@ searcher;
        hash_nodes<E> nodes;
    };
}
