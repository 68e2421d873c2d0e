//! The algorithms that write to an output iterator.

use crate::support::*;

g_lang::g! {
    use crate::support;

    type output = back_insert_iterator<vector<Item>>;

    fun note_output(const char* name, fun(output) write) {
        let written = @vector<Item>();
        write(back_inserter(written));
        note_items(name, written);
    }

    fun write_once<R> where { Range<R>, element_of<R> == Item }
    (R xs, R ys, Item value, int index) {
        let source = &xs;
        let other = &ys;
        let n = @difference_of<iterator_of<R>>(index);
        note_output("copy", fun(output out): copy(*source, out));
        note_output("copy_n", fun(output out): copy_n(begin(*source), n, out));
        note_output("odd", fun(output out): copy_if(*source, out, odd));
        note_output("even", fun(output out): remove_copy_if(*source, out, odd));
        note_output("remove_copy", fun(output out): remove_copy(*source, out, value));
        note_output("replace_copy", fun(output out): replace_copy(*source, out, value, value));
        note_output("replace_copy_if", fun(output out): replace_copy_if(*source, out, odd, value));
        note_output("unique_copy", fun(output out): unique_copy(*source, out));
        note_output("unique_copy by", fun(output out) {
            unique_copy(begin(*source), end(*source), out, coarsely_same);
        });
        note_output("fill_n", fun(output out): fill_n(out, index, value));
        note_output("fill_n", fun(output out): generate_n(out, index, fun(): value));
        note_output(
            "transform", fun(output out): transform(*source, out, fun(Item x): max(x, value))
        );
        if (distance(begin(ys), end(ys)) <= distance(begin(xs), end(xs))) {
            note_output("transform two", fun(output out) {
                transform(
                    begin(*other), end(*other), begin(*source), out, fun(Item y, Item x): min(y, x)
                );
            });
        }

        let passed = @vector<Item>();
        let failed = @vector<Item>();
        partition_copy(begin(xs), end(xs), back_inserter(passed), back_inserter(failed), odd);
        note_items("odd", passed);
        note_items("even", failed);
    }

    fun write_forwards<R> where { Range<R>, element_of<R> == Item, ForwardIterator<iterator_of<R>> }
    (R xs, R ys, Item value, int index) {
        write_once(xs, ys, value, index);
        let first = begin(xs);
        let last = end(xs);
        let middle = next(first, @difference_of<iterator_of<R>>(index));
        note_output("rotate_copy", fun(output out): rotate_copy(first, middle, last, out));
        let target = @list<Item>(@ptrdiff_t(distance(first, last)), value);
        assert(copy(xs, target) == end(target));
        note_items("copy", target);
        assert(transform(xs, target, fun(Item x): max(x, value)) == end(target));
        note_items("transform", target);
    }

    fun write_backwards<R>
    where { Range<R>, element_of<R> == Item, BidirectionalIterator<iterator_of<R>> }
    (R xs, R ys, Item value, int index) {
        write_forwards(xs, ys, value, index);
        note_output("reverse_copy", fun(output out) source=&xs: reverse_copy(*source, out));
        let target = @list<Item>(50, value);
        note_items("copy", copy_backward(begin(xs), end(xs), end(target)), end(target));
    }

    fun write_each_category(slice<Item> xs, slice<Item> ys, Item value, int index) {
        write_once(stream_of(xs), stream_of(ys), value, index);
        write_forwards(slist_of(xs), slist_of(ys), value, index);
        write_backwards(list_of(xs), list_of(ys), value, index);
        write_backwards(vector_of(xs), vector_of(ys), value, index);
        note_output("copy", fun(output out) source=&xs: copy(*source, out));
    }

    fun combine<R> where { Range<R>, element_of<R> == Item, CopyRange<iterator_of<R>, output> }
    (R xs, R ys) {
        let a = &xs;
        let b = &ys;
        note_output("merge", fun(output out): merge(*a, *b, out));
        note_output("merge by", fun(output out): merge(*a, *b, out, coarsely_less));
        note_output("set_union", fun(output out): set_union(*a, *b, out));
        note_output("set_union by", fun(output out): set_union(*a, *b, out, coarsely_less));
        note_output("set_intersection", fun(output out): set_intersection(*a, *b, out));
        note_output(
            "set_intersection by", fun(output out): set_intersection(*a, *b, out, coarsely_less)
        );
        note_output("set_difference", fun(output out): set_difference(*a, *b, out));
        note_output(
            "set_difference by", fun(output out): set_difference(*a, *b, out, coarsely_less)
        );
        note_output(
            "set_symmetric_difference", fun(output out): set_symmetric_difference(*a, *b, out)
        );
        note_output("set_symmetric_difference by", fun(output out) {
            set_symmetric_difference(*a, *b, out, coarsely_less);
        });
        note("includes", includes(xs, ys));
        note("includes by", includes(xs, ys, coarsely_less));
    }

    fun combine_each_category(slice<Item> xs, slice<Item> ys) {
        combine(stream_of(xs), stream_of(ys));
        combine(slist_of(xs), slist_of(ys));
        combine(list_of(xs), list_of(ys));
        combine(vector_of(xs), vector_of(ys));
    }
}

#[test]
fn copies_match_std() {
    for_each_case(
        |Case {
             xs,
             ys,
             value,
             index,
         }| {
            unsafe { write_each_category(&xs, &ys, &value, index as i32) };
            let replacing = |test: &dyn Fn(&Item) -> bool| {
                codes(xs.iter().map(|x| if test(x) { &value } else { x }))
            };
            expect_items("copy", &xs);
            expect_items("copy_n", &xs[..index]);
            expect_items("odd", xs.iter().filter(|x| x.is_odd()));
            expect_items("even", xs.iter().filter(|x| !x.is_odd()));
            expect_items("remove_copy", xs.iter().filter(|x| **x != value));
            expect_numbers("replace_copy", replacing(&|x| *x == value));
            expect_numbers("replace_copy_if", replacing(&Item::is_odd));
            expect_numbers("transform", replacing(&|x| *x < value));
            expect_items("fill_n", vec![&value; index]);
            expect_items("rotate_copy", xs[index..].iter().chain(&xs[..index]));
            expect_items("reverse_copy", xs.iter().rev());
            if ys.len() <= xs.len() {
                expect_items(
                    "transform two",
                    ys.iter().zip(&xs).map(|(y, x)| if x < y { x } else { y }),
                );
            }
            for (form, key) in FORMS {
                let runs = xs.chunk_by(|a, b| key(a) == key(b));
                expect_items(&format!("unique_copy{form}"), runs.map(|run| &run[0]));
            }
        },
    );
}

/// The items that have a partner among the others, and those that have none. Earlier items are
/// paired first.
fn by_partner(key: Key, items: &[Item], others: &[Item]) -> (Vec<Item>, Vec<Item>) {
    let mut free = keys(key, others);
    let mut take_partner = |item: &Item| {
        free.iter()
            .position(|k| *k == key(item))
            .map(|i| free.remove(i))
    };
    items
        .iter()
        .cloned()
        .partition(|item| take_partner(item).is_some())
}

#[test]
fn merges_and_set_operations_match_pairing_by_hand() {
    for_each_case(|Case { xs, ys, .. }| {
        let (xs, ys) = (sorted_by(Item::key, &xs), sorted_by(Item::key, &ys));
        unsafe { combine_each_category(&xs, &ys) };
        for (form, key) in FORMS {
            let ((shared, only_xs), (_, only_ys)) =
                (by_partner(key, &xs, &ys), by_partner(key, &ys, &xs));
            let merged = |a: &[Item], b: &[Item]| sorted_by(key, &[a, b].concat());
            expect_items(&format!("merge{form}"), &merged(&xs, &ys));
            expect_items(&format!("set_union{form}"), &merged(&xs, &only_ys));
            expect_items(&format!("set_intersection{form}"), &shared);
            expect_items(&format!("set_difference{form}"), &only_xs);
            expect_items(
                &format!("set_symmetric_difference{form}"),
                &merged(&only_xs, &only_ys),
            );
            expect(&format!("includes{form}"), only_ys.is_empty());
        }
    });
}
