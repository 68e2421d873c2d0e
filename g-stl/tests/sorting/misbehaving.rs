//! Whatever a comparison does, each element stays in the sequence exactly once.

use crate::support::*;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// Counts the comparisons that it has been in. A stale copy of it would forget some.
#[derive(Clone)]
pub struct Witness(i64, Cell<usize>);

g_lang::g! {
    use crate::support;

    #[g(traits(Clone))]
    extern type Witness = crate::misbehaving::Witness;
    model Regular<Witness> { };

    let reorderings = 10;

    fun reorder<T> where { Regular<T> } (int which, slice<T>! xs, relation<T> less) {
        let middle = size(xs) / 2;
        switch (which) {
            case 0: return sort(xs, less);
            case 1: return stable_sort(xs, less);
            case 2: return nth_element(xs, middle, less);
            case 3: return partial_sort(xs, middle, less);
            case 4: return inplace_merge(xs, middle, less);
            case 5: make_heap(xs, less); push_heap(xs, less); return sort_heap(xs, less);
            case 6: next_permutation(xs, less); return;
            case 7: unique(xs, less); return;
            case 8: partition(xs, fun(T x): less(x, x)); return;
            default: stable_partition(xs, fun(T x): less(x, x));
        }
    }

    fun reorder_items(int which, slice<Item>! xs, relation<Item> less) { reorder(which, xs, less); }
    fun reorder_ints(int which, slice<long>! xs, relation<long> less) { reorder(which, xs, less); }
    fun reorder_witnesses(int which, slice<Witness>! xs, relation<Witness> less) { reorder(which, xs, less); }
}

/// `judge` is given the true answer, and the number of comparisons before this one.
fn check_elements_survive(keys: &[i64], mut judge: impl FnMut(bool, usize) -> bool) {
    for which in 0..reorderings() {
        without_leaks(|| {
            let mut xs = items(keys);
            let mut ints = codes(&xs);
            let expected = sorted(ints.clone());
            let mut turns = 0..;
            let less = |a: &Item, b: &Item| judge(a < b, turns.next().unwrap());
            let first = catch_unwind(AssertUnwindSafe(|| reorder_items(which, &mut xs, less)));
            let mut turns = 0..;
            let less = |a, b| judge(a < b, turns.next().unwrap());
            let second = catch_unwind(AssertUnwindSafe(|| reorder_ints(which, &mut ints, less)));
            assert!(
                [first.err(), second.err()]
                    .iter()
                    .flatten()
                    .all(|payload| payload.is::<Refusal>())
            );
            assert_eq!(
                (sorted(codes(&xs)), sorted(ints)),
                (expected.clone(), expected),
                "{which}"
            );
        });
    }
}

struct Refusal;

#[test]
fn a_comparison_may_lie() {
    let mut random = Random::new(1);
    for n in [0, 1, 2, 9, 20, 31, 32, 33, 90, 400] {
        let [keys, ..] = patterns(n);
        check_elements_survive(&keys, |_, turn| turn != 1);
        check_elements_survive(&keys, |_, turn| turn == 1);
        check_elements_survive(&keys, |_, _| random.below(2) == 0);
        check_elements_survive(&keys, |truth, _| truth != (random.below(20) == 0));
    }
}

#[test]
fn a_comparison_may_panic() {
    for keys in &patterns(170)[..5] {
        for last_turn in (0..900).step_by(23) {
            // `resume_unwind` prints nothing.
            let judge = |truth, turn| {
                if turn == last_turn {
                    resume_unwind(Box::new(Refusal))
                } else {
                    truth
                }
            };
            check_elements_survive(keys, judge);
        }
    }
}

#[test]
fn a_comparison_may_change_what_it_is_shown() {
    for keys in [20, 300].into_iter().flat_map(patterns) {
        for which in 0..reorderings() {
            let mut xs: Vec<Witness> = keys.iter().map(|key| Witness(*key, Cell::new(0))).collect();
            let mut shown = 0;
            reorder_witnesses(which, &mut xs, |a: &Witness, b: &Witness| {
                shown += 2;
                [a, b]
                    .iter()
                    .for_each(|witness| witness.1.update(|count| count + 1));
                a.0 < b.0
            });
            assert_eq!(
                xs.iter().map(|witness| witness.1.get()).sum::<usize>(),
                shown,
                "{which}"
            );
        }
    }
}
