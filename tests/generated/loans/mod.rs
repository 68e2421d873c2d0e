//! A test by machine of the promise: a function that is judged safe runs clean under valgrind.
//!
//! `G_LOANS` is the number of functions, from the seed `G_SEED` on.

mod drops;
mod grammar;

use crate::rustc::assert_none;
use crate::watched::{METADATA, Watched, has_valgrind};
use crate::{seeds, setting};
use std::collections::BTreeSet;

const PREAMBLE: &str = include_str!("preamble.g");
const DRIVER: &str = include_str!("driver.rs.in");
const CRATES: &[&str] = &["g_stl", "g_lang"];
const SAFE: &str = "#[g(safe)]";

/// Function `n` stands on line `n + 1`.
fn source(bodies: &[String], attribute: &str) -> String {
    let functions = bodies.iter().enumerate();
    let functions = functions.map(|(n, body)| format!("{attribute} fun f{n}() {body}"));
    let calls = (0..bodies.len()).map(|n| format!("|| unsafe {{ f{n}() }}"));
    format!(
        "g_lang::g! {{ use crate::preamble; use g_stl; {} }}
        mod preamble {{ g_lang::g! {{ #![g(export)] {PREAMBLE} }} }}
        const FUNCTIONS: &[fn()] = &[{}];
        {DRIVER}",
        Vec::from_iter(functions).join("\n"),
        Vec::from_iter(calls).join(", "),
    )
}

/// Leaves the functions that are judged safe.
fn drop_the_unsafe(program: &Watched, bodies: &mut Vec<String>) {
    let mut refused = BTreeSet::new();
    for error in program.compile(&source(bodies, SAFE), METADATA) {
        assert!(error.text.ends_with("[not-safe]"), "{}", error.text);
        refused.insert(error.line);
    }
    let mut lines = 1..;
    bodies.retain(|_| !refused.contains(&lines.next().unwrap()));
}

#[test]
fn functions_that_are_judged_safe_run_clean() {
    if !has_valgrind() {
        return;
    }
    let program = Watched::new("loans", CRATES);
    let mut faults = Vec::new();
    for seeds in seeds(setting("G_LOANS", 100)).chunks(1000) {
        let mut bodies = Vec::from_iter(seeds.iter().copied().map(grammar::body));
        drop_the_unsafe(&program, &mut bodies);
        let safe = bodies.len();
        assert!(safe * 10 >= seeds.len(), "only {safe} functions are safe");
        faults.extend(program.faults(&source(&bodies, SAFE), &bodies));
        eprintln!(
            "from seed {}: {safe} of {} are safe; {} faults so far",
            seeds[0],
            seeds.len(),
            faults.len()
        );
    }
    assert_none(&faults);
}

#[test]
fn some_functions_do_dangle_and_valgrind_sees_it() {
    if has_valgrind() {
        let bodies = Vec::from_iter((0..15).map(grammar::body));
        let faults = Watched::new("dangling", CRATES).faults(&source(&bodies, ""), &bodies);
        assert!(!faults.is_empty());
    }
}
