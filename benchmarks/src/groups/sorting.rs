//! Sorting, selection, heaps and binary search.

use crate::cpp::Program;
use crate::harness::{Bench, Side};
use crate::inputs::{checksum, random_ints, random_words, word_checksum};
use std::collections::BinaryHeap;

const COUNT: usize = 1_000_000;

g_lang::g! {
    use g_stl;

    fun sort_ints(slice<int>! xs) { sort(xs); }
    fun sort_words(slice<String>! xs) { sort(xs); }
    fun sort_stably(slice<int>! xs) { stable_sort(xs); }
    fun select_median(slice<int>! xs) { nth_element(xs, size(xs) / 2); }

    fun sort_by_heap(slice<int>! xs) {
        make_heap(xs);
        sort_heap(xs);
    }

    #[unsafe(trusted)]
    fun push_each(slice<int>! xs) {
        for (let last = begin(xs); last != end(xs);) push_heap(begin(xs), ++last);
    }

    #[unsafe(trusted)]
    fun sum_of_ranks(slice<int> xs, slice<int> keys) -> long@ {
        let total = @long(0);
        for (let key : keys) total += lower_bound(xs, key) - begin(xs);
        return total;
    }
}

type Checksum = fn(&[i32]) -> u64;

const ALL: Checksum = |xs| checksum(xs.iter().map(|x| i64::from(*x)));
const MIDDLE: Checksum = |xs| xs[xs.len() / 2] as u64;
const FIRST: Checksum = |xs| xs[0] as u64;

fn side<'a>(
    name: &'static str,
    xs: &'a [i32],
    checksum: Checksum,
    work: fn(&mut Vec<i32>),
) -> Side<'a> {
    Side::new(name, || xs.to_vec(), work, move |xs, ()| checksum(xs))
}

pub fn rows(bench: &mut Bench) {
    let cpp = Program::new("sorting");
    let random = random_ints(COUNT, 1 << 31);
    let sorted: Vec<i32> = (0..COUNT as i32).collect();
    let reversed = sorted.iter().rev().copied().collect();
    let few = random_ints(COUNT, 20);
    for (input, xs) in [
        ("random", &random),
        ("sorted", &sorted),
        ("reversed", &reversed),
        ("few distinct", &few),
    ] {
        bench.row(
            &format!("sort, 1M {input} ints"),
            [
                side("G", xs, ALL, |xs| sort_ints(xs)),
                side("Rust std", xs, ALL, |xs| xs.sort_unstable()).target(1.1),
                cpp.side("libstdc++", &format!("sort {input}")),
            ],
        );
    }

    let words = random_words(200_000);
    let on_words = |name, work: fn(&mut [String])| {
        Side::new(
            name,
            || words.clone(),
            move |xs| work(xs),
            |xs, ()| word_checksum(xs),
        )
    };
    bench.row(
        "sort, 200k strings",
        [
            on_words("G", sort_words),
            on_words("Rust std", <[String]>::sort_unstable).target(1.1),
        ],
    );

    let mut on_random = |name, case, target, checksum, ours, std| {
        let peer = cpp.side("libstdc++", case).target(target);
        bench.row(
            name,
            [
                side("G", &random, checksum, ours),
                peer,
                side("Rust std", &random, checksum, std),
            ],
        );
    };
    on_random(
        "stable_sort, 1M random ints",
        "stable_sort",
        0.5,
        ALL,
        |xs| sort_stably(xs),
        |xs| xs.sort(),
    );
    on_random(
        "nth_element, 1M random ints",
        "nth_element",
        0.5,
        MIDDLE,
        |xs| select_median(xs),
        |xs| {
            xs.select_nth_unstable(COUNT / 2);
        },
    );
    on_random(
        "make_heap and sort_heap, 1M ints",
        "sort_heap",
        1.0,
        ALL,
        |xs| sort_by_heap(xs),
        |xs| {
            *xs = BinaryHeap::from(std::mem::take(xs)).into_sorted_vec();
        },
    );
    on_random(
        "push_heap, 1M ints",
        "push_heap",
        1.0,
        FIRST,
        |xs| push_each(xs),
        |xs| {
            let mut heap = BinaryHeap::with_capacity(COUNT);
            xs.iter().for_each(|x| heap.push(*x));
            *xs = heap.into_vec();
        },
    );

    let keys = random_ints(COUNT, COUNT as u64);
    let searching = |name, work: fn(&[i32], &[i32]) -> i64| {
        let (sorted, keys) = (&sorted, &keys);
        Side::new(
            name,
            || (),
            move |()| work(sorted, keys),
            |(), total| total as u64,
        )
    };
    bench.row(
        "lower_bound, 1M times in 1M ints",
        [
            searching("G", sum_of_ranks),
            cpp.side("libstdc++", "lower_bound").target(1.0),
            searching("Rust std", |xs, keys| {
                keys.iter()
                    .map(|key| xs.partition_point(|x| x < key) as i64)
                    .sum()
            }),
        ],
    );
}
