//! Times G beside its peers, checks that all give the same result, and prints a Markdown table.
//!
//! `cargo run --release -p benchmarks -- [WORD ...]` runs the rows whose group or name holds any of the words.

mod cpp;
mod groups;
mod harness;
mod inputs;

use std::process::ExitCode;

fn main() -> ExitCode {
    if cfg!(debug_assertions) {
        eprintln!("run the benchmarks with `--release`");
        return ExitCode::FAILURE;
    }
    let mut bench = harness::Bench::new(std::env::args().skip(1).collect());
    for (name, group) in groups::ALL {
        bench.group(name, *group);
    }
    bench.finish()
}
