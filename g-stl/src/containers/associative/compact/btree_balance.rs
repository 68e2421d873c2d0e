//! Adding to a B-tree and removing from it, by position. No function of the user's runs here.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::compact::btree_nodes;
    use crate::containers::checks;
    use crate::iterators::cursors;

    private:

    /// A node that loses an element and has fewer than this takes from a sibling, or joins it.
    let half_full = node_room / 2;

    fun adopt<E>(btree_node<E>*@ child, btree_node<E>*@ parent, ptrdiff_t@ rank) {
        children_of(parent)[rank] = child;
        child->parent = parent;
        child->rank = @u8(rank);
    }

    /// Moves `n` children of a branch, from the rank `from` on, to the ranks from `to` on.
    fun move_children<E>
    (btree_node<E>*@ source, ptrdiff_t@ from, ptrdiff_t@ n, btree_node<E>*@ target, ptrdiff_t@ to) {
        if (source->is_leaf) return;
        move_bits(children_of(source) + from, n, children_of(target) + to);
        for (let rank = to; rank < to + n; ++rank) adopt(children_of(target)[rank], target, rank);
    }

    /// Makes room for an element at an index, and for a child after it.
    fun open_up<E>(btree_node<E>*@ node, ptrdiff_t@ index) -> E*@ {
        let later = node->count++ - index;
        move_bits(elements_of(node) + index, later, elements_of(node) + (index + 1));
        move_children(node, index + 1, later, node, index + 2);
        return elements_of(node) + index;
    }

    /// Forgets the element at an index, and the child after it.
    fun close_up<E>(btree_node<E>*@ node, ptrdiff_t@ index) {
        let later = --node->count - index;
        move_bits(elements_of(node) + (index + 1), later, elements_of(node) + index);
        move_children(node, index + 2, later, node, index + 1);
    }

    /// Leaves `kept` elements in a full node, passes the next up, and gives the new node for the rest.
    #[inline(never)]
    fun split<E>(btree_node<E>*@ node, ptrdiff_t@ kept, btree_nodes<E>! tree) -> btree_node<E>*@ {
        if (node->parent == null) {
            tree.root = make_node<|E|>(false);
            adopt(node, tree.root, 0);
        } else if (node->parent->count == node_room) {
            split(node->parent, kept, tree);
        }
        let sibling = make_node<|E|>(node->is_leaf);
        let moved = node_room - kept - 1;
        move_bits(elements_of(node) + (kept + 1), moved, elements_of(sibling));
        move_children(node, kept + 1, moved + 1, sibling, 0);
        node->count = @u8(kept);
        sibling->count = @u8(moved);
        move_bits(elements_of(node) + kept, open_up(node->parent, node->rank));
        adopt(sibling, node->parent, node->rank + 1);
        return sibling;
    }

    /// Appends to a node the element after it in its parent, and all of the sibling after that.
    fun join<E>(btree_node<E>*@ left, btree_node<E>*@ right) {
        let start = left->count + 1;
        move_bits(elements_of(left->parent) + left->rank, elements_of(left) + left->count);
        move_bits(elements_of(right), right->count, elements_of(left) + start);
        move_children(right, 0, right->count + 1, left, start);
        left->count = @u8(start + right->count);
        close_up(left->parent, left->rank);
        free_node(right);
    }

    /// Passes `n` elements from the front of a node, through the parent, to its left sibling.
    fun shift_left<E>(btree_node<E>*@ left, btree_node<E>*@ right, ptrdiff_t@ n) {
        let between = elements_of(left->parent) + left->rank;
        move_bits(between, elements_of(left) + left->count);
        move_bits(elements_of(right), n - 1, elements_of(left) + (left->count + 1));
        move_bits(elements_of(right) + (n - 1), between);
        move_children(right, 0, n, left, left->count + 1);
        left->count += @u8(n);
        right->count -= @u8(n);
        move_bits(elements_of(right) + n, right->count, elements_of(right));
        move_children(right, n, right->count + 1, right, 0);
    }

    /// Passes `n` elements from the back of a node, through the parent, to its right sibling.
    fun shift_right<E>(btree_node<E>*@ left, btree_node<E>*@ right, ptrdiff_t@ n) {
        let between = elements_of(left->parent) + left->rank;
        move_bits(elements_of(right), right->count, elements_of(right) + n);
        move_children(right, 0, right->count + 1, right, n);
        left->count -= @u8(n);
        right->count += @u8(n);
        move_bits(between, elements_of(right) + (n - 1));
        move_bits(elements_of(left) + (left->count + 1), n - 1, elements_of(right));
        move_bits(elements_of(left) + left->count, between);
        move_children(left, left->count + 1, n, right, 0);
    }

    /// Evens a node out with a sibling, or joins the two. A gap in the node moves with its elements.
    /// Gives whether the parent has lost an element.
    fun replenish<E>(btree_cursor<E>! gap) -> bool@ {
        let siblings = children_of(gap.node->parent);
        let is_left = gap.node->rank == 0;
        let left = is_left ? gap.node : siblings[gap.node->rank - 1];
        let right = is_left ? siblings[1] : gap.node;
        if (left->count + right->count < node_room) {
            if (not is_left) gap.index += left->count + 1;
            gap.node = left;
            join(left, right);
            return true;
        }
        let surplus = (left->count - right->count) / 2;
        if (is_left) {
            shift_left(left, right, -surplus);
        } else {
            shift_right(left, right, surplus);
            gap.index += surplus;
        }
        return false;
    }

    /// Mends the tree from a node that has lost an element upwards.
    #[inline(never)]
    fun rebalance<E>(btree_cursor<E>! gap, btree_nodes<E>! tree) {
        let node = gap.node;
        if (node->parent != null) {
            let above = @btree_cursor<E>{node = node->parent};
            if (replenish(gap) and above.node->count < half_full) rebalance(above, tree);
        } else if (node->count == 0) {
            tree.root = node->is_leaf ? null : children_of(node)[0];
            if (tree.root != null) tree.root->parent = null;
            gap.node = null;
            free_node(node);
        }
    }

    public:

    /// Adds an element at a gap, which is in no node if the tree is empty. `is_last` promises that
    /// no element follows, and leaves the nodes nearly full as ascending keys come.
    fun add_at<E>(btree_cursor<E>@ gap, bool is_last, E@ value, btree_nodes<E>! tree)
    -> btree_cursor<E>@ {
        tree.count = checked_size(tree.count + 1);
        if (gap.node == null) {
            tree.root = make_node<|E|>(true);
            gap.node = tree.root;
        } else if (gap.node->count == node_room) {
            let kept = is_last ? node_room - 2 : half_full;
            let sibling = split(gap.node, kept, tree);
            if (gap.index > kept) {
                gap.node = sibling;
                gap.index -= kept + 1;
            }
        }
        new (open_up(gap.node, gap.index)) E(move(value));
        return gap;
    }

    /// Removes the element at a cursor, which then stands at the next.
    fun remove_at<E>(btree_cursor<E>! c, btree_nodes<E>! tree) -> E@ {
        let place = elements_of(c.node) + c.index;
        let value = memory.take(place);
        let is_in_branch = not c.node->is_leaf;
        if (is_in_branch) {
            // The element before it, which is in a leaf, takes its place.
            c = last_gap(children_of(c.node)[c.index]);
            --c.index;
            move_bits(elements_of(c.node) + c.index, place);
        }
        close_up(c.node, c.index);
        --tree.count;
        if (c.node->count < half_full) rebalance(c, tree);
        if (c.node != null) leave_gap(c);
        if (is_in_branch) model Cursor<btree_cursor<E>>.step(c);
        return value;
    }
}
