//! A graph as plain data, between a file and a graph type.

use super::error::{ReadError, WriteError, shown};
use std::borrow::Cow;
use std::collections::{BTreeMap, HashSet};

/// How many more vertices a file may claim than its edges could touch. It stops a few bytes from
/// asking for gigabytes.
pub const MOST_ISOLATED_VERTICES: usize = 10_000_000;

/// How deep DOT's subgraphs, and GraphML's elements, may stand inside one another.
pub const MOST_NESTING: usize = 128;

/// A graph as a file gives it, ready for the `from_edges` of any graph type.
#[derive(Clone, Debug, PartialEq)]
pub struct GraphFile<W> {
    /// The vertices are the numbers below this.
    pub vertices: usize,
    /// The source, target and weight of each edge, in the order of the file.
    pub edges: Vec<(usize, usize, W)>,
}

/// A graph with what its file says about names and direction.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct NamedGraph<W> {
    /// Each edge is here once, an undirected one too.
    pub graph: GraphFile<W>,
    /// What tells each vertex from the others. Empty if the file numbers them from 1.
    pub names: Vec<String>,
    /// The text to show, for the vertices that have one besides their name.
    pub labels: BTreeMap<usize, String>,
    /// True unless the file says otherwise.
    pub is_directed: bool,
}

impl<W> NamedGraph<W> {
    /// A graph without labels. `names` is empty, or has a different one for each vertex.
    pub fn new(graph: GraphFile<W>, names: Vec<String>, is_directed: bool) -> Self {
        NamedGraph {
            graph,
            names,
            labels: BTreeMap::new(),
            is_directed,
        }
    }

    /// What the file calls a vertex: its name, or else its number from 1.
    pub fn name(&self, vertex: usize) -> Cow<'_, str> {
        match self.names.get(vertex) {
            Some(name) => name.into(),
            None => (vertex + 1).to_string().into(),
        }
    }

    /// The label of a vertex, or else its name.
    pub fn label(&self, vertex: usize) -> Cow<'_, str> {
        match self.labels.get(&vertex) {
            Some(label) => label.into(),
            None => self.name(vertex),
        }
    }

    /// The edges, with an undirected one in both directions unless it is a loop.
    pub(super) fn arcs(&self) -> impl Iterator<Item = (usize, usize, &W)> {
        self.graph.edges.iter().flat_map(|(u, v, weight)| {
            let is_two_way = !self.is_directed && u != v;
            let back = is_two_way.then_some((*v, *u, weight));
            std::iter::once((*u, *v, weight)).chain(back)
        })
    }

    /// For the formats that tell vertices apart by name.
    pub(super) fn check_names(&self) -> Result<(), WriteError> {
        let count = self.names.len();
        let vertices = self.graph.vertices;
        if count != 0 && count != vertices {
            return Err(WriteError(format!(
                "{vertices} vertices cannot have {count} names"
            )));
        }
        let mut seen = HashSet::new();
        match self.names.iter().find(|&name| !seen.insert(name)) {
            Some(name) => Err(WriteError(format!(
                "two vertices are named {}",
                shown(name)
            ))),
            None => self.graph.check_ends(),
        }
    }
}

impl<W> GraphFile<W> {
    pub(super) fn check_ends(&self) -> Result<(), WriteError> {
        let mut ends = self.edges.iter().map(|&(u, v, _)| u.max(v));
        match ends.find(|&end| end >= self.vertices) {
            Some(end) => Err(WriteError(format!("vertex {end} is out of range"))),
            None => Ok(()),
        }
    }
}

/// Whether a file's edges are directed, given that of each. If only some are, each of the others
/// gets a twin in the other direction.
pub(super) fn settle_direction<W: Clone>(
    edges: &mut Vec<(usize, usize, W)>,
    is_directed: &[bool],
) -> bool {
    if !is_directed.contains(&true) {
        return false;
    }
    for index in (0..is_directed.len()).filter(|&index| !is_directed[index]) {
        let (u, v, weight) = edges[index].clone();
        if u != v {
            edges.push((v, u, weight));
        }
    }
    true
}

/// Refuses a number of vertices that is out of all proportion to the edges.
pub(super) fn check_size(vertices: usize, edges: usize, line: usize) -> Result<(), ReadError> {
    let most = edges
        .saturating_mul(2)
        .saturating_add(MOST_ISOLATED_VERTICES)
        .min(i32::MAX as usize - 1);
    if vertices <= most {
        return Ok(());
    }
    Err(ReadError::new(
        line,
        format!("{vertices} vertices are too many: the limit for {edges} edges is {most}"),
    ))
}
