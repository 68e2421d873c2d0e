//! A balanced tree together with the ordering that it was built with.

g_lang::g! {
    #![g(export)]
    use crate::containers::associative::avl_tree;
    use crate::containers::associative::key_index;

    /// The gaps round the elements with a key. A search fills in only what its goal asks for.
    struct tree_place<E> {
        tree_gap<E> lower;
        tree_gap<E> upper;
        /// Whether there is such an element. It comes with `seek_lower`.
        bool is_taken;
    };

    let seek_lower = 0;
    let seek_upper = 1;
    let seek_both = 2;

    private:

    /// Goes down from `node`, a child of `gap.parent`, to the gap on one side of the elements with `key`.
    #[inline(always)]
    fun descend<K, E> where { Keyed<K, E> }
    (tree_gap<E>@ gap, tree_node<E>*@ node, int side, K key, fun(K, K) -> bool@ less) -> tree_gap<E>@ {
        while (node != null) {
            memory.prefetch(node->left);
            memory.prefetch(node->right);
            let& met = model Keyed<K, E>.key_in(node->value);
            let goes_right = side == left_side ? less(met, key) : not less(key, met);
            gap.parent = node;
            // A branch is mispredicted half of the time. That pays only if a comparison has to wait for
            // memory that the key owns.
            if (not memory.needs_destroy<|K|>()) {
                gap.next = memory.select(goes_right, gap.next, node);
                node = memory.select(goes_right, node->right, node->left);
            } else if (goes_right) {
                node = node->right;
            } else {
                gap.next = node;
                node = node->left;
            }
        }
        return gap;
    }

    fun search<K, E> where { Keyed<K, E> }
    (tree_node<E>* header, K key, int goal, fun(K, K) -> bool@ less) -> tree_place<E>@ {
        let gap = @tree_gap<E>{parent = header, next = header};
        let node = header->left;
        if (goal == seek_upper) return @tree_place<E>{upper = descend(gap, node, right_side, key, less)};
        if (goal == seek_lower) {
            gap = descend(gap, node, left_side, key, less);
            let is_taken = gap.next != header and not less(key, key_in(gap.next->value));
            return @tree_place<E>{lower = gap, is_taken = is_taken};
        }
        // The two ways part at one node, so that not even a lie puts the lower gap after the upper.
        while (node != null) {
            gap.parent = node;
            if (less(key_in(node->value), key)) {
                node = node->right;
            } else if (less(key, key_in(node->value))) {
                gap.next = node;
                node = node->left;
            } else {
                let before = @tree_gap<E>{parent = node, next = node};
                return @tree_place<E>{
                    lower = descend(before, node->left, left_side, key, less),
                    upper = descend(gap, node->right, right_side, key, less)
                };
            }
        }
        return @tree_place<E>{lower = gap, upper = gap};
    }

    public:

    /// Invariant: `searcher` only descends from the header that it is given, so it finds gaps of
    /// that tree whatever the ordering answers.
    #[unsafe(trusted)]
    class search_tree<K, E> {
        where { Keyed<K, E> } search_tree(fun(K, K) -> bool@ ordering)
        : less(ordering),
          searcher(fun(tree_node<E>* header, K key, int goal): search(header, key, goal, ordering)),
          nodes() { }
        where { CopyConstructible<E> } search_tree(search_tree<K, E> other)
        : less(other.less), searcher(other.searcher), nodes() {
            for (let node = other.nodes.first; node != other.nodes.header; node = neighbour(node, right_side))
                attach(gap_before(nodes.header, nodes), node->value, nodes);
        }
        fun(K, K) -> bool@ less;
        /// A whole search with the ordering inlined, for the price of one indirect call.
        fun(tree_node<E>*, K, int) -> tree_place<E>@ searcher;
        avl_tree<E> nodes;
    };

    fun seek<K, E>(int goal, K key, search_tree<K, E> tree) -> tree_place<E>@ {
        return tree.searcher(tree.nodes.header, key, goal);
    }
}
