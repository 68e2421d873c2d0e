//! Compile time after an edit, in a project of its own with Cargo's default profiles.

use crate::harness::{Bench, Sample, Side};
use crate::inputs::checksum;
use crate::release;
use std::cell::Cell;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

const BENCHMARKS: &str = env!("CARGO_MANIFEST_DIR");

pub fn rows(bench: &mut Bench) {
    for (program, library, target) in [("containers", "g-stl", 1.0), ("dijkstra", "g-bgl", 0.25)] {
        let source = Path::new(BENCHMARKS).join("compile").join(program);
        for (action, flag) in [("check", "-fsyntax-only"), ("build", "-O0")] {
            let name = format!("cargo {action}, {program}");
            if bench.wants(&name) {
                let text = fs::read_to_string(source.with_extension("rs"))
                    .expect("the program is in the checkout");
                let project = Project::new(program, library, text);
                let cpp = Side::sampled("g++", || {
                    project.compile_cpp(&source.with_extension("cpp"), flag)
                });
                bench.row(
                    &name,
                    [
                        Side::sampled("G", || project.edit_and(action)),
                        cpp.target(target),
                    ],
                );
            }
        }
    }
    beside_the_release(bench);
    if bench.wants("a block of 10,000 lines") {
        let [short, long] = [1_000, 10_000]
            .map(|lines| Project::new(&format!("lines{lines}"), "g-stl", block(lines)));
        let sides = [
            Side::sampled("G", || long.edit_and("check")),
            Side::sampled("1,000 lines", || short.edit_and("check")).target(12.0),
        ];
        bench.row("cargo check, a block of 10,000 lines", sides);
        if let (Some(long), Some(short)) = (long.peak_megabytes(), short.peak_megabytes()) {
            println!(
                "| peak memory of the same, in MB | {long:.0} | 1,000 lines | {short:.0} | {:.2} | 12 |",
                long / short
            );
        }
    }
    if bench.wants("a clean debug build") {
        let project = Project::new("clean", "g-stl", "fn main() {}".into());
        _ = fs::remove_dir_all(project.folder.join("target"));
        if let Some(sample) = timed(
            project.cargo("build").env("CARGO_TARGET_DIR", "target"),
            || 0,
        ) {
            println!(
                "| a clean debug build of g-lang and g-stl | {} | | | | 45,000 ms |",
                sample.time.as_millis()
            );
        }
    }
}

/// What a user may add to a manifest, since Cargo builds macros without optimization.
const OPTIMIZED_MACRO: &str = "[profile.dev.build-override]\nopt-level = 3";

fn beside_the_release(bench: &mut Bench) {
    const LINES: usize = 3_000;
    let rows = [
        ("", "plain", "", block(LINES)),
        (
            ", macro optimized",
            "optimized",
            OPTIMIZED_MACRO,
            block(LINES),
        ),
        (", translated by hand", "by_hand", "", by_hand(LINES)),
    ];
    for (variant, name, profile, source) in rows {
        let row = format!("cargo check, a block of 3,000 lines{variant}");
        if !bench.wants(&row) {
            continue;
        }
        let Ok(release) = release::checkout() else {
            return eprintln!("skipping the release, which git did not give");
        };
        let ours = Project::using(&this_checkout(), name, "g-stl", profile, source);
        let before = Project::using(&release, "release", "g-stl", "", block(LINES));
        let sides = [
            Side::sampled("G", || ours.edit_and("check")),
            Side::sampled("release", || before.edit_and("check")).target(0.4),
        ];
        bench.row(&row, sides);
    }
}

fn this_checkout() -> PathBuf {
    Path::new(BENCHMARKS).join("..")
}

/// Concepts, models, types and generic functions, ten lines at a time.
fn block(lines: usize) -> String {
    let piece = |n| {
        format!(
            "concept Weighed{n}<T> {{ fun weight(T) -> int@; }};
             struct item{n} {{ int count; int each; }};
             model Weighed{n}<item{n}> {{ fun weight(item{n} x) -> int@ {{ return x.count * x.each; }} }};
             fun total{n}<T> where {{ Weighed{n}<T> }} (vector<T> items) -> int@ {{
                 let sum = 0;
                 for (let& item : items) sum += weight(item);
                 return sum;
             }}
             fun run{n}() -> int@ {{ return total{n}(@vector<item{n}>()); }}\n\n"
        )
    };
    format!(
        "g_lang::g! {{ use g_stl; {} }} fn main() {{ run0(); }}",
        (0..lines / 10).map(piece).collect::<String>()
    )
}

/// The floor for any compiler of [`block`]: just the items that Rust is promised, in plain safe
/// Rust, from a macro that does no work.
fn by_hand(lines: usize) -> String {
    let piece = |n| {
        format!(
            "pub trait Weighed{n}<T> {{ fn weight(x: &T) -> i32; }}
             pub trait Weighed{n}Ops<T> {{ fn weight(x: &T) -> i32; }}
             impl<T, M: Weighed{n}Ops<T>> Weighed{n}<T> for g_lang::RustModel<M> {{
                 fn weight(x: &T) -> i32 {{ M::weight(x) }}
             }}
             pub struct Item{n} {{ pub count: i32, pub each: i32 }}
             pub struct Model{n};
             impl Weighed{n}<Item{n}> for Model{n} {{ fn weight(x: &Item{n}) -> i32 {{ x.count * x.each }} }}
             pub fn total{n}<T, M: Weighed{n}<T>>(items: &Vec<T>, _: M) -> i32 {{
                 let mut sum = 0;
                 for item in items {{ sum += M::weight(item); }}
                 sum
             }}
             pub fn run{n}() -> i32 {{ total{n}(&Vec::new(), Model{n}) }}\n\n"
        )
    };
    format!(
        "#![allow(dead_code)]
         macro_rules! g {{ ($($edit:tt)*) => {{ {} }} }} g! {{ }} fn main() {{ run0(); }}",
        (0..lines / 10).map(piece).collect::<String>()
    )
}

struct Project {
    name: String,
    folder: PathBuf,
    source: String,
    edits: Cell<usize>,
}

impl Project {
    fn new(name: &str, library: &str, source: String) -> Project {
        Project::using(&this_checkout(), name, library, "", source)
    }

    fn using(checkout: &Path, name: &str, library: &str, profile: &str, source: String) -> Project {
        let folder = std::env::current_exe()
            .expect("a program has a path")
            .with_file_name("compile")
            .join(name);
        let root = checkout.display();
        let dependencies = format!("g-lang.path = '{root}'\n{library}.path = '{root}/{library}'");
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '2024'\n[workspace]\n[dependencies]\n{dependencies}\n{profile}"
        );
        fs::create_dir_all(folder.join("src"))
            .and_then(|()| fs::write(folder.join("Cargo.toml"), manifest))
            .and_then(|()| fs::write(folder.join("src/main.rs"), &source))
            .and_then(|()| fs::copy(checkout.join("Cargo.lock"), folder.join("Cargo.lock")))
            .expect("the build folder can be written");
        Project {
            name: name.into(),
            folder,
            source,
            edits: Cell::new(0),
        }
    }

    fn cargo(&self, action: &str) -> Command {
        self.cargo_under(Command::new(env!("CARGO")), action)
    }

    fn cargo_under(&self, mut command: Command, action: &str) -> Command {
        command
            .args([action, "--quiet", "--offline"])
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", "../target");
        command
    }

    /// Adds a new declaration to the block, so that no cache can answer.
    fn edit(&self) -> Option<()> {
        let unique = std::time::UNIX_EPOCH.elapsed().ok()?.as_nanos();
        // As with a real edit, the block's length changes too.
        let padding = " ".repeat(self.edits.replace(self.edits.get() + 1));
        let edited = format!("g! {{ fun edit{unique}() {{ {padding} }}");
        let source = self.source.replacen("g! {", &edited, 1);
        fs::write(self.folder.join("src/main.rs"), source).ok()
    }

    fn edit_and(&self, action: &str) -> Option<Sample> {
        self.edit()?;
        let program = self.folder.join("../target/debug").join(&self.name);
        timed(&mut self.cargo(action), || {
            if action == "build" {
                output_of(&program)
            } else {
                0
            }
        })
    }

    fn compile_cpp(&self, source: &Path, flag: &str) -> Option<Sample> {
        let program = self.folder.join("peer");
        let checksum = || {
            if flag == "-O0" {
                output_of(&program)
            } else {
                0
            }
        };
        timed(
            Command::new("g++")
                .args(["-std=c++20", "-g", flag, "-o"])
                .arg(&program)
                .arg(source),
            checksum,
        )
    }

    /// By GNU time, where there is one.
    fn peak_megabytes(&self) -> Option<f64> {
        self.edit()?;
        let mut time = Command::new("time");
        time.args(["-f", "%M", env!("CARGO")]);
        let report = self.cargo_under(time, "check").output().ok()?.stderr;
        Some(
            String::from_utf8_lossy(&report)
                .lines()
                .last()?
                .parse::<f64>()
                .ok()?
                / 1024.0,
        )
    }
}

fn timed(command: &mut Command, checksum: impl Fn() -> u64) -> Option<Sample> {
    let start = Instant::now();
    if !command.output().is_ok_and(|output| output.status.success()) {
        eprintln!("skipping a sample: {command:?} failed");
        return None;
    }
    Some(Sample {
        time: start.elapsed(),
        checksum: checksum(),
    })
}

fn output_of(program: &Path) -> u64 {
    checksum(
        Command::new(program)
            .output()
            .expect("a program that has been built runs")
            .stdout
            .into_iter()
            .map(i64::from),
    )
}
