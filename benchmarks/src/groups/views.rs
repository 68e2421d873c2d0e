//! Pipelines of views beside Rust's chains of iterators.

use crate::harness::{Bench, Side};
use crate::inputs::{checksum, random_ints, short};

g_lang::g! {
    use g_stl;

    fun even_squares(slice<int> xs) -> long@ {
        let evens = filtered(xs, fun(int x): x % 2 == 0);
        return accumulate(transformed(move(evens), fun(int x): @long(x) * x), @long(0));
    }

    fun product_with_mirror(slice<int> xs) -> long@ {
        let product = fun(pair<int, int> both): @long(both.first) * both.second;
        return accumulate(transformed(zipped(xs, reversed(xs)), product), @long(0));
    }

    fun first_multiples(slice<int> xs) -> long@ {
        let multiples = filtered(xs, fun(int x): x % 3 == 0);
        return accumulate(taken(move(multiples), size(xs) / 4), @long(0));
    }

    fun scaled(slice<int> xs) -> Vec<int>@ {
        return collect<|Vec<int>|>(transformed(xs, fun(int x): 3 * x + 1));
    }
}

fn rust_even_squares(xs: &[i32]) -> i64 {
    let evens = xs.iter().filter(|x| *x % 2 == 0);
    evens.map(|x| i64::from(*x).pow(2)).sum()
}

fn rust_product_with_mirror(xs: &[i32]) -> i64 {
    let pairs = xs.iter().zip(xs.iter().rev());
    pairs.map(|(a, b)| i64::from(*a) * i64::from(*b)).sum()
}

fn rust_first_multiples(xs: &[i32]) -> i64 {
    let multiples = xs.iter().filter(|x| *x % 3 == 0);
    multiples.take(xs.len() / 4).map(|x| i64::from(*x)).sum()
}

fn rust_scaled(xs: &[i32]) -> Vec<i32> {
    xs.iter().map(|x| 3 * x + 1).collect()
}

fn row<Output>(
    bench: &mut Bench,
    stages: &str,
    xs: &[i32],
    [ours, theirs]: [fn(&[i32]) -> Output; 2],
    checksum: fn(Output) -> u64,
) {
    let side = |name, work: fn(&[i32]) -> Output| {
        Side::new(
            name,
            || xs,
            move |xs| work(xs),
            move |_, output| checksum(output),
        )
    };
    let sides = [side("G", ours), side("Rust iterators", theirs).target(1.05)];
    bench.row(&format!("{stages}, {} ints", short(xs.len())), sides);
}

pub fn rows(bench: &mut Bench) {
    let xs = &random_ints(1_000_000 * bench.scale(), 100_000);
    let number = |sum: i64| sum as u64;
    row(
        bench,
        "filter, transform and sum",
        xs,
        [even_squares, rust_even_squares],
        number,
    );
    let sides = [product_with_mirror, rust_product_with_mirror];
    row(bench, "reverse, zip, transform and sum", xs, sides, number);
    row(
        bench,
        "filter, take and sum",
        xs,
        [first_multiples, rust_first_multiples],
        number,
    );
    let elements = |ys: Vec<i32>| checksum(ys.into_iter().map(i64::from));
    row(
        bench,
        "transform and collect",
        xs,
        [scaled, rust_scaled],
        elements,
    );
}
