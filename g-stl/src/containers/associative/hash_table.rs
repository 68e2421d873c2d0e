//! Hashed nodes together with the hash function and the equality that they were built with.

g_lang::g! {
    #![g(export)]
    use crate::containers::associative::hash_nodes;
    use crate::containers::associative::key_index;
    use crate::containers::associative::word_keys;

    /// A key's code, and the leader of its group, or null.
    struct hash_place<E> { hash_node<E>* leader; unsigned code; };

    private:

    #[inline(always)]
    fun search<K, E> where { Keyed<K, E> }
    (hash_nodes<E> nodes, K key, unsigned@ code, fun(K, K) -> bool@ equal) -> hash_place<E>@ {
        let has_key = fun(hash_node<E>* node) sought=&key: equal(*sought, key_in(node->value));
        return @hash_place<E>{leader = find_leader(code, nodes, has_key), code = code};
    }

    #[inline(always)]
    fun search_word<K, E> where { Keyed<K, E> } (hash_nodes<E> nodes, K key, u64@ seed)
    -> hash_place<E>@ {
        // Where the code tells all, as in a set of `int`s, the node need not be read.
        let is_told = is_word<|E|>() and has_own_code<|K|>();
        let equal = fun(K a, K b): is_told or bits_of(a) == bits_of(b);
        return search(nodes, key, code_of_word(key, seed), equal);
    }

    public:

    /// Invariant: that of `nodes`. `searcher` gives only their leaders.
    #[unsafe(trusted)]
    class hash_table<K, E> {
        /// `hasher` gives hashes that are well mixed. With a `word_seed` other than 0, keys that
        /// are words go by their bits instead.
        where { Keyed<K, E> } hash_table(fun(K) -> u64@ hasher, fun(K, K) -> bool@ equal, u64 word_seed)
        : searcher(fun(hash_nodes<E> among, K key): search(among, key, @unsigned(hasher(key)), equal)),
          word_seed(word_seed),
          nodes() { }
        where { CopyConstructible<E> } hash_table(hash_table<K, E> other)
        : searcher(other.searcher), word_seed(other.word_seed), nodes() {
            copy_nodes(other.nodes, nodes);
        }
        /// A whole search with both functions inlined, for the price of one indirect call.
        fun(hash_nodes<E>, K) -> hash_place<E>@ searcher;
        u64 word_seed;
        hash_nodes<E> nodes;
    };

    private:

    /// Out of line, to keep the search for a word small enough to inline. The word comes by value,
    /// so that the caller's can stay in a register.
    #[cold]
    #[inline(never)]
    fun search_by_functions<K, E>(u64@ bits, hash_table<K, E> table) -> hash_place<E>@ {
        let narrow = @unsigned(bits);
        let key = has_own_code<|K|>() ? @const K*(&narrow) : @const K*(&bits);
        return table.searcher(table.nodes, *key);
    }

    public:

    #[inline(always)]
    fun place_of<K, E> where { Keyed<K, E> } (K key, hash_table<K, E> table) -> hash_place<E>@ {
        if (not is_word<|K|>()) return table.searcher(table.nodes, key);
        if (table.word_seed == 0) return search_by_functions(bits_of(key), table);
        return search_word(table.nodes, key, table.word_seed);
    }
}
