//! The ordered and hashed containers.

use crate::cpp::Program;
use crate::harness::{Bench, Side};
use crate::inputs::{checksum, random_ints};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

/// The same rows for an ordered family and for a hashed one.
macro_rules! family {
    ($module:ident, $set:ident, $map:ident, $rust_set:ident, $rust_map:ident) => {
        mod $module {
            use super::*;

            g_lang::g! {
                use g_stl::$set;
                use g_stl::$map;

                fun inserted(slice<int> keys) -> $set<int>@ {
                    let s = @$set<int>();
                    for (let key : keys) insert(key, s);
                    return s;
                }

                fun found(slice<int> keys, $set<int> s) -> long@ {
                    let n = 0;
                    for (let key : keys) n += contains(key, s);
                    return n;
                }

                fun erased(slice<int> keys, $set<int>! s) -> long@ {
                    let n = 0;
                    for (let key : keys) n += erase(key, s);
                    return n;
                }

                fun total($set<int> s) -> long@ {
                    let sum = @long(0);
                    for (let key : s) sum += key;
                    return sum;
                }

                private:

                fun sum_of_squared_counts<K> where { CopyConstructible<K> }
                (slice<K> keys, $map<K, long>@ counts) -> long@ {
                    for (let& key : keys) ++counts[key];
                    let sum = @long(0);
                    for (let& entry : counts) sum += entry.second * entry.second;
                    return sum;
                }

                public:

                fun tally_ints(slice<int> keys) -> long@ {
                    return sum_of_squared_counts(keys, @$map<int, long>());
                }

                fun tally_words(slice<String> keys) -> long@ {
                    return sum_of_squared_counts(keys, @$map<String, long>());
                }
            }

            fn rust_inserted(keys: &[i32]) -> $rust_set<i32> {
                let mut set = $rust_set::new();
                keys.iter().for_each(|key| _ = set.insert(*key));
                set
            }

            fn rust_total(set: &$rust_set<i32>) -> i64 {
                set.iter().map(|key| i64::from(*key)).sum()
            }

            fn rust_tally<K: Ord + std::hash::Hash>(keys: &[K]) -> i64 {
                let mut counts = $rust_map::<&K, i64>::new();
                keys.iter()
                    .for_each(|key| *counts.entry(key).or_default() += 1);
                counts.values().map(|count| count * count).sum()
            }

            pub fn rows(bench: &mut Bench, inputs: &Inputs, cpp: &Program) {
                let (set, map) = (stringify!($set), stringify!($map));
                let (rust_set, rust_map) = (stringify!($rust_set), stringify!($rust_map));
                let mut row = |container: &str, case: &str, work: &str, ours: Side, rust: Side| {
                    let libstdcxx = cpp
                        .side("libstdc++", &format!("{container} {case}"))
                        .target(1.0);
                    bench.row(&format!("{container}: {work}"), [ours, libstdcxx, rust]);
                };
                let (held, sought) = inputs.random.split_at(SET_SIZE);

                for (order, keys) in [("random", held), ("ascending", &inputs.ascending)] {
                    row(
                        set,
                        order,
                        &format!("insert 200k {order} ints"),
                        Side::new(
                            "G",
                            || (),
                            |()| inserted(keys),
                            |(), s| checksum([total(&s)]),
                        ),
                        Side::new(
                            rust_set,
                            || (),
                            |()| rust_inserted(keys),
                            |(), s| checksum([rust_total(&s)]),
                        ),
                    );
                }
                row(
                    set,
                    "find",
                    "find 200k ints",
                    counted("G", || inserted(held), |s| found(sought, s)),
                    counted(
                        rust_set,
                        || rust_inserted(held),
                        |s| count(sought, |key| s.contains(key)),
                    ),
                );
                row(
                    set,
                    "erase",
                    "erase 200k ints",
                    counted("G", || inserted(held), |s| erased(held, s)),
                    counted(
                        rust_set,
                        || rust_inserted(held),
                        |s| count(held, |key| s.remove(key)),
                    ),
                );
                row(
                    set,
                    "sum",
                    "sum 200k ints",
                    counted("G", || inserted(held), |s| total(s)),
                    counted(rust_set, || rust_inserted(held), |s| rust_total(s)),
                );
                row(
                    map,
                    "ints",
                    "count 1M ints, 1k distinct",
                    counted("G", || (), |()| tally_ints(&inputs.few)),
                    counted(rust_map, || (), |()| rust_tally(&inputs.few)),
                );
                row(
                    map,
                    "words",
                    "count 200k strings, 20k distinct",
                    counted("G", || (), |()| tally_words(&inputs.words)),
                    counted(rust_map, || (), |()| rust_tally(&inputs.words)),
                );
            }
        }
    };
}

family!(ordered, set, map, BTreeSet, BTreeMap);
family!(hashed, unordered_set, unordered_map, HashSet, HashMap);

const SET_SIZE: usize = 200_000;

struct Inputs {
    /// The keys of a set, and then as many to look for.
    random: Vec<i32>,
    ascending: Vec<i32>,
    few: Vec<i32>,
    words: Vec<String>,
}

fn counted<'a, Input>(
    name: &'static str,
    prepare: impl FnMut() -> Input + 'a,
    work: impl FnMut(&mut Input) -> i64 + 'a,
) -> Side<'a> {
    Side::new(name, prepare, work, |_, number| checksum([number]))
}

fn count(keys: &[i32], mut holds: impl FnMut(&i32) -> bool) -> i64 {
    keys.iter().filter(|key| holds(key)).count() as i64
}

pub fn rows(bench: &mut Bench) {
    let inputs = Inputs {
        random: random_ints(2 * SET_SIZE, 1_000_000),
        ascending: (0..SET_SIZE as i32).collect(),
        few: random_ints(1_000_000, 1_000),
        words: random_ints(200_000, 20_000)
            .iter()
            .map(|number| format!("word{number}"))
            .collect(),
    };
    let cpp = Program::new("associative");
    ordered::rows(bench, &inputs, &cpp);
    hashed::rows(bench, &inputs, &cpp);
}
