//! The graph format of METIS and Chaco: a header, and then the neighbors of each vertex on a line.

use super::encoding::decode;
use super::error::{ReadError, WriteError, shown};
use super::graph::{GraphFile, NamedGraph, check_size};
use super::numbers::written_integer;
use super::text::{Line, all_lines, last_line};
use std::collections::{HashMap, HashSet};
use std::fmt::Display;
use std::str::FromStr;

/// Reads a METIS graph, which is undirected. The sizes and weights of vertices are passed over.
pub fn read_metis<W: FromStr>(bytes: &[u8]) -> Result<NamedGraph<W>, ReadError> {
    read(&decode(bytes, None)?)
}

/// A METIS file, which has no names. The graph must be undirected, without loops and parallel
/// edges, and its weights positive integers.
pub fn write_metis<W: Display>(graph: &NamedGraph<W>) -> Result<String, WriteError> {
    graph.graph.check_ends()?;
    if graph.is_directed {
        return Err(WriteError("METIS has only undirected graphs".into()));
    }
    let mut lists = vec![Vec::new(); graph.graph.vertices];
    let mut seen = HashSet::new();
    for (u, v, weight) in graph.arcs() {
        let weight = written_integer(weight, "METIS")?;
        let fault = if u == v {
            "is a loop"
        } else if !seen.insert((u, v)) {
            "has a parallel one"
        } else if weight <= 0 {
            "has a weight below 1"
        } else {
            lists[u].push((v + 1, weight));
            continue;
        };
        let ends = format!("{} and {}", shown(&graph.name(u)), shown(&graph.name(v)));
        return Err(WriteError(format!(
            "the edge between {ends} {fault}, which METIS forbids"
        )));
    }
    let is_weighted = lists.iter().flatten().any(|&(_, weight)| weight != 1);
    let code = if is_weighted { " 001" } else { "" };
    let mut text = format!("{} {}{code}\n", lists.len(), graph.graph.edges.len());
    for list in lists {
        let entry = |(neighbor, weight): (usize, i64)| match is_weighted {
            true => format!("{neighbor} {weight}"),
            false => neighbor.to_string(),
        };
        text += &list.into_iter().map(entry).collect::<Vec<_>>().join(" ");
        text.push('\n');
    }
    Ok(text)
}

struct Header {
    vertices: usize,
    edges: usize,
    /// How many numbers at the start of a line are about its vertex.
    vertex_fields: usize,
    has_edge_weights: bool,
}

impl Header {
    fn read(line: Line) -> Result<Header, ReadError> {
        let (vertices, edges, code, constraints) = match line.words()[..] {
            [vertices, edges] => (vertices, edges, "0", "1"),
            [vertices, edges, code] => (vertices, edges, code, "1"),
            [vertices, edges, code, constraints] => (vertices, edges, code, constraints),
            _ => return Err(line.expected("`VERTICES EDGES [FORMAT [WEIGHTS]]`", line.text)),
        };
        let flags = u8::from_str_radix(code, 2).ok().filter(|&flags| flags < 8);
        let flags = flags.ok_or_else(|| line.expected("a format from 000 to 111", code))?;
        let constraints: u16 = line.parse("a number of weights for each vertex", constraints)?;
        let sizes = usize::from(flags & 0b100 != 0);
        let weights = if flags & 0b010 != 0 {
            constraints.max(1)
        } else {
            0
        };
        Ok(Header {
            vertices: line.parse("a number of vertices", vertices)?,
            edges: line.parse("a number of edges", edges)?,
            vertex_fields: sizes + usize::from(weights),
            has_edge_weights: flags & 0b001 != 0,
        })
    }

    /// The neighbors on a line, each with its weight.
    fn neighbors<'a>(&self, line: Line<'a>) -> Result<Vec<(usize, &'a str)>, ReadError> {
        let mut words = line.text.split_whitespace();
        for _ in 0..self.vertex_fields {
            line.parse::<u64>("the size or weight of a vertex", words.next().unwrap_or(""))?;
        }
        let mut neighbors = Vec::new();
        while let Some(word) = words.next() {
            let weight = if self.has_edge_weights {
                words.next()
            } else {
                Some("1")
            };
            let weight = weight.ok_or_else(|| line.error("the last neighbor has no weight"))?;
            neighbors.push((line.vertex(word, self.vertices)?, weight));
        }
        Ok(neighbors)
    }
}

pub(super) fn read<W: FromStr>(text: &str) -> Result<NamedGraph<W>, ReadError> {
    // Below the header, a blank line is a vertex without neighbors.
    let mut lines = all_lines(text).filter(|line| !line.text.starts_with(['%', '#']));
    let first = lines.find(|line| !line.text.is_empty()).ok_or_else(|| {
        ReadError::new(
            last_line(text),
            "the file ends before its header, `VERTICES EDGES`",
        )
    })?;
    let header = Header::read(first)?;
    let mut edges = Vec::new();
    // The lines of the edges that only their lesser end has listed so far.
    let mut unanswered: HashMap<(usize, usize, &str), Vec<Line>> = HashMap::new();
    for (u, line) in lines.enumerate() {
        if u >= header.vertices {
            if line.text.is_empty() {
                continue;
            }
            let count = header.vertices;
            return Err(line.error(format!("more vertices than the {count} of the header")));
        }
        for (v, weight) in header.neighbors(line)? {
            if u == v {
                return Err(line.error(format!("vertex {} is its own neighbor", u + 1)));
            } else if u < v {
                edges.push((u, v, line.parse("a weight", weight)?));
                unanswered.entry((u, v, weight)).or_default().push(line);
            } else if unanswered
                .get_mut(&(v, u, weight))
                .and_then(Vec::pop)
                .is_none()
            {
                return Err(one_sided(line, u, v));
            }
        }
    }
    let left = unanswered.iter().filter(|(_, lines)| !lines.is_empty());
    if let Some((&(u, v, _), lines)) = left.min_by_key(|&(key, _)| key) {
        return Err(one_sided(lines[0], u, v));
    }
    if edges.len() != header.edges {
        let promised = header.edges;
        let message = format!(
            "the header promises {promised} edges, but there are {}",
            edges.len()
        );
        return Err(first.error(message));
    }
    check_size(header.vertices, edges.len(), first.number)?;
    let graph = GraphFile {
        vertices: header.vertices,
        edges,
    };
    Ok(NamedGraph::new(graph, Vec::new(), false))
}

fn one_sided(line: Line, vertex: usize, neighbor: usize) -> ReadError {
    line.error(format!(
        "vertex {} lists vertex {}, which does not list it back with the same weight",
        vertex + 1,
        neighbor + 1
    ))
}
