//! The nodes of a B-tree, after Bayer and McCreight. They know nothing of keys.

g_lang::g! {
    #![g(export)]
    pub use crate::algorithms::sorting::bits;
    use crate::containers::associative::key_index;

    /// The most elements in a node. Five comparisons can search it.
    let node_room = 31;

    extern type element_room<E> = ::core::mem::MaybeUninit<[E; 31]>;
    extern type child_room = ::core::mem::MaybeUninit<[*mut (); 32]>;

    /// A leaf, or the start of a branch.
    #[repr(C)]
    struct btree_node<E> {
        btree_node<E>* parent;
        /// Which of its parent's children it is.
        u8 rank;
        u8 count;
        bool is_leaf;
        element_room<E> elements;
    };

    /// Child `i` holds what lies between elements `i - 1` and `i`.
    #[repr(C)]
    struct btree_branch<E> { btree_node<E> node; child_room children; };

    fun elements_of<E>(btree_node<E>* node) -> E*@ { return @E*(&node->elements); }

    fun children_of<E>(btree_node<E>* branch) -> btree_node<E>**@ {
        return @btree_node<E>**(&(@btree_branch<E>*(branch))->children);
    }

    /// A node without elements, children or a parent.
    fun make_node<E>(bool is_leaf) -> btree_node<E>*@ {
        let node = is_leaf ? memory.allocate<|btree_node<E>|>(1)
                           : @btree_node<E>*(memory.allocate<|btree_branch<E>|>(1));
        node->parent = null;
        node->rank = 0;
        node->count = 0;
        node->is_leaf = is_leaf;
        return node;
    }

    /// Frees a node, and neither its elements nor its children.
    fun free_node<E>(btree_node<E>* node) {
        if (node->is_leaf) memory.deallocate(node, 1);
        else memory.deallocate(@btree_branch<E>*(node), 1);
    }

    /// Destroys a node with all that is below it.
    fun destroy_subtree<E>(btree_node<E>*@ node) {
        for (let i = 0; not node->is_leaf and i <= node->count; ++i) {
            destroy_subtree(children_of(node)[i]);
        }
        memory.destroy(elements_of(node), node->count);
        free_node(node);
    }

    /// Invariant: `root` is null, or leads to `count` elements. Every node has at least one, all
    /// leaves are at one depth, and each child knows its parent and its rank.
    #[unsafe(trusted, send)]
    class btree_nodes<E> {
        btree_nodes() { }
        ~btree_nodes() { if (root != null) destroy_subtree(root); }
        btree_node<E>* root;
        ptrdiff_t count;
    };

    /// An element by its node and its index there. The end is past the root's last element.
    ///
    /// The same pair in a leaf also names the gap before that index.
    struct btree_cursor<E> { btree_node<E>* node; ptrdiff_t index; };

    fun is_at_element<E>(btree_cursor<E> c) -> bool@ {
        return c.node != null and c.index < c.node->count;
    }

    /// Moves from a gap to the element after it, or to the end.
    fun leave_gap<E>(btree_cursor<E>! c) {
        while (c.index == c.node->count and c.node->parent != null) {
            c.index = c.node->rank;
            c.node = c.node->parent;
        }
    }

    /// The gap before all that is below a node.
    fun first_gap<E>(btree_node<E>*@ node) -> btree_cursor<E>@ {
        while (not node->is_leaf) node = children_of(node)[0];
        return @btree_cursor<E>{node = node};
    }

    /// The gap after all that is below a node.
    fun last_gap<E>(btree_node<E>*@ node) -> btree_cursor<E>@ {
        while (not node->is_leaf) node = children_of(node)[node->count];
        return @btree_cursor<E>{node = node, index = node->count};
    }

    // Lawful by the invariant of `btree_nodes`.
    #[unsafe(lawful)]
    model <E> BidirectionalCursor<btree_cursor<E>> {
        type element = E;

        fun address(btree_cursor<E> c) -> E*@ {
            check_at_element(is_at_element(c));
            return elements_of(c.node) + c.index;
        }

        fun same_position(btree_cursor<E> a, btree_cursor<E> b) -> bool@ {
            return a.node == b.node and a.index == b.index;
        }

        fun step(btree_cursor<E>! c) {
            check_can_step(is_at_element(c));
            ++c.index;
            if (c.node->is_leaf) leave_gap(c);
            else c = first_gap(children_of(c.node)[c.index]);
        }

        fun step_back(btree_cursor<E>! c) {
            check_can_step(c.node != null);
            let gap = c.node->is_leaf ? c : last_gap(children_of(c.node)[c.index]);
            while (gap.index == 0) {
                check_can_step(gap.node->parent != null);
                gap.index = gap.node->rank;
                gap.node = gap.node->parent;
            }
            --gap.index;
            c = gap;
        }
    };
}
