//! Works out a build order, and draws it. Each line of the file names a target and one thing that it needs.
//!
//! `cargo run --example build_order -- [FILE] | dot -Tsvg > order.svg`

mod command;

use g_bgl::files::read_named_edge_list;
use g_bgl::{AdjacencyList, Directed};

const SAMPLE: &str = "
    # target  needs
    g-lang    g-macros
    g-macros  g-core
    g-core    petgraph
    g-stl     g-lang
    g-bgl     g-stl
    g-bgl     petgraph
";

g_lang::g! {
    use g_bgl;

    /// The earliest round in which each target can be built, if those of one round are built side by side.
    fun rounds(adjacency_list<directed, no_property, int> unblocks) -> outcome<vector<int>>@ {
        let order = topological_order(unblocks);
        if (failed(order)) return order;

        let waiting_for = @vector<vector<int>>(num_vertices(unblocks));
        for (let& e : edge_vector(unblocks)) push_back(e.source, waiting_for[e.target]);

        let round = @vector<int>(num_vertices(unblocks), 1);
        for (let target : order.value) {
            for (let needed : waiting_for[target]) {
                if (round[target] <= round[needed]) round[target] = round[needed] + 1;
            }
        }
        return success(move(round));
    }
}

fn run(arguments: &[&str]) -> Result<String, String> {
    let (file, names) = match arguments {
        [] => read_named_edge_list(SAMPLE.as_bytes()).map_err(|error| error.to_string())?,
        [path] => command::read(path, read_named_edge_list)?,
        _ => return Err("usage: build_order [FILE]".into()),
    };
    let turned = file
        .edges
        .into_iter()
        .map(|(target, needed, weight)| (needed, target, weight));
    let unblocks = AdjacencyList::<Directed, _, _>::from_edges(file.vertices, turned);

    let round = g_bgl::Result::from(rounds(&unblocks)).map_err(|error| match error {
        g_bgl::Error::Cycle(target) => {
            format!("{} needs itself, directly or through others", names[target])
        }
        other => other.to_string(),
    })?;
    Ok(g_bgl::to_dot(
        &unblocks,
        |target| format!("{}. {}", round[target], names[target]),
        |_| String::new(),
    ))
}

fn main() -> std::process::ExitCode {
    command::main(run)
}
