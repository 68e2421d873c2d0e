//! A test by machine of the invariant: if G accepts a program, rustc accepts its expansion without warnings.
//!
//! `G_SEED` is the first seed, and `G_PROGRAMS` and `G_MUTANTS` are the counts. A program depends on its seed
//! alone, and is named after it. For a long run:
//!
//! ```text
//! G_SEED=1000 G_PROGRAMS=500 G_MUTANTS=5000 cargo test --test generated -- --nocapture
//! ```

mod declarations;
mod expressions;
mod generator;
mod loans;
mod lookup;
mod meaning;
mod mutation;
#[path = "../../g-core/tests/checker/random.rs"]
mod random;
mod rustc;
mod statements;
mod types;

use random::Random;
use rustc::{Batch, Profile, Program, assert_none};

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| {
        value.parse().expect("a setting is a number")
    })
}

fn seeds(count: u64) -> Vec<u64> {
    let first = setting("G_SEED", 0);
    (first..first + count).collect()
}

#[test]
fn generated_programs_print_what_they_mean() {
    let mut faults = Vec::new();
    for seeds in seeds(setting("G_PROGRAMS", 6)).chunks(10) {
        let programs: Vec<Program> = seeds.iter().copied().map(declarations::program).collect();
        let batch = Batch::new("generated", &programs);
        for profile in [Profile::Debug, Profile::Release] {
            faults.extend(
                batch
                    .run(profile)
                    .into_iter()
                    .inspect(|fault| eprintln!("{fault}")),
            );
        }
    }
    assert_none(&faults);
}

/// G's own errors have no rustc code, and end their first line with their kind in brackets.
fn is_from_g(complaint: &str) -> bool {
    let message = complaint
        .split_once(": error: ")
        .map(|(_, message)| message);
    message
        .and_then(|message| message.rsplit_once(" ["))
        .is_some_and(|(_, kind)| {
            kind.split_once(']')
                .is_some_and(|(kind, _)| kind.chars().all(|c| c.is_ascii_lowercase() || c == '-'))
        })
}

/// The path of a `use` is Rust's, so only rustc can tell that it leads nowhere.
fn is_unresolved_use(complaint: &str, mutants: &[Program]) -> bool {
    let is_at = |Program { name, source }: &Program| {
        let mut uses = (1..)
            .zip(source.lines())
            .filter(|(_, text)| text.split(' ').any(|word| word == "use"));
        uses.any(|(line, _)| complaint.starts_with(&format!("{name}.rs:{line}:")))
    };
    complaint.contains("error[E0433]") && mutants.iter().any(is_at)
}

#[test]
fn mutants_are_rejected_by_g_or_compile() {
    let examples = rustc::examples();
    let mutant = |&seed: &u64| {
        let mut random = Random(seed);
        let original = match random.below(8) {
            0 => &declarations::program(seed),
            _ => &examples[random.below(examples.len())],
        };
        Program {
            name: format!("mutant_{seed}"),
            source: mutation::mutant(&original.source, &mut random),
        }
    };
    let (seeds, mut compiled, mut faults) = (seeds(setting("G_MUTANTS", 120)), 0, Vec::new());
    for seeds in seeds.chunks(60) {
        let mut mutants: Vec<Program> = seeds.iter().map(mutant).collect();
        // An error keeps rustc from its later passes, so the mutants without one are compiled again.
        loop {
            let batch = Batch::new("mutants", &mutants);
            let complaints = batch.compile(
                "",
                &[
                    "--crate-type=lib",
                    "-Adead_code",
                    "-Adeprecated",
                    "-Clink-dead-code",
                ],
            );
            let foreign = complaints
                .iter()
                .filter(|it| !is_from_g(it) && !is_unresolved_use(it, &mutants));
            let foreign =
                foreign.map(|complaint| format!("{}/{complaint}", batch.folder.display()));
            faults.extend(foreign.inspect(|fault| eprintln!("{fault}")));
            let before = mutants.len();
            mutants.retain(|mutant| {
                !complaints
                    .iter()
                    .any(|it| it.starts_with(&format!("{}.rs:", mutant.name)))
            });
            if mutants.len() == before {
                break;
            }
        }
        compiled += mutants.len();
    }
    println!("{compiled} of {} mutants compiled", seeds.len());
    assert_none(&faults);
}
