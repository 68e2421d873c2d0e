//! The linear algorithms beside the loops that they stand for.

use crate::harness::{Bench, Side};
use crate::inputs::{checksum, random_ints, random_words, word_checksum};

g_lang::g! {
    use g_stl;

    fun total(slice<int> xs) -> long@ { return accumulate(xs, 0); }
    #[unsafe(trusted)]
    fun index_of(slice<int> xs) -> long@ { return find(xs, xs[size(xs) - 1]) - begin(xs); }
    fun count_small(slice<int> xs) -> long@ {
        let bound = xs[0];
        return count_if(xs, fun(int x): x < bound);
    }
    fun count_small_by_binder(slice<int> xs) -> long@ {
        return count_if(xs, not1(bind2nd(greater_equal<|int|>(), xs[0])));
    }
    fun scale(slice<int> xs, slice<int>! ys) { transform(xs, ys, fun(int x): 3 * x + 1); }
    fun copy_ints(slice<int> xs, slice<int>! ys) { copy(xs, ys); }

    fun total_length(slice<String> xs) -> long@ {
        return accumulate(xs, @long(0), fun(long total, String x): total + size(x));
    }
    #[unsafe(trusted)]
    fun index_of_word(slice<String> xs) -> long@ { return find(xs, xs[size(xs) - 1]) - begin(xs); }
    fun count_early(slice<String> xs) -> long@ {
        let bound = xs[0];
        return count_if(xs, fun(String x): x < bound);
    }
    fun double_words(slice<String> xs, slice<String>! ys) { transform(xs, ys, fun(String x): x + x); }
    fun copy_words(slice<String> xs, slice<String>! ys) { copy(xs, ys); }

    fun layered<T> where { CopyConstructible<T> } (const T* position)
    -> reverse_iterator<reverse_iterator<reverse_iterator<const T*>>>@ {
        return make_reverse_iterator(make_reverse_iterator(make_reverse_iterator(position)));
    }
    #[unsafe(trusted)]
    fun layered_total(slice<int> xs) -> long@ { return accumulate(layered(end(xs)), layered(begin(xs)), 0); }
    #[unsafe(trusted)]
    fun layered_count(slice<String> xs) -> long@ {
        let bound = xs[0];
        return count_if(layered(end(xs)), layered(begin(xs)), fun(String x): x < bound);
    }
    #[unsafe(trusted)]
    fun layered_copy(slice<int> xs, slice<int>! ys) {
        assert(size(xs) == size(ys));
        copy(layered(end(xs)), layered(begin(xs)), begin(ys));
    }
}

type Reader<T> = fn(&[T]) -> i64;
type Checksum<T> = fn(&[T]) -> u64;
type Writer<T> = fn(&[T], &mut [T]);

fn reading<T>(bench: &mut Bench, name: &str, xs: &[T], ours: Reader<T>, by_hand: Reader<T>) {
    let side = |name, work: Reader<T>| {
        Side::new(name, || xs, move |xs| work(xs), |_, result| result as u64)
    };
    bench.row(
        name,
        [side("G", ours), side("Rust loop", by_hand).target(1.05)],
    );
}

fn writing<T: Clone + Default>(
    bench: &mut Bench,
    name: &str,
    (xs, checksum): (&[T], Checksum<T>),
    ours: Writer<T>,
    by_hand: Writer<T>,
) {
    let blank = || {
        xs.iter()
            .map(|_| std::hint::black_box(T::default()))
            .collect::<Vec<T>>()
    };
    let side = |name, work: Writer<T>| {
        Side::new(
            name,
            blank,
            move |ys| work(xs, ys),
            move |ys, ()| checksum(ys),
        )
    };
    bench.row(
        name,
        [side("G", ours), side("Rust loop", by_hand).target(1.05)],
    );
}

fn index_of_last<T: PartialEq>(xs: &[T]) -> i64 {
    let wanted = &xs[xs.len() - 1];
    xs.iter().position(|x| x == wanted).unwrap_or(xs.len()) as i64
}

fn count_below_first<'a, T: PartialOrd>(xs: &'a [T], order: impl Iterator<Item = &'a T>) -> i64 {
    let bound = &xs[0];
    order.filter(|x| *x < bound).count() as i64
}

pub fn rows(bench: &mut Bench) {
    let mut ints = random_ints(1_000_000, 1_000);
    ints[999_999] = 1_000;
    let source: (_, Checksum<i32>) = (&ints[..], |ys| checksum(ys.iter().map(|y| i64::from(*y))));
    let small: Reader<i32> = |xs| count_below_first(xs, xs.iter());
    reading(bench, "accumulate, 1M ints", &ints, total, |xs| {
        xs.iter().sum::<i32>().into()
    });
    reading(bench, "find, 1M ints", &ints, index_of, index_of_last);
    reading(bench, "count_if, 1M ints", &ints, count_small, small);
    reading(
        bench,
        "count_if with binders, 1M ints",
        &ints,
        count_small_by_binder,
        small,
    );
    writing(bench, "transform, 1M ints", source, scale, |xs, ys| {
        ys.iter_mut().zip(xs).for_each(|(y, x)| *y = 3 * x + 1);
    });
    writing(bench, "copy, 1M ints", source, copy_ints, |xs, ys| {
        ys.iter_mut().zip(xs).for_each(|(y, x)| *y = *x);
    });
    reading(
        bench,
        "accumulate through 3 adaptors, 1M ints",
        &ints,
        layered_total,
        |xs| xs.iter().rev().sum::<i32>().into(),
    );
    writing(
        bench,
        "copy through 3 adaptors, 1M ints",
        source,
        layered_copy,
        |xs, ys| {
            ys.iter_mut()
                .zip(xs.iter().rev())
                .for_each(|(y, x)| *y = *x);
        },
    );

    let words = random_words(200_000);
    let source: (_, Checksum<String>) = (&words[..], word_checksum);
    reading(
        bench,
        "accumulate, 200k strings",
        &words,
        total_length,
        |xs| {
            // As `size` does, it checks that a length fits an `int`.
            xs.iter()
                .map(|x| i64::from(i32::try_from(x.len()).unwrap()))
                .sum()
        },
    );
    reading(
        bench,
        "find, 200k strings",
        &words,
        index_of_word,
        index_of_last,
    );
    reading(bench, "count_if, 200k strings", &words, count_early, |xs| {
        count_below_first(xs, xs.iter())
    });
    writing(
        bench,
        "transform, 200k strings",
        source,
        double_words,
        |xs, ys| {
            ys.iter_mut().zip(xs).for_each(|(y, x)| *y = x.clone() + x);
        },
    );
    writing(bench, "copy, 200k strings", source, copy_words, |xs, ys| {
        ys.iter_mut().zip(xs).for_each(|(y, x)| *y = x.clone());
    });
    reading(
        bench,
        "count_if through 3 adaptors, 200k strings",
        &words,
        layered_count,
        |xs| count_below_first(xs, xs.iter().rev()),
    );
}
