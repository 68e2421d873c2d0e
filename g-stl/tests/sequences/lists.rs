//! The operations that relink a `list` or an `slist`.

use crate::support::{Item, Random, burn_fuse, items, live_items, numbers, with_fuse};

/// Items are ordered by their hundreds, so that the rest shows whether an operation is stable.
fn by_hundreds(a: &Item, b: &Item) -> bool {
    burn_fuse();
    a.number() / 100 < b.number() / 100
}

fn sorted(mut numbers: Vec<i32>) -> Vec<i32> {
    numbers.sort_by_key(|number| number / 100);
    numbers
}

macro_rules! relinking_of {
    ($list:ident, $rust:ident) => {
        mod $list {
            use super::*;

            g_lang::g! {
                use crate::support;

                fun sort_by($list<Item>! l, relation<Item> less) { sort(less, l); }
                fun merge_by($list<Item>! source, $list<Item>! target, relation<Item> less) {
                    merge(source, less, target);
                }
                fun remove_where($list<Item>! l, predicate<Item> test) -> int@ {
                    return remove_if(test, l);
                }
                fun unique_by($list<Item>! l, relation<Item> matches) -> int@ {
                    return unique(matches, l);
                }
                fun turn($list<Item>! l) { reverse(l); }

                fun by_operators() {
                    let l = @$list<int>();
                    for (let k = 0; k < 8; ++k) push_front(k * 3 % 5, l);
                    let other = @$list<int>(2, 2);
                    sort(l);
                    merge(other, l);
                    merge(l, l);
                    assert(has_digits(l, "0011222334") and empty(other));
                    assert(remove(front(l), l) == 2);
                    assert(unique(l) == end(l));
                    assert(has_digits(l, "1234"));
                    sort(l, fun(int a, int b): a > b);
                    assert(has_digits(l, "4321"));
                }
            }

            type List = g_stl::$rust<Item>;

            #[test]
            fn operations_match_a_vec() {
                let mut random = Random::new(1);
                for length in (0..40).chain([300]) {
                    let (first, second) =
                        (random.numbers(length, 900), random.numbers(length / 2, 900));
                    let (mut ours, mut other): (List, List) = (items(&first), items(&second));
                    sort_by(&mut ours, by_hundreds);
                    assert_eq!(numbers(&ours), sorted(first.clone()));
                    sort_by(&mut other, by_hundreds);
                    merge_by(&mut other, &mut ours, by_hundreds);
                    let mut expected = sorted([first, second].concat());
                    assert_eq!((numbers(&ours), other.len()), (expected.clone(), 0));

                    let before = expected.len();
                    expected.retain(|number| number % 3 != 0);
                    let mut removed = remove_where(&mut ours, |item| item.number() % 3 == 0);
                    expected.dedup_by_key(|number| *number / 50);
                    removed += unique_by(&mut ours, |a, b| a.number() / 50 == b.number() / 50);
                    expected.reverse();
                    turn(&mut ours);
                    assert_eq!(
                        (removed as usize, live_items()),
                        (before - expected.len(), expected.len())
                    );
                    assert_eq!(numbers(&ours), expected);
                }
            }

            #[test]
            fn a_comparison_that_lies_or_panics_loses_no_element() {
                let mut random = Random::new(2);
                for fuse in (0..1500).step_by(13) {
                    let mut all = random.numbers(120, 900);
                    let (mut ours, mut other): (List, List) =
                        (items(&all[..90]), items(&all[90..]));
                    with_fuse(fuse, || {
                        merge_by(&mut other, &mut ours, |a, b| {
                            by_hundreds(a, b) ^ (random.below(3) == 0)
                        });
                        sort_by(&mut ours, |a, b| by_hundreds(a, b) ^ (random.below(3) == 0));
                    });
                    let mut kept = [numbers(&ours), numbers(&other)].concat();
                    kept.sort();
                    all.sort();
                    assert_eq!(kept, all);
                }
            }

            #[test]
            fn operators_order_by_default() {
                by_operators();
            }
        }
    };
}

relinking_of!(list, List);
relinking_of!(slist, Slist);

g_lang::g! {
    use crate::support;

    fun splice_lists() {
        let a = @list<int>(@counting_iter(0), @counting_iter(4));
        let b = @list<int>(@counting_iter(4), @counting_iter(9));
        let five = nth(b, 1);
        splice(begin(a), b, five, a);
        assert(has_digits(a, "50123") and has_digits(b, "4678") and five == begin(a));
        splice(end(a), b, nth(b, 1), nth(b, 3), a);
        assert(has_digits(a, "5012367") and size(a) == 7 and size(b) == 2);
        splice(five, a, five, a);
        splice(next(five), a, five, a);
        splice(five, a, nth(a, 4), end(a), a);
        splice(five, b, a);
        splice(five, b, a);
        assert(has_digits(a, "367485012") and size(a) == 9 and empty(b));
        assert(has_digits(@vector<int>(rbegin(a), rend(a)), "210584763"));
    }

    fun splice_slists() {
        let a = @slist<int>(@counting_iter(0), @counting_iter(4));
        let b = @slist<int>(2, 7);
        splice(nth(a, 2), b, a);
        splice(begin(a), b, a);
        push_front(9, b);
        splice_after(begin(a), b, a);
        assert(has_digits(a, "0917723") and size(a) == 7 and empty(b));
        assert(*erase_after(nth(a, 1), nth(a, 5), a) == 2 and has_digits(a, "0923"));
    }
}

#[test]
fn splicing_moves_nodes_and_keeps_iterators() {
    unsafe { splice_lists() };
    unsafe { splice_slists() };
}
