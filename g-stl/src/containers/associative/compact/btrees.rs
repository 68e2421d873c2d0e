//! `btree_set` and `btree_map`: the fastest way to keep keys in order, where elements may move.
//!
//! What they share with the flat hash tables is in [`compact`](crate::associative::compact).

pub use super::rust_api::{btree_map, btree_set};

g_lang::g! {
    #![g(export, safe)]
    pub use crate::containers::associative::compact::btree;
    pub use crate::containers::associative::compact::models;

    /// Distinct keys in ascending order. The ordering that is in scope is part of the type.
    type btree_set<K> where { LessThanComparable<K> } = compact<btree<K, K>, read_only>;

    /// Pairs with distinct keys in ascending order. The ordering is part of the type.
    type btree_map<K, V> where { LessThanComparable<K> } = compact<btree<K, pair<K, V>>, writable>;

    private:

    fun cursor_from<K, E> where { LessThanComparable<K>, Keyed<K, E> } (K key, btree<K, E> tree)
    -> btree_cursor<E>@ {
        return descend<|K, E|>(tree.nodes, fun(K met) p=&key: sorts_before(met, *p)).next;
    }

    fun cursor_after<K, E> where { LessThanComparable<K>, Keyed<K, E> } (K key, btree<K, E> tree)
    -> btree_cursor<E>@ {
        return descend<|K, E|>(tree.nodes, fun(K met) p=&key: not sorts_before(*p, met)).next;
    }

    public:

    // The bounds are trusted because `descend` gives an element or the end, and changes nothing.

    /// The first element whose key is not less than this one, or else the end. Logarithmic.
    #[unsafe(trusted, position)]
    fun lower_bound<K, E, A> where { LessThanComparable<K>, Keyed<K, E> }
    (K key, compact<btree<K, E>, A> c) -> cursor_iterator<btree_cursor<E>, read_only>@ {
        return iterator_from<|read_only|>(cursor_from(key, c.index));
    }

    /// The same, to change a map's values through.
    #[unsafe(trusted, unchanged, position)]
    fun lower_bound<K, E> where { LessThanComparable<K>, Keyed<K, E> }
    (K key, compact<btree<K, E>, writable>! m) -> cursor_iterator<btree_cursor<E>, writable>@ {
        return iterator_from<|writable|>(cursor_from(key, m.index));
    }

    /// `lower_bound(key, c)`.
    fun lower_bound<K, E, A> where { LessThanComparable<K>, Keyed<K, E> }
    (compact<btree<K, E>, A> c, K key) -> cursor_iterator<btree_cursor<E>, read_only>@ {
        return lower_bound(key, c);
    }

    /// `lower_bound(key, m)`.
    fun lower_bound<K, E> where { LessThanComparable<K>, Keyed<K, E> }
    (compact<btree<K, E>, writable>! m, K key) -> cursor_iterator<btree_cursor<E>, writable>@ {
        return lower_bound(key, m);
    }

    /// The first element whose key is greater than this one, or else the end. Logarithmic.
    #[unsafe(trusted, position)]
    fun upper_bound<K, E, A> where { LessThanComparable<K>, Keyed<K, E> }
    (K key, compact<btree<K, E>, A> c) -> cursor_iterator<btree_cursor<E>, read_only>@ {
        return iterator_from<|read_only|>(cursor_after(key, c.index));
    }

    /// The same, to change a map's values through.
    #[unsafe(trusted, unchanged, position)]
    fun upper_bound<K, E> where { LessThanComparable<K>, Keyed<K, E> }
    (K key, compact<btree<K, E>, writable>! m) -> cursor_iterator<btree_cursor<E>, writable>@ {
        return iterator_from<|writable|>(cursor_after(key, m.index));
    }

    /// `upper_bound(key, c)`.
    fun upper_bound<K, E, A> where { LessThanComparable<K>, Keyed<K, E> }
    (compact<btree<K, E>, A> c, K key) -> cursor_iterator<btree_cursor<E>, read_only>@ {
        return upper_bound(key, c);
    }

    /// `upper_bound(key, m)`.
    fun upper_bound<K, E> where { LessThanComparable<K>, Keyed<K, E> }
    (compact<btree<K, E>, writable>! m, K key) -> cursor_iterator<btree_cursor<E>, writable>@ {
        return upper_bound(key, m);
    }

    model <K, E, A> where { LessThanComparable<K>, Keyed<K, E>, CopyConstructible<E> }
    ReversibleContainer<compact<btree<K, E>, A>> { };

    model <K, E, A> where { LessThanComparable<K>, Keyed<K, E>, CopyConstructible<E> }
    SortedAssociativeContainer<compact<btree<K, E>, A>> { };

    model <K, E, A>
    where { LessThanComparable<K>, Keyed<K, E>, CopyConstructible<E>, EqualityComparable<E> }
    EqualityComparable<compact<btree<K, E>, A>> { };

    model <K, E, A>
    where { LessThanComparable<K>, Keyed<K, E>, CopyConstructible<E>, Hashable<E> }
    Hashable<compact<btree<K, E>, A>> { };

    model <K> where { LessThanComparable<K>, CopyConstructible<K> }
    LessThanComparable<btree_set<K>> {
        fun sorts_before(btree_set<K> a, btree_set<K> b) -> bool@ {
            return elements_sort_before(a, b);
        }
    };

    model <K, V>
    where { LessThanComparable<K>, LessThanComparable<V>, CopyConstructible<pair<K, V>> }
    LessThanComparable<btree_map<K, V>> {
        fun sorts_before(btree_map<K, V> a, btree_map<K, V> b) -> bool@ {
            return elements_sort_before(a, b);
        }
    };
}
