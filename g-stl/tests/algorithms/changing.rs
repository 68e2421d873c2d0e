//! The algorithms that change a sequence in place, other than the sorts.

use crate::support::*;
use std::collections::BTreeMap;

g_lang::g! {
    use crate::support;

    concept Items<R> {
        refines MutableRange<R>;
        refines CopyConstructible<R>;
        value == Item;
    };

    model Items<slist<Item>> { };
    model Items<list<Item>> { };
    model Items<deque<Item>> { };
    model Items<vector<Item>> { };

    fun note_change<R> where { Items<R> } (const char* name, R@ xs, fun(R!) change) {
        change(xs);
        note_items(name, xs);
    }

    /// Notes the elements before the position that `change` gives.
    fun note_kept<R> where { Items<R> }
    (const char* name, R@ xs, fun(R!) -> mutable_iterator_of<R>@ change) {
        let last = change(xs);
        note_items(name, begin(xs), last);
        note_items("the same items", xs);
    }

    fun change_forwards<R> where { Items<R> } (R original, Item value, int index) {
        note_change("fill", original, fun(R! xs): fill(xs, value));
        note_change("fill", original, fun(R! xs): generate(xs, fun(): value));
        note_change("fill", original, fun(R! xs): for_each(xs, fun(Item! x) { x = value; }));
        note_change("fill_n", original, fun(R! xs): fill_n(begin(xs), index, value));
        note_change("replace", original, fun(R! xs): replace(xs, value, value));
        note_change("replace_if", original, fun(R! xs): replace_if(xs, odd, value));
        note_change("rotate", original, fun(R! xs): rotate(xs, index));
        note_change("stable_partition", original, fun(R! xs): stable_partition(xs, odd));
        note_change("swap_ranges", original, fun(R! xs) {
            let others = @vector<Item>(index, value);
            swap_ranges(begin(others), end(others), begin(xs));
            note_items("swapped out", others);
        });
        note_kept("rotated forwards", original, fun(R! xs): rotate(xs, index));
        note_kept("remove", original, fun(R! xs): remove(xs, value));
        note_kept("remove_if", original, fun(R! xs): remove_if(xs, odd));
        note_kept("unique", original, fun(R! xs): unique(xs));
        note_kept("unique by", original, fun(R! xs): unique(xs, coarsely_same));
        note_kept("partition", original, fun(R! xs): partition(xs, odd));
        note_kept("partition", original, fun(R! xs): stable_partition(xs, odd));
    }

    fun change_both_ways<R> where { Items<R>, MutableBidirectionalIterator<mutable_iterator_of<R>> }
    (R original, Item value, int index) {
        change_forwards(original, value, index);
        note_change("reverse", original, fun(R! xs): reverse(xs));
        note_kept("partition", original, fun(R! xs): partition(begin(xs), end(xs), odd));
    }

    fun change_at_random<R> where { Items<R>, MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R original, Item value, int index) {
        change_both_ways(original, value, index);
        let n = @difference_of<mutable_iterator_of<R>>(index);
        note_change("reverse", original, fun(R! xs): reverse(xs));
        note_change("rotate", original, fun(R! xs): rotate(begin(xs), begin(xs) + n, end(xs)));
        note_kept(
            "rotated forwards", original, fun(R! xs): rotate(begin(xs), begin(xs) + n, end(xs))
        );
        note_change("the same items", original, fun(R! xs): shuffle(xs, @unsigned long(index)));
        note_change("the same items", original, fun(R! xs): random_shuffle(xs));
    }

    fun change_each_category(slice<Item> xs, Item value, int index) {
        change_forwards(slist_of(xs), value, index);
        change_both_ways(list_of(xs), value, index);
        change_at_random(deque_of(xs), value, index);
        change_at_random(vector_of(xs), value, index);
    }

    fun merge_in_place<R> where { Items<R> } (R original, int index) {
        note_change("inplace_merge", original, fun(R! xs): inplace_merge(xs, index));
        note_change(
            "inplace_merge by", original, fun(R! xs): inplace_merge(xs, index, coarsely_less)
        );
    }

    fun merge_each_category(slice<Item> xs, int index) {
        merge_in_place(slist_of(xs), index);
        merge_in_place(list_of(xs), index);
        merge_in_place(vector_of(xs), index);
    }

    fun step_on(slice<int>! xs) -> bool@ { return next_permutation(xs); }

    fun step_back(slice<int>! xs) -> bool@ {
        let linked = @list<int>(begin(xs), end(xs));
        let stepped = prev_permutation(linked);
        copy(linked, xs);
        return stepped;
    }

    fun mix(slice<int>! xs, u64 seed) { shuffle(xs, seed); }
}

#[test]
fn changes_match_std() {
    for_each_case(
        |Case {
             xs, value, index, ..
         }| {
            unsafe { change_each_category(&xs, &value, index as i32) };
            let replacing = |test: &dyn Fn(&Item) -> bool| {
                codes(xs.iter().map(|x| if test(x) { &value } else { x }))
            };
            let (odd, even): (Vec<&Item>, Vec<&Item>) = xs.iter().partition(|x| x.is_odd());
            expect_items("fill", vec![&value; xs.len()]);
            for name in ["fill_n", "swap_ranges"] {
                expect_items(name, vec![&value; index].into_iter().chain(&xs[index..]));
            }
            expect_items("swapped out", &xs[..index]);
            expect_numbers("replace", replacing(&|x| *x == value));
            expect_numbers("replace_if", replacing(&Item::is_odd));
            expect_items("rotate", xs[index..].iter().chain(&xs[..index]));
            expect_items("rotated forwards", &xs[index..]);
            expect_items("reverse", xs.iter().rev());
            expect_items("stable_partition", [&odd[..], &even].concat());
            expect_items("remove", xs.iter().filter(|x| **x != value));
            expect_items("remove_if", even);
            for (form, key) in FORMS {
                expect_items(
                    &format!("unique{form}"),
                    xs.chunk_by(|a, b| key(a) == key(b)).map(|run| &run[0]),
                );
            }
            for (name, items) in [("partition", codes(odd)), ("the same items", codes(&xs))] {
                notes(name)
                    .into_iter()
                    .for_each(|run| assert_eq!(sorted(run), sorted(items.clone()), "{name}"));
            }
        },
    );
}

#[test]
fn merging_in_place_is_a_stable_sort_of_two_runs() {
    for_each_case(|Case { xs, index, .. }| {
        let runs = [
            sorted_by(Item::key, &xs[..index]),
            sorted_by(Item::key, &xs[index..]),
        ]
        .concat();
        unsafe { merge_each_category(&runs, index as i32) };
        for (form, key) in FORMS {
            expect_items(&format!("inplace_merge{form}"), &sorted_by(key, &runs));
        }
    });
}

#[test]
fn permutations_come_once_each_in_dictionary_order() {
    for (start, count) in [
        (vec![], 1),
        (vec![1], 1),
        (vec![1, 2, 3, 4], 24),
        (vec![1, 1, 2, 3, 3], 30),
    ] {
        let (mut xs, mut orders) = (start.clone(), vec![start.clone()]);
        while step_on(&mut xs) {
            orders.push(xs.clone());
        }
        assert!(
            orders.is_sorted_by(|a, b| a < b)
                && orders.iter().all(|order| sorted(order.clone()) == start)
        );
        assert_eq!((orders.len(), &xs), (count, &start));
        for (i, order) in orders.iter().rev().enumerate() {
            assert_eq!(unsafe { step_back(&mut xs) }, i > 0);
            assert_eq!(xs, *order);
        }
    }
}

#[test]
fn shuffling_gives_each_order_equally_often() {
    let mut counts = BTreeMap::new();
    for seed in 0..24_000 {
        let mut xs = [1, 2, 3, 4];
        mix(&mut xs, seed);
        *counts.entry(xs).or_insert(0) += 1;
    }
    assert_eq!(counts.len(), 24);
    assert!(
        counts.values().all(|count| (880..1120).contains(count)),
        "{counts:?}"
    );
}
