//! A crate of many cases, which run under valgrind.
//!
//! Its `main` takes the number of the first case, and prints `running` and the number before each.

use crate::rustc::{assert_none, libraries};
use crate::setting;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The flag for a mere check.
pub const METADATA: &str = "--emit=metadata";

/// Its file stays behind, for whoever must study a failure.
pub struct Watched {
    folder: PathBuf,
    libraries: Vec<String>,
}

pub struct Error {
    /// 0 if it has none.
    pub line: usize,
    pub text: String,
}

impl Watched {
    pub fn new(name: &str, crates: &[&str]) -> Watched {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&folder).unwrap();
        Watched {
            folder,
            libraries: libraries(crates),
        }
    }

    pub fn compile(&self, source: &str, flag: &str) -> Vec<Error> {
        fs::write(self.folder.join("main.rs"), source).unwrap();
        let compiled = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()))
            .current_dir(&self.folder)
            .args(["main.rs", "--edition=2024", "--error-format=short"])
            .args(["-Awarnings", flag])
            .args(&self.libraries)
            .output()
            .expect("rustc runs");
        let said = String::from_utf8_lossy(&compiled.stderr);
        let is_error = |line: &&str| line.contains(": error") || line.starts_with("error");
        let errors = said.lines().filter(is_error);
        let read = |text: &str| Error {
            line: text
                .split(':')
                .nth(1)
                .map_or(0, |it| it.parse().unwrap_or(0)),
            text: format!("{}/{text}", self.folder.display()),
        };
        errors
            .filter(|line| !line.contains("aborting due to"))
            .map(read)
            .collect()
    }

    /// The cases in which valgrind finds fault: unoptimized, and with `G_LEVELS=2` optimized too.
    pub fn faults(&self, source: &str, cases: &[String]) -> Vec<String> {
        let levels = ["-Copt-level=0", "-Copt-level=2"].into_iter();
        let mut faults = Vec::new();
        for level in levels.take(setting("G_LEVELS", 1) as usize) {
            let errors = self.compile(source, level);
            assert_none(&Vec::from_iter(errors.into_iter().map(|it| it.text)));
            let mut first = 0;
            while let Some((index, fault)) = self.next_fault(first) {
                faults.push(format!("{fault} in {}", cases[index]));
                first = index + 1;
            }
        }
        faults
    }

    fn next_fault(&self, first: usize) -> Option<(usize, String)> {
        let ran = Command::new("valgrind")
            .args(["--quiet", "--error-exitcode=1", "--exit-on-first-error=yes"])
            .arg(self.folder.join("main"))
            .arg(first.to_string())
            .output()
            .expect("valgrind is installed");
        if ran.status.success() {
            return None;
        }
        let said = String::from_utf8_lossy(&ran.stderr);
        let (_, last) = said.rsplit_once("running ").expect("a case has started");
        let mut lines = last.lines().filter(|line| !line.is_empty());
        let index = lines.next().unwrap().parse().unwrap();
        Some((index, lines.next().unwrap_or("an abort").into()))
    }
}

pub fn has_valgrind() -> bool {
    let found = Command::new("valgrind").arg("--version").output().is_ok();
    if !found {
        eprintln!("skipped: valgrind is not installed");
    }
    found
}
