//! A B-tree with the ordering that it is searched by.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::compact::btree_nodes;
    pub use crate::containers::associative::compact::index;
    use crate::containers::associative::compact::btree_balance;

    /// Where a search has ended.
    struct btree_place<E> {
        btree_cursor<E> gap;
        /// The element after the gap, or the end.
        btree_cursor<E> next;
        /// Whether that element has the key.
        bool is_taken;
    };

    /// Its type keeps the ordering. Invariant: that of `nodes`.
    #[g(keep)] #[unsafe(trusted)]
    class btree<K, E> where { LessThanComparable<K> } {
        btree() : nodes() { }
        where { CopyConstructible<E> } btree(btree<K, E> other) : nodes() {
            if (other.nodes.root == null) return;
            let gap = @btree_cursor<E>();
            for (let c = first_gap(other.nodes.root); is_at_element(c); ++gap.index) {
                gap = add_at(gap, true, elements_of(c.node)[c.index], nodes);
                model Cursor<btree_cursor<E>>.step(c);
            }
        }
        btree_nodes<E> nodes;
    };

    private:

    /// About the root of a node's usual count, which makes two scans shortest.
    let scan_stride = 5;

    /// How many of a node's keys lie before the one that is sought.
    #[inline(always)]
    fun rank_in<K, E> where { Keyed<K, E> } (btree_node<E>*@ node, fun(K) -> bool@ is_before)
    -> ptrdiff_t@ {
        let elements = elements_of(node);
        let count = @ptrdiff_t(node->count);
        let rank = @ptrdiff_t(0);
        if (memory.needs_destroy<|K|>()) {
            // Where a comparison waits for memory that the key owns, two scans beat bisection: the
            // processor guesses that a scan goes on, and so loads the next keys meanwhile.
            while (rank + scan_stride <= count and is_before(key_in(elements[rank + scan_stride - 1]))) {
                rank += scan_stride;
            }
            if (rank + scan_stride <= count) count = rank + scan_stride - 1;
            while (rank < count and is_before(key_in(elements[rank]))) ++rank;
            return rank;
        }
        if (count < 15) {
            for (; count > 1; count -= count >> 1) {
                let middle = rank + (count >> 1);
                rank = memory.select(is_before(key_in(elements[middle - 1])), middle, rank);
            }
            return rank + @ptrdiff_t(is_before(key_in(elements[rank])));
        }
        // The middle key chooses the first 15 or the last, so no later probe can pass the end.
        rank = memory.select(is_before(key_in(elements[count >> 1])), count - 15, rank);
        for (let stride = 8; stride > 0; stride >>= 1) {
            let past = rank + stride;
            rank = memory.select(is_before(key_in(elements[past - 1])), past, rank);
        }
        return rank;
    }

    /// Starts to load the whole of a node of small elements, before any is compared.
    fun prefetch_node<E>(btree_node<E>* node) {
        let size = memory.size_of<|btree_node<E>|>();
        for (let offset = @size_t(64); offset < size and size <= 1024; offset += 64) {
            memory.prefetch(@const u8*(node) + offset);
        }
    }

    public:

    /// The gap after all keys that are `is_before`, and the element that follows it.
    #[inline(always)]
    fun descend<K, E> where { Keyed<K, E> } (btree_nodes<E> nodes, fun(K) -> bool@ is_before)
    -> btree_place<E>@ {
        let node = nodes.root;
        if (node == null) return @btree_place<E>();
        let next = @btree_cursor<E>{node = node, index = node->count};
        for (;;) {
            let here = @btree_cursor<E>{node = node, index = rank_in<|K, E|>(node, is_before)};
            next.node = memory.select(here.index < node->count, node, next.node);
            next.index = memory.select(here.index < node->count, here.index, next.index);
            if (node->is_leaf) return @btree_place<E>{gap = here, next = next};
            node = children_of(node)[here.index];
            prefetch_node(node);
        }
    }

    model <K, E> where { LessThanComparable<K>, CopyConstructible<E> }
    CopyConstructible<btree<K, E>> { };

    // Lawful: the ordering only chooses among positions that exist, before anything changes.
    #[doc(hidden)] #[g(name = "BtreeIndex")] #[unsafe(lawful)]
    model <K, E> where { LessThanComparable<K>, Keyed<K, E> } CompactIndex<btree<K, E>> {
        type key = K;
        type element = E;
        type cursor = btree_cursor<E>;
        type place = btree_place<E>;
        type Tree = btree<K, E>;

        fun element_count(Tree tree) -> int@ { return @int(tree.nodes.count); }

        fun first_cursor(Tree tree) -> cursor@ {
            return tree.nodes.root == null ? @cursor() : first_gap(tree.nodes.root);
        }

        fun end_cursor(Tree tree) -> cursor@ {
            let root = tree.nodes.root;
            return root == null ? @cursor() : @cursor{node = root, index = root->count};
        }

        fun locate(K sought, Tree tree) -> place@ {
            let at = descend<|K, E|>(tree.nodes, fun(K met) p=&sought: sorts_before(met, *p));
            at.is_taken = is_at_element(at.next)
                and not sorts_before(sought, key_in(elements_of(at.next.node)[at.next.index]));
            return at;
        }

        fun occupant(place at, Tree) -> E*@ {
            return at.is_taken ? elements_of(at.next.node) + at.next.index : null;
        }

        fun cursor_of(place at, Tree tree) -> cursor@ {
            return at.is_taken ? at.next : end_cursor(tree);
        }

        fun occupy(place at, E@ value, Tree! tree) -> cursor@ {
            return add_at(at.gap, not is_at_element(at.next), move(value), tree.nodes);
        }

        fun discard(place at, Tree! tree) -> E@ {
            let c = at.next;
            return remove_at(c, tree.nodes);
        }

        fun remove(cursor! c, Tree! tree) -> E@ { return remove_at(c, tree.nodes); }
    };
}
