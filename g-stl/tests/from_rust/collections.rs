//! Rust's collections, iterators and strings, as G's algorithms take them.
#![forbid(unsafe_code)]

use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};

#[derive(Debug, PartialEq, PartialOrd)]
pub struct Unique(pub i32);

g_lang::g! {
    use g_stl;

    #[g(traits(PartialOrd))]
    extern type Unique = crate::collections::Unique;
    extern fun number(Unique x) -> int@ { x.0 }

    fun word_counts(str text) -> HashMap<str, int>@ {
        let counts = @HashMap<str, int>();
        for (let line : lines(text)) {
            for (let word : words(line)) ++counts[word];
        }
        return counts;
    }

    fun total_length(BTreeMap<String, int> counts) -> int@ {
        let total = 0;
        for (let entry : counts) total += size(entry.first) * entry.second;
        return total;
    }

    fun edited(BTreeMap<String, int>! m) -> (bool, Option<int>, Option<int>, int)@ {
        m["new"] += 2;
        let is_new = emplace(@String("new"), 9, m);
        let erased = erase(@String("old"), m);
        return @(bool, Option<int>, Option<int>, int)(is_new, lookup("new", m), lookup("old", m), erased);
    }

    fun sum_of_values(HashMap<int, Unique> m) -> int@ {
        return accumulate(transformed(values(m), number), 0);
    }

    fun odd_keys(HashSet<int> keys) -> BTreeSet<int>@ {
        return collect<|BTreeSet<int>|>(filtered(keys, fun(int key): key % 2 != 0));
    }

    fun least_key(BTreeSet<int> keys) -> int@ { return min(keys); }

    fun sort_ring(VecDeque<Unique>! ring) { sort(ring); }

    fun add_all_to_each(VecDeque<int>! ring) {
        for (let! x : ring) {
            for (let! y : ring) ++y;
            x += front(ring);
        }
    }

    fun rotate_ring(VecDeque<int>! ring) -> long@ {
        push_back(take_front(ring), ring);
        return accumulate(ring, 0L) * 100 + ring[0];
    }

    fun sort_everywhere(Vec<Unique>@ xs) -> Vec<Unique>@ {
        let queue = @deque<Unique>();
        while (not empty(xs)) push_back(take_back(xs), queue);
        stable_sort(queue);
        let heap = @vector<Unique>();
        while (not empty(queue)) push_back(take_front(queue), heap);
        make_heap(heap);
        sort_heap(heap);
        while (not empty(heap)) push_back(take_back(heap), xs);
        reverse(xs);
        return xs;
    }

    fun even_squares<I> where { Iterator<I>, Iterator<I>.item == int } (I@ xs) -> Vec<int>@ {
        let evens = filtered(move(xs), fun(int x): x % 2 == 0);
        return collect<|Vec<int>|>(taken(transformed(move(evens), fun(int x): x * x), 3));
    }

    fun ends<I> where { Iterator<I>, Clone<I>, Iterator<I>.item == int } (I xs) -> (int, int, int)@ {
        return @(int, int, int)(min(xs), max(xs), size(@vector<int>(xs)) - size(collect<|set<int>|>(xs)));
    }

    fun fields(str line) -> Vec<Option<int>>@ {
        let numbers = transformed(split(line, ','), fun(str field): parse_int(trimmed(field)));
        return collect<|Vec<Option<int>>|>(numbers);
    }

    type Numbers = view_items<ascending_numbers<int>>;
    fun up_to(int n) -> Numbers@ { return into_items(numbers(0, n)); }

    fun places(slice<int> sorted, int x) -> (int, int, Option<int>, Option<int>)@ {
        type Places = (int, int, Option<int>, Option<int>);
        return @Places(lower_position(sorted, x), upper_position(sorted, x),
                       sorted_position(sorted, x), position_of(sorted, x));
    }

    fun extremes(slice<Unique> xs) -> (Option<int>, Option<int>)@ {
        return @(Option<int>, Option<int>)(min_position(xs), max_position(xs));
    }

    fun distinct<T> where { Clone<T>, Ord<T> } (slice<T> xs) -> Vec<T>@ {
        return @Vec<T>(@set<T>(xs));
    }
}

#[test]
fn a_hash_map_takes_keys_that_borrow() {
    let text = String::from("to be\r\n\n or  to");
    let expected = HashMap::from([("to", 2), ("be", 1), ("or", 1)]);
    assert_eq!(word_counts(&text), expected);
}

#[test]
fn a_map_is_read_and_changed_where_it_stands() {
    let mut map = BTreeMap::from([("old".to_owned(), 5), ("a".to_owned(), 1)]);
    assert_eq!(total_length(&map), 16);
    assert_eq!(edited(&mut map), (false, Some(2), None, 1));
    assert!(map.keys().eq(["a", "new"]));
}

#[test]
fn the_values_of_a_map_need_no_copy() {
    let map = HashMap::from([(1, Unique(10)), (2, Unique(20))]);
    assert_eq!(sum_of_values(&map), 30);
    assert_eq!(sum_of_values(&HashMap::new()), 0);
}

#[test]
fn sets_are_ranges_and_targets() {
    let odd = odd_keys(&(2..8).collect());
    assert_eq!(odd, BTreeSet::from([3, 5, 7]));
    assert_eq!(least_key(&odd), 3);
}

#[test]
fn a_ring_is_sorted_across_its_seam() {
    let mut ring = VecDeque::with_capacity(4);
    ring.extend([Unique(2), Unique(4)]);
    ring.push_front(Unique(3));
    ring.push_front(Unique(9));
    assert!(!ring.as_slices().1.is_empty());
    sort_ring(&mut ring);
    assert_eq!(ring, [2, 3, 4, 9].map(Unique));
    assert_eq!(rotate_ring(&mut VecDeque::from([1, 2, 3])), 602);
}

#[test]
fn two_loops_can_write_one_ring() {
    let mut ring = VecDeque::with_capacity(2);
    add_all_to_each(&mut ring);
    ring.push_back(20);
    ring.push_front(10);
    add_all_to_each(&mut ring);
    assert_eq!(ring, [23, 45]);
}

#[test]
fn what_only_moves_elements_needs_no_copy() {
    let sorted = sort_everywhere([3, 1, 4, 2].map(Unique).into());
    assert_eq!(sorted, [1, 2, 3, 4].map(Unique));
}

#[test]
fn a_view_reads_no_more_of_an_iterator_than_it_needs() {
    let mut numbers = 1..;
    assert_eq!(even_squares(&mut numbers), [4, 16, 36]);
    assert_eq!(numbers.next(), Some(7));
}

#[test]
fn an_iterator_stands_where_a_range_can() {
    assert_eq!(ends(&[3, 9, 1, 3].into_iter()), (1, 9, 1));
}

#[test]
fn a_line_is_split_and_parsed() {
    assert_eq!(fields("1, 22,,x"), [Some(1), Some(22), None, None]);
}

#[test]
fn a_view_goes_back_to_rust_as_an_iterator() {
    let mut numbers = up_to(3);
    assert!(numbers.by_ref().eq([0, 1, 2]));
    assert_eq!(numbers.next(), None);
}

#[test]
fn positions_agree_with_rusts_searches() {
    for length in 0..20 {
        let sorted: Vec<i32> = (0..length).map(|n| n / 3 * 2).collect();
        for x in -1..15 {
            let lower = sorted.partition_point(|y| *y < x) as i32;
            let upper = sorted.partition_point(|y| *y <= x) as i32;
            let found = (lower < upper).then_some(lower);
            assert_eq!(places(&sorted, x), (lower, upper, found, found));
        }
    }
    assert_eq!(extremes(&[2, 1, 3, 1, 3].map(Unique)), (Some(1), Some(2)));
    assert_eq!(extremes(&[]), (None, None));
}

#[test]
fn clone_and_ord_are_all_that_a_set_needs() {
    let text = String::from("b a b");
    let words: Vec<&str> = text.split(' ').collect();
    assert_eq!(distinct(&words), ["a", "b"]);
}
