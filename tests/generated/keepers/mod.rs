//! A test by machine of the promise, at the border with Rust: a loan that is hidden in a function
//! never reaches code that keeps it.
//!
//! `G_JOURNEYS` is the number of programs, from the seed `G_SEED` on.

mod forms;
mod journey;
mod steps;

use crate::rustc::assert_none;
use crate::watched::{Error, METADATA, Watched, has_valgrind};
use crate::{seeds, setting};
use journey::{Journey, journey};
use std::collections::BTreeSet;

const PREAMBLE: &str = include_str!("preamble.g");
const DRIVER: &str = include_str!("driver.rs.in");

const IMPORTS: &str = "use crate::{Keeping, fresh, keep, look, preamble::*, shelf};";

/// What rustc says of an unsafe function or model, and of a borrow that ends too soon.
const REFUSALS: &[&str] = &["E0133", "not safe to call", "E0373", "E0597", "E0716"];

/// Journey `n` has its block on line `2n + 1`, and its caller on the next.
fn source(journeys: &[Journey], before_caller: &str) -> String {
    let mut source = String::new();
    for (n, Journey { block, caller }) in journeys.iter().enumerate() {
        source += &format!("mod j{n} {{ g_lang::g! {{ use crate::preamble; {block} }}\n");
        source += &format!("{IMPORTS} pub fn go() {{ {before_caller} {{ {caller} }} }} }}\n");
    }
    let callers = Vec::from_iter((0..journeys.len()).map(|n| format!("j{n}::go"))).join(", ");
    format!(
        "{source} mod preamble {{ g_lang::g! {{ #![g(export)] {PREAMBLE} }} }}
        const JOURNEYS: &[fn()] = &[{callers}];
        {DRIVER}"
    )
}

/// Leaves the journeys that draw no error, and gives the errors that are no refusal of a caller, nor
/// a stated limit of shared functions.
fn sift(program: &Watched, journeys: &mut Vec<Journey>, before_caller: &str) -> Vec<String> {
    let mut failed = BTreeSet::new();
    let mut faults = Vec::new();
    for Error { line, text } in program.compile(&source(journeys, before_caller), METADATA) {
        assert!((1..=2 * journeys.len()).contains(&line), "{text}");
        let number = (line - 1) / 2;
        let is_refusal = match line % 2 {
            0 => REFUSALS.iter().any(|words| text.contains(words)),
            _ => text.contains("cannot be used in a shared function"),
        };
        if failed.insert(number) && !is_refusal {
            faults.push(format!("{text} in {}", journeys[number]));
        }
    }
    let mut numbers = 0..;
    journeys.retain(|_| !failed.contains(&numbers.next().unwrap()));
    // One error can hide another.
    if !failed.is_empty() {
        faults.extend(sift(program, journeys, before_caller));
    }
    faults
}

/// Gives how many of the journeys Rust may call, and what rustc or valgrind finds wrong.
fn faults(name: &str, seeds: &[u64], before_caller: &str) -> (usize, Vec<String>) {
    let program = Watched::new(name, &["g_lang"]);
    let mut journeys = Vec::from_iter(seeds.iter().copied().map(journey));
    let mut faults = sift(&program, &mut journeys, before_caller);
    let cases = Vec::from_iter(journeys.iter().map(Journey::to_string));
    faults.extend(program.faults(&source(&journeys, before_caller), &cases));
    (journeys.len(), faults)
}

#[test]
fn journeys_that_safe_rust_can_start_run_clean() {
    if !has_valgrind() {
        return;
    }
    let mut found = Vec::new();
    for seeds in seeds(setting("G_JOURNEYS", 60)).chunks(500) {
        let (safe, faults) = faults("keepers", seeds, "");
        assert!(safe * 20 >= seeds.len(), "only {safe} journeys are safe");
        found.extend(faults);
        eprintln!(
            "from seed {}: {safe} of {} are safe; {} faults so far",
            seeds[0],
            seeds.len(),
            found.len()
        );
    }
    assert_none(&found);
}

#[test]
fn some_journeys_do_dangle_and_valgrind_sees_it() {
    if has_valgrind() {
        let (_, faults) = faults("kept", &Vec::from_iter(0..12), "unsafe");
        assert!(!faults.is_empty());
    }
}
