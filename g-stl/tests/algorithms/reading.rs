//! The algorithms that change nothing. The range forms call the iterator forms, so both are tested.

use crate::support::*;

g_lang::g! {
    use crate::support;

    fun read_once<R> where { Range<R>, element_of<R> == Item } (R xs, R ys, Item value) {
        let seen = @vector<Item>();
        for_each(xs, fun(Item x) out=&seen { push_back(x, *out); });
        note_items("for_each", seen);
        note_position("find", find(xs, value), xs);
        note_position("find_if", find_if(xs, odd), xs);
        note_position("find_if", find(xs, odd), xs);
        note_position("find_if_not", find_if_not(xs, odd), xs);
        note("all_of", all_of(xs, odd));
        note("any_of", any_of(xs, odd));
        note("any_of", not none_of(xs, odd));
        note("count", @ptrdiff_t(count(xs, value)));
        note("count_if", @ptrdiff_t(count_if(xs, odd)));
        note("is_partitioned", is_partitioned(xs, odd));
        note("equal", equal(xs, ys));
        note("equal by", equal(xs, ys, coarsely_same));
        note_position("mismatch", mismatch(xs, ys).first, xs);
        note_position("mismatch by",
                      mismatch(begin(xs), end(xs), begin(ys), end(ys), coarsely_same).second, ys);
        note("lexicographical_compare", lexicographical_compare(xs, ys));
        note("lexicographical_compare by", lexicographical_compare(xs, ys, coarsely_less));
        if (distance(begin(ys), end(ys)) <= distance(begin(xs), end(xs))) {
            note("starts_with", equal(begin(ys), end(ys), begin(xs)));
            note("starts_with by", equal(begin(ys), end(ys), begin(xs), coarsely_same));
        }
        let wanted = @vector<Item>(begin(ys), end(ys));
        note_position("find_first_of", find_first_of(xs, wanted), xs);
        note_position("find_first_of by",
                      find_first_of(begin(xs), end(xs), begin(wanted), end(wanted), coarsely_same), xs);
    }

    fun read_often<R> where { Range<R>, element_of<R> == Item, ForwardIterator<iterator_of<R>> }
    (R xs, R ys, Item value) {
        read_once(xs, ys, value);
        note_position("adjacent_find", adjacent_find(xs), xs);
        note_position("adjacent_find by", adjacent_find(xs, coarsely_same), xs);
        note_position("search", search(xs, ys), xs);
        note_position(
            "search by", search(begin(xs), end(xs), begin(ys), end(ys), coarsely_same), xs
        );
        note_position("find_end", find_end(xs, ys), xs);
        note_position(
            "find_end by", find_end(begin(xs), end(xs), begin(ys), end(ys), coarsely_same), xs
        );
        let n = @ptrdiff_t(distance(begin(ys), end(ys)));
        note_position("search_n", search_n(begin(xs), end(xs), n, value), xs);
        note_position("search_n by", search_n(begin(xs), end(xs), n, value, coarsely_same), xs);
        note_position("min_element", min_element(xs), xs);
        note_position("min_element", minmax_element(xs).first, xs);
        note_position("min_element by", min_element(xs, coarsely_less), xs);
        note_position("min_element by", minmax_element(xs, coarsely_less).first, xs);
        note_position("max_element", max_element(xs), xs);
        note_position("max_element by", max_element(xs, coarsely_less), xs);
        note_position("last greatest", minmax_element(xs).second, xs);
        note_position("last greatest by", minmax_element(xs, coarsely_less).second, xs);
        note("is_sorted", is_sorted(xs));
        note("is_sorted by", is_sorted(xs, coarsely_less));
        note_position("is_sorted_until", is_sorted_until(begin(xs), end(xs)), xs);
        note_position("is_sorted_until by", is_sorted_until(begin(xs), end(xs), coarsely_less), xs);
        note("is_permutation", is_permutation(xs, ys));
        note("is_permutation by", is_permutation(xs, ys, coarsely_same));
        if (n == @ptrdiff_t(distance(begin(xs), end(xs)))) {
            note("is_permutation", is_permutation(begin(xs), end(xs), begin(ys)));
        }
    }

    fun read_each_category(slice<Item> xs, slice<Item> ys, Item value) {
        read_once(stream_of(xs), stream_of(ys), value);
        read_often(slist_of(xs), slist_of(ys), value);
        read_often(list_of(xs), list_of(ys), value);
        read_often(vector_of(xs), vector_of(ys), value);
    }

    fun halve<R>
    where { Range<R>, element_of<R> == Item, ForwardIterator<iterator_of<R>>,
            Bisect<iterator_of<R>, Item> }
    (R xs, Item value) {
        note_position("lower_bound", lower_bound(xs, value), xs);
        note_position("lower_bound", equal_range(xs, value).first, xs);
        note_position("lower_bound", partition_point(xs, fun(Item x): x < value), xs);
        note_position("lower_bound by", lower_bound(xs, value, coarsely_less), xs);
        note_position("lower_bound by", equal_range(xs, value, coarsely_less).first, xs);
        note_position("upper_bound", upper_bound(xs, value), xs);
        note_position("upper_bound", equal_range(xs, value).second, xs);
        note_position("upper_bound by", upper_bound(xs, value, coarsely_less), xs);
        note_position("upper_bound by", equal_range(xs, value, coarsely_less).second, xs);
        note("binary_search", binary_search(xs, value));
        note("binary_search by", binary_search(xs, value, coarsely_less));
    }

    fun halve_each_category(slice<Item> xs, Item value) {
        halve(slist_of(xs), value);
        halve(list_of(xs), value);
        halve(vector_of(xs), value);
    }

    fun choose(Item a, Item b, Item c) {
        note("min", code(min(a, b)));
        note("min", code(minmax(a, b).first));
        note("min by", code(min(a, b, coarsely_less)));
        note("max", code(max(a, b)));
        note("max by", code(max(a, b, coarsely_less)));
        let bounds = minmax(a, b);
        note("clamp", code(clamp(c, bounds.first, bounds.second)));
    }
}

#[test]
fn searches_and_comparisons_match_std() {
    for_each_case(|Case { xs, ys, value, .. }| {
        unsafe { read_each_category(&xs, &ys, &value) };
        let at = |found: Option<usize>| found.unwrap_or(xs.len());
        expect_items("for_each", &xs);
        expect("find", at(xs.iter().position(|x| *x == value)));
        expect("find_if", at(xs.iter().position(Item::is_odd)));
        expect("find_if_not", at(xs.iter().position(|x| !x.is_odd())));
        expect("all_of", xs.iter().all(Item::is_odd));
        expect("any_of", xs.iter().any(Item::is_odd));
        expect("count", xs.iter().filter(|x| **x == value).count());
        expect("count_if", xs.iter().filter(|x| x.is_odd()).count());
        expect("is_partitioned", xs.is_sorted_by_key(|x| !x.is_odd()));
        for (form, key) in FORMS {
            let name = |algorithm: &str| format!("{algorithm}{form}");
            let (xs, ys) = (keys(key, &xs), keys(key, &ys));
            let first = |wanted: Option<&i64>| at(xs.iter().position(|x| Some(x) == wanted));
            let start_of = |part: &[i64]| at((0..xs.len()).find(|&i| xs[i..].starts_with(part)));
            let last_start = (0..=xs.len()).rfind(|&i| xs[i..].starts_with(&ys));
            let descent = xs.windows(2).position(|pair| pair[1] < pair[0]);
            expect(&name("equal"), xs == ys);
            expect(
                &name("mismatch"),
                xs.iter().zip(&ys).take_while(|(x, y)| x == y).count(),
            );
            expect(&name("lexicographical_compare"), xs < ys);
            if ys.len() <= xs.len() {
                expect(&name("starts_with"), xs.starts_with(&ys));
            }
            expect(
                &name("find_first_of"),
                at(xs.iter().position(|x| ys.contains(x))),
            );
            expect(
                &name("adjacent_find"),
                at(xs.windows(2).position(|pair| pair[0] == pair[1])),
            );
            expect(&name("search"), start_of(&ys));
            expect(&name("find_end"), at(last_start));
            expect(&name("search_n"), start_of(&vec![key(&value); ys.len()]));
            expect(&name("min_element"), first(xs.iter().min()));
            expect(&name("max_element"), first(xs.iter().max()));
            expect(
                &name("last greatest"),
                at((0..xs.len()).max_by_key(|&i| xs[i])),
            );
            expect(&name("is_sorted"), xs.is_sorted());
            expect(&name("is_sorted_until"), at(descent.map(|i| i + 1)));
            expect(&name("is_permutation"), sorted(xs) == sorted(ys));
        }
    });
}

#[test]
fn binary_searches_match_std() {
    for_each_case(|Case { xs, value, .. }| {
        let xs = sorted_by(Item::key, &xs);
        unsafe { halve_each_category(&xs, &value) };
        for (form, key) in FORMS {
            expect(
                &format!("lower_bound{form}"),
                xs.partition_point(|x| key(x) < key(&value)),
            );
            expect(
                &format!("upper_bound{form}"),
                xs.partition_point(|x| key(x) <= key(&value)),
            );
            expect(
                &format!("binary_search{form}"),
                xs.binary_search_by_key(&key(&value), key).is_ok(),
            );
        }
    });
}

#[test]
fn min_max_and_clamp_prefer_their_first_argument() {
    for_each_case(|Case { xs, value, .. }| {
        let [a, b, ..] = &xs[..] else { return };
        unsafe { choose(a, b, &value) };
        for (form, key) in FORMS {
            expect_items(
                &format!("min{form}"),
                [a, b].into_iter().min_by_key(|x| key(x)),
            );
            expect_items(
                &format!("max{form}"),
                [b, a].into_iter().max_by_key(|x| key(x)),
            );
        }
        let (low, high) = if b < a { (b, a) } else { (a, b) };
        expect_items(
            "clamp",
            [if value < *low {
                low
            } else if value > *high {
                high
            } else {
                &value
            }],
        );
    });
}
