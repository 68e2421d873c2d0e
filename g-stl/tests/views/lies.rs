//! Iterators and tests that break their promises. valgrind sees that a view stays in its memory.

use std::cell::Cell;

/// It misstates its length, and goes on after it has ended.
#[derive(Clone)]
struct Liar {
    asked: usize,
    stated: usize,
}

impl Iterator for Liar {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        self.asked += 1;
        (!self.asked.is_multiple_of(6)).then(|| self.asked.to_string())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.stated, Some(self.stated))
    }
}

g_lang::g! {
    use g_stl;

    #[g(safe)]
    fun sizes_from<I> where { Iterator<I>, Clone<I>, Iterator<I>.item == String }
    (I items, Vec<String> others) -> [int; 6]@ {
        return @[int; 6](
            size(@vector<String>(@I(items))),
            size(collect<|Vec<String>|>(taken(viewed(@I(items)), 9))),
            size(collect<|Vec<String>|>(dropped(viewed(@I(items)), 2))),
            size(collect<|deque<String>|>(chained(viewed(@I(items)), viewed(others)))),
            size(collect<|vector<pair<String, String>>|>(zipped(viewed(others), viewed(@I(items))))),
            size(collect<|vector<pair<int, String>>|>(enumerated(viewed(@I(items)))))
        );
    }

    /// Both views count the elements that pass, and then read them again.
    #[g(safe)]
    fun read_twice(Vec<String> texts, fun(String) -> bool@ test) -> int@ {
        let last = collect<|Vec<String>|>(reversed(taken(filtered(texts, test), 3)));
        let pairs = reversed(zipped(filtered(texts, test), viewed(texts)));
        return size(last) + size(collect<|vector<pair<String, String>>|>(move(pairs)));
    }
}

fn texts() -> Vec<String> {
    Vec::from_iter((0..8).map(|n| n.to_string()))
}

#[test]
fn an_iterator_ends_at_its_first_none_whatever_it_states() {
    for stated in [0, 1, 100, usize::MAX] {
        let sizes = sizes_from(&Liar { asked: 0, stated }, &texts());
        assert_eq!(sizes, [5, 5, 3, 13, 5, 5]);
    }
}

#[test]
fn a_test_may_change_its_mind() {
    for turn in 0..32 {
        for passes_at_first in [false, true] {
            let asked = Cell::new(0);
            let test = |_: &str| (asked.replace(asked.get() + 1) < turn) == passes_at_first;
            assert!(read_twice(&texts(), test) <= 16);
        }
    }
}
