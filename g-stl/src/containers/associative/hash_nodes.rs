//! Nodes that are found by their codes, and know nothing of keys, so no hash function can harm them.
//!
//! All nodes are on one list, which iterators follow. Those with equal keys stand together on it,
//! and only the first, their leader, is in the table. So many equal keys slow no search for others.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::slot_table;
    use crate::containers::associative::node_pool;
    use crate::containers::checks;
    use crate::foundation::concepts;

    struct hash_node<E> {
        hash_node<E>* previous;
        hash_node<E>* next;
        /// A leader's is odd, and a follower's is 0.
        unsigned code;
        E value;
    };

    /// What a leader keeps of a well-mixed hash.
    fun code_of(u64 hash) -> unsigned@ { return @unsigned(hash) | 1; }

    /// The hash that the table goes by. The code stands twice, for the greatest tables.
    fun spread(unsigned code) -> u64@ { return @u64(code >> 1) * 0x80000001; }

    fun is_follower<E>(hash_node<E>* node) -> bool@ { return node != null and node->code == 0; }

    /// The node after a leader's followers.
    fun after_group<E>(hash_node<E>*@ node) -> hash_node<E>*@ {
        do node = node->next; while (is_follower(node));
        return node;
    }

    /// Invariant: the `count` nodes from `first` to `last` come from `pool` and hold values, the
    /// first is a leader, and `leaders` holds each leader once, by its code.
    #[unsafe(trusted)]
    class hash_nodes<E> {
        hash_nodes() : leaders(), pool() { }
        ~hash_nodes() {
            if (memory.needs_destroy<|E|>()) {
                for (; first != null; first = first->next) memory.destroy(&first->value);
            }
        }
        slot_table<hash_node<E>*> leaders;
        hash_node<E>* first;
        hash_node<E>* last;
        ptrdiff_t count;
        node_pool<hash_node<E>> pool;
    };

    private:

    fun occurrences<E> where { EqualityComparable<E> }
    (E value, hash_node<E>*@ first, hash_node<E>* last) -> int@ {
        let n = 0;
        for (; first != last; first = first->next) n += @int(first->value == value);
        return n;
    }

    fun join<E>(hash_node<E>*@ previous, hash_node<E>*@ next, hash_nodes<E>! nodes) {
        (previous == null ? nodes.first : previous->next) = next;
        (next == null ? nodes.last : next->previous) = previous;
    }

    /// Enters every leader in a new table. The list has them in the order of their memory.
    #[inline(never)]
    fun reindex<E>(ptrdiff_t least, hash_nodes<E>! nodes) {
        memory.replace(nodes.leaders, empty_successor(least, nodes.leaders));
        for (let node = nodes.first; node != null; node = after_group(node)) {
            *claim_slot(spread(node->code), nodes.leaders).content = node;
        }
    }

    public:

    /// Whether the groups of two leaders have the same elements, in any order.
    fun same_elements<E> where { EqualityComparable<E> } (hash_node<E>*@ a, hash_node<E>*@ b)
    -> bool@ {
        let a_end = after_group(a);
        let b_end = after_group(b);
        for (; a != a_end and b != b_end and a->value == b->value; a = a->next) b = b->next;
        let unmatched = b;
        for (let node = a; node != a_end; node = node->next, unmatched = unmatched->next) {
            if (unmatched == b_end) return false;
            let in_b = occurrences(node->value, b, b_end);
            if (in_b == 0 or in_b != occurrences(node->value, a, a_end)) return false;
        }
        return unmatched == b_end;
    }

    /// Makes the table large enough for so many nodes.
    fun reserve_nodes<E>(ptrdiff_t least, hash_nodes<E>! nodes) {
        if (least > capacity(nodes.leaders)) reindex(least, nodes);
    }

    /// Adds a node after `peer` in its group, or as a leader if that is null. Amortized constant
    /// time.
    fun attach<E>(hash_node<E>* peer, unsigned code, E@ value, hash_nodes<E>! nodes)
    -> hash_node<E>*@ {
        let count = checked_size(nodes.count + 1);
        if (nodes.leaders.room == 0 or count > capacity(nodes.leaders)) {
            reindex(with_margin(count), nodes);
        }
        nodes.count = count;
        let node = new (obtain(nodes.pool)) hash_node<E>{value = move(value)};
        if (peer == null) {
            node->code = code;
            *claim_slot(spread(code), nodes.leaders).content = node;
        }
        let previous = peer == null ? nodes.last : peer;
        join(node, peer == null ? peer : peer->next, nodes);
        join(previous, node, nodes);
        return node;
    }

    /// Removes a node and gives its value.
    fun remove_node<E>(hash_node<E>*@ node, hash_nodes<E>! nodes) -> E@ {
        let next = node->next;
        if (not is_follower(node)) {
            let is_node = fun(hash_node<E>* leader): leader == node;
            let entry = find_slot(spread(node->code), nodes.leaders, is_node);
            check_position(entry.content != null);
            if (is_follower(next)) {
                next->code = node->code;
                *entry.content = next;
            } else {
                free_slot(entry, nodes.leaders);
            }
        }
        join(node->previous, next, nodes);
        --nodes.count;
        let value = memory.take(&node->value);
        release(node, nodes.pool);
        return value;
    }
}
