//! Serde's traits for the sets and maps. One that is read is ordered or hashed by Rust's traits.

use super::serde::fitting;
use crate::Native;
use crate::btree_map::{btree_map, btree_set};
use crate::flat_hash_map::{flat_hash_map, flat_hash_set};
use crate::foundation::concepts::{EqualityComparable, Hashable, LessThanComparable};
use crate::foundation::utility::pair;
use crate::map::{map, multimap};
use crate::set::{multiset, set};
use crate::unordered_map::{unordered_map, unordered_multimap};
use crate::unordered_set::{unordered_multiset, unordered_set};
use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;
use g_lang::Sound;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// A multimap is a sequence of pairs too, since few formats let a map repeat a key.
macro_rules! as_sequence {
    ($($container:ident<$($param:ident),*> of $element:ty;)*) => {$(
        impl<$($param: Serialize),*> Serialize for $container<$($param),*> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_seq(self)
            }
        }

        impl<'de, $($param: Deserialize<'de>),*> Deserialize<'de> for $container<$($param),*>
        where
            Self: From<Vec<$element>>,
        {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                Vec::<$element>::deserialize(deserializer).and_then(fitting)
            }
        }
    )*};
}

as_sequence! {
    set<K> of K;
    multiset<K> of K;
    unordered_set<K> of K;
    unordered_multiset<K> of K;
    multimap<K, V> of pair<K, V>;
    unordered_multimap<K, V> of pair<K, V>;
}

macro_rules! as_map {
    ($($container:ident)*) => {$(
        impl<K: Serialize, V: Serialize> Serialize for $container<K, V> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_map(self.iter().map(|entry| (&entry.first, &entry.second)))
            }
        }

        impl<'de, K: Deserialize<'de>, V: Deserialize<'de>> Deserialize<'de> for $container<K, V>
        where
            Self: From<Vec<pair<K, V>>>,
        {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserializer.deserialize_map(Entries(PhantomData)).and_then(fitting)
            }
        }
    )*};
}

as_map!(map unordered_map);

/// The compact containers are written whatever models they keep.
macro_rules! compact {
    ($set:ident, $map:ident, $($model:ident: $concept:ident),+) => {
        impl<K: Serialize, $($model: $concept<K> + Sound),+> Serialize for $set<K, $($model),+> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_seq(self)
            }
        }

        impl<K: Serialize, V: Serialize, $($model: $concept<K> + Sound),+> Serialize
            for $map<K, V, $($model),+>
        {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_map(self.iter().map(|entry| (&entry.first, &entry.second)))
            }
        }

        impl<'de, K: Deserialize<'de>> Deserialize<'de> for $set<K>
        where
            $(Native: $concept<K>),+
        {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let keys: Vec<K> = Vec::deserialize(deserializer).and_then(fitting)?;
                Ok(keys.into_iter().collect())
            }
        }

        impl<'de, K: Deserialize<'de>, V: Deserialize<'de>> Deserialize<'de> for $map<K, V>
        where
            $(Native: $concept<K>),+
        {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let entries: Vec<pair<K, V>> =
                    deserializer.deserialize_map(Entries(PhantomData)).and_then(fitting)?;
                Ok(entries.into_iter().map(|entry| (entry.first, entry.second)).collect())
            }
        }
    };
}

compact!(btree_set, btree_map, O: LessThanComparable);
compact!(flat_hash_set, flat_hash_map, H: Hashable, Q: EqualityComparable);

struct Entries<K, V>(PhantomData<pair<K, V>>);

impl<'de, K: Deserialize<'de>, V: Deserialize<'de>> Visitor<'de> for Entries<K, V> {
    type Value = Vec<pair<K, V>>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut source: A) -> Result<Self::Value, A::Error> {
        let mut entries = Vec::new();
        while let Some((first, second)) = source.next_entry()? {
            entries.push(pair { first, second });
        }
        Ok(entries)
    }
}
