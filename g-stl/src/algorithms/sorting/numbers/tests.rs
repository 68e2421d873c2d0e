//! Each kind of register that this processor has, at both widths of a key.

use super::processors::{partition_ints_in, partition_longs_in};
use super::processors::{sort_ints_in, sort_longs_in, widest_register};

/// Keys round the sorted ones, which must stay as they are.
const MARGIN: usize = 20;

fn check<K: Copy + Ord + std::fmt::Debug>(
    keys: Vec<K>,
    budget: i32,
    sort: unsafe fn(i32, *mut K, isize, i32),
) {
    let inside = MARGIN..keys.len() - MARGIN;
    let mut expected = keys.clone();
    expected[inside.clone()].sort();
    for bits in [64, 256, 512] {
        if bits > widest_register() {
            continue;
        }
        let mut sorted = keys.clone();
        let part = &mut sorted[inside.clone()];
        // SAFETY: the processor has the registers, and the keys are a slice.
        unsafe { sort(bits, part.as_mut_ptr(), part.len() as isize, budget) };
        assert!(sorted == expected, "{} keys in {bits} bits", inside.len());
    }
}

fn check_both(n: usize, budget: i32, key: impl FnMut(usize) -> i64) {
    let longs: Vec<i64> = (0..n + 2 * MARGIN).map(key).collect();
    let ints = longs.iter().map(|key| (key >> 32) as i32).collect();
    check(ints, budget, sort_ints_in);
    check(longs, budget, sort_longs_in);
}

#[test]
fn every_length_is_sorted() {
    let mut random = fastrand::Rng::with_seed(1);
    for n in (0..340).chain([511, 1_000, 9_001]) {
        check_both(n, 30, |_| random.i64(..));
    }
}

#[test]
fn extreme_and_repeated_keys_are_sorted() {
    let mut random = fastrand::Rng::with_seed(2);
    let extremes = [i64::MAX, i64::MIN, 0, -1, i64::MIN + 1, i64::MAX - 1];
    for kinds in 1..=extremes.len() {
        for n in [30, 700] {
            check_both(n, 30, |_| extremes[random.usize(..kinds)]);
        }
    }
    check_both(700, 30, |_| i64::MIN);
    check_both(2_000, 30, |i| (i as i64 % 97) << 32);
}

fn check_partition<K: Copy + Ord + std::fmt::Debug>(
    keys: Vec<K>,
    bound: K,
    partition: unsafe fn(i32, *mut K, isize, K) -> isize,
) {
    let inside = MARGIN..keys.len() - MARGIN;
    let mut expected = keys.clone();
    expected[inside.clone()].sort();
    for bits in [256, 512] {
        if bits > widest_register() {
            continue;
        }
        let mut parted = keys.clone();
        let part = &mut parted[inside.clone()];
        // SAFETY: the processor has the registers, and the keys are a slice.
        let lefts = unsafe { partition(bits, part.as_mut_ptr(), part.len() as isize, bound) };
        let (left, right) = part.split_at_mut(lefts as usize);
        assert!(left.iter().all(|key| *key < bound) && right.iter().all(|key| *key >= bound));
        part.sort();
        assert!(parted == expected, "{} keys in {bits} bits", inside.len());
    }
}

#[test]
fn keys_are_partitioned_about_any_bound() {
    let mut random = fastrand::Rng::with_seed(4);
    for n in 129..270 {
        for bound in [i64::MIN, i64::MAX, random.i64(..)] {
            let longs = Vec::from_iter((0..n + 2 * MARGIN).map(|_| random.i64(..)));
            let ints = longs.iter().map(|key| (key >> 32) as i32).collect();
            check_partition(ints, (bound >> 32) as i32, partition_ints_in);
            check_partition(longs, bound, partition_longs_in);
        }
    }
}

#[test]
fn keys_are_sorted_without_samples() {
    let mut random = fastrand::Rng::with_seed(3);
    check_both(1_500, 0, |_| random.i64(..));
    check_both(1_500, 0, |_| random.i64(-1..2) << 32);
    check_both(1_500, 1, |_| random.i64(..) >> random.u32(..64));
}
