//! The peers that are programs: each of `cpp/`, and our release. One answers a line of input with
//! a sample.

use crate::harness::{Sample, Side};
use std::cell::OnceCell;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

pub struct Program {
    source: Source,
    options: &'static [&'static str],
    scale: usize,
    built: OnceCell<Option<PathBuf>>,
}

enum Source {
    Cpp(&'static str),
    Release,
}

impl Program {
    /// `cpp/NAME.cpp`, which is compiled when a row first needs it.
    pub fn new(name: &'static str) -> Program {
        Program::of(Source::Cpp(name))
    }

    pub fn release() -> Program {
        Program::of(Source::Release)
    }

    fn of(source: Source) -> Program {
        Program {
            source,
            options: &[],
            scale: 1,
            built: OnceCell::new(),
        }
    }

    /// The scale is the program's second argument.
    pub fn scaled(self, scale: usize) -> Program {
        Program { scale, ..self }
    }

    /// More arguments for g++, such as libraries.
    pub fn with_options(self, options: &'static [&'static str]) -> Program {
        Program { options, ..self }
    }

    /// The side that runs the program's `case`.
    pub fn side(&self, peer: &'static str, case: &str) -> Side<'_> {
        let arguments = [case.to_owned(), self.scale.to_string()];
        let mut running = None;
        Side::sampled(peer, move || {
            let built = self.built.get_or_init(|| match self.source {
                Source::Cpp(name) => build(name, self.options),
                Source::Release => crate::release::build(),
            });
            let binary = built.as_ref()?;
            let running = running.get_or_insert_with(|| Running::start(binary, &arguments));
            Some(running.sample())
        })
    }
}

fn build(name: &str, options: &[&str]) -> Option<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("cpp");
    let source = folder.join(format!("{name}.cpp"));
    let own_binary = std::env::current_exe().ok()?;
    let binary = own_binary.with_file_name(format!("cpp-{name}"));
    let modified = |path: &Path| path.metadata().and_then(|file| file.modified()).ok();
    let headers = ["harness.hpp", "graphs.hpp"].map(|name| modified(&folder.join(name)));
    if headers.into_iter().fold(modified(&source), Ord::max) < modified(&binary) {
        return Some(binary);
    }
    let compiled = Command::new("g++")
        .args(["-std=c++20", "-O3", "-falign-loops=64", "-DNDEBUG", "-o"])
        .args([&binary, &source])
        .args(options)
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
    fn start(binary: &Path, arguments: &[String]) -> Running {
        let child = Command::new(binary)
            .args(arguments)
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
        Sample::parse(&answer).unwrap_or_else(|| panic!("a peer answered {answer:?}"))
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        // Waiting closes its input, which ends it.
        _ = self.0.wait();
    }
}
