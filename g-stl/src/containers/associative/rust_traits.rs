//! Rust's traits for the associative containers. One that Rust builds uses `Ord`, or `Hash` and `Eq`.

use super::container::{FirstAsKey, OwnKey, RepeatedKeys, UniqueKeys};
use super::hashed::{TableIndex, hash_cursor};
use super::ordered::{TreeIndex, tree_cursor};
use crate::containers::associative::map::{map, multimap};
use crate::containers::associative::set::{multiset, set};
use crate::containers::associative::unordered_map::{unordered_map, unordered_multimap};
use crate::containers::associative::unordered_set::{unordered_multiset, unordered_set};
use crate::foundation::utility::pair;
use crate::interop::iterators::{collectable, consumable, readable, walk};
use crate::iterators::cursors::{cursor_iterator, read_only};
use alloc::vec::Vec;
use core::hash::Hash;
use g_lang::RustModel;
use named::*;

/// The operations of G have overloaded names. Here each has one of its own, which Rust can call.
mod named {
    g_lang::g! {
        use crate::containers::associative::hashed;
        use crate::containers::associative::key_index;
        use crate::containers::associative::ordered;
        use crate::interop::iterators;
        import associative_internals.storage_of;

        concept RustOrder<K> { fun precedes(K, K) -> bool@; };
        concept RustHash<K> { fun hash_of(K) -> size_t@; fun is_same(K, K) -> bool@; };

        fun pass_tree<E>(tree_cursor<E>! c) -> E*@ { return pass_element(c); }
        fun pass_tree_back<E>(tree_cursor<E>! c) -> E*@ { return pass_element_back(c); }
        fun pass_hash<E>(hash_cursor<E>! c) -> E*@ { return pass_element(c); }

        #[g(safe)]
        fun ordered_new<K, E, M, A> where { RustOrder<K>, Keyed<K, E> } () -> ordered_container<K, E, M, A>@ {
            return @ordered_container<K, E, M, A>(fun(K a, K b): precedes(a, b));
        }

        #[g(safe)]
        fun hashed_new<K, E, M, A> where { RustHash<K>, Keyed<K, E> } () -> hashed_container<K, E, M, A>@ {
            return @hashed_container<K, E, M, A>(fun(K key): hash_of(key), fun(K a, K b): is_same(a, b));
        }

        #[g(safe)]
        fun size_of<I, M, A> where { KeyIndex<I> } (associative<I, M, A> c) -> int@ { return size(c); }

        #[g(safe)]
        fun begin_of<I, M, A> where { KeyIndex<I> } (associative<I, M, A> c)
        -> associative_iterator<I, read_only>@ { return begin(c); }

        #[g(safe)]
        fun end_of<I, M, A> where { KeyIndex<I> } (associative<I, M, A> c)
        -> associative_iterator<I, read_only>@ { return end(c); }

        /// As in Rust's maps, the last value of a key stays.
        #[unsafe(trusted)] // The place is the index's own, and is used once.
        fun put<I, M, A> where { KeyIndex<I>, KeyPolicy<M> }
        (KeyIndex<I>.element@ element, associative<I, M, A>! c) {
            let place = locate_near(end_cursor(storage_of(c)), key_in(element), storage_of(c));
            if (not is_occupied(place, storage_of(c))) occupy(place, move(element), storage_of(c));
            else if (keys_repeat()) add(move(element), storage_of(c));
            else memory.replace(*address(occupant(place, storage_of(c))), move(element));
        }

        /// The container must not be empty.
        fun take_first<I, M, A> where { KeyIndex<I> } (associative<I, M, A>! c) -> KeyIndex<I>.element@ {
            return extract(begin(c), c);
        }
    }
}

struct Standard;

impl<K: Ord> RustOrderOps<K> for Standard {
    fn precedes(a: &K, b: &K) -> bool {
        a < b
    }
}

impl<K: Hash + Eq> RustHashOps<K> for Standard {
    fn hash_of(key: &K) -> usize {
        g_lang::rt::hash(key)
    }

    fn is_same(a: &K, b: &K) -> bool {
        a == b
    }
}

walk!(tree_cursor<E>, E, pass_tree, pass_tree_back);
walk!(hash_cursor<E>, E, pass_hash);

/// Each container, with the models that G would find for it.
macro_rules! traits {
    (ordered $($rest:tt)*) => { traits!(tree_cursor, TreeIndex, ordered_new, [Ord] $($rest)*); };
    (hashed $($rest:tt)*) => { traits!(hash_cursor, TableIndex, hashed_new, [Hash + Eq] $($rest)*); };
    (
        $cursor:ident, $index:ident, $new:ident, [$($bound:tt)*]
        $container:ident<K $(, $value:ident)?>, $element:ty, $keyed:ident, $policy:ident
    ) => {
        const _: () = {
            type Reader<E> = cursor_iterator<$cursor<E>, read_only>;

            fn size<K, $($value)?>(c: &$container<K, $($value)?>) -> i32 {
                size_of(c, $index::new($keyed::new()))
            }

            fn begin<K, $($value)?>(c: &$container<K, $($value)?>) -> Reader<$element> {
                begin_of(c, $index::new($keyed::new()))
            }

            fn end<K, $($value)?>(c: &$container<K, $($value)?>) -> Reader<$element> {
                end_of(c, $index::new($keyed::new()))
            }

            readable!(
                $container<K $(, $value)?>,
                $cursor<$element>, $element, size, begin, end
            );
        };
        consumable!($container<K $(, $value)?>, $element);
        collectable!($container<K $(, $value)?>, $element);

        impl<K: $($bound)*, $($value)?> Default for $container<K, $($value)?> {
            fn default() -> Self {
                $new(RustModel(Standard), $keyed::new())
            }
        }

        impl<K, $($value)?> Extend<$element> for $container<K, $($value)?> {
            fn extend<Elements: IntoIterator<Item = $element>>(&mut self, elements: Elements) {
                for element in elements {
                    put(element, self, $index::new($keyed::new()), $policy);
                }
            }
        }

        impl<K, $($value)?> From<$container<K, $($value)?>> for Vec<$element> {
            fn from(mut container: $container<K, $($value)?>) -> Self {
                let count = container.len();
                // SAFETY: there are so many elements.
                let take = |_| unsafe { take_first(&mut container, $index::new($keyed::new())) };
                (0..count).map(take).collect()
            }
        }
        $(
            impl<K, $value> FromIterator<(K, $value)> for $container<K, $value>
            where
                Self: FromIterator<$element>,
            {
                fn from_iter<Entries: IntoIterator<Item = (K, $value)>>(entries: Entries) -> Self {
                    entries.into_iter().map(|(first, second)| pair { first, second }).collect()
                }
            }
        )?
    };
}

traits!(ordered set<K>, K, OwnKey, UniqueKeys);
traits!(ordered multiset<K>, K, OwnKey, RepeatedKeys);
traits!(ordered map<K, V>, pair<K, V>, FirstAsKey, UniqueKeys);
traits!(ordered multimap<K, V>, pair<K, V>, FirstAsKey, RepeatedKeys);
traits!(hashed unordered_set<K>, K, OwnKey, UniqueKeys);
traits!(hashed unordered_multiset<K>, K, OwnKey, RepeatedKeys);
traits!(hashed unordered_map<K, V>, pair<K, V>, FirstAsKey, UniqueKeys);
traits!(hashed unordered_multimap<K, V>, pair<K, V>, FirstAsKey, RepeatedKeys);
