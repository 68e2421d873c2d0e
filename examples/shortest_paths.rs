//! Prints the distance from one vertex to each of a DIMACS `sp` file, or `inf` where there is no path.
//!
//! `cargo run --release --example shortest_paths -- FILE SOURCE`

mod command;

use g_bgl::files::read_dimacs_shortest_paths;

fn run(arguments: &[&str]) -> Result<String, String> {
    let &[path, source] = arguments else {
        return Err("usage: shortest_paths FILE SOURCE".into());
    };
    let file = command::read(path, read_dimacs_shortest_paths)?;
    let (vertices, has_negative_weight) = (
        file.vertices,
        file.edges.iter().any(|&(_, _, weight)| weight < 0),
    );

    // The file counts its vertices from 1, and the library from 0.
    let source = match source.parse::<usize>() {
        Ok(number) if (1..=vertices).contains(&number) => number - 1,
        _ => {
            return Err(format!(
                "the source {source} is out of range: the vertices of {path} are 1 to {vertices}"
            ));
        }
    };
    let paths = if has_negative_weight {
        g_bgl::bellman_ford(&file.into_graph(), source, |&weight| weight)
    } else {
        g_bgl::dijkstra(&file.into_graph(), source, |&weight| weight)
    };
    let paths =
        paths.map_err(|error| format!("{path}: {}", error.renumber(|vertex| vertex + 1)))?;

    let line = |vertex| match paths.distance(vertex) {
        Some(distance) => format!("{} {distance}\n", vertex + 1),
        None => format!("{} inf\n", vertex + 1),
    };
    Ok((0..vertices).map(line).collect())
}

fn main() -> std::process::ExitCode {
    command::main(run)
}
