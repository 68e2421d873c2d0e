//! Random edits of each sequence, beside the same edits of a `Vec`.

use crate::support::{Random, items, live_items, numbers, with_fuse};

g_lang::g! {
    #![g(export)]

    struct span { size_t first; size_t last; };
    struct copies { size_t index; size_t n; };
    struct own_span { size_t index; span source; };

    union edit {
        size_t insert_one;
        copies insert_copies;
        own_span insert_own;
        size_t erase_one;
        span erase_span;
        size_t resize_default;
        size_t resize_with_front;
        span assign_own;
        size_t assign_copies;
        bool assign_to_itself;
        bool clear_all;
        size_t push_at_front;
        size_t push_at_back;
        size_t pop_at_front;
        size_t pop_at_back;
    };
}

/// Elements of an empty sequence cannot be named, so such a sequence only grows.
fn random_edit(random: &mut Random, length: usize) -> edit {
    let (index, n, (first, last)) = (
        random.below(length + 1),
        random.below(40),
        random.span(length),
    );
    match random.below(if length == 0 { 6 } else { 16 }) {
        0 => edit::insert_one(index),
        1 => edit::insert_copies(copies { index, n }),
        2 => edit::insert_own(own_span {
            index,
            source: span {
                first,
                last: last.min(first + n),
            },
        }),
        3 => edit::push_at_front(n),
        4 => edit::push_at_back(n),
        5 => edit::resize_default(index + n),
        6 | 7 => edit::erase_one(index % length),
        8 => edit::erase_span(span { first, last }),
        9 => edit::resize_with_front(index + n),
        10 => edit::assign_to_itself(true),
        11 | 12 => edit::pop_at_front(n.min(length)),
        13 | 14 => edit::pop_at_back(n.min(length)),
        _ if n < 20 => edit::assign_own(span { first, last }),
        _ if n < 30 => edit::assign_copies(index),
        _ => edit::clear_all(true),
    }
}

/// New elements count up from `number`. Gives the index of the iterator that the edit returns, if
/// any.
fn apply_to_vec(change: &edit, number: i32, v: &mut Vec<i32>) -> usize {
    let mut replace = |first, last, with: Vec<i32>| {
        v.splice(first..last, with);
        first
    };
    match *change {
        edit::insert_one(index) => return replace(index, index, vec![number]),
        edit::insert_copies(copies { index, n }) => return replace(index, index, vec![number; n]),
        edit::erase_one(index) => return replace(index, index + 1, vec![]),
        edit::erase_span(span { first, last }) => return replace(first, last, vec![]),
        edit::insert_own(own_span {
            index,
            source: span { first, last },
        }) => {
            v.splice(index..index, v[first..last].to_vec());
            return index;
        }
        edit::resize_default(n) => v.resize(n, 0),
        edit::resize_with_front(n) => v.resize(n, v[0]),
        edit::assign_own(span { first, last }) => *v = v[first..last].to_vec(),
        edit::assign_copies(n) => *v = vec![v[0]; n],
        edit::assign_to_itself(_) => {}
        edit::clear_all(_) => v.clear(),
        edit::push_at_front(n) => (number..).take(n).for_each(|number| v.insert(0, number)),
        edit::push_at_back(n) => v.extend((number..).take(n)),
        edit::pop_at_front(n) => drop(v.drain(..n)),
        edit::pop_at_back(n) => v.truncate(v.len() - n),
    }
    0
}

/// The functions in braces stand in for the operations that a sequence lacks.
macro_rules! edits_of {
    ($sequence:ident, $rust:ident, { $($stand_ins:tt)* }) => {
        mod $sequence {
            use super::*;
            use crate::support::Item;

            g_lang::g! {
                // Rust counts in `usize`, and every count here is small.
                #![g(allow(narrowing, signs))]
                use crate::edits;
                use crate::support;

                private:
                type S = $sequence<Item>;
                $($stand_ins)*
                fun index_of(MutableRange<S>.mutable_iterator position, S! s) -> size_t@ {
                    return distance(begin(s), position);
                }

                public:
                fun apply(edit e, int number, S! s) -> size_t@ {
                    switch (e) {
                        case insert_one:
                            return index_of(insert(nth(s, e.insert_one), item(number), s), s);
                        case insert_copies:
                            let position = @Range<S>.iterator(nth(s, e.insert_copies.index));
                            return index_of(
                                insert(position, e.insert_copies.n, item(number), s), s
                            );
                        case insert_own:
                            let& own = e.insert_own.source;
                            let position = nth(s, e.insert_own.index);
                            return index_of(
                                insert(position, nth(s, own.first), nth(s, own.last), s), s
                            );
                        case erase_one: return index_of(erase(nth(s, e.erase_one), s), s);
                        case erase_span:
                            let& doomed = e.erase_span;
                            return index_of(erase(nth(s, doomed.first), nth(s, doomed.last), s), s);
                        case resize_default: resize(e.resize_default, s); break;
                        case resize_with_front: resize(e.resize_with_front, front(s), s); break;
                        case assign_own:
                            assign(nth(s, e.assign_own.first), nth(s, e.assign_own.last), s);
                            break;
                        case assign_copies: assign(e.assign_copies, front(s), s); break;
                        case assign_to_itself: s = s; break;
                        case clear_all: clear(s); break;
                        case push_at_front:
                            for (let k = 0; k < e.push_at_front; ++k) {
                                push_front(item(number + k), s);
                            }
                            break;
                        case push_at_back:
                            for (let k = 0; k < e.push_at_back; ++k) push_back(item(number + k), s);
                            break;
                        case pop_at_front:
                            for (let k = 0; k < e.pop_at_front; ++k) pop_front(s);
                            break;
                        case pop_at_back:
                            for (let k = 0; k < e.pop_at_back; ++k) pop_back(s);
                            break;
                    }
                    return 0;
                }

                #[g(safe)]
                fun construct_in_all_ways(S s) {
                    assert(@S(s) == s and @S(@Vec<Item>(s)) == s);
                    assert(@S(3) == @S(3, item(0)) and size(@S(3)) == 3 and empty(@S(0)));
                }

                /// One bit for each operator.
                #[g(safe)]
                fun comparisons(S a, S b) -> int@ {
                    return (a == b) + 2 * (a != b) + 4 * (a < b)
                        + 8 * (a <= b) + 16 * (a > b) + 32 * (a >= b);
                }
            }

            type Sequence = g_stl::$rust<Item>;

            #[test]
            fn edits_match_a_vec() {
                for seed in 0..20 {
                    let (mut random, mut ours, mut expected) = (Random::new(seed), Sequence::new(), Vec::new());
                    for step in 0..100 {
                        let change = random_edit(&mut random, expected.len());
                        let index = unsafe { apply(&change, 100 * step, &mut ours) };
                        assert_eq!(index, apply_to_vec(&change, 100 * step, &mut expected), "seed {seed}");
                        assert_eq!(numbers(&ours), expected, "seed {seed}, step {step}");
                        assert_eq!(live_items(), expected.len());
                    }
                }
            }

            #[test]
            fn an_edit_that_panics_loses_no_element() {
                let (mut random, mut ours, mut panics) = (Random::new(1), Sequence::new(), 0);
                for step in 0..2000 {
                    let change = random_edit(&mut random, ours.len());
                    let work = || _ = unsafe { apply(&change, step, &mut ours) };
                    panics += !with_fuse(random.below(30), work) as i32;
                    assert_eq!(live_items(), numbers(&ours).len());
                }
                assert!(panics > 200);
            }

            #[test]
            fn constructors_and_destructors_that_panic_leak_nothing() {
                for length in [0, 1, 20] {
                    let ours: Sequence = items(&Random::new(2).numbers(length, 9));
                    let mut fuse = 0;
                    while !with_fuse(fuse, || construct_in_all_ways(&ours)) {
                        assert_eq!(live_items(), length);
                        fuse += 1;
                    }
                    assert!(fuse > 6 * length);
                }
            }

            #[test]
            fn comparisons_match_a_vec() {
                let mut random = Random::new(3);
                for round in 0..200 {
                    let (a, b) = (random.numbers(round % 4, 2), random.numbers(round / 4 % 4, 2));
                    let answers = [a == b, a != b, a < b, a <= b, a > b, a >= b];
                    let expected = answers.iter().rfold(0, |bits, answer| 2 * bits + *answer as i32);
                    assert_eq!(comparisons(&items(&a), &items(&b)), expected, "{a:?} {b:?}");
                }
            }
        }
    };
}

edits_of!(vector, Vector, {
    fun push_front(Item@ x, S! s) { insert(begin(s), move(x), s); }
    fun pop_front(S! s) { erase(begin(s), s); shrink_to_fit(s); }
});
edits_of!(deque, Deque, {});
edits_of!(list, List, {});
edits_of!(slist, Slist, {
    fun push_back(Item@ x, S! s) {
        if (empty(s)) push_front(move(x), s);
        else insert_after(previous(end(s), s), move(x), s);
    }

    fun pop_back(S! s) {
        if (size(s) == 1) pop_front(s);
        else erase_after(nth(s, size(s) - 2), s);
    }
});
