//! The feature `parallel`, in pools of several sizes.

use crate::random::Random;
use g_stl::concepts::{LessThanComparableOps, MonoidOps};
use g_stl::{Native, Sum, parallel};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

g_lang::g! {
    use g_stl;

    #[g(safe)]
    fun sort_downwards(deque<int>! xs) {
        model LessThanComparable<int> {
            fun operator<(int a, int b) -> bool@ { return outer.operator<(b, a); }
        };
        parallel_sort(xs);
    }

    struct scaling { long factor; };
    model Sync<scaling> { };

    model Mapping<scaling, int> {
        type result = long;
        fun apply(scaling by, int x) -> long@ { return by.factor * x; }
    };

    #[g(safe)]
    fun scaled_sum(vector<int> xs, long factor) -> long@ {
        use g_stl::sum;
        let scaled = @vector<long>(size(xs));
        parallel_transform(xs, scaled, @scaling{factor = factor});
        return parallel_reduce(scaled);
    }
}

fn in_each_pool(work: impl Fn() + Sync) {
    for threads in [1, 2, 3, 8] {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
        pool.unwrap().install(&work);
    }
}

fn random_ints(count: usize, bound: usize) -> Vec<i32> {
    let mut random = Random::new(count as u64);
    (0..count).map(|_| random.below(bound) as i32).collect()
}

fn sorted<T: Ord>(mut elements: Vec<T>) -> Vec<T> {
    elements.sort();
    elements
}

#[test]
fn sorts_as_rust_does() {
    in_each_pool(|| {
        for (count, bound) in [
            (0, 1),
            (1, 1),
            (100, 50),
            (8_192, 1 << 30),
            (40_000, 2),
            (50_001, 999),
        ] {
            let mut ints = random_ints(count, bound);
            let expected = sorted(ints.clone());
            parallel::sort(&mut ints, Native);
            assert!(ints == expected, "{count} ints below {bound}");
        }
    });
}

#[test]
fn sorts_any_range_by_the_model_in_scope() {
    let ints = random_ints(20_000, 1 << 20);
    let expected = sorted(ints.clone());
    in_each_pool(|| {
        let mut deque = g_stl::Deque::from(ints.clone());
        sort_downwards(&mut deque);
        assert!(deque.iter().rev().eq(&expected));
    });
}

#[test]
fn an_ordering_that_panics_loses_no_element() {
    static FUSE: AtomicUsize = AtomicUsize::new(0);
    struct Fused;
    impl LessThanComparableOps<String> for Fused {
        fn lt(a: &String, b: &String) -> bool {
            if FUSE.fetch_sub(1, Relaxed) == 0 {
                std::panic::resume_unwind(Box::new(()));
            }
            a < b
        }
    }

    let words = Vec::from_iter(random_ints(20_000, 1 << 20).iter().map(i32::to_string));
    let expected = sorted(words.clone());
    in_each_pool(|| {
        for length in [50, 10_000, 60_000] {
            FUSE.store(length, Relaxed);
            let mut words = words.clone();
            let sort = || parallel::sort(&mut words, g_lang::RustModel(Fused));
            assert!(catch_unwind(AssertUnwindSafe(sort)).is_err());
            assert!(sorted(words) == expected);
        }
    });
}

#[test]
fn transforms_and_reduces_in_g() {
    in_each_pool(|| {
        for count in [0, 1, 7, 70_001] {
            let ints = random_ints(count, 1_000);
            let sum: i64 = ints.iter().copied().map(i64::from).sum();
            assert_eq!(scaled_sum(&ints.into(), 3), 3 * sum);
        }
    });
}

#[test]
fn transforming_and_reducing_keep_the_order() {
    struct Joining;
    impl MonoidOps<String> for Joining {
        fn identity_elt() -> String {
            String::new()
        }
        fn binary_op(a: &String, b: &String) -> String {
            [a.as_str(), b].concat()
        }
    }

    let digits = random_ints(33_000, 10);
    let expected: String = digits.iter().map(i32::to_string).collect();
    in_each_pool(|| {
        let mut words = vec![String::new(); digits.len()];
        parallel::transform(&digits, &mut words, i32::to_string);
        assert!(parallel::reduce(&words, g_lang::RustModel(Joining)) == expected);
    });
}

#[test]
fn a_sum_of_floats_is_the_same_on_any_number_of_threads() {
    let terms = Vec::from_iter((1..100_000).map(|n| 1.0 / f64::from(n)));
    let expected = parallel::reduce(&terms, Sum);
    assert!((expected - terms.iter().sum::<f64>()).abs() < 1e-9);
    in_each_pool(|| assert_eq!(parallel::reduce(&terms, Sum), expected));
}

#[test]
#[should_panic(expected = "the sizes differ")]
fn results_of_another_size_are_refused() {
    parallel::transform(&[1, 2, 3], &mut [0; 2], |x| x + 1);
}
