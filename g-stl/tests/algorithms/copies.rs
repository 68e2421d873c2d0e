//! No algorithm copies an element that it only reads or moves, and plain values are copied as a
//! block.

use crate::support::*;

g_lang::g! {
    use crate::support;

    /// Drops what it is given.
    struct sink { };
    model Regular<sink> { };
    model <T> OutputIterator<sink, T> { fun operator<<(sink! out, T) -> sink! { return out; } };

    let uses = 14;

    fun use_without_copying(int which, slice<Item>! xs, Item value) {
        switch (which) {
            case 0: find(xs, value); count(xs, value); count_if(xs, odd); return;
            case 1: accumulate(xs, @long(0), fun(long total, Item x): total + code(x)); return;
            case 2: equal(xs, xs); lexicographical_compare(xs, xs); return;
            case 3: copy(xs, @sink()); return;
            case 4: copy_if(xs, @sink(), odd); return;
            case 5: transform(xs, @sink(), code); return;
            case 6: merge(xs, xs, @sink()); set_union(xs, xs, @sink()); return;
            case 7: find_first_of(xs, xs); search(xs, xs); return;
            case 8: minmax_element(xs); lower_bound(xs, value); return;
            case 9: partition_copy(begin(xs), end(xs), @sink(), @sink(), odd); return;
            case 10: replace_copy_if(xs, @sink(), odd, value); return;
            case 11: sort(xs); unique(xs); return;
            case 12: stable_sort(xs); rotate(xs, 3); reverse(xs); return;
            default: make_heap(xs); stable_partition(xs, odd);
        }
    }

    fun shift_left(slice<int>! xs, int by) -> long@ {
        return copy(begin(xs) + by, end(xs), begin(xs)) - begin(xs);
    }

    fun through_vector(slice<int> xs, slice<int>! ys) {
        let between = @vector<int>(size(xs));
        copy(xs, between);
        copy(between, ys);
    }
}

#[test]
fn reading_and_moving_copy_nothing() {
    let [keys, ..] = patterns(100);
    let copies = |which| {
        let mut xs = items(&keys);
        copies_made_by(|| unsafe { use_without_copying(which, &mut xs, &Item::new(50, 0)) })
    };
    assert_eq!(
        (0..uses())
            .filter(|&which| copies(which) > 0)
            .collect::<Vec<_>>(),
        []
    );
}

#[test]
fn a_block_is_copied_as_a_loop_would() {
    for n in 0..6 {
        let original: Vec<i32> = (1..=n).collect();
        for by in 0..=n {
            let (mut xs, mut expected) = (original.clone(), original.clone());
            expected.copy_within(by as usize.., 0);
            assert_eq!(
                (unsafe { shift_left(&mut xs, by) }, xs),
                (i64::from(n - by), expected)
            );
        }
        let mut ys = vec![0; original.len() + 1];
        through_vector(&original, &mut ys);
        assert_eq!(ys, [original, vec![0]].concat());
    }
}
