//! Edge lists: on each line a source, a target and perhaps a weight.
//!
//! A file is read in steps, each of which decides once for all its lines: the `separator` makes a
//! `table`, `headings` finds where the edges start, `columns` finds their parts, and `edges` reads
//! them. A step that finds two readings likely stops, and names the option that settles it.

mod arrows;
mod columns;
mod edges;
mod ends;
mod headings;
mod lookalikes;
mod margins;
mod networkx;
mod numbering;
mod separator;
mod splitter;
mod table;
mod units;
mod vocabulary;

use super::encoding::decode;
use super::error::ReadError;
use super::graph::{GraphFile, NamedGraph, check_size, settle_direction};
use super::options::{DecimalMark, Options};
use numbering::{Dense, Named, Sparse};
use std::str::FromStr;

/// Reads lines of a source and a target, which are numbers from 0, and a weight, which is 1 if no
/// line has any. Weights have a decimal point; [`Options::read_edge_list`] takes a comma too.
pub fn read_edge_list<W: FromStr>(bytes: &[u8]) -> Result<GraphFile<W>, ReadError> {
    trusting()
        .decimal_mark(DecimalMark::Point)
        .read_edge_list(bytes)
}

/// Reads an edge list with names for vertices, which are numbered as they first appear. Also gives
/// the names. A first row that has the look of the others is an edge, where
/// [`Options::read_named_edge_list`] asks if nothing shows that it is one.
pub fn read_named_edge_list<W: FromStr>(
    bytes: &[u8],
) -> Result<(GraphFile<W>, Vec<String>), ReadError> {
    trusting().read_named_edge_list(bytes)
}

/// Reads an edge list whose vertices have ids of any size, and are numbered as they first appear.
/// Also gives the ids.
pub fn read_sparse_edge_list<W: FromStr>(
    bytes: &[u8],
) -> Result<(GraphFile<W>, Vec<u64>), ReadError> {
    Options::new().read_sparse_edge_list(bytes)
}

fn trusting() -> Options {
    Options {
        trusts_plain_rows: true,
        ..Options::new()
    }
}

impl Options {
    /// [`read_edge_list`] with these options.
    pub fn read_edge_list<W: FromStr>(&self, bytes: &[u8]) -> Result<GraphFile<W>, ReadError> {
        let text = decode(bytes, self.encoding.as_deref())?;
        let mut dense = Dense::default();
        let edges = edges::read(&text, self, &mut dense)?.edges;
        check_size(dense.vertices, edges.len(), dense.line_of_last)?;
        Ok(GraphFile {
            vertices: dense.vertices,
            edges,
        })
    }

    /// [`read_named_edge_list`] with these options.
    pub fn read_named_edge_list<W: FromStr>(
        &self,
        bytes: &[u8],
    ) -> Result<(GraphFile<W>, Vec<String>), ReadError> {
        let text = decode(bytes, self.encoding.as_deref())?;
        let mut named = Named::default();
        let edges = edges::read(&text, self, &mut named)?.edges;
        let names = named.names.all;
        Ok((
            GraphFile {
                vertices: names.len(),
                edges,
            },
            names,
        ))
    }

    /// [`read_sparse_edge_list`] with these options.
    pub fn read_sparse_edge_list<W: FromStr>(
        &self,
        bytes: &[u8],
    ) -> Result<(GraphFile<W>, Vec<u64>), ReadError> {
        let text = decode(bytes, self.encoding.as_deref())?;
        let mut sparse = Sparse::default();
        let edges = edges::read(&text, self, &mut sparse)?.edges;
        Ok((
            GraphFile {
                vertices: sparse.ids.len(),
                edges,
            },
            sparse.ids,
        ))
    }
}

pub(super) fn read<W: FromStr + Clone>(
    text: &str,
    options: &Options,
) -> Result<NamedGraph<W>, ReadError> {
    let mut named = Named::default();
    let edges::Edges {
        mut edges,
        is_directed,
    } = edges::read(text, options, &mut named)?;
    let is_directed = edges.is_empty() || settle_direction(&mut edges, &is_directed);
    let names = named.names.all;
    Ok(NamedGraph::new(
        GraphFile {
            vertices: names.len(),
            edges,
        },
        names,
        is_directed,
    ))
}
