//! Reads a graph file of any kind, and lists its edges or saves it as another kind.
//!
//! `cargo run --example convert -- FILE [NEW_FILE] [OPTION=VALUE ...]`

mod command;

use g_bgl::files::{NamedGraph, save};

fn listing(file: &NamedGraph<f64>) -> String {
    let link = if file.is_directed { "->" } else { "--" };
    let line = |&(u, v, weight): &(usize, usize, f64)| {
        format!("{:?} {link} {:?} {weight}\n", file.name(u), file.name(v))
    };
    file.graph.edges.iter().map(line).collect()
}

fn run(arguments: &[&str]) -> Result<String, String> {
    let (paths, options) = command::paths_and_options(arguments)?;
    let open = |path| options.open(path).map_err(|error| error.to_string());
    match paths[..] {
        [path] => Ok(listing(&open(path)?)),
        [path, new_path] => match save(new_path, &open(path)?) {
            Ok(()) => Ok(String::new()),
            Err(error) => Err(error.to_string()),
        },
        _ => Err("usage: convert FILE [NEW_FILE] [OPTION=VALUE ...]".into()),
    }
}

fn main() -> std::process::ExitCode {
    command::main(run)
}
