//! Prints the value of a greatest flow in a DIMACS `max` file.
//!
//! `cargo run --release --example max_flow -- FILE`

mod command;

use g_bgl::files::{FlowProblem, read_dimacs_max_flow};

fn run(arguments: &[&str]) -> Result<String, String> {
    let &[path] = arguments else {
        return Err("usage: max_flow FILE".into());
    };
    let FlowProblem {
        network,
        source,
        sink,
    } = command::read(path, read_dimacs_max_flow)?;
    match g_bgl::push_relabel_max_flow(&network.into_graph(), source, sink, |&capacity| capacity) {
        Ok(flow) => Ok(format!("{}\n", flow.value)),
        // The file counts its vertices from 1, and the library from 0.
        Err(error) => Err(format!("{path}: {}", error.renumber(|vertex| vertex + 1))),
    }
}

fn main() -> std::process::ExitCode {
    command::main(run)
}
