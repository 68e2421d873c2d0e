//! Searches, extrema and the containers that sort take NaN as the last of the floats.

g_lang::g! {
    use g_stl;

    fun bounds(slice<double> xs, double x) -> pair<ptrdiff_t, ptrdiff_t>@ {
        return make_pair(lower_bound(xs, x) - begin(xs), upper_bound(xs, x) - begin(xs));
    }

    fun has(slice<double> xs, double x) -> bool@ { return binary_search(xs, x); }
    fun extremes(slice<double> xs) -> pair<double, double>@ { return make_pair(min(xs), max(xs)); }
    fun sort_list(list<double>! xs) { sort(xs); }
    fun sort_pairs(list<pair<float, int>>! xs) { sort(xs); }
    fun sort_rows(list<Vec<double>>! xs) { sort(xs); }
    fun by_priority(slice<double> xs) -> priority_queue<double>@ {
        return @priority_queue<double>(xs);
    }
}

const NAN: f64 = f64::NAN;

#[test]
fn searches_find_it_last() {
    let xs = [1.0, 2.0, NAN, NAN];
    // SAFETY: the positions are only subtracted, within one slice.
    #[allow(unused_unsafe)]
    let found = [2.0, 3.0, NAN].map(|x| unsafe { bounds(&xs, x) });
    assert_eq!(found.map(|p| (p.first, p.second)), [(1, 2), (2, 2), (2, 4)]);
    assert_eq!([2.0, 3.0, NAN].map(|x| has(&xs, x)), [true, false, true]);
    assert!(!has(&xs[..2], NAN));
}

#[test]
fn it_is_the_greatest_wherever_it_stands() {
    for xs in [[NAN, 2.0, 1.0], [2.0, NAN, 1.0], [1.0, 2.0, NAN]] {
        let found = extremes(&xs);
        assert_eq!(format!("{} {}", found.first, found.second), "1 NaN");
        let drained = Vec::from(by_priority(&xs));
        assert_eq!(format!("{drained:?}"), "[NaN, 2.0, 1.0]");
    }
}

#[test]
fn lists_sort_it_last_inside_other_values_too() {
    let mut plain = [3.0, NAN, 1.0].into();
    sort_list(&mut plain);
    assert_eq!(format!("{plain:?}"), "[1.0, 3.0, NaN]");

    let pair = |(first, second)| g_stl::utility::pair { first, second };
    let mut pairs = [(f32::NAN, 1), (2.0, 2), (f32::NAN, 0)].map(pair).into();
    sort_pairs(&mut pairs);
    assert!(pairs.iter().map(|p| p.second).eq([2, 0, 1]));

    let mut rows = [vec![NAN], vec![2.0], vec![1.0, NAN], vec![1.0, 5.0]].into();
    sort_rows(&mut rows);
    let expected = "[[1.0, 5.0], [1.0, NaN], [2.0], [NaN]]";
    assert_eq!(format!("{rows:?}"), expected);
}
