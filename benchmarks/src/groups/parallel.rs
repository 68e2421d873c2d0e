//! The parallel algorithms beside our own on one thread, and rayon's. The clock is the wall's.

use crate::harness::{Bench, Side};
use crate::inputs::{checksum, random_ints, random_words, short, word_checksum};
use crate::kronecker::{Kronecker, rank_checksum};
use crate::meters::wall_time;
use g_stl::{Native, Sum, parallel};
use rayon::prelude::*;
use std::cell::LazyCell;

/// At least 1.6 times as fast.
const TWO_CORES: f64 = 0.625;

fn sorts<T: Clone + Ord + Send + Sync>(
    bench: &mut Bench,
    kind: &str,
    xs: &[T],
    sum: fn(&[T]) -> u64,
) {
    let side = |name, work: fn(&mut Vec<T>)| {
        Side::by_clock(wall_time, name, || xs.to_vec(), work, move |xs, ()| sum(xs))
    };
    let sides = [
        side("G", |xs| parallel::sort(xs, Native)),
        side("one thread", |xs| g_stl::sort(xs, Native)).target(TWO_CORES),
        side("rayon", |xs| xs.par_sort_unstable()),
    ];
    bench.row(&format!("parallel sort, {} {kind}", short(xs.len())), sides);
}

fn transforms(bench: &mut Bench, xs: &[f64]) {
    let side = |name, work: fn(&[f64], &mut [f64])| {
        let sum = |ys: &Vec<f64>, ()| checksum(ys.iter().map(|y| y.to_bits() as i64));
        Side::by_clock(wall_time, name, || xs.to_vec(), move |ys| work(xs, ys), sum)
    };
    let sides = [
        side("G", |xs, ys| parallel::transform(xs, ys, |x| x.sin())),
        side("one thread", |xs, ys| {
            ys.iter_mut().zip(xs).for_each(|(y, x)| *y = x.sin())
        })
        .target(TWO_CORES),
        side("rayon", |xs, ys| {
            ys.par_iter_mut().zip(xs).for_each(|(y, x)| *y = x.sin())
        }),
    ];
    bench.row(
        &format!("parallel transform, {} sines", short(xs.len())),
        sides,
    );
}

fn reductions(bench: &mut Bench, xs: &[f64]) {
    let side = |name, work: fn(&[f64]) -> f64| {
        Side::by_clock(
            wall_time,
            name,
            || xs,
            move |xs| work(xs),
            |_, sum| sum as u64,
        )
    };
    let sides = [
        side("G", |xs| parallel::reduce(xs, Sum)),
        side("one thread", |xs| xs.iter().sum()).target(TWO_CORES),
        side("rayon", |xs| xs.par_iter().sum()),
    ];
    bench.row(
        &format!("parallel reduce, {} doubles", short(xs.len())),
        sides,
    );
}

fn graphs(bench: &mut Bench, bits: usize) {
    type Work = fn(&Kronecker) -> i64;
    let input = LazyCell::new(|| Kronecker::new(bits));
    let mut row = |name: &str, shared: Work, alone: Work| {
        let side = |name, work: Work| {
            let sum = |_: &&Kronecker, result| result as u64;
            Side::by_clock(wall_time, name, || &*input, move |input| work(input), sum)
        };
        let sides = [
            side("G", shared),
            side("one thread", alone).target(TWO_CORES),
        ];
        bench.row(&format!("parallel {name}, Kronecker 2^{bits}"), sides);
    };
    let searches: Work = |input| {
        let order = |start| g_bgl::parallel::breadth_first_order(&input.graph, start).unwrap();
        input.starts.map(|v| order(v).len() as i64).iter().sum()
    };
    row("BFS from 8 vertices", searches, Kronecker::breadth_first);
    let components: Work =
        |input| g_bgl::parallel::connected_components(&input.graph).count() as i64;
    row("components", components, Kronecker::components);
    let ranks: Work = |input| rank_checksum(&g_bgl::parallel::page_rank(&input.graph, 0.85));
    row("PageRank", ranks, Kronecker::page_rank);
}

/// The inputs are large, so that waking a thread counts for little.
pub fn rows(bench: &mut Bench) {
    let count = 10_000_000 * bench.scale();
    let ints = random_ints(count, 1 << 31);
    sorts(bench, "ints", &ints, |xs| {
        checksum(xs.iter().map(|x| i64::from(*x)))
    });
    sorts(bench, "strings", &random_words(count / 10), word_checksum);
    // Small whole numbers, whose sum is the same in any order.
    let doubles = Vec::from_iter(ints.iter().map(|x| f64::from(x % 1_000)));
    transforms(bench, &doubles);
    reductions(bench, &doubles);
    // Four times as large is what fits in a few gigabytes.
    graphs(bench, if bench.scale() > 1 { 22 } else { 20 });
}
