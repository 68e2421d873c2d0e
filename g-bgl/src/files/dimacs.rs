//! The formats of the DIMACS challenges for shortest paths, maximum flow and coloring.

use super::encoding::decode;
use super::error::{ReadError, WriteError, shown};
use super::graph::{GraphFile, NamedGraph, check_size};
use super::numbers::written_integer;
use super::text::{Line, last_line, lines};
use std::fmt::Display;
use std::str::FromStr;

/// A network of capacities, with its source and sink.
#[derive(Clone, Debug, PartialEq)]
pub struct FlowProblem {
    /// The weights are the capacities.
    pub network: GraphFile<i64>,
    /// Where the flow starts.
    pub source: usize,
    /// Where it ends.
    pub sink: usize,
}

/// Reads a DIMACS `sp` file. Its vertex 1 becomes vertex 0.
pub fn read_dimacs_shortest_paths(bytes: &[u8]) -> Result<GraphFile<i64>, ReadError> {
    read(&decode(bytes, None)?, "sp", INTEGER).map(|problem| problem.graph)
}

/// Reads a DIMACS `max` file. Its vertex 1 becomes vertex 0.
pub fn read_dimacs_max_flow(bytes: &[u8]) -> Result<FlowProblem, ReadError> {
    let problem = read(&decode(bytes, None)?, "max", INTEGER)?;
    let missing = |what| ReadError::new(problem.last_line, format!("the file ends without {what}"));
    Ok(FlowProblem {
        source: problem
            .source
            .ok_or_else(|| missing("a source: `n VERTEX s`"))?,
        sink: problem
            .sink
            .ok_or_else(|| missing("a sink: `n VERTEX t`"))?,
        network: problem.graph,
    })
}

/// A DIMACS `sp` file, in which an undirected edge is two arcs. The weights must be integers.
pub fn write_dimacs_shortest_paths<W: Display>(
    graph: &NamedGraph<W>,
) -> Result<String, WriteError> {
    graph.graph.check_ends()?;
    let mut text = format!("p sp {} {}\n", graph.graph.vertices, graph.arcs().count());
    for (u, v, weight) in graph.arcs() {
        text += &arc(u, v, written_integer(weight, "DIMACS")?);
    }
    Ok(text)
}

/// A DIMACS `max` file.
pub fn write_dimacs_max_flow(problem: &FlowProblem) -> Result<String, WriteError> {
    let FlowProblem {
        network,
        source,
        sink,
    } = problem;
    network.check_ends()?;
    if source == sink || *source.max(sink) >= network.vertices {
        return Err(WriteError(
            "the source and the sink must be two of the vertices".into(),
        ));
    }
    let mut text = format!("p max {} {}\n", network.vertices, network.edges.len());
    text += &format!("n {} s\nn {} t\n", source + 1, sink + 1);
    for &(u, v, capacity) in &network.edges {
        if capacity < 0 {
            return Err(WriteError(format!("the capacity {capacity} is negative")));
        }
        text += &arc(u, v, capacity);
    }
    Ok(text)
}

fn arc(source: usize, target: usize, weight: i64) -> String {
    format!("a {} {} {weight}\n", source + 1, target + 1)
}

const INTEGER: &str = "an integer of at most 64 bits";

/// The word after the `p`, if the text starts as a DIMACS file does.
pub(super) fn problem_kind(text: &str) -> Option<String> {
    let is_count = |word: &str| word.parse::<u128>().is_ok();
    match statements(text).next()?.words()[..] {
        ["p" | "P", kind, vertices, arcs] if is_count(vertices) && is_count(arcs) => {
            Some(kind.to_ascii_lowercase())
        }
        _ => None,
    }
}

/// The graph of a problem of any kind.
pub(super) fn read_any<W: FromStr>(text: &str) -> Result<NamedGraph<W>, ReadError> {
    let found = problem_kind(text);
    let known = ["max", "edge", "edges", "col"]
        .into_iter()
        .find(|&kind| found.as_deref() == Some(kind));
    if let Some(kind) = found.filter(|kind| known.is_none() && kind != "sp") {
        return Err(ReadError::no_reader(&format!(
            "a DIMACS problem of the kind {}",
            shown(&kind)
        )));
    }
    let problem = read(text, known.unwrap_or("sp"), "a weight")?;
    let is_directed = problem.kind != Kind::Undirected;
    Ok(NamedGraph::new(problem.graph, Vec::new(), is_directed))
}

fn statements(text: &str) -> impl Iterator<Item = Line<'_>> {
    lines(text).filter(|line| !line.text.starts_with(['c', 'C']))
}

#[derive(PartialEq)]
enum Kind {
    Paths,
    Flow,
    Undirected,
}

struct Problem<W> {
    kind: Kind,
    graph: GraphFile<W>,
    promised_arcs: usize,
    source: Option<usize>,
    sink: Option<usize>,
    last_line: usize,
    /// What a message calls a weight.
    weight_noun: &'static str,
}

fn read<W: FromStr>(
    text: &str,
    kind: &str,
    weight_noun: &'static str,
) -> Result<Problem<W>, ReadError> {
    let mut lines = statements(text);
    let header = lines.next().ok_or_else(|| {
        let message = format!("the file ends before its problem line, `p {kind} VERTICES ARCS`");
        ReadError::new(last_line(text), message)
    })?;
    let mut problem = Problem::from_header(header, kind, weight_noun)?;
    for line in lines {
        problem.add(line)?;
    }
    let found = problem.graph.edges.len();
    let promised = problem.promised_arcs;
    if found < promised {
        let message = format!(
            "the file ends after {found} arcs, but line {} promises {promised}",
            header.number
        );
        return Err(ReadError::new(problem.last_line, message));
    }
    Ok(problem)
}

impl<W: FromStr> Problem<W> {
    fn from_header(line: Line, kind: &str, weight_noun: &'static str) -> Result<Self, ReadError> {
        let (vertices, arcs) = match line.words()[..] {
            ["p" | "P", found, vertices, arcs] if found.eq_ignore_ascii_case(kind) => {
                (vertices, arcs)
            }
            _ => return Err(line.expected(&format!("`p {kind} VERTICES ARCS`"), line.text)),
        };
        let vertices = line.parse("a number of vertices", vertices)?;
        let promised_arcs = line.parse("a number of arcs", arcs)?;
        if promised_arcs > i32::MAX as usize {
            let limit = i32::MAX;
            let message = format!("{promised_arcs} arcs are too many: the limit is {limit}");
            return Err(line.error(message));
        }
        check_size(vertices, promised_arcs, line.number)?;
        Ok(Problem {
            kind: match kind {
                "sp" => Kind::Paths,
                "max" => Kind::Flow,
                _ => Kind::Undirected,
            },
            graph: GraphFile {
                vertices,
                edges: Vec::new(),
            },
            promised_arcs,
            source: None,
            sink: None,
            last_line: line.number,
            weight_noun,
        })
    }

    fn add(&mut self, line: Line) -> Result<(), ReadError> {
        self.last_line = line.number;
        match (&self.kind, &line.words()[..]) {
            (Kind::Paths | Kind::Flow, &["a" | "A", source, target, weight])
            | (Kind::Undirected, &["e" | "E", source, target, weight]) => {
                self.add_arc(line, source, target, weight)
            }
            (Kind::Undirected, &["e" | "E", source, target]) => {
                self.add_arc(line, source, target, "1")
            }
            (Kind::Undirected, &["n" | "N", _vertex, _weight]) => Ok(()),
            (Kind::Flow, &["n" | "N", vertex, "s" | "S"]) => self.add_end(line, vertex, "source"),
            (Kind::Flow, &["n" | "N", vertex, "t" | "T"]) => self.add_end(line, vertex, "sink"),
            (Kind::Flow, _) => Err(line.expected(
                "`a FROM TO CAPACITY`, `n VERTEX s` or `n VERTEX t`",
                line.text,
            )),
            (Kind::Paths, _) => Err(line.expected("`a FROM TO WEIGHT`", line.text)),
            (Kind::Undirected, _) => Err(line.expected("`e VERTEX VERTEX`", line.text)),
        }
    }

    fn add_end(&mut self, line: Line, vertex: &str, role: &str) -> Result<(), ReadError> {
        let vertex = line.vertex(vertex, self.graph.vertices)?;
        let slot = if role == "source" {
            &mut self.source
        } else {
            &mut self.sink
        };
        if slot.replace(vertex).is_some() {
            return Err(line.error(format!("the {role} has been given before")));
        }
        if self.source == self.sink {
            let number = vertex + 1;
            return Err(line.error(format!("vertex {number} is both the source and the sink")));
        }
        Ok(())
    }

    fn add_arc(
        &mut self,
        line: Line,
        source: &str,
        target: &str,
        weight: &str,
    ) -> Result<(), ReadError> {
        let source = line.vertex(source, self.graph.vertices)?;
        let target = line.vertex(target, self.graph.vertices)?;
        let value = line.parse(self.weight_noun, weight)?;
        if self.kind == Kind::Flow && weight.parse().is_ok_and(|capacity: f64| capacity < 0.0) {
            return Err(line.error(format!("the capacity {weight} is negative")));
        }
        let promised = self.promised_arcs;
        if self.graph.edges.len() == promised {
            return Err(line.error(format!("more arcs than the {promised} of the problem line")));
        }
        self.graph.edges.push((source, target, value));
        Ok(())
    }
}
