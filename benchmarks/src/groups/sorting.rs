//! Sorting, selection, heaps and binary search.

use crate::cpp::Program;
use crate::harness::{Bench, Side};
use crate::inputs::{Random, checksum, random_ints, random_words, short, word_checksum};
use std::collections::BinaryHeap;

g_lang::g! {
    use g_stl;

    #[derive(Clone, Copy)]
    struct record { long key; long load; };

    fun sort_ints(slice<int>! xs) { sort(xs); }
    fun sort_longs(slice<long>! xs) { sort(xs); }
    fun sort_doubles(slice<double>! xs) { sort(xs); }
    fun sort_words(slice<String>! xs) { sort(xs); }
    fun sort_down(slice<int>! xs) { sort(xs, greater); }
    fun sort_down_stably(slice<int>! xs) { stable_sort(xs, greater); }
    fun select_median(slice<int>! xs) { nth_element(xs, size(xs) / 2); }

    model Regular<record> { };
    fun sort_records(slice<record>! xs) { sort(xs, fun(record a, record b): a.key < b.key); }
    fun sort_records_by_radix(slice<record>! xs) { radix_sort(xs, fun(record r): r.key); }

    fun sort_by_heap(slice<int>! xs) {
        make_heap(xs);
        sort_heap(xs);
    }

    // Trusted: each heap is a part of the slice.
    #[unsafe(trusted)]
    fun push_each(slice<int>! xs) {
        for (let last = begin(xs); last != end(xs);) push_heap(begin(xs), ++last);
    }

    // Trusted: both positions are in the slice.
    #[unsafe(trusted)]
    fun sum_of_ranks(slice<int> xs, slice<int> keys) -> long@ {
        let total = @long(0);
        for (let key : keys) total += @long(lower_bound(xs, key) - begin(xs));
        return total;
    }
}

/// Elements to rearrange, and what of the result all sides must agree on.
struct Input<T> {
    elements: Vec<T>,
    checksum: fn(&[T]) -> u64,
}

impl<T: Clone> Input<T> {
    fn side(&self, name: &'static str, work: fn(&mut Vec<T>)) -> Side<'_> {
        let prepare = || self.elements.clone();
        Side::new(name, prepare, work, |xs, ()| (self.checksum)(xs))
    }
}

fn numbers<T: Copy + Into<i64>>(elements: Vec<T>) -> Input<T> {
    let checksum = |xs: &[T]| checksum(xs.iter().map(|x| (*x).into()));
    Input { elements, checksum }
}

fn random_longs(count: usize) -> Vec<i64> {
    let mut random = Random(1);
    (0..count).map(|_| random.next() as i64).collect()
}

pub fn rows(bench: &mut Bench) {
    let count = 1_000_000 * bench.scale();
    let cpp = Program::new("sorting").scaled(bench.scale());
    built_in_orderings(bench, count, &cpp);
    own_orderings(bench, count);
    selections_and_heaps(bench, count, &cpp);
    searches(bench, count, &cpp);
}

fn built_in_orderings(bench: &mut Bench, count: usize, cpp: &Program) {
    let highway = Program::new("vqsort").scaled(bench.scale());
    let highway = highway.with_options(&["-lhwy_contrib", "-lhwy"]);
    let size = short(count);

    macro_rules! against_the_fastest {
        ($kind:literal, $input:expr, $ours:ident) => {
            let input = numbers($input);
            let sides = [
                input.side("G", |xs| $ours(xs)),
                highway.side("vqsort", $kind).target(1.2),
                input.side("radsort", |xs| radsort::sort(xs)).target(1.0),
                #[cfg(feature = "peers")]
                input
                    .side("voracious", |xs| {
                        voracious_radix_sort::RadixSort::voracious_sort(xs)
                    })
                    .target(1.0),
                input.side("Rust std", |xs| xs.sort_unstable()),
            ];
            bench.row(&format!("sort, {size} random {}", $kind), sides);
        };
    }
    against_the_fastest!("ints", random_ints(count, 1 << 31), sort_ints);
    against_the_fastest!("longs", random_longs(count), sort_longs);

    let doubles = Input {
        elements: random_longs(count).iter().map(|x| *x as f64).collect(),
        checksum: |xs| checksum(xs.iter().map(|x| *x as i64)),
    };
    let sides = [
        doubles.side("G", |xs| sort_doubles(xs)),
        doubles.side("Rust std", |xs| xs.sort_unstable_by(f64::total_cmp)),
    ];
    bench.row(&format!("sort, {size} random doubles"), sides);

    for (pattern, elements) in [
        ("sorted", (0..count as i32).collect()),
        ("reversed", (0..count as i32).rev().collect()),
        ("few distinct", random_ints(count, 20)),
    ] {
        let input = numbers(elements);
        let sides = [
            input.side("G", |xs| sort_ints(xs)),
            input.side("Rust std", |xs| xs.sort_unstable()).target(1.0),
            cpp.side("libstdc++", &format!("sort {pattern}")),
        ];
        bench.row(&format!("sort, {size} {pattern} ints"), sides);
    }
}

fn own_orderings(bench: &mut Bench, count: usize) {
    let size = short(count);
    let ints = numbers(random_ints(count, 1 << 31));
    let std = ints.side("Rust std", |xs| xs.sort_unstable_by(|a, b| b.cmp(a)));
    let sides = [ints.side("G", |xs| sort_down(xs)), std.target(1.0)];
    bench.row(&format!("sort by a function, {size} ints"), sides);

    let std = ints.side("Rust std", |xs| xs.sort_by(|a, b| b.cmp(a)));
    let sides = [ints.side("G", |xs| sort_down_stably(xs)), std];
    bench.row(&format!("stable_sort by a function, {size} ints"), sides);

    let records = Input {
        elements: random_longs(count)
            .into_iter()
            .map(|key| record { key, load: !key })
            .collect(),
        checksum: |xs| checksum(xs.iter().map(|x| x.load)),
    };
    let std = records.side("Rust std", |xs| xs.sort_unstable_by_key(|x| x.key));
    let sides = [records.side("G", |xs| sort_records(xs)), std.target(1.0)];
    bench.row(
        &format!("sort by a function, {size} 16-byte records"),
        sides,
    );

    let sides = [
        records.side("G", |xs| sort_records_by_radix(xs)),
        records.side("radsort", |xs| radsort::sort_by_key(xs, |x| x.key)),
    ];
    bench.row(&format!("radix_sort, {size} 16-byte records"), sides);

    let words = Input {
        elements: random_words(count / 5),
        checksum: word_checksum,
    };
    let std = words.side("Rust std", |xs| xs.sort_unstable());
    let sides = [words.side("G", |xs| sort_words(xs)), std.target(1.0)];
    bench.row(&format!("sort, {} strings", short(count / 5)), sides);
}

fn selections_and_heaps(bench: &mut Bench, count: usize, cpp: &Program) {
    let size = short(count);
    let mut ints = numbers(random_ints(count, 1 << 31));
    let sides = [
        ints.side("G", |xs| sort_by_heap(xs)),
        cpp.side("libstdc++", "sort_heap").target(1.0),
        ints.side("Rust std", |xs| {
            *xs = BinaryHeap::from(std::mem::take(xs)).into_sorted_vec();
        }),
    ];
    bench.row(&format!("make_heap and sort_heap, {size} ints"), sides);

    ints.checksum = |xs| xs[0] as u64;
    let sides = [
        ints.side("G", |xs| push_each(xs)),
        cpp.side("libstdc++", "push_heap").target(1.0),
        ints.side("Rust std", |xs| {
            let mut heap = BinaryHeap::with_capacity(xs.len());
            xs.iter().for_each(|x| heap.push(*x));
            *xs = heap.into_vec();
        }),
    ];
    bench.row(&format!("push_heap, {size} ints"), sides);

    ints.checksum = |xs| xs[xs.len() / 2] as u64;
    let sides = [
        ints.side("G", |xs| select_median(xs)),
        cpp.side("libstdc++", "nth_element").target(0.5),
        ints.side("Rust std", |xs| {
            let middle = xs.len() / 2;
            xs.select_nth_unstable(middle);
        }),
    ];
    bench.row(&format!("nth_element, {size} ints"), sides);
}

fn searches(bench: &mut Bench, count: usize, cpp: &Program) {
    let sorted: Vec<i32> = (0..count as i32).collect();
    let keys = random_ints(count, count as u64);
    let rank = |key: &i32| sorted.partition_point(|x| x < key) as i64;
    let total = |(): &(), total: i64| total as u64;
    let sides = [
        Side::new("G", || (), |()| sum_of_ranks(&sorted, &keys), total),
        cpp.side("libstdc++", "lower_bound").target(1.0),
        Side::new("Rust std", || (), |()| keys.iter().map(rank).sum(), total),
    ];
    bench.row(
        &format!("lower_bound of each of {} ints", short(count)),
        sides,
    );
}
