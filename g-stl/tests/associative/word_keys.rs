//! Whole numbers under their built-in hash, which a table tells apart by their bits.

use std::collections::BTreeMap;

macro_rules! for_keys {
    ($($module:ident: $key:ident),*) => {$(
        mod $module {
            g_lang::g! {
                use g_stl;

                /// Adds each key, or takes it out if it is there, and gives how often each is left
                /// by four containers' account. They are copied on the way.
                fun toggled(slice<$key> keys) -> Vec<int>@ {
                    let distinct = @unordered_set<$key>();
                    let repeated = @unordered_multiset<$key>();
                    let mapped = @unordered_map<$key, int>();
                    for (let i = 0; i < size(keys); ++i) {
                        let key = keys[i];
                        if (not insert(key, distinct).second) erase(key, distinct);
                        if (contains(key, repeated)) {
                            erase(key, repeated);
                        } else {
                            insert(key, repeated);
                            insert(key, repeated);
                        }
                        if (++mapped[key] == 2) erase(key, mapped);
                        if (i % 3000 != 0) continue;
                        distinct = @unordered_set<$key>(distinct);
                        repeated = @unordered_multiset<$key>(repeated);
                        mapped = @unordered_map<$key, int>(mapped);
                    }
                    let walked = @multiset<$key>(distinct);
                    let counts = @Vec<int>();
                    for (let key : keys) {
                        let twice = count(key, repeated);
                        let others = count(key, distinct) + count(key, mapped) + count(key, walked);
                        push_back(twice + others, counts);
                    }
                    return counts;
                }
            }

            #[test]
            fn agree_with_a_count() {
                let mut random = fastrand::Rng::with_seed(1);
                // They differ in their lowest bits, their highest, or both.
                let key = |_| (random.$key(0..64) | (random.$key(0..64) << 6)).rotate_right(6);
                let keys = Vec::from_iter((0..8000).map(key));
                let mut times = super::BTreeMap::new();
                keys.iter().for_each(|key| *times.entry(key).or_insert(0) += 1);
                let expected = keys.iter().map(|key| times[key] % 2 * 5);
                assert!(toggled(&keys).into_iter().eq(expected));
            }
        }
    )*};
}

for_keys!(ints: i32, unsigned_longs: u64);

g_lang::g! {
    use g_stl;

    fun last_digits(slice<int> keys) -> int@ {
        model Hashable<int> { fun hash(int x) -> size_t@ { return @size_t(x % 10); } };
        model EqualityComparable<int> {
            fun operator==(int a, int b) -> bool@ { return outer.operator==(a % 10, b % 10); }
        };
        return size(@unordered_set<int>(keys));
    }

    /// How many of the numbers from `n` to `2 n` are found among those below `n`, when all are
    /// multiplied by `step`.
    fun strangers_found(unsigned n, unsigned step) -> int@ {
        let held = @unordered_set<unsigned>();
        for (let i = @unsigned(0); i < n; ++i) insert(i * step, held);
        let found = @int(n) - size(held);
        for (let i = n; i < 2 * n; ++i) found += count(i * step, held);
        return found;
    }

    fun finds_a_changed_key() -> bool@ {
        let m = @unordered_map<int, int>();
        m[1] = 0;
        find(1, m)->first = 2;
        return contains(1, m);
    }
}

#[test]
fn another_model_is_obeyed() {
    assert_eq!(last_digits(&[1, 11, 21, 2, 32]), 2);
}

#[test]
fn no_two_keys_share_a_code() {
    // Among so many, random codes of 32 bits would collide some ten times.
    assert_eq!(strangers_found(250_000, 7919), 0);
}

#[test]
fn a_map_reads_the_key_that_it_finds() {
    assert!(!finds_a_changed_key());
}
