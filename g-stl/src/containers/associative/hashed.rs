//! What the four hashed containers have besides: a hash function, an equality and buckets.
//!
//! The models are lawful because a cursor is null or a node in the table's one chain, which no hash
//! can break. The trusted functions only follow that chain, or rebuild the buckets and move no node.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::containers::associative::models;
    use crate::containers::associative::hash_nodes;
    use crate::containers::associative::hash_table;
    use crate::containers::associative::key_index;
    use crate::containers::checks;
    use crate::foundation::seeds;
    use crate::functional::function_objects;
    import associative_internals.storage_of;

    /// A position in a hashed container. The end is null.
    struct hash_cursor<E> { hash_node<E>* node; };

    private:

    fun cursor_at<E>(hash_node<E>* node) -> hash_cursor<E>@ { return @hash_cursor<E>{node = node}; }

    public:

    #[unsafe(lawful)]
    model <E> Cursor<hash_cursor<E>> {
        type element = E;
        fun address(hash_cursor<E> c) -> E*@ {
            check_at_element(c.node != null);
            return &c.node->value;
        }
        fun same_position(hash_cursor<E> a, hash_cursor<E> b) -> bool@ { return a.node == b.node; }
        fun step(hash_cursor<E>! c) {
            check_can_step(c.node != null);
            c.node = c.node->next;
        }
    };

    model <K, E> where { CopyConstructible<E> } CopyConstructible<hash_table<K, E>> { };

    #[doc(hidden)] #[g(name = "TableIndex")] #[unsafe(lawful)]
    model <K, E> where { Keyed<K, E> } KeyIndex<hash_table<K, E>> {
        type key = K;
        type element = E;
        type cursor = hash_cursor<E>;
        type place = hash_place<E>;
        type Table = hash_table<K, E>;

        fun element_count(Table table) -> int@ { return @int(table.nodes.count); }
        fun first_cursor(Table table) -> cursor@ { return cursor_at(table.nodes.first); }
        fun end_cursor(Table) -> cursor@ { return @cursor(); }
        #[inline(always)]
        fun locate(K sought, Table table) -> place@ { return place_of(sought, table); }
        fun equal_cursors(K sought, Table table) -> pair<cursor, cursor>@ {
            let leader = locate(sought, table).leader;
            return make_pair(cursor_at(leader), cursor_at(leader == null ? leader : after_group(leader)));
        }
        fun is_occupied(place found, Table) -> bool@ { return found.leader != null; }
        fun occupant(place found, Table) -> cursor@ { return cursor_at(found.leader); }
        fun occupy(place found, E@ value, Table! table) -> cursor@ {
            return cursor_at(attach(found.leader, found.code, move(value), table.nodes));
        }
        fun add(E@ value, Table! table) -> cursor@ {
            let found = locate(key_in(value), table);
            return occupy(found, move(value), table);
        }
        fun remove(cursor c, Table! table) -> E@ { return remove_node(c.node, table.nodes); }
        fun remove_all(Table! table) { memory.replace(table.nodes, @hash_nodes<E>()); }
    };

    /// Any hashed container, by its key, its element and the last two parameters of `associative`.
    type hashed_container<K, E, M, A> = associative<hash_table<K, E>, M, A>;
    /// Its iterator.
    type hashed_iterator<E, A> = cursor_iterator<hash_cursor<E>, A>;

    /// How many elements fit before the buckets are rebuilt.
    #[unsafe(trusted)]
    fun bucket_count<K, E, M, A>(hashed_container<K, E, M, A> c) -> int@ {
        let fitting = capacity(storage_of(c).nodes.leaders);
        return fitting < most_elements ? @int(fitting) : most_elements;
    }

    /// The number of elements for each bucket, which is at most 1.
    fun load_factor<K, E, M, A> where { Keyed<K, E> } (hashed_container<K, E, M, A> c) -> double@ {
        return empty(c) ? 0.0 : @double(size(c)) / bucket_count(c);
    }

    /// Makes enough buckets for `n` elements in all. No iterator ends. Linear.
    #[unsafe(trusted, stable)]
    fun reserve<K, E, M, A>(ptrdiff_t n, hashed_container<K, E, M, A>! c) {
        reserve_nodes(n, storage_of(c).nodes);
    }

    /// `reserve(n, c)`.
    fun rehash<K, E, M, A>(ptrdiff_t n, hashed_container<K, E, M, A>! c) { reserve(n, c); }

    /// `reserve(n, c)`.
    fun reserve<K, E, M, A>(hashed_container<K, E, M, A>! c, ptrdiff_t n) { reserve(n, c); }

    /// `@unordered_set<K>(hasher, equal)` is empty, and keeps both for good. Equal keys must hash alike.
    fun operator@<K, E, M, A> where { Keyed<K, E> } (fun(K) -> size_t@ hasher, fun(K, K) -> bool@ equal)
    -> hashed_container<K, E, M, A>@ {
        let seed = fresh_seed();
        let table = @hash_table<K, E>(fun(K key): mix_in_seed(hasher(key), seed), equal, 0);
        return @hashed_container<K, E, M, A>(move(table));
    }

    /// `@unordered_set<K>(n, hasher, equal)` has buckets for `n` elements.
    fun operator@<K, E, M, A> where { Keyed<K, E> }
    (ptrdiff_t n, fun(K) -> size_t@ hasher, fun(K, K) -> bool@ equal) -> hashed_container<K, E, M, A>@ {
        let result = @hashed_container<K, E, M, A>(hasher, equal);
        reserve(n, result);
        return result;
    }

    /// `@unordered_set<K>(hasher)` keeps the `==` that is in scope here.
    fun operator@<K, E, M, A> where { Keyed<K, E>, EqualityComparable<K> } (fun(K) -> size_t@ hasher)
    -> hashed_container<K, E, M, A>@ {
        return @hashed_container<K, E, M, A>(hasher, equal_to);
    }

    /// `@unordered_set<K>()` keeps the `hash` and the `==` that are in scope here.
    fun operator@<K, E, M, A> where { Keyed<K, E>, Hashable<K>, EqualityComparable<K> } ()
    -> hashed_container<K, E, M, A>@ {
        let seed = fresh_seed();
        let word_seed = model Hashable<K>.hash_is_value() ? seed : @u64(0);
        let table = @hash_table<K, E>(fun(K key): seeded_hash(key, seed), equal_to, word_seed);
        return @hashed_container<K, E, M, A>(move(table));
    }

    /// `@unordered_set<K>(n)` has buckets for `n` elements.
    fun operator@<K, E, M, A> where { Keyed<K, E>, Hashable<K>, EqualityComparable<K> } (ptrdiff_t n)
    -> hashed_container<K, E, M, A>@ {
        let result = @hashed_container<K, E, M, A>();
        reserve(n, result);
        return result;
    }

    /// Whether both have the same elements, in any order. Linear, but quadratic in the repeats of a key.
    #[unsafe(trusted)]
    fun operator==<K, E, M, A> where { Keyed<K, E>, EqualityComparable<E> }
    (hashed_container<K, E, M, A> a, hashed_container<K, E, M, A> b) -> bool@ {
        if (size(a) != size(b)) return false;
        for (let leader = storage_of(a).nodes.first; leader != null; leader = after_group(leader)) {
            let other = place_of(key_in(leader->value), storage_of(b)).leader;
            if (other == null or not same_elements(leader, other)) return false;
        }
        return true;
    }

    /// `not (a == b)`.
    fun operator!=<K, E, M, A> where { Keyed<K, E>, EqualityComparable<E> }
    (hashed_container<K, E, M, A> a, hashed_container<K, E, M, A> b) -> bool@ { return not (a == b); }

    model <K, E, M, A> where { Keyed<K, E>, Hashable<K>, EqualityComparable<K> }
    DefaultConstructible<hashed_container<K, E, M, A>> { };

    model <K, E, M, A> where { Keyed<K, E>, KeyPolicy<M>, CopyConstructible<E> }
    HashedAssociativeContainer<hashed_container<K, E, M, A>> { };

    model <K, E, M, A> where { Keyed<K, E>, EqualityComparable<E> }
    EqualityComparable<hashed_container<K, E, M, A>> { };
}
