//! What the Rust methods of the compact containers call. Each operation has a name of its own here,
//! and a form for each index, from which Rust infers the kept models.

use super::btree_nodes::btree_cursor;
use super::flat_table::flat_cursor;
use crate::interop::iterators::walk;

mod any_index {
    g_lang::g! {
        #![g(export)]
        pub use crate::containers::associative::compact::btrees;
        pub use crate::containers::associative::compact::flat_hash;
        pub use crate::interop::vec;
        use crate::interop::iterators;

        fun pass_btree<E>(btree_cursor<E>! c) -> E*@ { return pass_element(c); }
        fun pass_btree_back<E>(btree_cursor<E>! c) -> E*@ { return pass_element_back(c); }
        fun pass_flat<E>(flat_cursor<E>! c) -> E*@ { return pass_element(c); }

        type element_in<I> where { CompactIndex<I> } = CompactIndex<I>.element;

        // These are trusted because they only pass a lawful index its own cursors and places.

        /// The element with the key, or else null.
        #[unsafe(trusted)]
        fun address_for<I, A> where { CompactIndex<I> } (CompactIndex<I>.key key, compact<I, A> c)
        -> element_in<I>*@ {
            return occupant(locate(key, c.index), c.index);
        }

        /// If an element has the key already, gives the new one back, with the address of the old.
        #[unsafe(trusted)]
        fun offer<I, A> where { CompactIndex<I> } (element_in<I>@ element, compact<I, A>! c)
        -> Option<pair<element_in<I>, element_in<I>*>>@ {
            let place = locate(key_in(element), c.index);
            let present = occupant(place, c.index);
            if (present != null) return Some(make_pair(move(element), present));
            occupy(place, move(element), c.index);
            return None;
        }

        #[unsafe(trusted)]
        fun withdraw<I, A> where { CompactIndex<I> } (CompactIndex<I>.key key, compact<I, A>! c)
        -> Option<element_in<I>>@ {
            let place = locate(key, c.index);
            if (occupant(place, c.index) == null) return None;
            return Some(discard(place, c.index));
        }

        #[unsafe(trusted)]
        fun drain<I, A> where { CompactIndex<I> } (compact<I, A>@ c) -> Vec<element_in<I>>@ {
            let elements = @Vec<element_in<I>>();
            reserve(size(c), elements);
            for (let cursor = first_cursor(c.index); not empty(c);) {
                push_back(remove(cursor, c.index), elements);
            }
            return elements;
        }
    }
}

walk!(
    btree_cursor<E>,
    E,
    any_index::pass_btree,
    any_index::pass_btree_back
);
walk!(flat_cursor<E>, E, any_index::pass_flat);

macro_rules! one_index {
    ($module:ident, $index:ident, $cursor:ident, $($concept:ident),+) => {
        pub mod $module {
            g_lang::g! {
                use crate::containers::associative::compact::rust_calls::any_index;

                #[g(safe)]
                fun new_empty<K, E, A> where { $($concept<K>,)+ Keyed<K, E> } ()
                -> compact<$index<K, E>, A>@ {
                    return @compact<$index<K, E>, A>();
                }

                #[g(safe)]
                fun size_of<K, E, A> where { $($concept<K>,)+ Keyed<K, E> }
                (compact<$index<K, E>, A> c) -> int@ {
                    return size(c);
                }

                #[g(safe)]
                fun ends_of<K, E, A> where { $($concept<K>,)+ Keyed<K, E> }
                (compact<$index<K, E>, A> c) -> pair<$cursor<E>, $cursor<E>>@ {
                    return make_pair(begin(c).cursor, end(c).cursor);
                }

                #[g(safe)]
                fun look_up<K, E, A> where { $($concept<K>,)+ Keyed<K, E> }
                (K key, compact<$index<K, E>, A> c) -> E*@ {
                    return address_for(key, c);
                }

                #[g(safe)]
                fun try_to_add<K, E, A> where { $($concept<K>,)+ Keyed<K, E> }
                (E@ element, compact<$index<K, E>, A>! c) -> Option<pair<E, E*>>@ {
                    return offer(move(element), c);
                }

                #[g(safe)]
                fun take_out<K, E, A> where { $($concept<K>,)+ Keyed<K, E> }
                (K key, compact<$index<K, E>, A>! c) -> Option<E>@ {
                    return withdraw(key, c);
                }

                #[g(safe)]
                fun take_all<K, E, A> where { $($concept<K>,)+ Keyed<K, E> }
                (compact<$index<K, E>, A>@ c) -> Vec<E>@ {
                    return drain(move(c));
                }
            }
        }
    };
}

one_index!(sorted, btree, btree_cursor, LessThanComparable);
one_index!(
    hashed,
    flat_table,
    flat_cursor,
    Hashable,
    EqualityComparable
);
