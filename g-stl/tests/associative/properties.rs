//! Random operations, against Rust's `BTreeMap` and with functions that lie or panic.

use crate::maps::Map;
use crate::support::{Key, Random, burn_fuse, live_keys, with_fuse};
use g_stl::map::{map, multimap};
use g_stl::unordered_map::{unordered_map, unordered_multimap};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashMap};
use std::rc::Rc;

/// Each key's values, in order.
#[derive(Default)]
struct Reference(BTreeMap<i32, Vec<i32>>);

impl Reference {
    fn entries(&self) -> Vec<(i32, i32)> {
        self.0
            .iter()
            .flat_map(|(key, values)| values.iter().map(|value| (*key, *value)))
            .collect()
    }

    fn count(&self, key: i32) -> usize {
        self.0.get(&key).map_or(0, Vec::len)
    }

    fn count_below(&self, key: i32) -> usize {
        self.0.range(..key).map(|(_, values)| values.len()).sum()
    }

    /// Gives the position and the value of the element that stands for the new one.
    fn insert_near<M: Map>(&mut self, hint: usize, key: i32, value: i32) -> (usize, i32) {
        let (below, values) = (self.count_below(key), self.0.entry(key).or_default());
        if !M::KEYS_REPEAT && !values.is_empty() {
            return (below, values[0]);
        }
        let index = hint.saturating_sub(below).min(values.len());
        values.insert(index, value);
        (below + index, value)
    }

    fn remove_if(&mut self, is_unwanted: impl Fn(i32, i32) -> bool) -> usize {
        let before = self.entries().len();
        self.0
            .iter_mut()
            .for_each(|(key, values)| values.retain(|value| !is_unwanted(*key, *value)));
        before - self.entries().len()
    }
}

fn sorted(mut entries: Vec<(i32, i32)>) -> Vec<(i32, i32)> {
    entries.sort();
    entries
}

/// Mostly short, so that the map grows.
fn random_range(random: &mut Random, size: usize) -> (usize, usize) {
    let first = random.number(size + 1) as usize;
    (first, size.min(first + random.number(3) as usize))
}

fn change_both<M: Map>(
    ours: &mut M,
    reference: &mut Reference,
    random: &mut Random,
    key: i32,
    value: i32,
) {
    let before = ours.entries();
    match random.number(200) {
        0..80 => assert_eq!(
            ours.insert(key, value),
            reference.insert_near::<M>(usize::MAX, key, value).1
        ),
        80..140 => {
            let near = reference.count_below(key) + random.number(4) as usize;
            let hint = near.saturating_sub(1).min(before.len());
            let (position, expected) = (
                ours.insert_near(hint, key, value),
                reference.insert_near::<M>(hint, key, value),
            );
            assert_eq!(ours.entries()[position], (key, expected.1));
        }
        140..170 => assert_eq!(
            ours.erase(key),
            reference.remove_if(|other, _| other == key)
        ),
        170..197 => {
            let (first, last) = random_range(random, before.len());
            assert_eq!(ours.erase_between(first, last), first);
            reference.remove_if(|key, value| before[first..last].contains(&(key, value)));
        }
        197..199 => assert_eq!(
            ours.erase_multiples(3),
            reference.remove_if(|_, value| value % 3 == 0)
        ),
        _ => {
            ours.clear();
            reference.0.clear();
        }
    }
}

fn check_searches<M: Map>(ours: &M, reference: &Reference, key: i32) {
    let (entries, (first, last)) = (ours.entries(), ours.equal_range(key));
    assert_eq!(
        (ours.count(key), last - first),
        (reference.count(key), reference.count(key))
    );
    assert!(entries[first..last].iter().all(|entry| entry.0 == key));
    assert_eq!(
        ours.find(key),
        if first == last { entries.len() } else { first }
    );
    assert!(!M::IS_ORDERED || first == reference.count_below(key));
}

fn agrees_with_the_reference<M: Map>() {
    for (seed, key_count) in [1, 2, 8, 30, 100, 1000].into_iter().enumerate() {
        // Every other hash function has many collisions.
        let hash = move |key: &Key| key.number() as usize % [usize::MAX, 5][seed % 2];
        let (mut random, mut reference) = (Random::new(seed as u64), Reference::default());
        let mut ours = M::new(Key::cmp, hash);
        for value in 0..500 {
            let addresses: HashMap<_, _> = ours.addresses().into_iter().collect();
            let key = random.number(key_count);
            change_both(&mut ours, &mut reference, &mut random, key, value);
            match M::IS_ORDERED {
                true => assert_eq!(ours.entries(), reference.entries()),
                false => assert_eq!(sorted(ours.entries()), sorted(reference.entries())),
            }
            let stays =
                |(value, address): &(_, _)| addresses.get(value).is_none_or(|old| old == address);
            assert!(ours.addresses().iter().all(stays));
            assert_eq!(live_keys(), ours.entries().len());
            check_searches(&ours, &reference, random.number(key_count + 2) - 1);
            if value % 50 == 0 {
                let copy = ours.copy();
                assert!(copy.equals(&ours) && copy.entries() == ours.entries());
                ours = copy;
            }
        }
    }
    assert_eq!(live_keys(), 0);
}

fn equality_is_of_the_elements<M: Map>() {
    let mut random = Random::new(1);
    for _ in 0..300 {
        let [a, b] = [(); 2].map(|()| {
            let mut map = M::new(Key::cmp, |key| key.number() as usize);
            (0..random.number(5)).for_each(|_| _ = map.insert(random.number(2), random.number(2)));
            map
        });
        let elements = |map: &M| {
            if M::IS_ORDERED {
                map.entries()
            } else {
                sorted(map.entries())
            }
        };
        assert_eq!(a.equals(&b), elements(&a) == elements(&b));
    }
}

/// Whatever the answers mean, the size must follow them.
fn survives_lies_and_changed_keys<M: Map>() {
    let (mut random, lies) = (Random::new(1), Rc::new(RefCell::new(Random::new(2))));
    let hash_lies = Rc::clone(&lies);
    let mut ours = M::new(
        move |_, _| lies.borrow_mut().number(3).cmp(&1),
        move |_| hash_lies.borrow_mut().number(9) as usize,
    );
    for value in 0..2000 {
        let (key, size) = (random.number(20), ours.entries().len());
        let (first, last) = random_range(&mut random, size);
        match random.number(40) {
            0..15 => _ = ours.insert(key, value),
            15..30 => assert!(ours.insert_near(first, key, value) <= size),
            30 => assert_eq!(ours.erase(key) + ours.entries().len(), size),
            31..34 => assert_eq!(ours.erase_between(first, last), first),
            34..39 if first < size => ours.change_key(first, key),
            _ => _ = ours.copy().equals(&ours),
        }
        let size = ours.entries().len();
        assert!(
            ours.equal_range(key).1 <= size && ours.count(key) <= size && ours.find(key) <= size
        );
        assert_eq!(live_keys(), size);
    }
    drop(ours);
    assert_eq!(live_keys(), 0);
}

fn a_panic_changes_nothing<M: Map>() {
    let compare = |a: &Key, b: &Key| {
        burn_fuse();
        a.cmp(b)
    };
    let hash = |key: &Key| {
        burn_fuse();
        key.number() as usize
    };
    let (mut random, mut ours, mut panics) = (Random::new(1), M::new(compare, hash), 0);
    for value in 0..600 {
        let (key, before) = (random.number(40), ours.entries());
        let finished = with_fuse(random.below(12), || match value % 5 {
            0 | 1 => _ = ours.insert(key, value),
            2 => _ = ours.insert_near(before.len() / 2, key, value),
            3 => _ = ours.erase(key),
            _ => _ = ours.copy(),
        });
        panics += usize::from(!finished);
        assert!(finished || ours.entries() == before);
        assert_eq!(live_keys(), ours.entries().len());
    }
    assert!((100..500).contains(&panics));
}

macro_rules! for_each_map {
    ($($property:ident),*) => {$(
        mod $property {
            use super::*;
            for_each_map!($property: of_map map, of_multimap multimap);
            for_each_map!($property: of_hashed_map unordered_map, of_hashed_multimap unordered_multimap);
        }
    )*};
    ($property:ident: $($test:ident $map:ident),*) => {$(
        #[test]
        fn $test() {
            $property::<$map<Key, i32>>();
        }
    )*};
}

for_each_map!(
    agrees_with_the_reference,
    equality_is_of_the_elements,
    survives_lies_and_changed_keys,
    a_panic_changes_nothing
);

/// A map, and the number of its comparisons.
fn counting<M: Map>() -> (M, Rc<Cell<usize>>) {
    let comparisons = Rc::new(Cell::new(0));
    let counter = Rc::clone(&comparisons);
    let compare = move |a: &Key, b: &Key| {
        counter.set(counter.get() + 1);
        a.cmp(b)
    };
    (M::new(compare, |key| key.number() as usize), comparisons)
}

#[test]
fn the_tree_stays_balanced() {
    let orders: [fn(i32) -> i32; 4] = [
        |i| i,
        |i| -i,
        |i| if i % 2 == 0 { i } else { 9000 - i },
        |i| i * 1237 % 4001,
    ];
    for key_of in orders {
        let (mut ours, comparisons) = counting::<map<Key, i32>>();
        (0..4000).for_each(|i| _ = ours.insert(key_of(i), i));
        for survivors in [1, 2, 6, 60] {
            (0..4000)
                .filter(|i| i % survivors != 0)
                .for_each(|i| _ = ours.erase(key_of(i)));
            let greatest_height = 1.44 * (ours.len() as f64 + 2.0).log2();
            for (key, _) in ours.entries() {
                comparisons.set(0);
                assert_eq!(ours.count(key), 1);
                assert!(comparisons.get() as f64 <= greatest_height + 1.0);
            }
        }
    }
}

#[test]
fn a_good_hint_spares_the_search() {
    let (mut ours, comparisons) = counting::<map<Key, i32>>();
    (0..500).for_each(|i| _ = ours.insert_near(i as usize, i, i));
    assert_eq!((ours.len(), comparisons.get()), (500, 499));
}

#[test]
fn repeats_of_a_key_are_compared_once() {
    let (mut ours, comparisons) = counting::<unordered_multimap<Key, i32>>();
    (0..500).for_each(|i| _ = ours.insert(7, i));
    assert_eq!((ours.count(7), comparisons.get()), (500, 500));
}
