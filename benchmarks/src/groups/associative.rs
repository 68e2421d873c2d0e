//! The ordered and hashed containers.

use crate::cpp::Program;
use crate::harness::{Bench, Side};
use crate::inputs::{checksum, random_ints, random_words, short};
use hashbrown::{HashMap, HashSet};
use std::collections::{BTreeMap, BTreeSet};

struct Inputs {
    /// The keys of a set.
    held: Vec<i32>,
    /// As many to look for, of which half are there.
    sought: Vec<i32>,
    ascending: Vec<i32>,
    few: Vec<i32>,
    /// Each comes about ten times.
    words: Vec<String>,
    distinct_words: Vec<String>,
}

/// What a family of containers is measured against.
struct Peers<'a> {
    rust: &'static str,
    /// The most that our time over its own should be, and in which cases.
    target: (f64, &'static [&'static str]),
    /// For a family that C++ has too.
    cpp: Option<&'a Program>,
}

/// The same rows for each family of a set and a map.
macro_rules! family {
    ($module:ident, $set:ident, $map:ident, $rust_set:ident, $rust_map:ident) => {
        mod $module {
            use super::{Bench, Inputs, Peers, Side, count, counted, short};
            use super::{$rust_map, $rust_set};

            g_lang::g! {
                use g_stl;

                /// A set that Rust can name, whatever models its type keeps.
                struct ints { $set<int> keys; };

                fun inserted(slice<int> keys) -> ints@ {
                    let s = @ints{keys = @$set<int>()};
                    for (let key : keys) insert(key, s.keys);
                    return s;
                }

                fun length(ints s) -> long@ { return size(s.keys); }

                fun found(slice<int> keys, ints s) -> long@ {
                    let n = 0;
                    for (let key : keys) n += @int(contains(key, s.keys));
                    return n;
                }

                fun erased(slice<int> keys, ints! s) -> long@ {
                    let n = 0;
                    for (let key : keys) n += erase(key, s.keys);
                    return n;
                }

                fun total(ints s) -> long@ {
                    let sum = @long(0);
                    for (let key : s.keys) sum += key;
                    return sum;
                }

                fun words_found(slice<String> words) -> long@ {
                    let s = @$set<String>();
                    for (let i = 0; i < size(words); i += 2) insert(words[i], s);
                    let n = 0;
                    for (let& word : words) n += @int(contains(word, s));
                    return n;
                }

                private:

                fun tally<K>
                where { Regular<K>, Hashable<K>, EqualityComparable<K>, LessThanComparable<K> }
                (slice<K> keys) -> long@ {
                    let counts = @$map<K, long>();
                    for (let& key : keys) ++counts[key];
                    let sum = @long(0);
                    for (let& entry : counts) sum += entry.second * entry.second;
                    return sum;
                }

                public:

                fun tally_ints(slice<int> keys) -> long@ { return tally(keys); }
                fun tally_words(slice<String> keys) -> long@ { return tally(keys); }
            }

            fn rust_inserted(keys: &[i32]) -> $rust_set<i32> {
                let mut set = $rust_set::new();
                keys.iter().for_each(|key| _ = set.insert(*key));
                set
            }

            fn rust_words_found(words: &[String]) -> i64 {
                let mut set = $rust_set::new();
                for word in words.iter().step_by(2) {
                    set.insert(word.clone());
                }
                count(words, |word| set.contains(word))
            }

            fn rust_tally<K: Clone + Ord + std::hash::Hash>(keys: &[K]) -> i64 {
                let mut counts = $rust_map::<K, i64>::new();
                for key in keys {
                    match counts.get_mut(key) {
                        Some(count) => *count += 1,
                        None => _ = counts.insert(key.clone(), 1),
                    }
                }
                counts.values().map(|count| count * count).sum()
            }

            pub fn rows(bench: &mut Bench, inputs: &Inputs, peers: &Peers) {
                let Inputs { held, sought, .. } = inputs;
                let set = stringify!($set);
                let map = stringify!($map);
                let rust = peers.rust;
                let size = short(held.len());
                let mut row = |name: &str, case: &str, work: String, ours: Side, theirs: Side| {
                    let theirs = match peers.target {
                        (most, cases) if cases.contains(&case) => theirs.target(most),
                        _ => theirs,
                    };
                    let cpp = peers.cpp.filter(|_| case != "strings");
                    let cpp = cpp.map(|cpp| cpp.side("libstdc++", &format!("{name} {case}")));
                    let sides = [ours, theirs]
                        .into_iter()
                        .chain(cpp.map(|side| side.target(1.0)));
                    bench.row(&format!("{name}: {work}"), sides);
                };

                let ours = counted("G", || (), |()| found(sought, &inserted(held)));
                let theirs = counted(
                    rust,
                    || (),
                    |()| {
                        let s = rust_inserted(held);
                        count(sought, |key| s.contains(key))
                    },
                );
                row(
                    set,
                    "both",
                    format!("{size} inserts and searches"),
                    ours,
                    theirs,
                );

                let keys = &inputs.ascending;
                let ours = counted("G", || (), |()| length(&inserted(keys)));
                let theirs = counted(rust, || (), |()| rust_inserted(keys).len() as i64);
                row(
                    set,
                    "ascending",
                    format!("insert {size} ascending"),
                    ours,
                    theirs,
                );

                let rust_set = || rust_inserted(held);
                let ours = counted("G", || inserted(held), |s| found(sought, s));
                let theirs = counted(rust, rust_set, |s| count(sought, |key| s.contains(key)));
                row(set, "find", format!("find {size}"), ours, theirs);

                let ours = counted("G", || inserted(held), |s| erased(held, s));
                let theirs = counted(rust, rust_set, |s| count(held, |key| s.remove(key)));
                row(set, "erase", format!("erase {size}"), ours, theirs);

                let ours = counted("G", || inserted(held), |s| total(s));
                let theirs = counted(rust, rust_set, |s| s.iter().map(|x| i64::from(*x)).sum());
                row(set, "sum", format!("sum {size}"), ours, theirs);

                let words = &inputs.distinct_words;
                let ours = counted("G", || (), |()| words_found(words));
                let theirs = counted(rust, || (), |()| rust_words_found(words));
                let work = format!("{} strings, half inserted, all sought", short(words.len()));
                row(set, "strings", work, ours, theirs);

                let ours = counted("G", || (), |()| tally_ints(&inputs.few));
                let theirs = counted(rust, || (), |()| rust_tally(&inputs.few));
                row(
                    map,
                    "ints",
                    format!("count {size} ints, 1k distinct"),
                    ours,
                    theirs,
                );

                let words = &inputs.words;
                let ours = counted("G", || (), |()| tally_words(words));
                let theirs = counted(rust, || (), |()| rust_tally(words));
                let work = format!("count {} strings, a tenth distinct", short(words.len()));
                row(map, "words", work, ours, theirs);
            }
        }
    };
}

family!(ordered, set, map, BTreeSet, BTreeMap);
family!(hashed, unordered_set, unordered_map, HashSet, HashMap);
family!(btrees, btree_set, btree_map, BTreeSet, BTreeMap);
family!(flat, flat_hash_set, flat_hash_map, HashSet, HashMap);

fn counted<'a, Input>(
    name: &'static str,
    prepare: impl FnMut() -> Input + 'a,
    work: impl FnMut(&mut Input) -> i64 + 'a,
) -> Side<'a> {
    Side::new(name, prepare, work, |_, number| checksum([number]))
}

fn count<K>(keys: &[K], mut holds: impl FnMut(&K) -> bool) -> i64 {
    keys.iter().filter(|key| holds(key)).count() as i64
}

fn inputs_of(size: usize) -> Inputs {
    let keys = random_ints(2 * size, 1 << 31);
    let numbers = random_ints(size / 5, size as u64 / 50);
    Inputs {
        held: keys[..size].to_vec(),
        sought: (0..size)
            .map(|i| keys[i * 2_654_435_761 % keys.len()])
            .collect(),
        ascending: (0..size as i32).collect(),
        few: random_ints(size, 1_000),
        words: numbers
            .iter()
            .map(|number| format!("word{number}"))
            .collect(),
        distinct_words: random_words(size / 5),
    }
}

pub fn rows(bench: &mut Bench) {
    let inputs = inputs_of(1_000_000 * bench.scale());
    // A tree of single nodes takes seconds for a million.
    let fewer = inputs_of(200_000 * bench.scale());
    let cpp = Program::new("associative").scaled(bench.scale());
    let peers = |rust, target, cpp| Peers { rust, target, cpp };
    let filling = &["both", "strings", "ints", "words"][..];
    ordered::rows(bench, &fewer, &peers("Rust std", (1.0, &[]), Some(&cpp)));
    let stable = peers("hashbrown", (1.8, &["both"]), Some(&cpp));
    hashed::rows(bench, &inputs, &stable);
    btrees::rows(bench, &inputs, &peers("Rust std", (0.9, filling), None));
    flat::rows(bench, &inputs, &peers("hashbrown", (1.0, filling), None));
}
