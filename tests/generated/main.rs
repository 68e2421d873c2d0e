//! A test by machine of the invariant: if G accepts a program, rustc accepts its expansion without warnings.
//!
//! A program depends on its seed and size alone, and is named after the seed.
//!
//! | variable | meaning |
//! | --- | --- |
//! | `G_SEED` | the first seed |
//! | `G_SIZE` | from 2 to 9, the default |
//! | `G_CHECKED` | how many programs go through the checker alone, each with a mutant |
//! | `G_PROGRAMS` | how many go through rustc, and run |
//! | `G_MUTANTS` | how many mutants go through rustc |
//! | `G_BUILDS` | which of `debug`, `release` and `sanitized` each program gets |
//!
//! ```text
//! G_SEED=1000 G_PROGRAMS=500 G_MUTANTS=5000 cargo test --test generated -- --nocapture
//! ```

mod declarations;
mod expressions;
mod generator;
mod idioms;
mod keepers;
mod loans;
mod lookup;
mod meaning;
mod mutation;
mod preamble;
#[path = "../../g-core/tests/checker/random.rs"]
mod random;
mod rustc;
mod statements;
#[path = "../../g-core/tests/checker/support.rs"]
#[allow(dead_code, reason = "only the compiler is called from here")]
mod support;
mod types;
mod watched;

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

fn program(seed: u64) -> Program {
    declarations::program(seed, setting("G_SIZE", 9) as usize)
}

fn profiles() -> Vec<Profile> {
    let wanted = std::env::var("G_BUILDS").unwrap_or("release,sanitized".into());
    let profile = |name| match name {
        "debug" => Profile::Debug,
        "release" => Profile::Release,
        "sanitized" => Profile::Sanitized,
        _ => panic!("there is no build `{name}`"),
    };
    wanted.split(',').map(profile).collect()
}

#[test]
fn the_checker_accepts_each_program_and_can_explain_each_mutant() {
    let mut faults = Vec::new();
    for seeds in seeds(setting("G_CHECKED", 12)).chunks(100) {
        // A thread keeps the text of all that it has parsed.
        let check = || Vec::from_iter(seeds.iter().filter_map(|seed| checker_fault(*seed)));
        let found = std::thread::scope(|scope| {
            let thread = std::thread::Builder::new().stack_size(RUSTC_STACK);
            thread.spawn_scoped(scope, check).unwrap().join().unwrap()
        });
        faults.extend(found.into_iter().inspect(|fault| eprintln!("{fault}")));
    }
    assert_none(&faults);
}

/// What rustc gives a macro.
const RUSTC_STACK: usize = 8 << 20;

fn checker_fault(seed: u64) -> Option<String> {
    let program = program(seed);
    let mutant = Program {
        name: format!("mutant_{seed}"),
        source: mutation::mutant(&program.source, &mut Random(seed)),
    };
    let first_error = |program: Program, is_fault: fn(&str) -> bool| {
        let fault = match std::panic::catch_unwind(|| support::errors(&program.source)) {
            Ok(errors) => {
                let error = errors.into_iter().find(|error| is_fault(&error.message))?;
                format!("{}: {}", error.line, error.message)
            }
            Err(_) => "the compiler panicked".to_owned(),
        };
        let kept = [program];
        let folder = Batch::new("checked", &kept).folder;
        Some(format!("{}/{}.rs:{fault}", folder.display(), kept[0].name))
    };
    first_error(program, |_| true)
        .or_else(|| first_error(mutant, |error| error.contains("[internal]")))
}

#[test]
fn generated_programs_print_what_they_mean() {
    let mut faults = Vec::new();
    let together = 100 / setting("G_SIZE", 9) as usize;
    for seeds in seeds(setting("G_PROGRAMS", 6)).chunks(together) {
        let programs = seeds.iter().copied().map(program);
        let programs: Vec<Program> = programs.flat_map(|it| [it.shared(), it]).collect();
        let batch = Batch::new(&format!("generated-{}", setting("G_SEED", 0)), &programs);
        for profile in profiles() {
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
            0 => &program(seed),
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
