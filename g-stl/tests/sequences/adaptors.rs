//! `stack`, `queue` and `priority_queue`, and the ends of a `deque`.

use crate::support::{Item, Random, burn_fuse, live_items, numbers, with_fuse};
use std::collections::{BinaryHeap, VecDeque};

g_lang::g! {
    use crate::support;

    struct adaptors { stack<int> newest; queue<int> oldest; priority_queue<int> greatest; };

    fun no_numbers() -> adaptors@ { return @adaptors(); }

    fun push_on_all(int n, adaptors! all) {
        push(n, all.newest);
        push(n, all.oldest);
        push(n, all.greatest);
    }

    fun pop_from_all(adaptors! all) -> Vec<int>@ {
        let next = @Vec<int>();
        push_back(top(all.newest), next);
        push_back(front(all.oldest), next);
        push_back(back(all.oldest), next);
        push_back(top(all.greatest), next);
        pop(all.newest);
        pop(all.oldest);
        pop(all.greatest);
        return next;
    }

    fun queue_by(relation<Item> less) -> priority_queue<Item>@ {
        return @priority_queue<Item>(less);
    }

    private:

    fun descending_queue(vector<int> numbers) -> priority_queue<int>@ {
        model LessThanComparable<int> {
            fun operator<(int a, int b) -> bool@ { return b - a < @long(0); }
        };
        return @priority_queue<int>(numbers);
    }

    fun copied<T> where { CopyConstructible<T> } (T x) -> T@ { return x; }

    public:

    fun keep_orderings() {
        let numbers = @vector<int>(3, 5);
        numbers[1] = 7;
        let built = descending_queue(numbers);
        let copy = built;
        let constructed = @priority_queue<int>(built);
        let generic = copied(built);
        let assigned = @priority_queue<int>();
        assigned = built;
        for (let q = 0; q < 4; ++q) {
            let! queue = q == 0 ? copy : q == 1 ? constructed : q == 2 ? generic : assigned;
            push(2, queue);
            assert(take_top(queue) == 2 and top(queue) == 5 and size(queue) == 3);
        }
        assert(top(@priority_queue<int>(numbers)) == 7);
        assert(top(@priority_queue<int>(numbers, fun(int a, int b): a > b)) == 5);
    }

    fun compare_adaptors() {
        let s = @stack<int>(@vector<int>(2, 1));
        let t = s;
        assert(s == t and hash(s) == hash(t));
        top(t) = 2;
        assert(s < t and s != t and hash(s) != hash(t) and has_digits(t, "12"));
        let q = @queue<int>(t);
        assert(q > @queue<int>() and front(q) == 1 and back(q) == 2);
    }

    /// References to a deque's elements outlast pushes at both ends.
    fun keep_addresses() {
        let d = @deque<int>(1, 7);
        let first = &d[0];
        for (let k = 0; k < 3000; ++k) { push_back(k, d); push_front(k, d); }
        assert(first == &d[3000] and *first == 7);
        sort(begin(d), end(d));
        shrink_to_fit(d);
        assert(size(d) == 6001 and at(d, 1) == 0 and back(d) == 2999);
    }

    fun push_at(bool at_front, int n, deque<Item>! d) {
        if (at_front) push_front(item(n), d);
        else push_back(item(n), d);
    }

    fun pop_at(bool at_front, deque<Item>! d) -> Item@ {
        let seen = at_front ? front(d) : back(d);
        assert(not empty(d) and seen == (at_front ? take_front(d) : take_back(d)));
        return seen;
    }

    fun is_empty(deque<Item> d) -> bool@ { return empty(d); }

    struct nothing { };
    model Regular<nothing> { };

    fun count_empty_structs() -> int@ {
        let d = @deque<nothing>(@list<nothing>(@vector<nothing>(@Vec<nothing>(1000, @nothing()))));
        erase(begin(d) + 1, begin(d) + 4, d);
        return @int(distance(begin(d), end(d)));
    }
}

#[test]
fn adaptors_match_those_of_std() {
    let (mut random, mut ours) = (Random::new(1), no_numbers());
    let (mut stack, mut queue, mut heap) = (Vec::new(), VecDeque::new(), BinaryHeap::new());
    for step in 0..12_000 {
        if stack.is_empty() || random.below(5) < if step / 4000 == 1 { 1 } else { 3 } {
            let number = random.below(1000) as i32;
            push_on_all(number, &mut ours);
            stack.push(number);
            queue.push_back(number);
            heap.push(number);
        } else {
            let back = queue.back().copied();
            let expected = [stack.pop(), queue.pop_front(), back, heap.pop()];
            assert_eq!(pop_from_all(&mut ours), expected.map(Option::unwrap));
        }
    }
    assert!(ours.oldest.iter().eq(&queue));
    assert_eq!(
        Vec::from(ours.greatest),
        heap.into_sorted_vec().into_iter().rev().collect::<Vec<_>>()
    );
}

#[test]
fn an_ordering_that_panics_loses_no_element() {
    for fuse in 0..60 {
        let mut queue = queue_by(|a, b| {
            burn_fuse();
            a < b
        });
        assert!(!with_fuse(fuse, || queue.extend((0..50).map(Item::new))));
        assert_eq!(live_items(), queue.len());
        assert!(!with_fuse(0, || drop(Vec::from(queue))));
        assert_eq!(live_items(), 0);
    }
}

#[test]
fn a_priority_queue_keeps_its_ordering() {
    keep_orderings();
}

#[test]
fn adaptors_compare_by_their_elements() {
    compare_adaptors();
}

#[test]
fn pushing_moves_no_element_of_a_deque() {
    unsafe { keep_addresses() };
}

/// Steps of half a block often leave an end just between two blocks.
#[test]
fn the_ends_of_a_deque_cross_blocks() {
    for seed in 0..40 {
        let (mut random, mut ours, mut expected) =
            (Random::new(seed), g_stl::Deque::new(), VecDeque::new());
        for step in 0..60 {
            let (at_front, grows) = (random.below(2) == 0, random.below(2) == 0);
            for number in (100 * step..).take(8 * random.below(4)) {
                if grows {
                    push_at(at_front, number, &mut ours);
                    expected.insert(if at_front { 0 } else { expected.len() }, number);
                } else if let Some(number) = if at_front {
                    expected.pop_front()
                } else {
                    expected.pop_back()
                } {
                    assert_eq!(pop_at(at_front, &mut ours).number(), number);
                }
            }
            assert_eq!(
                (is_empty(&ours), numbers(&ours)),
                (expected.is_empty(), expected.clone().into())
            );
        }
    }
}

#[test]
fn elements_can_have_no_size() {
    assert_eq!(unsafe { count_empty_structs() }, 997);
}
