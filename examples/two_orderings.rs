//! One foreign type with two orderings, and one generic function that is called with each, from G and from Rust.
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, clippy::pedantic)]

use std::time::Duration;

g_lang::g! {
    #[g(traits(PartialOrd))]
    extern type Duration = std::time::Duration;

    concept Order<T> { fun before(T, T) -> bool@; };

    fun best<T> where { Order<T> } (slice<T> items) -> T {
        let winner = 0;
        for (let i = 1; i < size(items); ++i)
            if (before(items[i], items[winner])) winner = i;
        return items[winner];
    }

    module sprint {
        #[g(name = "Shortest")]
        model Order<Duration> { fun before(Duration a, Duration b) -> bool@ { return a < b; } };
    }

    module endurance {
        #[g(name = "Longest")]
        model Order<Duration> { fun before(Duration a, Duration b) -> bool@ { return a > b; } };
    }

    // In G, the scope chooses the model.
    fun fastest(slice<Duration> times) -> Duration { import sprint.Order<Duration>; return best(times); }
    fun slowest(slice<Duration> times) -> Duration { import endurance.Order<Duration>; return best(times); }
}

fn main() {
    let times = [58, 47, 73].map(Duration::from_secs);
    println!("from G:    {:?} and {:?}", fastest(&times), slowest(&times));
    // In Rust, an argument does.
    println!(
        "from Rust: {:?} and {:?}",
        best(&times, sprint::Shortest),
        best(&times, endurance::Longest)
    );
}
