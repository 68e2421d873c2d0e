//! Which kind a file is, and the functions that serve all kinds.

use super::encoding::decode;
use super::error::{FileError, ReadError, WriteError};
use super::graph::NamedGraph;
use super::options::Options;
use super::{dimacs, dot, edge_list, matrix_market, metis};
use std::fmt::Display;
use std::path::Path;
use std::str::FromStr;

#[cfg(feature = "graphml")]
use super::graphml;

/// A kind of graph file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// An edge on each line, as in CSV.
    EdgeList,
    /// A problem of the DIMACS challenges: `sp`, `max` or `edge`.
    Dimacs,
    /// Graphviz's language.
    Dot,
    /// Needs the feature `graphml`.
    GraphMl,
    /// A matrix in NIST's exchange format.
    MatrixMarket,
    /// The adjacency lists of METIS and Chaco.
    Metis,
}

impl Format {
    fn of_path(path: &Path) -> Option<Format> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "gr" | "dimacs" => Some(Format::Dimacs),
            "dot" | "gv" => Some(Format::Dot),
            "graphml" => Some(Format::GraphMl),
            "mtx" | "mm" => Some(Format::MatrixMarket),
            "graph" | "metis" | "chaco" => Some(Format::Metis),
            _ => None,
        }
    }

    /// The format that a text declares. Edge lists and METIS have no such mark.
    pub(super) fn of_text(text: &str) -> Option<Format> {
        let start = text.trim_start();
        if matrix_market::has_banner(text) {
            Some(Format::MatrixMarket)
        } else if ["<?xml", "<graphml", "<!"]
            .iter()
            .any(|mark| start.starts_with(mark))
        {
            Some(Format::GraphMl)
        } else if dot::has_header(text) {
            Some(Format::Dot)
        } else {
            dimacs::problem_kind(text).map(|_| Format::Dimacs)
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Format::EdgeList => "an edge list",
            Format::Dimacs => "DIMACS",
            Format::Dot => "DOT",
            Format::GraphMl => "XML",
            Format::MatrixMarket => "Matrix Market",
            Format::Metis => "METIS",
        }
    }
}

/// The formats whose lines may pass for edges, and which only their extension gives away.
fn foreign_kind(path: &Path) -> Option<&'static str> {
    match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "adjlist" => Some("an adjacency list"),
        "lgl" => Some("LGL"),
        "tgf" => Some("TGF"),
        _ => None,
    }
}

/// Reads a graph file of any [`Format`], which its text shows, or else its extension.
pub fn open<W: FromStr + Clone>(path: impl AsRef<Path>) -> Result<NamedGraph<W>, FileError> {
    Options::new().open(path)
}

/// As [`open`], for the bytes of a file.
pub fn read_graph<W: FromStr + Clone>(bytes: &[u8]) -> Result<NamedGraph<W>, ReadError> {
    Options::new().read_graph(bytes)
}

/// Writes a graph in the format that the extension names: `.dot`, `.gv`, `.graphml`, `.mtx`,
/// `.graph` or `.metis`, or `.gr` for DIMACS.
pub fn save<W: Display>(path: impl AsRef<Path>, graph: &NamedGraph<W>) -> Result<(), FileError> {
    let path = path.as_ref();
    let text = match Format::of_path(path) {
        Some(Format::Dimacs) => dimacs::write_dimacs_shortest_paths(graph),
        Some(Format::Dot) => dot::write_dot(graph),
        #[cfg(feature = "graphml")]
        Some(Format::GraphMl) => graphml::write_graphml(graph),
        #[cfg(not(feature = "graphml"))]
        Some(Format::GraphMl) => Err(WriteError(NO_GRAPHML.into())),
        Some(Format::MatrixMarket) => matrix_market::write_matrix_market(graph),
        Some(Format::Metis) => metis::write_metis(graph),
        Some(Format::EdgeList) | None => Err(WriteError(
            "the extension is none of .dot, .gv, .graphml, .mtx, .graph, .metis and .gr".into(),
        )),
    };
    let text = text.map_err(|error| FileError::Write(path.into(), error))?;
    std::fs::write(path, text).map_err(|error| FileError::Io(path.into(), error))
}

#[cfg(not(feature = "graphml"))]
const NO_GRAPHML: &str = "GraphML needs g-bgl's feature `graphml`";

/// Gives the bytes of a file to a reader.
pub(super) fn read_file<T>(
    path: &Path,
    read: impl FnOnce(&[u8]) -> Result<T, ReadError>,
) -> Result<T, FileError> {
    let bytes = std::fs::read(path).map_err(|error| FileError::Io(path.into(), error))?;
    read(&bytes).map_err(|error| FileError::Read(path.into(), error))
}

impl Options {
    /// [`open`] with these options.
    pub fn open<W: FromStr + Clone>(
        &self,
        path: impl AsRef<Path>,
    ) -> Result<NamedGraph<W>, FileError> {
        let path = path.as_ref();
        read_file(path, |bytes| {
            match foreign_kind(path).filter(|_| self.format.is_none()) {
                Some(kind) => Err(ReadError::no_reader(kind)),
                None => self.read_any(bytes, Format::of_path(path)),
            }
        })
    }

    /// [`read_graph`] with these options.
    pub fn read_graph<W: FromStr + Clone>(&self, bytes: &[u8]) -> Result<NamedGraph<W>, ReadError> {
        self.read_any(bytes, None)
    }

    fn read_any<W: FromStr + Clone>(
        &self,
        bytes: &[u8],
        by_extension: Option<Format>,
    ) -> Result<NamedGraph<W>, ReadError> {
        let text = decode(bytes, self.encoding.as_deref())?;
        match self
            .format
            .or_else(|| Format::of_text(&text))
            .or(by_extension)
        {
            Some(Format::EdgeList) => edge_list::read(&text, self),
            Some(Format::Dimacs) => dimacs::read_any(&text),
            Some(Format::Dot) => dot::read(&text, self),
            #[cfg(feature = "graphml")]
            Some(Format::GraphMl) => graphml::read(&text, self),
            #[cfg(not(feature = "graphml"))]
            Some(Format::GraphMl) => Err(ReadError::new(1, NO_GRAPHML)),
            Some(Format::MatrixMarket) => matrix_market::read(&text),
            Some(Format::Metis) if self.format.is_some() => metis::read(&text),
            // Edge lists are called `.graph` too.
            Some(Format::Metis) => {
                metis::read(&text).map_err(|error| match edge_list::read::<W>(&text, self) {
                    Ok(file) if !file.graph.edges.is_empty() => ReadError::ambiguous(
                        error.line,
                        format!(
                            "{}, so this may be an edge list and not METIS",
                            error.message
                        ),
                        "format",
                    ),
                    _ => error,
                })
            }
            // A failed export leaves such a file.
            None if text.trim().is_empty() => Err(ReadError::ambiguous(
                1,
                "the file is empty, which only an edge list can be",
                "format",
            )),
            // METIS has every edge twice and counts them, which no edge list does by chance.
            None => match metis::read(&text) {
                Ok(file) if !file.graph.edges.is_empty() && self.headings.is_none() => Ok(file),
                edgeless => edge_list::read(&text, self).or_else(|error| edgeless.or(Err(error))),
            },
        }
    }
}
