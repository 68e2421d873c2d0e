//! An element can hold a copy of the inserter that is adding it.
#![forbid(unsafe_code)]

g_lang::g! {
    use g_stl;

    struct task { int rank; fun() hook; };

    fun operator=(task! target, task@ source) -> task! {
        swap(target, source);
        return target;
    }

    model Regular<task> { };

    fun idle(int rank) -> task@ { return @task{rank = rank, hook = fun() { }}; }

    fun runs_before(task a, task b) -> bool@ {
        a.hook();
        b.hook();
        return a.rank < b.rank;
    }

    fun from_comparison() {
        let tasks = @set<task>(runs_before);
        insert(idle(0), tasks);
        let out = inserter(tasks);
        out << @task{rank = 1, hook = fun() copy=out { copy << idle(2); }};
    }

    fun append(task@ added, vector<task>! tasks) { push_back(move(added), tasks); }

    module eager {
        model BackInsertionSequence<vector<task>> {
            fun push_back(task@ added, vector<task>! tasks) {
                append(idle(0), tasks);
                let& first = tasks[0];
                added.hook();
                first.hook();
            }
        };

        fun from_model() {
            let tasks = @vector<task>();
            let out = back_inserter(tasks);
            out << @task{rank = 1, hook = fun() copy=out { copy << idle(2); }};
        }
    }

    fun by_turns(str first, str second, vector<str>! words) {
        let out = back_inserter(words);
        let copy = out;
        out << first;
        copy << second;
    }
}

#[test]
#[should_panic(expected = "while a copy of it was inserting")]
fn a_comparison_cannot_insert() {
    from_comparison();
}

#[test]
#[should_panic(expected = "while a copy of it was inserting")]
fn a_model_cannot_be_entered_again() {
    eager::from_model();
}

#[test]
fn copies_can_take_turns() {
    let word = String::from("one");
    let mut words = g_stl::Vector::new();
    by_turns(&word, "two", &mut words);
    assert_eq!(words[..], ["one", "two"]);
}
