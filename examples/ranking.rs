//! Records that borrow from a text and cannot be cloned, ranked under three orderings.
#![forbid(unsafe_code)]

pub struct Runner<'a> {
    pub name: &'a str,
    pub age: u32,
    /// `None` if the runner gave up.
    pub minutes: Option<f64>,
}

g_lang::g! {
    use g_stl;

    extern type Runner = crate::Runner<'_> { str name; unsigned age; Option<double> minutes; };

    module by_name {
        #[g(name = "Order")]
        model LessThanComparable<Runner> {
            fun operator<(Runner a, Runner b) -> bool@ { return a.name < b.name; }
        };
    }

    module by_age {
        #[g(name = "Order")]
        model LessThanComparable<Runner> {
            fun operator<(Runner a, Runner b) -> bool@ { return a.age < b.age; }
        };
    }

    module by_time {
        fun time(Runner r) -> double@ { return unwrap_or(r.minutes, INFINITY); }

        #[g(name = "Order")]
        model LessThanComparable<Runner> {
            fun operator<(Runner a, Runner b) -> bool@ { return time(a) < time(b); }
        };
    }

    /// The first names under any ordering.
    fun leaders where { LessThanComparable<Runner> } (slice<Runner>! runners, int count)
    -> Vec<str>@ {
        stable_sort(runners);
        return collect<|Vec<str>|>(transformed(taken(runners, count), fun(Runner r): r.name));
    }

    // In G, the scope chooses the model.
    fun podium(slice<Runner>! runners) -> Vec<str>@ {
        use by_time;
        return leaders(runners, 3);
    }
}

fn parsed(line: &str) -> Option<Runner<'_>> {
    let mut fields = line.split(',');
    Some(Runner {
        name: fields.next()?,
        age: fields.next()?.parse().ok()?,
        minutes: fields.next()?.parse().ok(),
    })
}

fn main() {
    let results = String::from("Noor,41,38.5\nAde,29,\nMei,35,36.25\nJon,52,44\nIda,23,39");
    let mut runners: Vec<Runner> = results.lines().filter_map(parsed).collect();
    println!("podium:   {:?}", podium(&mut runners));

    // In Rust, an argument does.
    println!("youngest: {:?}", leaders(&mut runners, 2, by_age::Order));
    g_stl::sort(&mut runners, g_stl::reversed(by_name::Order));
    println!("last by name: {}", runners[0].name);
}
