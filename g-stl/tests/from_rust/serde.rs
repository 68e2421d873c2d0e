//! The containers have the serialized forms of Rust's own.

use g_stl::string::string;
use g_stl::utility::pair;
use g_stl::{Deque, List, Queue, Slist, Stack, Vector};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::fmt::Debug;

#[track_caller]
fn check_round_trip<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, json: &str) {
    assert_eq!(serde_json::to_string(&value).unwrap(), json);
    assert_eq!(serde_json::from_str::<T>(json).unwrap(), value);
}

#[test]
fn sequences_are_lists() {
    check_round_trip(Vector::from([1, 2]), "[1,2]");
    check_round_trip(Deque::from([1, 2]), "[1,2]");
    check_round_trip(Slist::from([1, 2]), "[1,2]");
    check_round_trip(Stack::from([1, 2]), "[1,2]");
    check_round_trip(Queue::from([1, 2]), "[1,2]");
    check_round_trip(List::from([Vector::<u8>::new()]), "[[]]");
}

#[test]
fn a_string_is_text_if_it_can_be() {
    let first = string::from("é");
    let second = string::from([0xff, 0]);
    check_round_trip(pair { first, second }, r#"["é",[255,0]]"#);
}

#[test]
fn bad_input_is_an_error() {
    assert!(serde_json::from_str::<Vector<u8>>("[1,256]").is_err());
    assert!(serde_json::from_str::<string>("3").is_err());
}

/// What is written of the value that is read from `json`.
fn rewritten<T: Serialize + DeserializeOwned>(json: &str) -> String {
    serde_json::to_string(&serde_json::from_str::<T>(json).unwrap()).unwrap()
}

#[test]
fn sets_are_lists_and_maps_are_maps() {
    use g_stl::map::{map, multimap};
    use g_stl::set::{multiset, set};
    use g_stl::unordered_map::unordered_map;

    assert_eq!(rewritten::<set<i32>>("[2,1,2]"), "[1,2]");
    assert_eq!(rewritten::<multiset<i32>>("[2,1,2]"), "[1,2,2]");
    let repeated = r#"{"b":1,"a":2,"b":3}"#;
    assert_eq!(rewritten::<map<String, i32>>(repeated), r#"{"a":2,"b":3}"#);
    assert_eq!(
        rewritten::<unordered_map<i32, i32>>(r#"{"1":2}"#),
        r#"{"1":2}"#
    );
    assert_eq!(
        rewritten::<multimap<i32, i32>>("[[1,5],[1,4]]"),
        "[[1,5],[1,4]]"
    );
}

#[test]
fn compact_containers_have_the_same_forms() {
    use g_stl::btree_map::{btree_map, btree_set};
    use g_stl::flat_hash_map::{flat_hash_map, flat_hash_set};

    assert_eq!(rewritten::<btree_set<i32>>("[2,1,2]"), "[1,2]");
    assert_eq!(rewritten::<flat_hash_set<i32>>("[2,2]"), "[2]");
    let repeated = r#"{"b":1,"a":2,"b":3}"#;
    assert_eq!(
        rewritten::<btree_map<String, i32>>(repeated),
        r#"{"a":2,"b":3}"#
    );
    assert_eq!(
        rewritten::<flat_hash_map<i32, i32>>(r#"{"1":2,"1":3}"#),
        r#"{"1":3}"#
    );
    assert!(serde_json::from_str::<btree_map<i32, i32>>("[1]").is_err());

    let mut descending = btree_set::with_models(g_stl::reversed(g_stl::Native));
    descending.extend([1, 3, 2]);
    assert_eq!(serde_json::to_string(&descending).unwrap(), "[3,2,1]");
}
