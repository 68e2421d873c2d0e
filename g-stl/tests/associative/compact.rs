//! The flat hash tables and the B-trees, against Rust's collections.

use crate::support::{Key, Random, burn_fuse, live_keys, with_fuse};
use g_lang::RustModel;
use g_stl::Native;
use g_stl::btree_map::{btree_map, btree_set};
use g_stl::concepts::{EqualityComparableOps, HashableOps, LessThanComparableOps};
use g_stl::flat_hash_map::{flat_hash_map, flat_hash_set};
use std::collections::{BTreeMap, BTreeSet};

g_lang::g! {
    use g_stl;

    #[g(safe)]
    fun copy_of_tree<K> where { LessThanComparable<K>, CopyConstructible<K> }
    (btree_map<K, int> m) -> btree_map<K, int>@ {
        return m;
    }

    #[g(safe)]
    fun copy_of_table<K> where { Hashable<K>, EqualityComparable<K>, CopyConstructible<K> }
    (flat_hash_map<K, int> m) -> flat_hash_map<K, int>@ {
        return m;
    }

    #[g(safe)]
    fun thin_tree<K> where { LessThanComparable<K> } (btree_map<K, int>! m, int divisor) -> int@ {
        return erase_if(m, fun(pair<K, int> entry): entry.second % divisor == 0);
    }

    #[g(safe)]
    fun thin_table<K> where { Hashable<K>, EqualityComparable<K> }
    (flat_hash_map<K, int>! m, int divisor) -> int@ {
        return erase_if(m, fun(pair<K, int> entry): entry.second % divisor == 0);
    }

    // Trusted: it steps only between two positions of one set.
    #[unsafe(trusted)]
    fun ranks_of_bounds<K> where { LessThanComparable<K>, CopyConstructible<K> }
    (K key, btree_set<K> s) -> (int, int)@ {
        let below = @int(distance(begin(s), lower_bound(key, s)));
        return @(int, int)(below, @int(distance(begin(s), upper_bound(key, s))));
    }

    private:

    fun through_concepts<C>
    where { UniqueAssociativeContainer<C>, SimpleAssociativeContainer<C>, element_of<C> == int }
    (C@ c) {
        for (let i = 0; i < 100; ++i) assert(insert(i * 7 % 100, c).second);
        assert(not insert(5, c).second and size(c) == 100 and *find(42, c) == 42);
        assert(erase(42, c) == 1 and erase(42, c) == 0 and find(42, c) == end(c));
        let range = equal_range(7, c);
        assert(next(range.first) == range.second and count(7, c) == 1);
        let copy = c;
        clear(c);
        assert(empty(c) and not contains(7, c) and accumulate(copy, 0) == 4950 - 42);
    }

    fun first_from<C> where { SortedAssociativeContainer<C>, SimpleAssociativeContainer<C> }
    (element_of<C> key, C c) -> element_of<C>@ {
        return *lower_bound(key, c);
    }

    fun buckets_for<C> where { HashedAssociativeContainer<C> } (int n, C@ c) -> int@ {
        reserve(n, c);
        return bucket_count(c);
    }

    fun sum_of_values<C> where { PairAssociativeContainer<C>, PairAssociativeContainer<C>.mapped == int }
    (C m) -> int@ {
        let sum = 0;
        for (let& entry : m) sum += entry.second;
        return sum;
    }

    module descending {
        #[g(name = "Descending")]
        model LessThanComparable<int> {
            fun operator<(int a, int b) -> bool@ { return outer.operator<(b, a); }
        };
        fun one_and_five() -> btree_set<int>@ {
            let s = @btree_set<int>();
            insert(1, s);
            insert(5, s);
            return s;
        }
    }

    public:

    // Trusted: each iterator is followed before its container changes.
    #[unsafe(trusted)]
    fun use_the_concepts() {
        through_concepts(@btree_set<int>());
        through_concepts(@flat_hash_set<int>());
        assert(first_from(3, collect<|btree_set<int>|>(numbers(5, 9))) == 5);
        let digits = collect<|flat_hash_set<int>|>(numbers(0, 5));
        assert(accumulate(filtered(digits, fun(int x): x > 2), 0) == 7);
        assert(buckets_for(1000, @flat_hash_set<int>()) >= 1000);

        let kept = descending.one_and_five();
        insert(3, kept);
        assert(*begin(kept) == 5 and *prev(end(kept)) == 1 and first_from(4, kept) == 3);
        assert(*erase(find(5, kept), kept) == 3 and extract(begin(kept), kept) == 3);
    }

    #[g(safe)]
    fun count_words(slice<String> words) {
        let hashed = @flat_hash_map<String, int>();
        let sorted = @btree_map<String, int>();
        for (let& word : words) {
            ++hashed[word];
            ++sorted[word];
        }
        assert(sum_of_values(hashed) == size(words) and sum_of_values(sorted) == size(words));
        assert(at(hashed, words[0]) == 2 and at(sorted, words[0]) == 2);
        assert(unwrap(lookup(hashed, words[0])) == 2 and is_none(lookup(sorted, @String())));
        assert(@flat_hash_map<String, int>(sorted) == hashed);
        assert(@btree_map<String, int>(hashed) == sorted);
        insert_or_assign(words[0], 9, hashed);
        assert(@flat_hash_map<String, int>(sorted) != hashed);
        assert(sorted < @btree_map<String, int>(hashed));
    }

    #[g(safe)]
    fun past_the_end() -> int@ {
        let s = @flat_hash_set<int>();
        insert(1, s);
        return *find(2, s);
    }

    #[g(safe)]
    fun value_of_a_missing_key() -> int@ { return at(@btree_map<int, int>(), 1); }
}

/// Sends all keys to five places.
struct Colliding;

impl HashableOps<Key> for Colliding {
    fn hash(key: &Key) -> usize {
        burn_fuse();
        key.number() as usize % 5
    }
}

/// Answers at random.
struct Lying;

impl LessThanComparableOps<Key> for Lying {
    fn lt(_: &Key, _: &Key) -> bool {
        burn_fuse();
        fastrand::bool()
    }
}

impl HashableOps<Key> for Lying {
    fn hash(_: &Key) -> usize {
        burn_fuse();
        fastrand::usize(..)
    }
}

impl EqualityComparableOps<Key> for Lying {
    fn eq(_: &Key, _: &Key) -> bool {
        fastrand::bool()
    }
}

/// Grows a map, shrinks it to nothing, and compares each answer with `BTreeMap`'s.
macro_rules! agrees_with_rust {
    ($empty:expr, $key_count:expr, $copy:ident, $thin:ident) => {{
        let mut random = Random::new($key_count as u64);
        let mut ours = $empty;
        let mut reference = BTreeMap::new();
        let steps = 4 * $key_count as i32;
        for step in 0..steps {
            let number = random.number($key_count);
            let key = Key::new(number);
            assert_eq!(ours.get(&key), reference.get(&number));
            if (random.number(8) > 0) == (step < steps / 3) {
                assert_eq!(ours.insert(key, step), reference.insert(number, step));
            } else {
                assert_eq!(ours.remove(&key), reference.remove(&number));
            }
            if step % (steps / 4) == steps / 5 {
                let before = reference.len();
                reference.retain(|_, value| *value % 7 != 0);
                assert_eq!($thin(&mut ours, 7) as usize, before - reference.len());
                ours = $copy(&ours, Native);
                let entries = ours
                    .iter()
                    .map(|entry| (entry.first.number(), entry.second));
                assert_eq!(BTreeMap::from_iter(entries), reference);
            }
            assert_eq!(ours.len(), reference.len());
        }
        assert_eq!(live_keys(), ours.len());
        for (number, value) in reference {
            assert_eq!(ours.remove(&Key::new(number)), Some(value));
        }
        assert!(ours.is_empty() && ours.iter().next().is_none());
        assert_eq!(live_keys(), 0);
    }};
}

#[test]
fn a_btree_agrees_with_rusts() {
    for key_count in [2, 40, 300, 4_000] {
        agrees_with_rust!(btree_map::default(), key_count, copy_of_tree, thin_tree);
    }
}

#[test]
fn a_flat_table_agrees_with_rusts() {
    for key_count in [2, 40, 300, 2_000] {
        agrees_with_rust!(
            flat_hash_map::default(),
            key_count,
            copy_of_table,
            thin_table
        );
    }
    let crowded = flat_hash_map::with_models(RustModel(Colliding), Native);
    agrees_with_rust!(crowded, 300, copy_of_table, thin_table);
}

#[test]
fn a_btree_is_in_order_both_ways_however_it_was_filled() {
    let mut random = Random::new(1);
    let shuffled = Vec::from_iter((0..3_000).map(|_| random.number(5_000)));
    for keys in [(0..3_000).collect(), (0..3_000).rev().collect(), shuffled] {
        let mut ours = btree_set::from_iter(keys.clone());
        let mut reference = BTreeSet::from_iter(keys.clone());
        for key in keys.iter().rev().step_by(3) {
            assert_eq!(ours.remove(key), reference.remove(key));
        }
        assert!(ours.iter().eq(&reference));
        assert!(ours.iter().rev().eq(reference.iter().rev()));
        for key in (-1..5_300).step_by(331) {
            let below = reference.range(..key).count() as i32;
            let through = reference.range(..=key).count() as i32;
            assert_eq!(ranks_of_bounds(&key, &ours, Native), (below, through));
        }
        assert!(ours.into_iter().eq(reference));
    }
}

#[test]
fn they_model_the_concepts_and_keep_their_models() {
    use_the_concepts();
    count_words(&["to", "be", "or", "not", "to", "be"].map(String::from));
}

#[test]
#[should_panic(expected = "no such key")]
fn at_refuses_a_missing_key() {
    value_of_a_missing_key();
}

#[test]
#[should_panic(expected = "read out of range")]
fn the_end_cannot_be_read() {
    past_the_end();
}

#[test]
fn they_cross_threads() {
    let hashed = flat_hash_set::from_iter(["b", "a", "b"]);
    let mut sorted = btree_map::from_iter([(2, 'x'), (1, 'y')]);
    let thread = std::thread::spawn(move || {
        *sorted.get_mut(&2).unwrap() = 'z';
        (BTreeSet::from_iter(hashed), sorted)
    });
    let (keys, sorted) = thread.join().unwrap();
    assert_eq!(keys, BTreeSet::from(["a", "b"]));
    assert_eq!(
        String::from_iter(sorted.iter().map(|entry| entry.second)),
        "yz"
    );
}

#[test]
fn each_table_has_its_own_order() {
    let order = || Vec::from_iter(flat_hash_set::from_iter(0..200));
    assert_ne!(order(), order());
}

#[test]
fn models_that_lie_or_panic_lose_no_key() {
    macro_rules! misuse {
        ($empty:expr, $copy:ident) => {
            let mut ours = $empty;
            for number in 0..600 {
                with_fuse(number as usize % 37, || {
                    _ = ours.insert(Key::new(number), 0)
                });
                with_fuse(number as usize % 2, || _ = ours.remove(&Key::new(number)));
                assert_eq!(live_keys(), ours.len());
            }
            assert!(!with_fuse(ours.len() / 2, || _ = $copy(&ours, Native)));
            assert_eq!(live_keys(), ours.iter().count());
            drop(ours);
            assert_eq!(live_keys(), 0);
        };
    }
    fastrand::seed(1);
    misuse!(btree_map::with_models(RustModel(Lying)), copy_of_tree);
    misuse!(
        flat_hash_map::with_models(RustModel(Lying), RustModel(Lying)),
        copy_of_table
    );
}
