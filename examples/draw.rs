//! Draws a graph file of any kind as SVG.
//!
//! `cargo run --release --example draw -- FILE [LAYOUT] [OPTION=VALUE ...] > graph.svg`

mod command;

use g_bgl::files::NamedGraph;
use g_bgl::{CompressedSparseRow, Layout, Planarity};

const USAGE: &str = "usage: draw FILE [springs | forces | circle | planar] [OPTION=VALUE ...]";

/// Springs look better, but each of their rounds takes quadratic time.
const MOST_FOR_SPRINGS: usize = 500;
const ROUNDS: usize = 200;

const SIDE: f64 = 800.0;
const MARGIN: f64 = 70.0;
const RADIUS: f64 = 7.0;

fn without_crossings(graph: &CompressedSparseRow<f64>) -> Result<Layout<usize>, String> {
    let Planarity::Embedding(embedding) = g_bgl::planarity(graph) else {
        return Err("the graph is not planar".into());
    };
    let places = embedding.straight_line_drawing();
    let width = places.iter().map(|(_, [x, _])| *x).fold(1, usize::max) as f64;
    let scaled =
        |(v, [x, y]): (usize, [usize; 2])| (v, [x as f64 / width, 1.0 - 2.0 * y as f64 / width]);
    Ok(places.into_iter().map(scaled).collect())
}

fn escaped(text: &str) -> String {
    let text = text.replace(char::is_control, " ");
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

/// A line that stops at the rim of its target, or a small ring for a loop.
fn edge_path([x, y]: [f64; 2], [to_x, to_y]: [f64; 2]) -> String {
    let length = (to_x - x).hypot(to_y - y);
    if length == 0.0 {
        return format!("M{x:.1} {y:.1} c-30 30 30 30 3 {RADIUS}");
    }
    let share = 1.0 - RADIUS / length;
    format!(
        "M{x:.1} {y:.1} l{:.1} {:.1}",
        (to_x - x) * share,
        (to_y - y) * share
    )
}

fn svg(file: &NamedGraph<f64>, graph: &CompressedSparseRow<f64>, layout: &Layout<usize>) -> String {
    let place = |v: usize| layout[v].1.map(|at| MARGIN + at * (SIDE - 2.0 * MARGIN));
    let arrow = if file.is_directed {
        r#" marker-end="url(#arrow)""#
    } else {
        ""
    };
    let mut edges = String::new();
    for &(u, v, _) in &file.graph.edges {
        edges += &format!("<path d=\"{}\"/>\n", edge_path(place(u), place(v)));
    }
    let coloring = g_bgl::vertex_coloring(graph);
    let mut vertices = String::new();
    for v in 0..file.graph.vertices {
        let [x, y] = place(v);
        let hue = (210 + 137 * coloring.color(v).unwrap_or(0)) % 360;
        vertices +=
            &format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{RADIUS}" fill="hsl({hue},60%,55%)"/>"#);
        let above = y - 1.5 * RADIUS;
        vertices += &format!(
            "<text x=\"{x:.1}\" y=\"{above:.1}\">{}</text>\n",
            escaped(&file.label(v))
        );
    }
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {SIDE} {SIDE}">
<marker id="arrow" markerWidth="9" markerHeight="8" refX="9" refY="4" orient="auto">
<path d="M0 0 L9 4 L0 8" fill="gray"/>
</marker>
<rect width="100%" height="100%" fill="white"/>
<g stroke="gray" fill="none"{arrow}>
{edges}</g>
<g font-family="sans-serif" font-size="13" text-anchor="middle">
{vertices}</g>
</svg>
"#
    )
}

fn run(arguments: &[&str]) -> Result<String, String> {
    let (words, options) = command::paths_and_options(arguments)?;
    let (path, style) = match words[..] {
        [path] => (path, None),
        [path, style] => (path, Some(style)),
        _ => return Err(USAGE.into()),
    };
    let file = options.open(path).map_err(|error| error.to_string())?;
    let graph = file.to_graph();
    let is_small = file.graph.vertices <= MOST_FOR_SPRINGS;
    let layout = match style.unwrap_or(if is_small { "springs" } else { "forces" }) {
        "springs" => g_bgl::kamada_kawai_layout(&graph, ROUNDS, 0),
        "forces" => g_bgl::fruchterman_reingold_layout(&graph, ROUNDS, 0),
        "circle" => g_bgl::circle_layout(&graph),
        "planar" => without_crossings(&graph)?,
        _ => return Err(USAGE.into()),
    };
    Ok(svg(&file, &graph, &layout))
}

fn main() -> std::process::ExitCode {
    command::main(run)
}
