//! Times G beside its peers, checks that all give the same result, and prints a Markdown table.
//!
//! In this folder, `cargo run --release --features peers -- [OPTION ...] [WORD ...]` runs the rows
//! whose group or name holds any of the words. `--large` makes inputs ten times as large, `--quick`
//! takes three samples in place of nine, and `--chart` only redraws `docs/performance.svg`.

mod chart;
mod cpp;
mod groups;
mod harness;
mod inputs;
mod kronecker;
mod meters;
mod release;

use std::process::ExitCode;

fn main() -> ExitCode {
    if std::env::args().any(|word| word == "--chart") {
        let drawn = chart::draw().inspect_err(|error| eprintln!("cannot draw the chart: {error}"));
        return drawn.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS);
    }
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
