//! The algorithms at the root, under a model that differs from the type's own traits.

use crate::{CaseBlind, SameLetters, words};
use g_stl::{Native, Product, Sum};

/// It cannot be cloned.
#[derive(Debug, PartialEq, PartialOrd)]
struct Ticket(u32);

fn tickets<const N: usize>(numbers: [u32; N]) -> [Ticket; N] {
    numbers.map(Ticket)
}

#[test]
fn sorts_and_selections_follow_the_model() {
    let original = words("d B a C b");
    let changed = |change: fn(&mut [String])| {
        let mut xs = original.clone();
        change(&mut xs);
        xs
    };
    assert_eq!(
        changed(|xs| g_stl::stable_sort(xs, CaseBlind)),
        words("a B b C d")
    );
    assert_eq!(changed(|xs| g_stl::sort(xs, CaseBlind))[3..], words("C d"));
    assert_eq!(changed(|xs| g_stl::partial_sort(xs, 1, CaseBlind))[0], "a");
    assert_eq!(changed(|xs| g_stl::nth_element(xs, 3, CaseBlind))[3], "C");

    let mut halves = words("a C B d");
    g_stl::inplace_merge(&mut halves, 2, CaseBlind);
    assert_eq!(halves, words("a B C d"));
}

#[test]
#[should_panic(expected = "index 4 is out of range: the size is 3")]
fn an_index_is_checked() {
    g_stl::partial_sort(&mut [3, 1, 2], 4, Native);
}

#[test]
fn heaps_need_no_clone() {
    let mut xs = tickets([1, 4, 2, 9]);
    assert!(!g_stl::is_heap(&xs, Native));
    g_stl::make_heap(&mut xs[..3], Native);
    g_stl::push_heap(&mut xs, Native);
    assert!(g_stl::is_heap(&xs, Native));
    g_stl::pop_heap(&mut xs, Native);
    g_stl::sort_heap(&mut xs[..3], Native);
    assert_eq!(xs, tickets([1, 2, 4, 9]));
}

#[test]
fn permutations_need_no_clone() {
    let mut xs = tickets([1, 2, 2, 3]);
    let mut orders = 1;
    while g_stl::next_permutation(&mut xs, Native) {
        assert!(g_stl::is_permutation(&xs, &tickets([3, 2, 1, 2]), Native));
        orders += 1;
    }
    assert_eq!(orders, 12);
    assert!(!g_stl::prev_permutation(&mut xs, Native));
    assert_eq!(xs, tickets([3, 2, 2, 1]));
}

#[test]
fn removals_give_how_many_stay() {
    let mut xs = words("a A b a B b");
    let kept = g_stl::unique(&mut xs, SameLetters);
    assert_eq!(xs[..kept], words("a b a B"));
    let kept = g_stl::remove(&mut xs[..kept], &"A".to_owned(), SameLetters);
    assert_eq!(xs[..kept], words("b B"));

    let mut ys = tickets([1, 2, 3, 4]);
    assert_eq!(g_stl::stable_partition(&mut ys, |y| y.0 > 2), 2);
    assert_eq!(ys, tickets([3, 4, 1, 2]));
    assert_eq!(g_stl::partition(&mut ys, |y| y.0 == 1), 1);
    assert_eq!(ys[0], Ticket(1));
}

#[test]
fn binary_searches_give_indices() {
    let xs = words("a B b b D");
    let [b, c] = ["b", "c"].map(String::from);
    assert_eq!(g_stl::equal_range(&xs, &b, CaseBlind), 1..4);
    assert_eq!(g_stl::lower_bound(&xs, &c, CaseBlind), 4);
    assert_eq!(g_stl::upper_bound(&[], &c, CaseBlind), 0);
    assert!(g_stl::binary_search(&xs, &b, CaseBlind));
    assert!(!g_stl::binary_search(&xs, &c, CaseBlind));
    assert_eq!(g_stl::equal_range(&[(); 3], &(), Native), 0..3);
}

#[test]
fn sorted_slices_are_sets() {
    let xs = words("a B c");
    let ys = words("b C d");
    assert_eq!(g_stl::merge(&xs, &ys, CaseBlind), words("a B b c C d"));
    assert_eq!(g_stl::set_union(&xs, &ys, CaseBlind), words("a B c d"));
    assert_eq!(g_stl::set_intersection(&xs, &ys, CaseBlind), words("B c"));
    assert_eq!(g_stl::set_difference(&xs, &ys, CaseBlind), words("a"));
    assert_eq!(
        g_stl::set_symmetric_difference(&xs, &ys, CaseBlind),
        words("a d")
    );
    assert!(g_stl::includes(&xs, &ys[..2], CaseBlind));
    assert!(!g_stl::includes(&xs, &ys, CaseBlind));
}

#[test]
fn readers_take_iterators_and_borrowed_collections() {
    let xs = words("b A a B");
    let a = "a".to_owned();
    assert_eq!(g_stl::min_element(&xs, CaseBlind), Some(&xs[1]));
    assert_eq!(
        g_stl::max_element(xs.iter().cloned(), CaseBlind).unwrap(),
        "b"
    );
    assert_eq!(g_stl::max_element(0..0, Native), None);
    assert_eq!(g_stl::find(&xs[..], &a, SameLetters), Some(1));
    assert_eq!(g_stl::count(&xs, &a, SameLetters), 2);
    assert!(g_stl::is_sorted(&xs[1..], CaseBlind));
    assert!(!g_stl::is_sorted(&xs, CaseBlind));
    assert_eq!(
        g_stl::accumulate(&g_stl::List::from([2, 3, 4]), Product),
        24
    );
    assert_eq!(g_stl::accumulate(xs.iter().map(String::len), Sum), 4);
}

#[test]
fn comparisons_look_at_lengths_too() {
    let cases = [
        ("a B", "A b"),
        ("a", "A b"),
        ("a b", "A"),
        ("a c", "A B"),
        ("", ""),
    ];
    for (xs, ys) in cases {
        let order = xs.to_lowercase().cmp(&ys.to_lowercase());
        let [xs, ys] = [xs, ys].map(words);
        assert_eq!(g_stl::equal(&xs, &ys, SameLetters), order.is_eq());
        assert_eq!(
            g_stl::lexicographical_compare(&xs, &ys, CaseBlind),
            order.is_lt()
        );
    }
}
