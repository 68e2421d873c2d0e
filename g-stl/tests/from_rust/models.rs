//! `Native`, the combinators, and models as the traits of Rust's collections.

use crate::{CaseBlind, HashOfLetters, SameLetters, words};
use g_stl::{HashedBy, Native, OrderedBy, Reversed, by_key, comparator, reversed, then};
use std::collections::{BTreeMap, BinaryHeap, HashMap, HashSet};
use std::time::Duration;

g_lang::g! {
    use g_stl;

    fun blend<T>
    where { Regular<T>, DefaultConstructible<T>, Addable<T>, Subtractable<T>, Multipliable<T>,
            Dividable<T>, Modular<T>, Negatable<T> }
    (T a, T b) -> T@ {
        let result = @T();
        result = -(a * b);
        result += a / b - a % b;
        return result + a;
    }

    fun native_hash<T> where { Hashable<T> } (T value) -> size_t@ { return hash(value); }
}

#[test]
fn native_serves_the_basic_concepts() {
    let n = Native;
    assert_eq!(blend(&17, &5, n, n, n, n, n, n, n, n), -85 + 3 - 2 + 17);
}

#[test]
fn native_sorts_numbers_and_other_values_alike() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut numbers: Vec<u32> = (0..3000).map(|_| random.u32(..)).collect();
    let mut times: Vec<_> = numbers
        .iter()
        .map(|n| Duration::from_secs((*n).into()))
        .collect();
    g_stl::sort(&mut numbers, Native);
    g_stl::sort(&mut times, Native);
    assert!(numbers.is_sorted());
    assert!(times.iter().map(|time| time.as_secs() as u32).eq(numbers));

    let mut options = [Some(f32::NAN), Some(2.0), None, Some(1.0)];
    g_stl::stable_sort(&mut options, Native);
    assert_eq!(
        format!("{options:?}"),
        "[None, Some(1.0), Some(2.0), Some(NaN)]"
    );
}

#[test]
fn a_reversed_model_does_not_take_the_fast_path() {
    let mut numbers: Vec<i32> = (0..1000).map(|n| n * 7 % 1000).collect();
    g_stl::sort(&mut numbers, reversed(Native));
    assert!(numbers.into_iter().eq((0..1000).rev()));
}

#[test]
fn models_combine() {
    let mut xs = words("bb a B Aa b aA");
    let longest_first = by_key!(|word: &String| word.len(), reversed(Native));
    g_stl::sort(&mut xs, then(then(longest_first, CaseBlind), Native));
    assert_eq!(xs, words("Aa aA bb a B b"));
}

#[test]
fn a_model_serves_sort_by() {
    let mut xs = words("b C a");
    xs.sort_by(comparator(CaseBlind));
    assert_eq!(xs, words("a b C"));
    assert!(g_stl::compare(&xs[2], &"c".to_owned(), CaseBlind).is_eq());
}

#[test]
fn ordered_by_keys_a_tree_and_a_heap() {
    type Key = OrderedBy<String, CaseBlind>;
    let mut counts = BTreeMap::<Key, i32>::new();
    for word in words("b A a B b") {
        *counts.entry(word.into()).or_default() += 1;
    }
    assert_eq!(format!("{counts:?}"), r#"{"A": 2, "b": 3}"#);
    assert_eq!(counts.get(Key::from_ref(&"B".to_owned())), Some(&3));

    type Nearest = OrderedBy<f64, Reversed<Native>>;
    let mut heap = BinaryHeap::from([2.0, f64::NAN, 0.5].map(Nearest::new));
    assert_eq!(heap.pop().map(Nearest::into_inner), Some(0.5));

    let by_length = by_key!(|word: &String| word.len());
    let keys = words("bb a")
        .into_iter()
        .map(|word| OrderedBy::with(word, by_length));
    assert_eq!(*keys.min().unwrap(), "a");
}

#[test]
fn hashed_by_keys_a_table() {
    type Key = HashedBy<String, HashOfLetters, SameLetters>;
    let indices: HashMap<Key, usize> = words("one TWO One")
        .into_iter()
        .map(Key::new)
        .zip(0..)
        .collect();
    assert_eq!(indices.len(), 2);
    assert_eq!(indices[Key::from_ref(&"ONE".to_owned())], 2);
}

#[test]
fn native_hashes_tell_similar_values_apart() {
    let hash = |bytes: Vec<u8>| native_hash(&bytes, Native);
    let hashes: HashSet<usize> = (0..40).map(|n| hash(vec![0; n])).collect();
    assert_eq!(hashes.len(), 40);
}
