//! Folds and running totals. Subtraction shows the order of the operands.

use crate::support::*;

g_lang::g! {
    use crate::support;

    extern fun item(long key) -> Item@ { Item::new(key, 0) }
    extern fun key(Item x) -> long@ { x.key() }
    fun operator+(Item a, Item b) -> Item@ { return item(key(a) + key(b)); }
    fun operator-(Item a, Item b) -> Item@ { return item(key(a) - key(b)); }
    fun operator*(Item a, Item b) -> Item@ { return item(key(a) * key(b)); }
    fun operator++(Item! x) -> Item! { return x = x + item(1); }

    model Addable<Item> { };
    model Subtractable<Item> { };
    model Multipliable<Item> { };
    model Incrementable<Item> { };
    model Monoid<Item> {
        fun identity_elt() -> Item@ { return item(0); }
        fun binary_op(Item a, Item b) -> Item@ { return max(a, b); }
    };

    fun fold<R> where { Range<R>, element_of<R> == Item } (R xs, R same, Item start) {
        note("monoid", key(accumulate(xs)));
        note("accumulate", key(accumulate(xs, start)));
        note("accumulate by", accumulate(xs, key(start), fun(long total, Item x): key(x) - total));
        note("inner_product", key(inner_product(begin(xs), end(xs), begin(same), start)));
        note("inner_product by",
             key(inner_product(begin(xs), end(xs), begin(same), start, minus, plus<|Item|>)));

        let out = @vector<Item>(50, start);
        note_items("partial_sum", begin(out), partial_sum(xs, begin(out)));
        note_items(
            "partial_sum by", begin(out), partial_sum(begin(xs), end(xs), begin(out), minus)
        );
        let last = adjacent_difference(xs, begin(out));
        note_items("adjacent_difference", begin(out), last);
        note_items("undone in place", begin(out), partial_sum(begin(out), last, begin(out)));
        note_items(
            "adjacent_difference", begin(out), adjacent_difference(begin(out), last, begin(out))
        );
    }

    fun fold_each_category(slice<Item> xs, Item start) {
        fold(stream_of(xs), stream_of(xs), start);
        fold(slist_of(xs), slist_of(xs), start);
        fold(list_of(xs), list_of(xs), start);
        fold(vector_of(xs), vector_of(xs), start);
        let counted = slist_of(xs);
        iota(counted, start);
        note_items("iota", counted);
    }

    fun wide_sum(slice<int> xs) -> long@ { return accumulate(xs, @long(0)); }
    fun real_sum(slice<int> xs) -> double@ { return accumulate(xs, 0.5); }
    fun huge_sum(slice<unsigned long> xs) -> double@ { return accumulate(xs, 0.0); }
    fun sum_from_int(slice<double> xs) -> double@ { return accumulate(xs, 0); }
    fun wide_dot(slice<int> xs, slice<int> ys) -> long@ { return inner_product(xs, ys, @long(0)); }
    fun joined(slice<String> words) -> String@ { return accumulate(words, @String(">")); }
    fun count_up(slice<int>! xs, int start) { iota(xs, start); }
}

/// Each key after the first is `step(previous result, previous key, key)`.
fn running(keys: &[i64], step: fn(i64, i64, i64) -> i64) -> Vec<i64> {
    let mut results = keys[..keys.len().min(1)].to_vec();
    keys.windows(2)
        .for_each(|pair| results.push(step(results[results.len() - 1], pair[0], pair[1])));
    results
}

#[test]
fn folds_match_std() {
    for_each_case(|Case { xs, value, .. }| {
        let (keys, start) = (keys(Item::key, &xs), value.key());
        let untagged: Vec<Item> = keys.iter().map(|key| Item::new(*key, 0)).collect();
        unsafe { fold_each_category(&untagged, &Item::new(start, 0)) };
        let expect_keys =
            |name, keys: Vec<i64>| expect_numbers(name, keys.iter().map(|key| key * 10_000));
        expect("monoid", keys.iter().fold(0, |most, key| most.max(*key)));
        expect("accumulate", start + keys.iter().sum::<i64>());
        expect(
            "accumulate by",
            keys.iter().fold(start, |total, key| key - total),
        );
        expect(
            "inner_product",
            start + keys.iter().map(|key| key * key).sum::<i64>(),
        );
        expect("inner_product by", start - 2 * keys.iter().sum::<i64>());
        expect_keys("partial_sum", running(&keys, |total, _, key| total + key));
        expect_keys(
            "partial_sum by",
            running(&keys, |total, _, key| total - key),
        );
        expect_keys(
            "adjacent_difference",
            running(&keys, |_, previous, key| key - previous),
        );
        expect_keys("iota", (start..).take(keys.len()).collect());
        expect_keys("undone in place", keys);
    });
}

#[test]
fn a_total_has_the_wider_of_the_two_types() {
    assert_eq!(wide_sum(&[i32::MAX, i32::MAX]), 2 * i64::from(i32::MAX));
    assert_eq!(real_sum(&[1, 2]), 3.5);
    assert_eq!(huge_sum(&[1 << 63, 1 << 63]), 2_f64.powi(64));
    assert_eq!(sum_from_int(&[0.25, 0.5]), 0.75);
    assert_eq!(wide_dot(&[1 << 20], &[1 << 20, 5]), 1 << 40);
    assert_eq!(joined(&["a".to_owned(), "b".to_owned()]), ">ab");
}

#[test]
fn iota_may_end_at_the_greatest_value() {
    let mut xs = [0; 2];
    count_up(&mut xs, i32::MAX - 1);
    assert_eq!(xs, [i32::MAX - 1, i32::MAX]);
}
