//! The C++ peers. Each file of `cpp/` is a program that answers a line of input with one sample.

use crate::harness::{Sample, Side};
use std::cell::OnceCell;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

pub struct Program {
    name: &'static str,
    built: OnceCell<Option<PathBuf>>,
}

impl Program {
    /// `cpp/NAME.cpp`, which is compiled when a row first needs it.
    pub fn new(name: &'static str) -> Program {
        Program {
            name,
            built: OnceCell::new(),
        }
    }

    /// The side that runs the program's `case`.
    pub fn side(&self, peer: &'static str, case: &str) -> Side<'_> {
        let (case, mut running) = (case.to_owned(), None);
        Side::sampled(peer, move || {
            let binary = self.built.get_or_init(|| build(self.name)).as_ref()?;
            Some(
                running
                    .get_or_insert_with(|| Running::start(binary, &case))
                    .sample(),
            )
        })
    }
}

fn build(name: &str) -> Option<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("cpp");
    let (source, binary) = (
        folder.join(format!("{name}.cpp")),
        std::env::current_exe()
            .ok()?
            .with_file_name(format!("cpp-{name}")),
    );
    let modified = |path: &Path| path.metadata().and_then(|file| file.modified()).ok();
    if modified(&binary) > modified(&source).max(modified(&folder.join("harness.hpp"))) {
        return Some(binary);
    }
    let compiled = Command::new("g++")
        .args(["-std=c++20", "-O3", "-DNDEBUG", "-o"])
        .args([&binary, &source])
        .output();
    let reason = match compiled {
        Ok(output) if output.status.success() => return Some(binary),
        Ok(output) => String::from_utf8_lossy(&output.stderr)
            .lines()
            .find(|line| line.contains("error"))
            .unwrap_or_default()
            .to_owned(),
        Err(error) => format!("cannot run g++: {error}"),
    };
    eprintln!("skipping the C++ peers of `{name}`: {reason}");
    None
}

struct Running(Child);

impl Running {
    fn start(binary: &Path, case: &str) -> Running {
        let child = Command::new(binary)
            .arg(case)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn();
        Running(child.expect("a peer that has been built starts"))
    }

    fn sample(&mut self) -> Sample {
        let mut answer = String::new();
        if let (Some(input), Some(output)) = (&mut self.0.stdin, &mut self.0.stdout) {
            _ = writeln!(input).and_then(|()| BufReader::new(output).read_line(&mut answer));
        }
        Sample::parse(&answer).unwrap_or_else(|| panic!("a C++ peer answered {answer:?}"))
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        // Waiting closes its input, which ends it.
        _ = self.0.wait();
    }
}
