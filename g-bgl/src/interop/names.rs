//! Rust's names for vertices, which G knows by number.

use std::collections::HashMap;
use std::fmt;
use std::hash::Hash;
use std::sync::Arc;

/// A name for a vertex, which stands for a number from 0.
pub trait Vertex: Copy + 'static {
    /// The vertex with this number.
    fn from_index(index: usize) -> Self;
    /// Its number.
    fn index(self) -> usize;
}

macro_rules! numbers {
    ($($number:ty),*) => {$(
        impl Vertex for $number {
            #[inline]
            fn from_index(index: usize) -> Self {
                index as $number
            }

            #[inline]
            fn index(self) -> usize {
                self as usize
            }
        }
    )*};
}

numbers!(u8, u16, u32, usize);

/// Translates between the vertices of one graph and their numbers.
#[derive(Clone)]
pub struct Names<V>(Kind<V>);

// Functions stand in for trait bounds, so that one result type serves both kinds.
#[derive(Clone)]
enum Kind<V> {
    Indices {
        index: fn(V) -> usize,
        from_index: fn(usize) -> V,
    },
    Keys(Arc<Keys<V>>),
}

struct Keys<V> {
    by_number: Vec<V>,
    numbers: HashMap<V, usize>,
    look_up: fn(&HashMap<V, usize>, V) -> Option<usize>,
}

impl<V: Copy> Names<V> {
    /// For vertices that stand for their own numbers.
    pub fn of_indices() -> Self
    where
        V: Vertex,
    {
        Names(Kind::Indices {
            index: V::index,
            from_index: V::from_index,
        })
    }

    /// For keys, given in the order of their numbers.
    pub fn of_keys(keys: impl IntoIterator<Item = V>) -> Self
    where
        V: Hash + Eq,
    {
        let by_number = Vec::from_iter(keys);
        let numbers = by_number.iter().copied().zip(0..).collect();
        Self::of_table(by_number, numbers)
    }

    /// A number without a key gets that of another, and nothing may ask for it.
    #[cfg(feature = "petgraph")]
    pub(crate) fn of_keys_with_gaps(keys: &[Option<V>]) -> Self
    where
        V: Hash + Eq,
    {
        let any = keys.iter().find_map(|&key| key);
        let by_number = keys.iter().filter_map(|key| key.or(any)).collect();
        let mut numbers = HashMap::with_capacity(keys.len());
        numbers.extend(
            keys.iter()
                .zip(0..)
                .filter_map(|(&key, at)| Some((key?, at))),
        );
        Self::of_table(by_number, numbers)
    }

    fn of_table(by_number: Vec<V>, numbers: HashMap<V, usize>) -> Self
    where
        V: Hash + Eq,
    {
        Names(Kind::Keys(Arc::new(Keys {
            by_number,
            numbers,
            look_up: |numbers, key| numbers.get(&key).copied(),
        })))
    }

    /// The number of a vertex, unless it is an unknown key or too great for G.
    pub fn number(&self, vertex: V) -> Option<i32> {
        let number = match &self.0 {
            Kind::Indices { index, .. } => index(vertex),
            Kind::Keys(keys) => (keys.look_up)(&keys.numbers, vertex)?,
        };
        number.try_into().ok()
    }

    pub(crate) fn vertices(&self, numbers: &[i32]) -> Vec<V> {
        numbers.iter().map(|&number| self.vertex(number)).collect()
    }

    /// The vertex with a number that the graph has.
    pub fn vertex(&self, number: i32) -> V {
        match &self.0 {
            Kind::Indices { from_index, .. } => from_index(number as usize),
            Kind::Keys(keys) => keys.by_number[number as usize],
        }
    }
}

impl<V> Names<V> {
    fn keys(&self) -> &[V] {
        match &self.0 {
            Kind::Indices { .. } => &[],
            Kind::Keys(keys) => &keys.by_number,
        }
    }
}

impl<V: PartialEq> PartialEq for Names<V> {
    fn eq(&self, other: &Self) -> bool {
        self.keys() == other.keys()
    }
}

impl<V: Eq> Eq for Names<V> {}

impl<V: fmt::Debug> fmt::Debug for Names<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Names").field(&self.keys()).finish()
    }
}
