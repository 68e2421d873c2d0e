//! The sequences as Rust sees them, and Rust's as G sees them. Nothing here is unsafe.

use crate::support::{Item, items, live_items};
use g_stl::{Deque, List, Queue, Slist, Stack, Vector};
use std::collections::HashSet;

g_lang::g! {
    use g_stl;

    fun doubled(Vec<int>! numbers) -> list<int>@ {
        let before = @list<int>(numbers);
        for (let! n : numbers) n *= 2;
        push_back(numbers[0], numbers);
        numbers = numbers;
        return before;
    }

    fun blanks(int n) -> Vec<String>@ { return @Vec<String>(n); }

    fun last_byte(String text) -> char@ { return back(@deque<char>(text)); }

    fun zero(slice<int>! numbers) { for (let! n : numbers) n = 0; }

    /// Arguments come from the containers that take them, and range forms meet the containers' own
    /// overloads.
    fun mix_containers_and_range_forms() {
        let table = @vector<vector<int>>(2, @vector<int>(2, 0));
        table[0][1] = table[1][0] + 1;
        swap(table[0], table[1]);
        push_back(table[1], table);
        sort(table, greater);
        assert(table[1][1] == 1 and find(table[2], 1) == end(table[2]));

        let numbers = @list<int>(table[0]);
        push_front(back(numbers), numbers);
        sort(numbers);
        unique(numbers);
        reverse(numbers);
        assert(size(numbers) == 2 and front(numbers) == 1 and accumulate(numbers, 0) == 1);

        let words = @deque<string>(1, @string("ba"));
        push_front(words[0], words);
        sort(words[1]);
        assert(find(words[0], 'a') == 1 and count(words, @string("ab")) == 1);
    }

    private:

    fun refill<S> where { BackInsertionSequence<S>, Range<S>.value == int } (S! s) {
        assign(2, front(s), s);
        push_back(size(s), s);
    }

    public:

    fun refill_both(Vec<int>! a, vector<int>! b) {
        refill(a);
        refill(b);
    }
}

macro_rules! behaves_as_a_collection {
    ($($name:ident: $sequence:ident),*) => {$(
        #[test]
        fn $name() {
            let mut ours = $sequence::from(vec![1, 2]);
            ours.extend([3, 4]);
            ours.iter_mut().for_each(|number| *number *= 10);
            assert_eq!((format!("{ours:?}"), ours.iter().len()), ("[10, 20, 30, 40]".into(), 4));
            assert_eq!(HashSet::from([ours.clone(), ours.clone(), $sequence::default()]).len(), 2);
            assert_eq!(std::thread::spawn(move || Vec::from(ours)).join().unwrap(), [10, 20, 30, 40]);

            let mut rest = items::<$sequence<Item>>(&[1, 2, 3]).into_iter();
            assert_eq!(rest.next().map(|item| item.number()), Some(1));
            assert_eq!(live_items(), 2);
        }
    )*};
}

behaves_as_a_collection!(vector: Vector, deque: Deque, list: List, slist: Slist, stack: Stack, queue: Queue);

#[test]
fn iterators_meet_in_the_middle() {
    let list = List::from([1, 2, 3]);
    let mut iter = list.iter();
    assert_eq!(
        [iter.next_back(), iter.next(), iter.next_back(), iter.next()],
        [Some(&3), Some(&1), Some(&2), None]
    );
    let mut deque: Deque<i32> = (0..2000).collect();
    deque[1999] = -1;
    assert!(deque.iter().rev().copied().eq((0..1999).chain([-1]).rev()));
}

#[test]
fn containers_and_range_forms_are_safe() {
    mix_containers_and_range_forms();
}

#[test]
fn a_vec_is_made_from_a_size() {
    assert_eq!(blanks(2), ["", ""]);
    assert!(blanks(0).is_empty());
    assert!(std::panic::catch_unwind(|| blanks(-1)).is_err());
}

#[test]
fn a_vector_is_a_slice() {
    let mut vector = Vector::from([1, 2, 3]);
    zero(&mut vector[1..]);
    assert_eq!(*vector, [1, 0, 0]);
}

#[test]
fn vec_and_string_are_containers() {
    let (mut numbers, mut vector) = (vec![1, 2], Vector::from([7]));
    assert_eq!(doubled(&mut numbers), List::from([1, 2]));
    assert_eq!(numbers, [2, 4, 2]);
    refill_both(&mut numbers, &mut vector);
    assert_eq!(
        (&numbers[..], &vector[..]),
        (&[2, 2, 2][..], &[7, 7, 2][..])
    );
    assert_eq!(last_byte("abc"), b'c');
}
