//! The compact containers as Rust sees them. The models that they keep are type arguments.

use super::btree::btree;
use super::btree_nodes::btree_cursor;
use super::container::compact;
use super::flat_table::{flat_cursor, flat_table};
use super::rust_calls::{hashed, sorted};
use crate::Native;
use crate::containers::associative::container::{FirstAsKey, OwnKey};
use crate::foundation::concepts::{EqualityComparable, Hashable, LessThanComparable};
use crate::foundation::utility::pair;
use crate::interop::iterators::Iter;
use crate::iterators::cursors::{read_only, writable};
use alloc::vec::Vec;
use core::fmt;
use g_lang::Sound;

/// Distinct keys in the ascending order of the model `O`.
#[allow(non_camel_case_types, reason = "it has G's name")]
pub type btree_set<K, O = Native> = compact<btree<K, K, O>, read_only>;

/// Pairs with distinct keys, in the ascending order of the model `O`.
#[allow(non_camel_case_types, reason = "it has G's name")]
pub type btree_map<K, V, O = Native> = compact<btree<K, pair<K, V>, O>, writable>;

/// Distinct keys, which the model `H` hashes and the model `Q` compares.
#[allow(non_camel_case_types, reason = "it has G's name")]
pub type flat_hash_set<K, H = Native, Q = Native> = compact<flat_table<K, K, H, Q>, read_only>;

/// Pairs with distinct keys, which the model `H` hashes and the model `Q` compares.
#[allow(non_camel_case_types, reason = "it has G's name")]
pub type flat_hash_map<K, V, H = Native, Q = Native> =
    compact<flat_table<K, pair<K, V>, H, Q>, writable>;

/// What a set and a map have alike.
macro_rules! container {
    (
        $container:ident<K $(, $value:ident)?>, $element:ty, $keyed:ident,
        $named:ident, $cursor:ident, $($argument:ident: $model:ident: $concept:ident),+
    ) => {
        impl<K, $($value,)? $($model: $concept<K> + Sound),+> $container<K, $($value,)? $($model),+> {
            /// An empty container that keeps these models.
            pub fn with_models($($argument: $model),+) -> Self {
                $named::new_empty($($argument,)+ $keyed::new())
            }

            /// The number of elements.
            pub fn len(&self) -> usize {
                $named::size_of(self, $keyed::new()) as usize
            }

            /// Whether there is no element.
            pub fn is_empty(&self) -> bool {
                self.len() == 0
            }

            /// Whether an element has the key.
            pub fn contains(&self, key: &K) -> bool {
                !$named::look_up(key, self, $keyed::new()).is_null()
            }

            /// Borrows the elements.
            pub fn iter(&self) -> Iter<$cursor<$element>, &$element> {
                let ends = $named::ends_of(self, $keyed::new());
                // SAFETY: these are the container's ends and size, and it is borrowed.
                unsafe { Iter::new(ends.first, ends.second, self.len()) }
            }
        }

        impl<K, $($value)?> Default for $container<K, $($value)?>
        where
            $(Native: $concept<K>),+
        {
            fn default() -> Self {
                $(let $argument = Native;)+
                Self::with_models($($argument),+)
            }
        }

        impl<K, $($value,)? Item> FromIterator<Item> for $container<K, $($value)?>
        where
            Self: Extend<Item>,
            $(Native: $concept<K>),+
        {
            fn from_iter<Items: IntoIterator<Item = Item>>(items: Items) -> Self {
                let mut container = Self::default();
                container.extend(items);
                container
            }
        }

        impl<'a, K, $($value,)? $($model: $concept<K> + Sound),+> IntoIterator
            for &'a $container<K, $($value,)? $($model),+>
        {
            type Item = &'a $element;
            type IntoIter = Iter<$cursor<$element>, &'a $element>;

            fn into_iter(self) -> Self::IntoIter {
                self.iter()
            }
        }

        impl<K, $($value,)? $($model: $concept<K> + Sound),+> IntoIterator
            for $container<K, $($value,)? $($model),+>
        {
            type Item = $element;
            type IntoIter = <Vec<$element> as IntoIterator>::IntoIter;

            fn into_iter(self) -> Self::IntoIter {
                $named::take_all(self, $keyed::new()).into_iter()
            }
        }

        impl<K, $($value,)? $($model: $concept<K> + Sound),+> fmt::Debug
            for $container<K, $($value,)? $($model),+>
        where
            $element: fmt::Debug,
        {
            fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                formatter.debug_list().entries(self).finish()
            }
        }
    };
}

macro_rules! set_and_map {
    (
        $set:ident, $map:ident, $named:ident, $cursor:ident,
        $($argument:ident: $model:ident: $concept:ident),+
    ) => {
        container!($set<K>, K, OwnKey, $named, $cursor, $($argument: $model: $concept),+);
        container!(
            $map<K, V>, pair<K, V>, FirstAsKey, $named, $cursor, $($argument: $model: $concept),+
        );

        impl<K, $($model: $concept<K> + Sound),+> $set<K, $($model),+> {
            /// Adds a key unless it is there, and says whether it is new.
            pub fn insert(&mut self, key: K) -> bool {
                $named::try_to_add(key, self, OwnKey::new()).is_none()
            }

            /// Removes a key, and says whether it was there.
            pub fn remove(&mut self, key: &K) -> bool {
                $named::take_out(key, self, OwnKey::new()).is_some()
            }
        }

        impl<K, V, $($model: $concept<K> + Sound),+> $map<K, V, $($model),+> {
            /// Maps the key to this value, and gives the one that it had.
            pub fn insert(&mut self, key: K, value: V) -> Option<V> {
                let entry = pair { first: key, second: value };
                let refused = $named::try_to_add(entry, self, FirstAsKey::new())?;
                // SAFETY: it is an element of the map, which is borrowed exclusively.
                let present = unsafe { &mut *refused.second };
                Some(core::mem::replace(&mut present.second, refused.first.second))
            }

            /// Removes a key, and gives its value.
            pub fn remove(&mut self, key: &K) -> Option<V> {
                $named::take_out(key, self, FirstAsKey::new()).map(|entry| entry.second)
            }

            /// The value of a key.
            pub fn get(&self, key: &K) -> Option<&V> {
                let entry = $named::look_up(key, self, FirstAsKey::new());
                // SAFETY: it is null, or an element of the map, which is borrowed.
                unsafe { entry.as_ref() }.map(|entry| &entry.second)
            }

            /// The same, to be changed.
            pub fn get_mut(&mut self, key: &K) -> Option<&mut V> {
                let entry = $named::look_up(key, self, FirstAsKey::new());
                // SAFETY: it is null, or an element of the map, which is borrowed exclusively.
                unsafe { entry.as_mut() }.map(|entry| &mut entry.second)
            }
        }

        impl<K, $($model: $concept<K> + Sound),+> Extend<K> for $set<K, $($model),+> {
            fn extend<Keys: IntoIterator<Item = K>>(&mut self, keys: Keys) {
                for key in keys {
                    self.insert(key);
                }
            }
        }

        impl<K, V, $($model: $concept<K> + Sound),+> Extend<(K, V)> for $map<K, V, $($model),+> {
            fn extend<Entries: IntoIterator<Item = (K, V)>>(&mut self, entries: Entries) {
                for (key, value) in entries {
                    self.insert(key, value);
                }
            }
        }
    };
}

set_and_map!(btree_set, btree_map, sorted, btree_cursor, order: O: LessThanComparable);
set_and_map!(
    flat_hash_set, flat_hash_map, hashed, flat_cursor,
    hash: H: Hashable, equality: Q: EqualityComparable
);
