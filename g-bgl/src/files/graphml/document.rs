//! What the elements of a GraphML file mean.

use super::elements::{Piece, Pieces, Tag};
use crate::files::error::{ReadError, shown};
use crate::files::graph::{GraphFile, MOST_NESTING, NamedGraph, settle_direction};
use crate::files::names::{Names, check_text};
use crate::files::numbers;
use crate::files::options::Options;
use crate::files::text::last_line;
use std::collections::{BTreeMap, HashMap};
use std::str::FromStr;

/// What the data of a key are to us.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Weight,
    Label,
    /// igraph's and Cytoscape's word for a label.
    Name,
    Other,
}

/// An element whose end is still to come.
#[derive(Clone, Copy)]
enum Open {
    Root,
    Key(Role),
    DefaultWeight,
    Graph {
        is_directed: bool,
    },
    Node(usize),
    Edge(usize),
    Weight(usize),
    Label(usize, Role),
    /// Data of a node, in which yEd keeps its label.
    NodeData(usize),
    Other,
}

/// An edge may stand before its nodes, so its ends are looked up last.
struct Edge<W> {
    source: String,
    target: String,
    is_directed: bool,
    weight: Option<W>,
    line: usize,
}

struct Document<'a, W> {
    options: &'a Options,
    roles: HashMap<String, Role>,
    default_weight: W,
    /// Known once the graph has begun.
    is_directed: Option<bool>,
    names: Names,
    labels: BTreeMap<usize, String>,
    edges: Vec<Edge<W>>,
}

pub fn read<W: FromStr + Clone>(text: &str, options: &Options) -> Result<NamedGraph<W>, ReadError> {
    let mut document = Document {
        options,
        roles: HashMap::new(),
        default_weight: numbers::weight("1", 1)?,
        is_directed: None,
        names: Names::default(),
        labels: BTreeMap::new(),
        edges: Vec::new(),
    };
    let mut pieces = Pieces::new(text);
    // Each with its line and its own text.
    let mut open: Vec<(Open, usize, String)> = Vec::new();
    while let Some(piece) = pieces.next()? {
        match piece {
            Piece::Start(tag) if open.len() == MOST_NESTING => {
                let message =
                    format!("elements are nested too deeply: the limit is {MOST_NESTING}");
                return Err(ReadError::new(tag.line, message));
            }
            Piece::Start(tag) => {
                let parent = open.last().map(|&(parent, ..)| parent);
                open.push((document.start(parent, &tag)?, tag.line, String::new()));
            }
            Piece::Text(text) => {
                if let Some((.., content)) = open.last_mut() {
                    *content += &text;
                }
            }
            Piece::End => {
                if let Some((element, line, content)) = open.pop() {
                    document.end(element, &content, line)?;
                }
            }
        }
    }
    if let Some((_, line, _)) = open.last() {
        let message = format!("the file ends inside the element of line {line}");
        return Err(ReadError::new(last_line(text), message));
    }
    document.finish(last_line(text))
}

impl<W: FromStr + Clone> Document<'_, W> {
    fn start(&mut self, parent: Option<Open>, tag: &Tag) -> Result<Open, ReadError> {
        let refusal = |message: &str| Err(ReadError::new(tag.line, message));
        let Some(parent) = parent else {
            return match tag.name.as_str() {
                "graphml" => Ok(Open::Root),
                other => Err(ReadError::expected(
                    tag.line,
                    "the element \"graphml\"",
                    other,
                )),
            };
        };
        match (parent, tag.name.as_str()) {
            (Open::Root, "key") => self.key(tag),
            (Open::Key(Role::Weight), "default") => Ok(Open::DefaultWeight),
            (Open::Root, "graph") if self.is_directed.is_some() => {
                refusal("the file has a second graph")
            }
            (Open::Root | Open::Node(_) | Open::Edge(_), "graph") => self.graph(tag),
            (Open::Graph { .. }, "node") => self.node(tag),
            (Open::Graph { is_directed }, "edge") => self.edge(tag, is_directed),
            (Open::Graph { .. }, "hyperedge") => refusal("a graph cannot hold a hyperedge"),
            (Open::Graph { .. } | Open::Node(_), "locator") => {
                refusal("a part of the graph is in another file")
            }
            (Open::Root | Open::Key(_) | Open::Node(_) | Open::Edge(_), "node" | "edge") => {
                refusal("nodes and edges must stand directly in a <graph>")
            }
            (Open::Node(vertex), "data") => Ok(match self.role(tag)? {
                role @ (Role::Label | Role::Name) => Open::Label(vertex, role),
                Role::Weight | Role::Other => Open::NodeData(vertex),
            }),
            (Open::Edge(edge), "data") if self.role(tag)? == Role::Weight => Ok(Open::Weight(edge)),
            (Open::NodeData(vertex), "NodeLabel") => Ok(Open::Label(vertex, Role::Name)),
            (Open::NodeData(_), _) => Ok(parent),
            _ => Ok(Open::Other),
        }
    }

    fn end(&mut self, element: Open, content: &str, line: usize) -> Result<(), ReadError> {
        let text = content.trim();
        match element {
            // yEd writes an empty element for a value that is not set.
            _ if text.is_empty() => {}
            Open::DefaultWeight => self.default_weight = numbers::weight(text, line)?,
            Open::Weight(edge) => self.edges[edge].weight = Some(numbers::weight(text, line)?),
            Open::Label(vertex, role) => {
                check_text(text, line)?;
                if role == Role::Label || !self.labels.contains_key(&vertex) {
                    self.labels.insert(vertex, text.to_owned());
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn key(&mut self, tag: &Tag) -> Result<Open, ReadError> {
        let id = tag.require("id")?;
        let role = match (
            tag.get("for"),
            self.role_named(tag.get("attr.name").unwrap_or(id)),
        ) {
            (Some("node" | "graph" | "graphml" | "port"), Role::Weight) => Role::Other,
            (_, role) => role,
        };
        // Some programs give a key for nodes and one for edges the same id.
        let known = self.roles.entry(id.to_owned()).or_insert(role);
        if role == Role::Weight {
            *known = role;
        }
        Ok(Open::Key(role))
    }

    fn role_named(&self, name: &str) -> Role {
        match name.to_ascii_lowercase().as_str() {
            _ if self.options.is_weight_attribute(name) => Role::Weight,
            "label" => Role::Label,
            "name" => Role::Name,
            _ => Role::Other,
        }
    }

    /// A key that was never declared is known by its id alone.
    fn role(&mut self, data: &Tag) -> Result<Role, ReadError> {
        let key = data.require("key")?;
        let by_id = self.role_named(key);
        Ok(*self.roles.entry(key.to_owned()).or_insert(by_id))
    }

    fn graph(&mut self, tag: &Tag) -> Result<Open, ReadError> {
        let is_directed = match tag.get("edgedefault") {
            Some("directed") => true,
            Some("undirected") => false,
            None => self.is_directed.unwrap_or(true),
            Some(other) => {
                return Err(ReadError::expected(
                    tag.line,
                    "directed or undirected",
                    other,
                ));
            }
        };
        self.is_directed.get_or_insert(is_directed);
        Ok(Open::Graph { is_directed })
    }

    fn node(&mut self, tag: &Tag) -> Result<Open, ReadError> {
        let id = tag.require("id")?;
        if self.names.find(id).is_some() {
            return Err(ReadError::new(
                tag.line,
                format!("two nodes have the id {}", shown(id)),
            ));
        }
        self.names.number(id, tag.line).map(Open::Node)
    }

    fn edge(&mut self, tag: &Tag, is_directed_by_default: bool) -> Result<Open, ReadError> {
        let is_directed = match tag.get("directed") {
            Some("true" | "1") => true,
            Some("false" | "0") => false,
            None => is_directed_by_default,
            Some(other) => return Err(ReadError::expected(tag.line, "true or false", other)),
        };
        self.edges.push(Edge {
            source: tag.require("source")?.to_owned(),
            target: tag.require("target")?.to_owned(),
            is_directed,
            weight: None,
            line: tag.line,
        });
        Ok(Open::Edge(self.edges.len() - 1))
    }

    fn finish(self, last_line: usize) -> Result<NamedGraph<W>, ReadError> {
        let Some(mut is_directed) = self.is_directed else {
            return Err(ReadError::new(last_line, "the file ends without a <graph>"));
        };
        let has_weights = self.roles.values().any(|&role| role == Role::Weight);
        if let Some(name) = self.options.named_weight().filter(|_| !has_weights) {
            return Err(ReadError::new(
                1,
                format!("no edge has the attribute {}", shown(name)),
            ));
        }
        let directions: Vec<bool> = self.edges.iter().map(|edge| edge.is_directed).collect();
        let mut edges = Vec::new();
        for edge in self.edges {
            let vertex = |id: &str| {
                let missing =
                    || ReadError::new(edge.line, format!("no node has the id {}", shown(id)));
                self.names.find(id).ok_or_else(missing)
            };
            let source = vertex(&edge.source)?;
            let target = vertex(&edge.target)?;
            edges.push((
                source,
                target,
                edge.weight.unwrap_or_else(|| self.default_weight.clone()),
            ));
        }
        if !edges.is_empty() {
            is_directed = settle_direction(&mut edges, &directions);
        }
        let graph = GraphFile {
            vertices: self.names.all.len(),
            edges,
        };
        let mut graph = NamedGraph::new(graph, self.names.all, is_directed);
        graph.labels = self.labels;
        Ok(graph)
    }
}
