//! Sorts, selections and heaps. Small plain values, owning values and bulky values each take their own paths.

use crate::support::*;

#[derive(Clone)]
pub struct Bulky(pub Item, pub [u64; 16]);

g_lang::g! {
    use crate::support;

    #[g(traits(Clone))]
    extern type Bulky = crate::orderings::Bulky;
    model Regular<Bulky> { };
    extern fun bulky_less(Bulky a, Bulky b) -> bool@ { a.0 < b.0 }

    fun sort_ints(slice<long>! xs) { sort(xs); }
    fun sort_ints_by(slice<long>! xs, relation<long> less) { sort(xs, less); }
    fun sort_ints_stably_by(slice<long>! xs, relation<long> less) { stable_sort(xs, less); }
    fun select_int_by(slice<long>! xs, int index, relation<long> less) { nth_element(xs, index, less); }
    fun sort_bulky(slice<Bulky>! xs) { sort(xs, bulky_less); }
    fun sort_bulky_stably(slice<Bulky>! xs) { stable_sort(xs, bulky_less); }

    fun order<R>
    where { MutableRange<R>, CopyConstructible<R>, Assignable<R>, element_of<R> == Item,
            MutableRandomAccessIterator<mutable_iterator_of<R>> }
    (R original, int index) {
        let xs = original;
        sort(xs);
        note_items("sort", xs);
        stable_sort(xs = original);
        note_items("stable_sort", xs);
        stable_sort(xs = original, coarsely_less);
        note_items("stable_sort by", xs);
        nth_element(xs = original, index);
        note_items("nth_element", xs);
        partial_sort(xs = original, index);
        note_items("partial_sort", xs);

        make_heap(xs = original);
        note_items("heap", xs);
        sort_heap(xs);
        note_items("sort", xs);
        xs = original;
        for (let last = begin(xs); last != end(xs);) push_heap(begin(xs), ++last);
        note_items("heap", xs);
        for (let last = end(xs); last != begin(xs); --last) pop_heap(begin(xs), last);
        note_items("sort", xs);
    }

    fun copy_least<R> where { Range<R>, element_of<R> == Item } (R xs, int room, Item filler) {
        let least = @vector<Item>(room, filler);
        let last = partial_sort_copy(begin(xs), end(xs), begin(least), end(least));
        note_items("partial_sort_copy", begin(least), last);
    }

    fun order_each_category(slice<Item> xs, int index, Item filler) {
        order(vector_of(xs), index);
        order(deque_of(xs), index);
        copy_least(stream_of(xs), 2 * index, filler);
        copy_least(list_of(xs), 2 * index, filler);
        note("is_heap", is_heap(xs));
        note_position("is_heap_until", is_heap_until(begin(xs), end(xs)), xs);
    }
}

fn heap_length(keys: &[i64]) -> usize {
    (1..keys.len())
        .find(|&i| keys[(i - 1) / 2] < keys[i])
        .unwrap_or(keys.len())
}

fn check_orderings(xs: &[Item], index: usize) {
    unsafe { order_each_category(xs, index as i32, &Item::new(-1, 0)) };
    let in_order = sorted(keys(Item::key, xs));
    let keys_of = |codes: &[i64]| codes.iter().map(|code| code / 10_000).collect::<Vec<_>>();
    let rearranged = |name| {
        let runs = notes(name);
        runs.iter()
            .for_each(|run| assert_eq!(sorted(run.clone()), sorted(codes(xs)), "{name}"));
        runs.into_iter().map(|run| keys_of(&run))
    };
    rearranged("sort").for_each(|keys| assert_eq!(keys, in_order));
    rearranged("heap").for_each(|keys| assert_eq!(heap_length(&keys), keys.len()));
    rearranged("partial_sort").for_each(|keys| assert_eq!(keys[..index], in_order[..index]));
    for keys in rearranged("nth_element") {
        assert_eq!(keys.get(index), in_order.get(index));
        assert_eq!(sorted(keys[..index].to_vec()), in_order[..index]);
    }
    for run in notes("partial_sort_copy") {
        assert_eq!(keys_of(&run), in_order[..xs.len().min(2 * index)]);
    }
    for (form, key) in FORMS {
        expect_items(&format!("stable_sort{form}"), &sorted_by(key, xs));
    }
    expect("is_heap", heap_length(&keys(Item::key, xs)) == xs.len());
    expect("is_heap_until", heap_length(&keys(Item::key, xs)));
}

#[test]
fn short_sequences_are_ordered() {
    for_each_case(|case| check_orderings(&case.xs, case.index));
}

#[test]
fn long_sequences_are_ordered() {
    for n in [33, 64, 150, 700] {
        for keys in patterns(n) {
            without_leaks(|| check_orderings(&items(&keys), n / 3));
        }
    }
}

#[test]
fn ints_of_every_length_are_sorted() {
    for n in (0..100).chain([1_000, 5_000]) {
        for original in patterns(n) {
            let (mut xs, mut ys, mut expected) =
                (original.clone(), original.clone(), original.clone());
            sort_ints(&mut xs);
            assert_eq!(xs, sorted(original));
            let mut compared = ys.clone();
            sort_ints_by(&mut compared, |a, b| a < b);
            assert_eq!(compared, xs);
            sort_ints_stably_by(&mut ys, |a, b| a / 4 < b / 4);
            expected.sort_by_key(|x| x / 4);
            assert_eq!(ys, expected);
        }
    }
}

/// A network that sorts all sequences of zeros and ones sorts everything.
#[test]
fn the_sorting_networks_are_complete() {
    for n in (2..=11).chain([15, 16]) {
        for bits in 0..1 << n {
            let mut xs: Vec<i64> = (0..n).map(|i| bits >> i & 1).collect();
            sort_ints_by(&mut xs, |a, b| a < b);
            assert!(xs.is_sorted(), "{bits:b}");
        }
    }
}

#[test]
fn bulky_values_are_sorted() {
    for keys in [0, 1, 16, 17, 200].into_iter().flat_map(patterns) {
        without_leaks(|| {
            let mut xs: Vec<Bulky> = items(&keys)
                .into_iter()
                .map(|item| Bulky(item, [7; 16]))
                .collect();
            let mut ys = xs.clone();
            sort_bulky(&mut xs);
            sort_bulky_stably(&mut ys);
            assert_eq!(
                xs.iter().map(|x| x.0.key()).collect::<Vec<_>>(),
                sorted(keys.clone())
            );
            assert_eq!(codes(ys.iter().map(|y| &y.0)), sorted(codes(&items(&keys))));
            assert!(xs.iter().chain(&ys).all(|x| x.1 == [7; 16]));
        });
    }
}

type Ordering = fn(&mut [i64], &mut dyn FnMut(i64, i64) -> bool);

const SORTS: [Ordering; 2] = [
    |xs, less| sort_ints_by(xs, less),
    |xs, less| sort_ints_stably_by(xs, less),
];
const MEDIAN: Ordering = |xs, less| select_int_by(xs, xs.len() as i32 / 2, less);

fn comparisons(order: Ordering, mut xs: Vec<i64>) -> usize {
    let mut count = 0;
    order(&mut xs, &mut |a, b| {
        count += 1;
        a < b
    });
    count
}

#[test]
fn runs_and_repeats_take_few_comparisons() {
    let n = 4096;
    let [random, few_distinct, ascending, descending, ..] = patterns(n);
    for sort in SORTS {
        assert_eq!(comparisons(sort, ascending.clone()), n - 1);
        assert_eq!(comparisons(sort, descending.clone()), n - 1);
        assert!(comparisons(sort, few_distinct.clone()) < 6 * n);
    }
    assert!(comparisons(MEDIAN, random) < 4 * n);
}

/// McIlroy's adversary gives elements their values only when it must, and makes each pivot as small as it
/// can.
#[test]
fn an_adversary_cannot_cause_quadratic_time() {
    let (n, log_n) = (4096, 12);
    for order in SORTS.into_iter().chain([MEDIAN]) {
        let mut values = vec![usize::MAX; n];
        // The first three form no run.
        values[..3].copy_from_slice(&[1, 0, 2]);
        let (mut fixed, mut likely_pivot, mut count) = (3, 0, 0);
        let mut xs: Vec<i64> = (0..n as i64).collect();
        order(&mut xs, &mut |a, b| {
            let (a, b) = (a as usize, b as usize);
            count += 1;
            if values[a] == usize::MAX && values[b] == usize::MAX {
                values[if a == likely_pivot { a } else { b }] = fixed;
                fixed += 1;
            }
            likely_pivot = [a, b]
                .into_iter()
                .find(|&i| values[i] == usize::MAX)
                .unwrap_or(likely_pivot);
            values[a] < values[b]
        });
        let ranked: Vec<usize> = xs.iter().map(|&i| values[i as usize]).collect();
        assert_eq!(ranked[n / 2], sorted(values)[n / 2]);
        assert!(count < 5 * n * log_n, "{count} comparisons");
    }
}
