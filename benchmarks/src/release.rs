//! Our own release as a peer. It is taken from git, and built on first use.

use std::fs;
use std::io::{Error, Result};
use std::path::{Path, PathBuf};
use std::process::Command;

const BENCHMARKS: &str = env!("CARGO_MANIFEST_DIR");
const COMMIT: &str = "2069bb9";

const MANIFEST: &str = r#"
[package]
name = "peer"
edition = "2024"

[workspace]
exclude = ["library"]

[dependencies]
g-bgl = { path = "library/g-bgl", default-features = false }
libc = "0.2"
"#;

const SOURCES: [(&str, &str); 5] = [
    ("Cargo.toml", MANIFEST),
    ("src/main.rs", include_str!("../release/peer.rs")),
    ("src/inputs.rs", include_str!("inputs.rs")),
    ("src/kronecker.rs", include_str!("kronecker.rs")),
    ("src/meters.rs", include_str!("meters.rs")),
];

/// The program `release/peer.rs`, or else a notice.
pub fn build() -> Option<PathBuf> {
    let built = try_to_build();
    built
        .inspect_err(|error| eprintln!("skipping the release {COMMIT}: {error}"))
        .ok()
}

/// The release's source.
pub fn checkout() -> Result<PathBuf> {
    let project = folder()?;
    if !project.join("library").exists() {
        fs::create_dir_all(&project)?;
        let archive = project.join("library.tar");
        run(Command::new("git")
            .current_dir(Path::new(BENCHMARKS).join(".."))
            .args(["archive", "--prefix=library/", COMMIT, "--output"])
            .arg(&archive))?;
        run(Command::new("tar")
            .current_dir(&project)
            .arg("-xf")
            .arg(&archive))?;
    }
    Ok(project.join("library"))
}

fn folder() -> Result<PathBuf> {
    Ok(std::env::current_exe()?.with_file_name(COMMIT))
}

fn try_to_build() -> Result<PathBuf> {
    checkout()?;
    let project = folder()?;
    fs::create_dir_all(project.join("src"))?;
    for (name, text) in SOURCES {
        if !fs::read_to_string(project.join(name)).is_ok_and(|old| old == text) {
            fs::write(project.join(name), text)?;
        }
    }
    // From this folder, so that its loops are aligned as ours are.
    run(Command::new(env!("CARGO"))
        .current_dir(BENCHMARKS)
        .args(["build", "--release", "--quiet", "--manifest-path"])
        .arg(project.join("Cargo.toml"))
        .arg("--target-dir")
        .arg(project.join("target")))?;
    Ok(project.join("target/release/peer"))
}

fn run(command: &mut Command) -> Result<()> {
    let output = command.output()?;
    if output.status.success() {
        return Ok(());
    }
    Err(Error::other(String::from_utf8_lossy(&output.stderr).trim()))
}
