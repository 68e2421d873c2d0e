//! Buckets together with the hash function and the equality that they were built with.

g_lang::g! {
    #![g(export)]
    use crate::containers::associative::hash_chains;
    use crate::containers::associative::key_index;

    /// A key's code, and the leader of its group, or null.
    struct hash_place<E> { hash_node<E>* leader; unsigned code; };

    private:

    fun search<K, E> where { Keyed<K, E> }
    (hash_chains<E> chains, K key, fun(K) -> size_t@ hasher, fun(K, K) -> bool@ equal) -> hash_place<E>@ {
        let place = @hash_place<E>{code = code_of(hasher(key))};
        if (chains.count == 0) return place;
        let node = bucket_of(place.code, chains);
        while (node != null and not (node->code == place.code and equal(key, key_in(node->value))))
            node = node->chain;
        place.leader = node;
        return place;
    }

    public:

    #[unsafe(trusted)]
    class hash_table<K, E> {
        where { Keyed<K, E> } hash_table(fun(K) -> size_t@ hasher, fun(K, K) -> bool@ equal)
        : searcher(fun(hash_chains<E> among, K key): search(among, key, hasher, equal)), chains() { }
        where { CopyConstructible<E> } hash_table(hash_table<K, E> other)
        : searcher(other.searcher), chains() {
            if (other.chains.count > 0) set_bucket_count(other.chains.count, chains);
            for (let node = other.chains.first; node != null; node = node->next)
                attach(is_follower(node) ? chains.last : null, node->code, node->value, chains);
        }
        /// A whole search with both functions inlined, for the price of one indirect call.
        fun(hash_chains<E>, K) -> hash_place<E>@ searcher;
        hash_chains<E> chains;
    };
}
