//! Nodes that are found by their codes, and know nothing of keys, so no hash function can harm them.
//!
//! All nodes are on one list, which iterators follow. Those with equal keys stand together on it,
//! and only the first, their leader, is in the table. So many equal keys slow no search for others.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::slot_table;
    use crate::containers::associative::numbered_pool;
    use crate::containers::checks;
    use crate::foundation::concepts;

    struct hash_node<E> {
        hash_node<E>* next;
        /// As a number in the pool.
        unsigned previous;
        /// A leader's code with its last bit set, and for a follower 0.
        unsigned code;
        E value;
    };

    /// A leader's number in the pool. With its code here, the table grows without reading a node.
    struct leader_entry { unsigned code; unsigned number; };

    /// The hash that the table goes by. It ignores the last bit, and has the others twice, for the
    /// greatest tables.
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
        hash_nodes() : leaders(), last(no_place), pool() { }
        ~hash_nodes() {
            if (memory.needs_destroy<|E|>()) {
                for (; first != null; first = first->next) memory.destroy(&first->value);
            }
        }
        slot_table<leader_entry> leaders;
        hash_node<E>* first;
        unsigned last;
        ptrdiff_t count;
        numbered_pool<hash_node<E>> pool;
    };

    private:

    /// Lets the optimizer drop the search for an address that is only compared with null.
    #[inline(always)]
    #[g(requires = "the address is not null")]
    extern fun known_address<T>(T* address) -> T*@ {
        // SAFETY: the caller's duty.
        unsafe { ::core::hint::assert_unchecked(!address.is_null()) };
        address
    }

    fun occurrences<E> where { EqualityComparable<E> }
    (E value, hash_node<E>*@ first, hash_node<E>* last) -> int@ {
        let n = 0;
        for (; first != last; first = first->next) n += @int(first->value == value);
        return n;
    }

    /// The link that leads on from the node with this number, or from the start.
    fun link_after<E>(unsigned@ number, hash_nodes<E>! nodes) -> hash_node<E>*! {
        return number == no_place ? nodes.first : address_of(number, nodes.pool)->next;
    }

    /// The link that leads back from a node, or from the end.
    fun link_before<E>(hash_node<E>*@ node, hash_nodes<E>! nodes) -> unsigned! {
        return node == null ? nodes.last : node->previous;
    }

    fun number_of<E>(hash_node<E>*@ node, hash_nodes<E> nodes) -> unsigned@ {
        return node->next == null ? nodes.last : node->next->previous;
    }

    fun entry_of<E>(hash_node<E>*@ leader, hash_nodes<E> nodes) -> slot<leader_entry>@ {
        let is_its = fun(leader_entry entry) pool=&nodes.pool: address_of(entry.number, *pool) == leader;
        let found = find_slot(spread(leader->code), nodes.leaders, is_its);
        check_position(found.content != null);
        return found;
    }

    /// Enters every leader in a new table.
    #[inline(never)]
    fun reindex(ptrdiff_t least, slot_table<leader_entry>! leaders) {
        let rebuilt = empty_successor(least, leaders);
        for_each_content(leaders, fun(leader_entry*@ entry) to=&rebuilt {
            new (claim_slot(spread(entry->code), *to).content) leader_entry(*entry);
        });
        memory.replace(leaders, move(rebuilt));
    }

    public:

    /// The leader with this code that `is_sought`, or null.
    #[inline(always)]
    fun find_leader<E>(unsigned@ code, hash_nodes<E> nodes, fun(hash_node<E>*) -> bool@ is_sought)
    -> hash_node<E>*@ {
        let matches = fun(leader_entry entry) pool=&nodes.pool:
            entry.code == code and is_sought(address_of(entry.number, *pool));
        let found = find_slot(spread(code), nodes.leaders, matches).content;
        if (found == null) return null;
        return known_address(address_of(found->number, nodes.pool));
    }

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
        if (least > capacity(nodes.leaders)) reindex(least, nodes.leaders);
    }

    /// Adds a node after `peer` in its group, or as a leader if that is null. Amortized constant
    /// time.
    fun attach<E>(hash_node<E>* peer, unsigned code, E@ value, hash_nodes<E>! nodes)
    -> hash_node<E>*@ {
        let count = checked_size(nodes.count + 1);
        if (nodes.leaders.room == 0 or count > capacity(nodes.leaders)) {
            reindex(with_margin(count), nodes.leaders);
        }
        let number = obtain(nodes.pool);
        nodes.count = count;
        let next = peer == null ? peer : peer->next;
        let previous = memory.replace(link_before(next, nodes), number);
        let node = new (address_of(number, nodes.pool)) hash_node<E>{
            next = next, previous = previous, code = peer == null ? code | 1 : 0, value = move(value)
        };
        link_after(previous, nodes) = node;
        if (peer != null) return node;
        new (claim_slot(spread(code), nodes.leaders).content) leader_entry{code = code, number = number};
        return node;
    }

    /// Adds copies of all nodes, in their order.
    fun copy_nodes<E> where { CopyConstructible<E> } (hash_nodes<E> from, hash_nodes<E>! to) {
        reserve_nodes(from.count, to);
        let copy = @hash_node<E>*(null);
        for (let node = from.first; node != null; node = node->next) {
            if (is_follower(node)) copy = attach(copy, 0, node->value, to);
            else copy = attach<|E|>(null, entry_of(node, from).content->code, node->value, to);
        }
    }

    /// Removes a node and gives its value.
    fun remove_node<E>(hash_node<E>*@ node, hash_nodes<E>! nodes) -> E@ {
        let next = node->next;
        if (not is_follower(node)) {
            let entry = entry_of(node, nodes);
            if (is_follower(next)) {
                next->code = node->code;
                entry.content->number = number_of(next, nodes);
            } else {
                free_slot(entry, nodes.leaders);
            }
        }
        let number = memory.replace(link_before(next, nodes), node->previous);
        link_after(node->previous, nodes) = next;
        --nodes.count;
        let value = memory.take(&node->value);
        release(number, nodes.pool);
        return value;
    }
}
