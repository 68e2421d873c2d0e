//! Rust's traits on the containers.

use crate::support::{Key, Random, live_keys};
use g_stl::map::{map, multimap};
use g_stl::set::{multiset, set};
use g_stl::unordered_map::unordered_map;
use g_stl::unordered_set::{unordered_multiset, unordered_set};
use std::collections::{BTreeMap, BTreeSet};

g_lang::g! {
    use g_stl::set;

    fun rank_bounds(int key, multiset<int> s) -> pair<int, int>@ {
        let ranks = make_pair(0, 0);
        for (let i = lower_bound(key, s); i != begin(s); --i) ++ranks.first;
        for (let i = upper_bound(key, s); i != begin(s); --i) ++ranks.second;
        return ranks;
    }
}

fn sorted<T: Ord>(elements: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut elements: Vec<T> = elements.into_iter().collect();
    elements.sort();
    elements
}

#[test]
fn sets_collect_and_iterate() {
    let mut random = Random::new(1);
    for size in 0..60 {
        let keys: Vec<i32> = (0..size).map(|_| random.number(30)).collect();
        let (distinct, all) = (BTreeSet::from_iter(keys.clone()), sorted(keys.clone()));
        assert!(set::from(keys.clone()).iter().eq(&distinct));
        assert!(
            set::from(keys.clone())
                .iter()
                .rev()
                .eq(distinct.iter().rev())
        );
        assert_eq!(Vec::from(multiset::from(keys.clone())), all);
        assert_eq!(sorted(unordered_set::from(keys.clone())), sorted(distinct));
        assert_eq!(sorted(unordered_multiset::from(keys)), all);
    }
}

#[test]
fn bounds_are_partition_points() {
    let mut random = Random::new(1);
    for size in 0..40 {
        let keys = sorted((0..size).map(|_| random.number(12)));
        let ours = multiset::from(keys.clone());
        for key in -1..13 {
            let ranks = rank_bounds(key, &ours);
            assert_eq!(
                ranks.first as usize,
                keys.partition_point(|other| *other < key)
            );
            assert_eq!(
                ranks.second as usize,
                keys.partition_point(|other| *other <= key)
            );
        }
    }
}

#[test]
fn maps_collect_as_rusts_do() {
    let entries = [(2, 'a'), (1, 'b'), (2, 'c'), (3, 'd'), (1, 'e')];
    let expected = Vec::from_iter(BTreeMap::from(entries));
    let tuple = |entry: g_stl::utility::pair<i32, char>| (entry.first, entry.second);
    assert_eq!(
        Vec::from_iter(map::from_iter(entries).into_iter().map(tuple)),
        expected
    );
    assert_eq!(
        sorted(unordered_map::from_iter(entries).into_iter().map(tuple)),
        expected
    );
    assert_eq!(
        String::from_iter(
            multimap::from_iter(entries)
                .iter()
                .map(|entry| entry.second)
        ),
        "beacd"
    );
}

#[test]
fn elements_move_out_once() {
    let mut ordered = set::from([3, 1, 2, 1].map(Key::new)).into_iter();
    let hashed = Vec::from(unordered_set::from([3, 1, 2, 1].map(Key::new)));
    assert_eq!(
        (ordered.next().map(|key| key.number()), hashed.len()),
        (Some(1), 3)
    );
    assert_eq!(live_keys(), 5);
}
