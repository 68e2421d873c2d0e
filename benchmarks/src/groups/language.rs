//! A loop through a concept and a model, with no library.

use crate::cpp::Program;
use crate::harness::{Bench, Side};
use crate::inputs::{checksum, random_ints};

g_lang::g! {
    concept Monoid<T> { fun unit() -> T@; fun add_to(T!, T); };

    model Monoid<int> {
        fun unit() -> int@ { return 0; }
        fun add_to(int! total, int x) { total += x; }
    };

    fun fold<T> where { Monoid<T> } (slice<T> values) -> T@ {
        let total = unit();
        for (let& value : values) add_to(total, value);
        return total;
    }

    fun total(slice<int> values) -> int@ { return fold(values); }
}

pub fn rows(bench: &mut Bench) {
    let (values, cpp) = (random_ints(1_000_000, 1_000), Program::new("language"));
    let side = |name, work: fn(&[i32]) -> i32| {
        Side::new(
            name,
            || values.as_slice(),
            move |values| work(values),
            |_, sum| checksum([sum.into()]),
        )
    };
    bench.row(
        "fold through a model, 1M ints",
        [
            side("G", total),
            side("Rust loop", |values| values.iter().sum()).target(1.05),
            cpp.side("libstdc++", "fold"),
        ],
    );
}
