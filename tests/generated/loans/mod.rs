//! A test by machine of the promise: a function that is judged safe runs clean under valgrind.
//!
//! `G_LOANS` is the number of functions, from the seed `G_SEED` on.

mod drops;
mod grammar;

use crate::rustc::{assert_none, libraries};
use crate::{seeds, setting};
use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const PREAMBLE: &str = include_str!("preamble.g");
const DRIVER: &str = include_str!("driver.rs.in");

/// A crate of functions. Its file stays behind, for whoever must study a failure.
struct Crate {
    folder: PathBuf,
    bodies: Vec<String>,
}

impl Crate {
    fn new(name: &str, bodies: Vec<String>) -> Crate {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&folder).unwrap();
        Crate { folder, bodies }
    }

    /// Function `n` stands on line `n + 1` of its file. Gives rustc's errors.
    fn compile(&self, attribute: &str, flags: &[&str]) -> Vec<String> {
        let numbered = || self.bodies.iter().enumerate();
        let functions: Vec<_> = numbered()
            .map(|(n, body)| format!("{attribute} fun f{n}() {body}"))
            .collect();
        let calls: Vec<_> = numbered()
            .map(|(n, _)| format!("|| unsafe {{ f{n}() }}"))
            .collect();
        let source = format!(
            "g_lang::g! {{ use crate::preamble; use g_stl; {} }}
            mod preamble {{ g_lang::g! {{ #![g(export)] {PREAMBLE} }} }}
            const FUNCTIONS: &[fn()] = &[{}];
            {DRIVER}",
            functions.join("\n"),
            calls.join(", "),
        );
        fs::write(self.folder.join("main.rs"), source).unwrap();
        let compiled = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()))
            .current_dir(&self.folder)
            .args([
                "main.rs",
                "--edition=2024",
                "--error-format=short",
                "-Awarnings",
            ])
            .args(flags)
            .args(libraries(&["g_stl", "g_lang"]))
            .output()
            .expect("rustc runs");
        let said = String::from_utf8_lossy(&compiled.stderr);
        let errors = said
            .lines()
            .filter(|line| line.contains("error") && !line.contains("aborting due to"));
        errors.map(str::to_owned).collect()
    }

    /// Leaves the functions that are judged safe.
    fn drop_the_unsafe(&mut self) {
        let mut refused = BTreeSet::new();
        for error in self.compile("#[g(safe)]", &["--emit=metadata"]) {
            assert!(
                error.ends_with("[not-safe]"),
                "{}/{error}",
                self.folder.display()
            );
            refused.insert(error.split(':').nth(1).unwrap().parse::<usize>().unwrap());
        }
        let mut lines = 1..;
        self.bodies
            .retain(|_| !refused.contains(&lines.next().unwrap()));
    }

    /// The functions in which valgrind finds fault.
    fn faults(&self, attribute: &str, level: &str) -> Vec<String> {
        assert_none(&self.compile(attribute, &[level]));
        let mut faults = Vec::new();
        let mut first = 0;
        while first < self.bodies.len() {
            let ran = Command::new("valgrind")
                .args(["--quiet", "--error-exitcode=1", "--exit-on-first-error=yes"])
                .arg(self.folder.join("main"))
                .arg(first.to_string())
                .output()
                .expect("valgrind is installed");
            if ran.status.success() {
                break;
            }
            let said = String::from_utf8_lossy(&ran.stderr);
            let (_, last) = said
                .rsplit_once("running ")
                .expect("a function has started");
            let mut lines = last.lines();
            let index: usize = lines.next().unwrap().parse().unwrap();
            faults.push(format!(
                "{} in {}",
                lines.next().unwrap_or("an abort"),
                self.bodies[index]
            ));
            first = index + 1;
        }
        faults
    }
}

fn has_valgrind() -> bool {
    let found = Command::new("valgrind").arg("--version").output().is_ok();
    if !found {
        eprintln!("skipped: valgrind is not installed");
    }
    found
}

#[test]
fn functions_that_are_judged_safe_run_clean() {
    if !has_valgrind() {
        return;
    }
    let mut faults = Vec::new();
    for seeds in seeds(setting("G_LOANS", 100)).chunks(1000) {
        let mut functions = Crate::new("loans", seeds.iter().copied().map(grammar::body).collect());
        functions.drop_the_unsafe();
        let safe = functions.bodies.len();
        assert!(safe * 10 >= seeds.len(), "only {safe} functions are safe");
        for level in ["-Copt-level=0", "-Copt-level=2"]
            .iter()
            .take(setting("G_LEVELS", 1) as usize)
        {
            faults.extend(functions.faults("#[g(safe)]", level));
        }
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
        let functions = Crate::new("dangling", (0..15).map(grammar::body).collect());
        assert!(!functions.faults("", "-Copt-level=0").is_empty());
    }
}
