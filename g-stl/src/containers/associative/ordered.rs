//! What `set`, `multiset`, `map` and `multimap` have besides: an ordering, and bounds by it.
//!
//! The models are lawful, and the searches trusted, because a cursor is always a node of the tree or
//! its header, whatever the ordering answers. A range is read from its `begin` to its `end`.

g_lang::g! {
    #![g(export)]
    pub use crate::containers::associative::models;
    use crate::containers::associative::avl_tree;
    use crate::containers::associative::key_index;
    use crate::containers::associative::search_tree;
    use crate::containers::checks;
    use crate::functional::function_objects;
    import associative_internals.storage_of;

    /// A position in an ordered container.
    struct tree_cursor<E> { tree_node<E>* node; };

    private:

    fun cursor_at<E>(tree_node<E>* node) -> tree_cursor<E>@ { return @tree_cursor<E>{node = node}; }

    fun move_over<E>(tree_cursor<E>! c, int side) {
        let next = neighbour(c.node, side);
        check_can_step(next != null);
        c.node = next;
    }

    fun key_before<K, E> where { Keyed<K, E> } (tree_node<E>* node, search_tree<K, E> tree) -> K {
        return key_in(predecessor(node, tree.nodes)->value);
    }

    public:

    #[unsafe(lawful)]
    model <E> BidirectionalCursor<tree_cursor<E>> {
        type element = E;
        fun address(tree_cursor<E> c) -> E*@ {
            check_at_element(c.node->parent != null);
            return &c.node->value;
        }
        fun same_position(tree_cursor<E> a, tree_cursor<E> b) -> bool@ { return a.node == b.node; }
        fun step(tree_cursor<E>! c) { move_over(c, right_side); }
        fun step_back(tree_cursor<E>! c) { move_over(c, left_side); }
    };

    model <K, E> where { CopyConstructible<E> } CopyConstructible<search_tree<K, E>> { };

    #[doc(hidden)] #[g(name = "TreeIndex")] #[unsafe(lawful)]
    model <K, E> where { Keyed<K, E> } KeyIndex<search_tree<K, E>> {
        type key = K;
        type element = E;
        type cursor = tree_cursor<E>;
        type place = tree_place<E>;
        type Tree = search_tree<K, E>;

        fun element_count(Tree tree) -> int@ { return @int(tree.nodes.count); }
        fun first_cursor(Tree tree) -> cursor@ { return cursor_at(tree.nodes.first); }
        fun end_cursor(Tree tree) -> cursor@ { return cursor_at(tree.nodes.header); }
        fun equal_cursors(K sought, Tree tree) -> pair<cursor, cursor>@ {
            let found = seek(seek_both, sought, tree);
            return make_pair(cursor_at(found.lower.next), cursor_at(found.upper.next));
        }
        fun locate(K sought, Tree tree) -> place@ { return seek(seek_lower, sought, tree); }
        fun is_occupied(place found, Tree) -> bool@ { return found.is_taken; }
        fun occupant(place found, Tree tree) -> cursor@ {
            return cursor_at(found.is_taken ? found.lower.next : tree.nodes.header);
        }
        fun occupy(place found, E@ value, Tree! tree) -> cursor@ {
            return cursor_at(attach(found.lower, move(value), tree.nodes));
        }
        fun add(E@ value, Tree! tree) -> cursor@ {
            let gap = seek(seek_upper, key_in(value), tree).upper;
            return cursor_at(attach(gap, move(value), tree.nodes));
        }
        fun locate_near(cursor hint, K sought, Tree tree) -> place@ {
            let& nodes = tree.nodes;
            let fits = (hint.node == nodes.header or tree.less(sought, key_in(hint.node->value)))
                and (hint.node == nodes.first or tree.less(key_before(hint.node, tree), sought));
            return fits ? @place{lower = gap_before(hint.node, nodes)} : locate(sought, tree);
        }
        fun add_near(cursor hint, E@ value, Tree! tree) -> cursor@ {
            let! nodes = tree.nodes;
            if (hint.node != nodes.header and tree.less(key_in(hint.node->value), key_in(value))) {
                let first_of_its_key = locate(key_in(value), tree);
                return occupy(first_of_its_key, move(value), tree);
            }
            if (hint.node != nodes.first and tree.less(key_in(value), key_before(hint.node, tree)))
                return add(move(value), tree);
            return cursor_at(attach(gap_before(hint.node, nodes), move(value), nodes));
        }
        fun remove(cursor c, Tree! tree) -> E@ { return remove_node(c.node, tree.nodes); }
        fun remove_all(Tree! tree) { remove_nodes(tree.nodes); }
    };

    /// Any ordered container, by its key, its element and the last two parameters of `associative`.
    type ordered_container<K, E, M, A> = associative<search_tree<K, E>, M, A>;
    /// Its iterator.
    type ordered_iterator<E, A> = cursor_iterator<tree_cursor<E>, A>;

    /// `@set<K>(less)` is empty, and keeps this strict weak ordering for good.
    #[g(safe)]
    fun operator@<K, E, M, A> where { Keyed<K, E> } (fun(K, K) -> bool@ less)
    -> ordered_container<K, E, M, A>@ {
        return @ordered_container<K, E, M, A>(@search_tree<K, E>(less));
    }

    /// `@set<K>()` is empty, and keeps the `<` that is in scope here for good.
    #[g(safe)]
    fun operator@<K, E, M, A> where { Keyed<K, E>, LessThanComparable<K> } ()
    -> ordered_container<K, E, M, A>@ {
        return @ordered_container<K, E, M, A>(sorted_order);
    }

    /// `@set<K>(first, last, less)`. Linear if the elements come in order, and otherwise O(n log n).
    fun operator@<Iter, K, E, M, A>
    where { InputIterator<Iter>, InputIterator<Iter>.value == E, Keyed<K, E>, KeyPolicy<M> }
    (Iter first, Iter last, fun(K, K) -> bool@ less) -> ordered_container<K, E, M, A>@ {
        let result = @ordered_container<K, E, M, A>(less);
        insert(first, last, result);
        return result;
    }

    /// `@set<K>(range, less)`.
    #[unsafe(trusted)]
    fun operator@<R, K, E, M, A> where { Range<R>, Range<R>.value == E, Keyed<K, E>, KeyPolicy<M> }
    (R range, fun(K, K) -> bool@ less) -> ordered_container<K, E, M, A>@ {
        return @ordered_container<K, E, M, A>(begin(range), end(range), less);
    }

    /// The first element whose key is not less than this one, or else the end. Logarithmic.
    #[unsafe(trusted, position)]
    fun lower_bound<K, E, M, A>(K key, ordered_container<K, E, M, A> c) -> ordered_iterator<E, read_only>@ {
        let bound = seek(seek_lower, key, storage_of(c)).lower.next;
        return iterator_from<|read_only|>(cursor_at(bound));
    }

    /// The first element whose key is greater than this one, or else the end. Logarithmic.
    #[unsafe(trusted, position)]
    fun upper_bound<K, E, M, A>(K key, ordered_container<K, E, M, A> c) -> ordered_iterator<E, read_only>@ {
        let bound = seek(seek_upper, key, storage_of(c)).upper.next;
        return iterator_from<|read_only|>(cursor_at(bound));
    }

    /// `lower_bound`, to change a map's values through.
    #[unsafe(trusted, unchanged, position)]
    fun lower_bound<K, E, M>(K key, ordered_container<K, E, M, writable>! m)
    -> ordered_iterator<E, writable>@ {
        let& unchanged = m;
        return iterator_from<|writable|>(lower_bound(key, unchanged).cursor);
    }

    /// `upper_bound`, to change a map's values through.
    #[unsafe(trusted, unchanged, position)]
    fun upper_bound<K, E, M>(K key, ordered_container<K, E, M, writable>! m)
    -> ordered_iterator<E, writable>@ {
        let& unchanged = m;
        return iterator_from<|writable|>(upper_bound(key, unchanged).cursor);
    }

    /// `lower_bound(key, c)`.
    #[g(safe)]
    fun lower_bound<K, E, M, A>(ordered_container<K, E, M, A> c, K key) -> ordered_iterator<E, read_only>@ {
        return lower_bound(key, c);
    }

    /// `upper_bound(key, c)`.
    #[g(safe)]
    fun upper_bound<K, E, M, A>(ordered_container<K, E, M, A> c, K key) -> ordered_iterator<E, read_only>@ {
        return upper_bound(key, c);
    }

    /// `lower_bound(key, m)`.
    #[g(safe)]
    fun lower_bound<K, E, M>(ordered_container<K, E, M, writable>! m, K key)
    -> ordered_iterator<E, writable>@ {
        return lower_bound(key, m);
    }

    /// `upper_bound(key, m)`.
    #[g(safe)]
    fun upper_bound<K, E, M>(ordered_container<K, E, M, writable>! m, K key)
    -> ordered_iterator<E, writable>@ {
        return upper_bound(key, m);
    }

    /// A copy of the ordering that the container was built with.
    #[unsafe(trusted)]
    fun key_comp<K, E, M, A>(ordered_container<K, E, M, A> c) -> (fun(K, K) -> bool@)@ {
        return storage_of(c).less;
    }

    model <K, E, M, A> where { Keyed<K, E>, LessThanComparable<K> }
    DefaultConstructible<ordered_container<K, E, M, A>> { };

    model <K, E, M, A> where { Keyed<K, E>, CopyConstructible<E> }
    ReversibleContainer<ordered_container<K, E, M, A>> { };

    model <K, E, M, A> where { Keyed<K, E>, KeyPolicy<M>, CopyConstructible<E> }
    SortedAssociativeContainer<ordered_container<K, E, M, A>> { };

    model <K, E, M, A> where { Keyed<K, E>, CopyConstructible<E>, EqualityComparable<E> }
    EqualityComparable<ordered_container<K, E, M, A>> { };

    model <K, E, M, A> where { Keyed<K, E>, CopyConstructible<E>, LessThanComparable<E> }
    LessThanComparable<ordered_container<K, E, M, A>> {
        type C = ordered_container<K, E, M, A>;
        fun sorts_before(C a, C b) -> bool@ { return elements_sort_before(a, b); }
    };

    model <K, E, M, A> where { Keyed<K, E>, CopyConstructible<E>, Hashable<E> }
    Hashable<ordered_container<K, E, M, A>> { };
}
