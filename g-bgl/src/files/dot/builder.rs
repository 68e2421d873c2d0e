//! The graph that the statements of a DOT file add up to.

use super::unescaped_label;
use crate::files::error::ReadError;
use crate::files::graph::{GraphFile, NamedGraph};
use crate::files::names::{Names, check_text};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;

/// `{a b} -> {c d}` has an edge for each pair, so a short file could ask for any number of them.
const SPARE_STEPS: usize = 1_000_000;
const STEPS_PER_BYTE: usize = 4;

/// One side of an edge statement.
pub enum Operand {
    /// A range of the mentions.
    Vertices(Range<usize>),
    Subgraph(usize),
}

pub struct Subgraph<W> {
    /// What its own `edge [weight = ...]` has set.
    pub weight: Option<W>,
    /// Ranges of the mentions: several, if its name is used again.
    pub bodies: Vec<Range<usize>>,
}

pub struct Builder<W> {
    pub is_strict: bool,
    pub is_directed: bool,
    /// Each vertex as often as it is named.
    pub mentions: Vec<usize>,
    /// The first is the graph itself.
    pub subgraphs: Vec<Subgraph<W>>,
    subgraph_named: HashMap<(usize, String), usize>,
    names: Names,
    labels: BTreeMap<usize, String>,
    edges: Vec<(usize, usize, W)>,
    /// In a strict graph, the one edge between two vertices.
    edge_between: HashMap<(usize, usize), usize>,
    steps_left: usize,
}

impl<W: Clone> Builder<W> {
    pub fn new(file_size: usize) -> Self {
        Builder {
            is_strict: false,
            is_directed: false,
            mentions: Vec::new(),
            subgraphs: vec![Subgraph {
                weight: None,
                bodies: Vec::new(),
            }],
            subgraph_named: HashMap::new(),
            names: Names::default(),
            labels: BTreeMap::new(),
            edges: Vec::new(),
            edge_between: HashMap::new(),
            steps_left: file_size
                .saturating_mul(STEPS_PER_BYTE)
                .saturating_add(SPARE_STEPS),
        }
    }

    pub fn finish(self) -> NamedGraph<W> {
        let graph = GraphFile {
            vertices: self.names.all.len(),
            edges: self.edges,
        };
        let mut graph = NamedGraph::new(graph, self.names.all, self.is_directed);
        graph.labels = self.labels;
        graph
    }

    pub fn mention(&mut self, name: &str, line: usize) -> Result<(), ReadError> {
        let vertex = self.names.number(&name.replace("\\\\", "\\"), line)?;
        self.mentions.push(vertex);
        Ok(())
    }

    /// The subgraph of this name inside `parent`, or else a new one.
    pub fn subgraph(&mut self, parent: usize, name: Option<String>) -> usize {
        let new = self.subgraphs.len();
        let number = match name {
            Some(name) => *self.subgraph_named.entry((parent, name)).or_insert(new),
            None => new,
        };
        if number == new {
            self.subgraphs.push(Subgraph {
                weight: None,
                bodies: Vec::new(),
            });
        }
        number
    }

    pub fn label(&mut self, of: Range<usize>, label: &str, line: usize) -> Result<(), ReadError> {
        check_text(label, line)?;
        self.spend(of.len().saturating_mul(label.len()), line)?;
        let text = unescaped_label(label);
        for &vertex in &self.mentions[of] {
            if label == "\\N" || text == self.names.all[vertex] {
                self.labels.remove(&vertex);
            } else {
                self.labels.insert(vertex, text.clone());
            }
        }
        Ok(())
    }

    /// Adds the edges from one operand to the next. Only a weight of their `own` changes an edge
    /// that a strict graph has already.
    pub fn link(
        &mut self,
        [sources, targets]: &[Operand; 2],
        own: Option<&W>,
        default: &W,
        line: usize,
    ) -> Result<(), ReadError> {
        let sources = self.vertices(sources, line)?;
        let targets = self.vertices(targets, line)?;
        self.spend(sources.len().saturating_mul(targets.len()), line)?;
        for u in sources {
            for &v in &targets {
                let ends = if self.is_directed || u < v {
                    (u, v)
                } else {
                    (v, u)
                };
                let new = self.edges.len();
                let index = match self.is_strict {
                    true => *self.edge_between.entry(ends).or_insert(new),
                    false => new,
                };
                if index == new {
                    self.edges.push((u, v, own.unwrap_or(default).clone()));
                } else if let Some(weight) = own {
                    self.edges[index].2 = weight.clone();
                }
            }
        }
        Ok(())
    }

    fn vertices(&mut self, operand: &Operand, line: usize) -> Result<Vec<usize>, ReadError> {
        let bodies = match operand {
            Operand::Vertices(range) => return Ok(self.mentions[range.clone()].to_vec()),
            Operand::Subgraph(number) => self.subgraphs[*number].bodies.clone(),
        };
        self.spend(bodies.iter().map(|body| body.len() + 1).sum(), line)?;
        let mut seen = HashSet::new();
        let mentioned = bodies.into_iter().flatten().map(|at| self.mentions[at]);
        Ok(mentioned.filter(|&vertex| seen.insert(vertex)).collect())
    }

    fn spend(&mut self, steps: usize, line: usize) -> Result<(), ReadError> {
        self.steps_left = self.steps_left.checked_sub(steps).ok_or_else(|| {
            let limit = format!("{SPARE_STEPS}, and {STEPS_PER_BYTE} for each byte of the file");
            ReadError::new(
                line,
                format!("groups of vertices ask for too much: the limit is {limit}"),
            )
        })?;
        Ok(())
    }
}
