//! A balanced tree that knows nothing of keys, so that no comparator can damage it.

g_lang::g! {
    #![g(export)]
    use crate::containers::associative::node_pool;
    use crate::containers::checks;

    /// The header has no value and no parent. Its left child is the root, so it follows all other nodes.
    struct tree_node<E> {
        tree_node<E>* left;
        tree_node<E>* right;
        tree_node<E>* parent;
        /// The height on the right less that on the left: -1, 0 or 1.
        int balance;
        E value;
    };

    let left_side = -1;
    let right_side = 1;

    fun child<E>(tree_node<E>* node, int side) -> tree_node<E>*! {
        return side == right_side ? node->right : node->left;
    }

    /// Which child of its parent a node is.
    fun side_of<E>(tree_node<E>* node) -> int@ {
        return node == node->parent->right ? right_side : left_side;
    }

    fun outermost<E>(tree_node<E>*@ node, int side) -> tree_node<E>*@ {
        while (child(node, side) != null) node = child(node, side);
        return node;
    }

    /// The next node on one side, or null if there is none.
    fun neighbour<E>(tree_node<E>*@ node, int side) -> tree_node<E>*@ {
        if (child(node, side) != null) return outermost(child(node, side), -side);
        while (node->parent != null and node == child(node->parent, side)) node = node->parent;
        return node->parent;
    }

    fun destroy_values<E>(tree_node<E>*@ first, tree_node<E>* header) {
        if (not memory.needs_destroy<|E|>()) return;
        for (; first != header; first = neighbour(first, right_side)) memory.destroy(&first->value);
    }

    /// Invariant: the `count` nodes below the header come from `pool`, hold values, and are linked
    /// both ways. The header is on the heap, because the tree itself may move.
    #[unsafe(trusted)]
    class avl_tree<E> {
        avl_tree() : header(memory.allocate<|tree_node<E>|>(1)), pool() {
            header->left = header->right = header->parent = null;
            first = last = header;
        }
        ~avl_tree() {
            destroy_values(first, header);
            memory.deallocate(header, 1);
        }
        tree_node<E>* header;
        /// These two are the header if the tree is empty.
        tree_node<E>* first;
        tree_node<E>* last;
        ptrdiff_t count;
        node_pool<tree_node<E>> pool;
    };

    private:

    fun adopt<E>(tree_node<E>*@ parent, int side, tree_node<E>*@ node) {
        child(parent, side) = node;
        if (node != null) node->parent = parent;
    }

    fun positive_part(int n) -> int@ { return n > 0 ? n : 0; }

    /// Lifts the child on one side into the place of `top`, and gives it.
    fun lift<E>(tree_node<E>*@ top, int side) -> tree_node<E>*@ {
        let lifted = child(top, side);
        adopt(top->parent, side_of(top), lifted);
        adopt(top, side, child(lifted, -side));
        adopt(lifted, -side, top);
        top->balance -= side * (1 + positive_part(side * lifted->balance));
        lifted->balance -= side * (1 + positive_part(-side * top->balance));
        return lifted;
    }

    /// Notes that one side of `node` has gained on the other, and gives the top of its subtree afterwards.
    fun tilt<E>(tree_node<E>*@ node, int side) -> tree_node<E>*@ {
        node->balance += side;
        if (node->balance != 2 * side) return node;
        if (child(node, side)->balance == -side) lift(child(node, side), -side);
        return lift(node, side);
    }

    fun rebalance_after_growth<E>(tree_node<E>*@ taller, tree_node<E>* header) {
        while (taller->parent != header) {
            taller = tilt(taller->parent, side_of(taller));
            if (taller->balance == 0) return;
        }
    }

    fun rebalance_after_loss<E>(tree_node<E>*@ node, int@ shorter_side, tree_node<E>* header) {
        while (node != header) {
            node = tilt(node, -shorter_side);
            if (node->balance != 0) return;
            shorter_side = side_of(node);
            node = node->parent;
        }
    }

    /// Takes out a node that has at most one child.
    fun bypass<E>(tree_node<E>*@ node, tree_node<E>* header) {
        let side = side_of(node);
        adopt(node->parent, side, node->left != null ? node->left : node->right);
        rebalance_after_loss(node->parent, side, header);
    }

    public:

    /// The gap before the node `next`, where `parent` lacks a child.
    struct tree_gap<E> { tree_node<E>* parent; tree_node<E>* next; };

    /// The node before `node`, which must not be the first.
    fun predecessor<E>(tree_node<E>* node, avl_tree<E> tree) -> tree_node<E>*@ {
        return node == tree.header ? tree.last : neighbour(node, left_side);
    }

    fun gap_before<E>(tree_node<E>* next, avl_tree<E> tree) -> tree_gap<E>@ {
        return @tree_gap<E>{parent = next->left == null ? next : predecessor(next, tree), next = next};
    }

    /// Puts a new leaf in a gap, in amortized constant time.
    fun attach<E>(tree_gap<E> gap, E@ value, avl_tree<E>! tree) -> tree_node<E>*@ {
        tree.count = checked_size(tree.count + 1);
        let node = new (obtain(tree.pool)) tree_node<E>{parent = gap.parent, value = move(value)};
        child(gap.parent, gap.parent == gap.next ? left_side : right_side) = node;
        if (gap.next == tree.first) tree.first = node;
        if (gap.next == tree.header) tree.last = node;
        rebalance_after_growth(node, tree.header);
        return node;
    }

    /// Removes a node and gives its value. No other node moves.
    fun remove_node<E>(tree_node<E>*@ node, avl_tree<E>! tree) -> E@ {
        if (node == tree.last) tree.last = node == tree.first ? tree.header : neighbour(node, left_side);
        if (node == tree.first) tree.first = neighbour(node, right_side);
        if (node->left == null or node->right == null) {
            bypass(node, tree.header);
        } else {
            // Wherever the rotations leave `node`, `next` belongs in its place.
            let next = outermost(node->right, left_side);
            bypass(next, tree.header);
            adopt(node->parent, side_of(node), next);
            adopt(next, left_side, node->left);
            adopt(next, right_side, node->right);
            next->balance = node->balance;
        }
        --tree.count;
        let value = memory.take(&node->value);
        release(node, tree.pool);
        return value;
    }

    /// The tree is empty before the first destructor runs.
    fun remove_nodes<E>(avl_tree<E>! tree) {
        let storage = memory.replace(tree.pool, @node_pool<tree_node<E>>());
        let first = tree.first;
        tree.header->left = null;
        tree.first = tree.last = tree.header;
        tree.count = 0;
        destroy_values(first, tree.header);
    }
}
