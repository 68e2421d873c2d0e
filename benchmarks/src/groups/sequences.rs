//! `vector`, `deque`, `list`, `priority_queue` and the iterator adaptors.

use crate::cpp::Program;
use crate::harness::{Bench, Side};
use crate::inputs::random_ints;
use std::collections::{BinaryHeap, LinkedList, VecDeque};

const COUNT: usize = 1_000_000;
/// Few enough to stay in the cache, so that indexing is timed and not memory.
const INDEXED: usize = 50_000;
const BACKLOG: usize = 1_000;
const INSERTIONS: usize = 20_000;

g_lang::g! {
    use g_stl;

    private:

    let backlog = 1000;
    let insertions = 20000;

    fun filled<S> where { BackInsertionSequence<S>, Range<S>.value == int } (slice<int> values) -> S@ {
        let sequence = @S();
        for (let value : values) push_back(value, sequence);
        return sequence;
    }

    fun total<R> where { Range<R>, Range<R>.value == int } (R range) -> long@ {
        let sum = @long(0);
        for (let value : range) sum += value;
        return sum;
    }

    /// Each element is also an index.
    fun gathered<C> where { RandomAccessContainer<C>, Range<C>.value == int } (C container) -> long@ {
        let sum = @long(0);
        for (let pass = 0; pass < 20; ++pass)
            for (let i = 0; i < size(container); ++i) sum += container[container[i] ^ pass % 16];
        return sum;
    }

    #[unsafe(trusted)]
    fun inserted<S> where { Sequence<S>, Range<S>.value == int,
        RandomAccessIterator<MutableRange<S>.mutable_iterator>,
        difference_of<MutableRange<S>.mutable_iterator> == ptrdiff_t
    } (slice<int> values) -> long@ {
        let sequence = @S();
        for (let i = 0; i < insertions; ++i)
            insert(begin(sequence) + values[i] % (i + 1), values[i], sequence);
        return *(begin(sequence) + insertions / 2);
    }

    public:

    fun vector_push(slice<int> values) -> long@ { return back(filled<|vector<int>|>(values)); }
    fun vector_index(vector<int> v) -> long@ { return gathered(v); }
    fun vector_insert(slice<int> values) -> long@ { return inserted<|vector<int>|>(values); }

    fun deque_push(slice<int> values) -> long@ { return back(filled<|deque<int>|>(values)); }
    fun deque_walk(deque<int> d) -> long@ { return total(d); }
    fun deque_accumulate(deque<int> d) -> long@ { return accumulate(d, @long(0)); }
    fun deque_index(deque<int> d) -> long@ { return gathered(d); }
    fun deque_insert(slice<int> values) -> long@ { return inserted<|deque<int>|>(values); }

    fun deque_queue(slice<int> values) -> long@ {
        let waiting = @deque<int>(backlog);
        let sum = @long(0);
        for (let value : values) {
            push_back(value, waiting);
            sum += front(waiting);
            pop_front(waiting);
        }
        return sum;
    }

    fun list_push(slice<int> values) -> long@ { return back(filled<|list<int>|>(values)); }
    fun list_walk(list<int> l) -> long@ { return total(l); }
    fun list_sort(list<int>! l) -> long@ { sort(l); return back(l); }

    fun heap_push_pop(slice<int> values) -> long@ {
        let heap = @priority_queue<int>();
        for (let value : values) push(value, heap);
        let sum = @long(0);
        for (; not empty(heap); pop(heap)) sum += top(heap) ^ size(heap);
        return sum;
    }

    #[unsafe(trusted)]
    fun transformed_twice(slice<int> values) -> long@ {
        let mix = fun(int n): n ^ n >> 3;
        let widen = fun(int n): @long(n) + 1;
        return accumulate(
            make_transform_iterator(make_transform_iterator(rbegin(values), mix), widen),
            make_transform_iterator(make_transform_iterator(rend(values), mix), widen),
            @long(0));
    }

    #[unsafe(trusted)]
    fun filtered_and_transformed(slice<int> values) -> long@ {
        let is_even = fun(int n): n % 2 == 0;
        let square = fun(int n): @long(n) * n;
        let first = make_filter_iterator(rbegin(values), rend(values), is_even);
        let last = make_filter_iterator(rend(values), rend(values), is_even);
        return accumulate(
            make_transform_iterator(first, square), make_transform_iterator(last, square), @long(0));
    }
}

/// Work on a container `C` of the values, which is made beforehand.
fn side<'a, C: FromIterator<i32> + 'a>(
    name: &'static str,
    values: &'a [i32],
    work: fn(&mut C) -> i64,
) -> Side<'a> {
    Side::new(
        name,
        || values.iter().copied().collect(),
        work,
        |_, result| result as u64,
    )
}

fn sum<'a>(values: impl IntoIterator<Item = &'a i32>) -> i64 {
    values.into_iter().map(|value| i64::from(*value)).sum()
}

fn gather(container: &impl std::ops::Index<usize, Output = i32>) -> i64 {
    (0..20)
        .map(|pass| sum((0..INDEXED).map(|i| &container[container[i] as usize ^ (pass % 16)])))
        .sum()
}

fn pushed<C: Default>(values: &[i32], push: impl Fn(&mut C, i32)) -> C {
    let mut container = C::default();
    values.iter().for_each(|value| push(&mut container, *value));
    container
}

fn inserted<C: Default>(values: &[i32], insert: impl Fn(&mut C, usize, i32)) -> C {
    let mut container = C::default();
    (0..INSERTIONS).for_each(|i| insert(&mut container, values[i] as usize % (i + 1), values[i]));
    container
}

fn std_queue(values: &[i32]) -> i64 {
    let mut waiting = VecDeque::from(vec![0; BACKLOG]);
    let served = values.iter().filter_map(|value| {
        waiting.push_back(*value);
        waiting.pop_front()
    });
    served.map(i64::from).sum()
}

fn std_heap(values: &[i32]) -> i64 {
    let mut heap = pushed(values, BinaryHeap::push);
    (1..=values.len() as i32)
        .rev()
        .filter_map(|size| Some(i64::from(heap.pop()? ^ size)))
        .sum()
}

pub fn rows(bench: &mut Bench) {
    let (values, cpp) = (&random_ints(COUNT, COUNT as u64), Program::new("sequences"));
    let indices = &random_ints(INDEXED, INDEXED as u64);
    let on_slice = |name, work: fn(&[i32]) -> i64| {
        Side::new(
            name,
            || values.as_slice(),
            move |values| work(values),
            |_, result| result as u64,
        )
    };
    let mut row = |name: &str, case, ours, rust: Option<Side>| {
        bench.row(
            name,
            [ours, cpp.side("libstdc++", case).target(1.0)]
                .into_iter()
                .chain(rust),
        );
    };
    let from_slice = |ours, rust| (on_slice("G", ours), Some(on_slice("Rust std", rust)));
    let rows = [
        (
            "vector: push_back, 1M ints",
            "vector_push",
            from_slice(vector_push, |values| {
                pushed(values, Vec::push)[COUNT - 1].into()
            }),
        ),
        (
            "vector: index at random, 50K ints 20 times",
            "vector_index",
            (
                side("G", indices, |v| vector_index(v)),
                Some(side::<Vec<_>>("Rust std", indices, |v| gather(v))),
            ),
        ),
        (
            "vector: insert at random, 20K ints",
            "vector_insert",
            from_slice(vector_insert, |values| {
                inserted(values, Vec::insert)[INSERTIONS / 2].into()
            }),
        ),
        (
            "deque: push_back, 1M ints",
            "deque_push",
            from_slice(deque_push, |values| {
                pushed(values, VecDeque::push_back)[COUNT - 1].into()
            }),
        ),
        (
            "deque: as a queue, 1M ints",
            "deque_queue",
            from_slice(deque_queue, std_queue),
        ),
        (
            "deque: sum, 1M ints",
            "deque_walk",
            (
                side("G", values, |d| deque_walk(d)),
                Some(side::<VecDeque<_>>("Rust std", values, |d| sum(&*d))),
            ),
        ),
        (
            "deque: accumulate, 1M ints",
            "deque_walk",
            (
                side("G", values, |d| deque_accumulate(d)),
                Some(side::<VecDeque<_>>("Rust std", values, |d| sum(&*d))),
            ),
        ),
        (
            "deque: index at random, 50K ints 20 times",
            "deque_index",
            (
                side("G", indices, |d| deque_index(d)),
                Some(side::<VecDeque<_>>("Rust std", indices, |d| gather(d))),
            ),
        ),
        (
            "deque: insert at random, 20K ints",
            "deque_insert",
            from_slice(deque_insert, |values| {
                inserted(values, VecDeque::insert)[INSERTIONS / 2].into()
            }),
        ),
        (
            "list: push_back and destroy, 1M ints",
            "list_push",
            from_slice(list_push, |values| {
                sum(pushed(values, LinkedList::push_back).back())
            }),
        ),
        (
            "list: sum, 1M ints",
            "list_walk",
            (
                side("G", values, |l| list_walk(l)),
                Some(side::<LinkedList<_>>("Rust std", values, |l| sum(&*l))),
            ),
        ),
        (
            "list: sort, 100K ints",
            "list_sort",
            (side("G", &values[..COUNT / 10], list_sort), None),
        ),
        (
            "priority_queue: push and pop, 1M ints",
            "heap",
            from_slice(heap_push_pop, std_heap),
        ),
    ];
    for (name, case, (ours, rust)) in rows {
        row(name, case, ours, rust);
    }
    let by_hand: fn(&[i32]) -> i64 =
        |values| values.iter().rev().map(|n| i64::from(n ^ n >> 3) + 1).sum();
    bench.row(
        "accumulate through two transform iterators and a reverse one, 1M ints",
        [
            on_slice("G", transformed_twice),
            on_slice("Rust loop", by_hand).target(1.05),
        ],
    );
    let by_hand: fn(&[i32]) -> i64 = |values| {
        values
            .iter()
            .rev()
            .filter(|n| *n % 2 == 0)
            .map(|n| i64::from(*n).pow(2))
            .sum()
    };
    bench.row(
        "accumulate through transform, filter and reverse iterators, 1M ints",
        [
            on_slice("G", filtered_and_transformed),
            on_slice("Rust loop", by_hand).target(1.05),
            cpp.side("libstdc++", "views"),
        ],
    );
}
