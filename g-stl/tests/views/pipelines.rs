//! Each pipeline beside the same chain of Rust's iterators, on seeded inputs.

use g_stl::{Deque, List};

/// A row gives a test's name, a view of the slice `xs`, the deque `ys` and the list `zs`, and the
/// same elements in Rust. The view is read both by `collect` and by a `for` loop.
macro_rules! pipelines {
    (|$xs:ident, $ys:ident, $zs:ident, $n:ident| $($name:ident: { $($view:tt)* } == $expected:expr;)*) => {
        mod ours {
            g_lang::g! {
                use g_stl;

                fun is_even(int x) -> bool@ { return x % 2 == 0; }
                fun tripled(int x) -> int@ { return 3 * x; }
                fun joined(pair<int, int> p) -> int@ { return 1000 * p.first + p.second; }

                $(
                    fun $name(slice<int> $xs, deque<int> $ys, list<int> $zs, int $n) -> Vec<int>@ {
                        let view = $($view)*;
                        let elements = collect<|Vec<int>|>(view);
                        let looped = @Vec<int>();
                        for (let x : view) push_back(x, looped);
                        assert(looped == elements);
                        assert(count(view) == size(elements));
                        return elements;
                    }
                )*
            }
        }

        $(
            #[test]
            #[allow(unused_variables, reason = "a row need not use every input")]
            fn $name() {
                for ($xs, $ys, $zs, $n) in inputs() {
                    let deque = Deque::from($ys.clone());
                    let list = List::from($zs.clone());
                    let found = ours::$name(&$xs, &deque, &list, $n as i32);
                    let [$xs, $ys, $zs] = [$xs, $ys, $zs].map(Vec::into_iter);
                    assert_eq!(found, $expected.collect::<Vec<i32>>());
                }
            }
        )*
    };
}

/// The longest fills more than two blocks of a deque.
fn inputs() -> impl Iterator<Item = (Vec<i32>, Vec<i32>, Vec<i32>, usize)> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..100).map(move |_| {
        let mut numbers = || {
            let length = random.choice([0, 1, 2, 5, 12, 1100]).unwrap();
            (0..length).map(|_| random.i32(0..100)).collect()
        };
        (numbers(), numbers(), numbers(), random.usize(..8))
    })
}

fn is_even(x: &i32) -> bool {
    x % 2 == 0
}

fn joined((first, second): (i32, i32)) -> i32 {
    1000 * first + second
}

fn backwards<T>(items: impl Iterator<Item = T>) -> impl Iterator<Item = T> {
    Vec::from_iter(items).into_iter().rev()
}

pipelines! {
    |xs, ys, zs, n|
    filter: { filtered(xs, is_even) } == xs.filter(is_even);
    transform_a_deque: { transformed(ys, tripled) } == ys.map(|y| 3 * y);
    capture: { filtered(zs, fun(int z): z > 10 * n) } == zs.filter(|z| *z > 10 * n as i32);
    take_what_passes: { taken(filtered(ys, is_even), n) } == ys.filter(is_even).take(n);
    drop_what_passes: { dropped(filtered(ys, is_even), n) } == ys.filter(is_even).skip(n);
    take_and_drop: { dropped(taken(xs, 6), n) } == xs.take(6).skip(n);
    count_up: { numbers(3, n) } == (3..n as i32);
    count_down: { reversed(numbers(-2, n)) } == (-2..n as i32).rev();
    zip: { transformed(zipped(xs, zs), joined) } == xs.zip(zs).map(joined);
    zip_two_filters: { transformed(zipped(filtered(xs, is_even), filtered(ys, is_even)), joined) }
        == xs.filter(is_even).zip(ys.filter(is_even)).map(joined);
    zip_runs: { transformed(zipped(chained(xs, ys), ys), joined) }
        == xs.chain(ys.clone()).zip(ys).map(joined);
    enumerate: { transformed(enumerated(filtered(zs, is_even)), joined) }
        == (0..).zip(zs.filter(is_even)).map(joined);
    chain_three: { chained(xs, chained(ys, zs)) } == xs.chain(ys).chain(zs);
    drop_across_a_chain: { dropped(chained(zs, numbers(0, 3)), n) } == zs.chain(0..3).skip(n);
    reverse_twice: { reversed(reversed(ys)) } == ys;
    reverse_a_chain: { reversed(chained(transformed(xs, tripled), filtered(zs, is_even))) }
        == xs.map(|x| 3 * x).chain(zs.filter(is_even)).rev();
    reverse_a_part: { reversed(taken(dropped(filtered(ys, is_even), 1), n)) }
        == backwards(ys.filter(is_even).skip(1).take(n));
    reverse_a_zip: { transformed(reversed(zipped(xs, zs)), joined) }
        == xs.zip(zs).rev().map(joined);
    reverse_indices: { transformed(reversed(enumerated(xs)), joined) }
        == backwards((0..).zip(xs)).map(joined);
}
