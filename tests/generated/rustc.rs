//! Compiles many G programs with one run of rustc, and runs them.
//!
//! A program states its result in comments: `//> text` is the next line that it prints, after which `main`
//! returns 0, and `//? panics words` is the message that it panics with.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

pub struct Program {
    pub name: String,
    pub source: String,
}

#[derive(Clone, Copy, Debug)]
pub enum Profile {
    Debug,
    Release,
    /// Unoptimized, under AddressSanitizer where the toolchain is known to have it.
    Sanitized,
}

const HAS_SANITIZER: bool = cfg!(all(target_os = "linux", target_arch = "x86_64"));

impl Profile {
    fn flags(self) -> &'static [&'static str] {
        match self {
            Profile::Sanitized if HAS_SANITIZER => &[
                "-Zsanitizer=address",
                "-Cunsafe-allow-abi-mismatch=sanitizer",
            ],
            Profile::Debug | Profile::Sanitized => &["-Copt-level=0"],
            Profile::Release => &["-Copt-level=3"],
        }
    }
}

/// A crate with a module for each program. Its files stay behind, for whoever must study a failure.
pub struct Batch<'a> {
    pub folder: PathBuf,
    pub programs: &'a [Program],
}

impl Program {
    /// The same program, with every function compiled once.
    pub fn shared(&self) -> Program {
        Program {
            name: format!("{}_shared", self.name),
            source: format!("#![g(shared)] {}", self.source),
        }
    }

    fn marks<'a>(&'a self, mark: &'a str) -> impl Iterator<Item = &'a str> {
        self.source
            .lines()
            .filter_map(move |line| Some(line.split_once(mark)?.1.trim()))
    }
}

/// The programs of `tests/programs`, in the order of their names.
pub fn examples() -> Vec<Program> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs");
    let mut files: Vec<PathBuf> = fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    files.sort();
    let read = |file: &PathBuf| Program {
        name: file.file_stem().unwrap().to_string_lossy().into_owned(),
        source: fs::read_to_string(file).unwrap(),
    };
    files.iter().map(read).collect()
}

/// The flags that link these crates, of which each depends on the next. Cargo has just brought them
/// up to date for this test, so the newest build of the first is a current one.
pub fn libraries(names: &[&str]) -> Vec<String> {
    let test = env::current_exe().unwrap();
    let folder = test.parent().unwrap();
    let mut flags = vec![format!("-Ldependency={}", folder.display())];
    let mut latest = None;
    for name in names {
        let files = fs::read_dir(folder).unwrap().map(Result::unwrap);
        let builds = files.filter(|file| {
            let file = file.file_name().to_string_lossy().into_owned();
            file.starts_with(&format!("lib{name}-")) && file.ends_with(".rlib")
        });
        let dated = builds.map(|file| (file.metadata().unwrap().modified().unwrap(), file.path()));
        let (built, path) = dated
            .filter(|(built, _)| latest.is_none_or(|it| *built <= it))
            .max()
            .expect("it is built");
        flags.push(format!("--extern={name}={}", path.display()));
        latest = Some(built);
    }
    flags
}

impl<'a> Batch<'a> {
    pub fn new(name: &str, programs: &'a [Program]) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&folder).unwrap();
        for Program { name, source } in programs {
            fs::write(
                folder.join(format!("{name}.rs")),
                format!("::g_lang::g! {{ {source}\n}}\n"),
            )
            .unwrap();
        }
        Self { folder, programs }
    }

    /// Compiles the programs under the given crate root. Gives rustc's errors and warnings, a line for each.
    pub fn compile(&self, root: &str, flags: &[&str]) -> Vec<String> {
        let modules = self
            .programs
            .iter()
            .map(|program| format!("pub mod {};\n", program.name));
        fs::write(
            self.folder.join("main.rs"),
            modules.collect::<String>() + root,
        )
        .unwrap();
        let is_unstable = flags.iter().any(|flag| flag.starts_with("-Z"));
        let compiled = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()))
            .envs(is_unstable.then_some(("RUSTC_BOOTSTRAP", "1")))
            .current_dir(&self.folder)
            .args(["main.rs", "--edition=2024", "--error-format=short"])
            .args(flags)
            .args(libraries(&["g_lang"]))
            .output()
            .expect("rustc runs");
        let said = String::from_utf8_lossy(&compiled.stderr);
        let is_total = |line: &str| line.contains("aborting due to") || line.ends_with(" emitted");
        let is_headline = |line: &str| {
            ["error:", "error[", "warning:"]
                .iter()
                .any(|word| line.contains(word))
        };
        let mut complaints: Vec<String> = said
            .lines()
            .filter(|line| is_headline(line) && !is_total(line))
            .map(str::to_owned)
            .collect();
        if complaints.is_empty() && !compiled.status.success() {
            complaints.push(format!("rustc ended with {}: {said}", compiled.status));
        }
        complaints
    }

    /// Every program must compile without a warning, and do what its comments say. Gives the faults.
    pub fn run(&self, profile: Profile) -> Vec<String> {
        let arm = |Program { name, .. }: &Program| {
            format!("\"{name}\" => unsafe {{ {name}::main() }},\n")
        };
        let arms: String = self.programs.iter().map(arm).collect();
        let root = format!(
            "#[allow(unused_unsafe)]
            fn main() {{ assert_eq!(match &*std::env::args().nth(1).unwrap() {{ {arms} _ => 1 }}, 0); }}"
        );
        let mut faults = self.compile(&root, &[profile.flags(), &["-Adead_code"]].concat());
        if faults.is_empty() {
            faults.extend(
                self.programs
                    .iter()
                    .filter_map(|program| self.fault(program)),
            );
        }
        faults
            .iter()
            .map(|fault| format!("{}/{fault} ({profile:?})", self.folder.display()))
            .collect()
    }

    pub fn fault(&self, program: &Program) -> Option<String> {
        let ran = Command::new(self.folder.join("main"))
            .arg(&program.name)
            // The programs count their objects themselves, and constants are never freed.
            .env("ASAN_OPTIONS", "detect_leaks=0")
            .output()
            .unwrap();
        let (printed, said) = (
            String::from_utf8_lossy(&ran.stdout),
            String::from_utf8_lossy(&ran.stderr),
        );
        let ended_well = match program.marks("//? panics").next() {
            Some(words) => ran.status.code() == Some(101) && said.contains(words),
            None => ran.status.success(),
        };
        if !ended_well {
            return Some(format!(
                "{}.rs ended with {}: {said}",
                program.name, ran.status
            ));
        }
        let (mut printed, mut expected) = (printed.lines().map(str::trim), program.marks("//>"));
        let lines = (1..).map(|line| (line, printed.next(), expected.next()));
        let (line, printed, expected) = lines
            .take_while(|(_, printed, expected)| printed.or(*expected).is_some())
            .find(|(_, printed, expected)| printed != expected)?;
        Some(format!(
            "{}.rs printed {printed:?} as line {line}, not {expected:?}",
            program.name
        ))
    }
}

#[track_caller]
pub fn assert_none(faults: &[String]) {
    assert!(
        faults.is_empty(),
        "{} faults:\n{}",
        faults.len(),
        faults.join("\n")
    );
}
