//! Reading graphs from files: DIMACS problems and plain edge lists.
//!
//! Each reader takes the bytes of a file in UTF-8 or UTF-16, with any line endings. What it allocates is in
//! proportion to those bytes, never to a number among them.

mod dimacs;
mod edge_list;
pub mod graphviz;
mod text;

pub use dimacs::{FlowProblem, read_dimacs_max_flow, read_dimacs_shortest_paths};
pub use edge_list::{read_edge_list, read_named_edge_list};

use crate::CompressedSparseRow;
use std::fmt;

/// How many more vertices a file may claim than its edges could touch. It stops a few bytes from asking for
/// gigabytes.
pub const MOST_ISOLATED_VERTICES: usize = 10_000_000;

/// A graph as a file gives it, ready for the `from_edges` of any graph type.
#[derive(Clone, Debug, PartialEq)]
pub struct GraphFile<W> {
    /// The vertices are the numbers below this.
    pub vertices: usize,
    /// The source, target and weight of each edge, in the order of the file.
    pub edges: Vec<(usize, usize, W)>,
}

impl<W: 'static> GraphFile<W> {
    /// The directed graph.
    pub fn into_graph(self) -> CompressedSparseRow<W> {
        CompressedSparseRow::from_edges(self.vertices, self.edges)
    }
}

/// What is wrong with a file, and where.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadError {
    /// Counted from 1.
    pub line: usize,
    /// What is wrong there.
    pub message: String,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.message)
    }
}

impl std::error::Error for ReadError {}

/// Refuses a number of vertices that is out of all proportion to the edges.
fn check_size(vertices: usize, edges: usize, line: usize) -> Result<(), ReadError> {
    let most = edges
        .saturating_mul(2)
        .saturating_add(MOST_ISOLATED_VERTICES)
        .min(i32::MAX as usize - 1);
    let message =
        || format!("{vertices} vertices are too many: the limit for {edges} edges is {most}");
    if vertices <= most {
        Ok(())
    } else {
        Err(ReadError {
            line,
            message: message(),
        })
    }
}

fn load<T>(path: &str, read: impl Fn(&[u8]) -> Result<T, ReadError>) -> loaded<T> {
    let bytes = std::fs::read(path).map_err(|error| error.to_string());
    match bytes.and_then(|bytes| read(&bytes).map_err(|error| error.to_string())) {
        Ok(value) => loaded::value(value),
        Err(error) => loaded::error(format!("{path}: {error}")),
    }
}

g_lang::g! {
    #![g(export)]
    pub use crate::files::graphviz;
    pub use crate::graphs::compressed_sparse_row;

    /// What a file holds, or a message that names the file, the line and the fault.
    union loaded<T> { T value; String error; };

    /// A network of capacities, with its source and sink.
    struct flow_problem { compressed_sparse_row_graph<long> graph; int source; int sink; };

    /// Reads a DIMACS `sp` file. Its vertex 1 becomes vertex 0.
    extern fun load_dimacs_shortest_paths(String path) -> loaded<compressed_sparse_row_graph<long>>@ {
        load(path, |bytes| read_dimacs_shortest_paths(bytes).map(GraphFile::into_graph))
    }

    /// Reads a DIMACS `max` file. Its vertex 1 becomes vertex 0.
    extern fun load_dimacs_max_flow(String path) -> loaded<flow_problem>@ {
        load(path, |bytes| {
            let FlowProblem { network, source, sink } = read_dimacs_max_flow(bytes)?;
            Ok(flow_problem { graph: network.into_graph(), source: source as i32, sink: sink as i32 })
        })
    }

    /// Reads lines of a source, a target and perhaps a weight.
    extern fun load_edge_list(String path) -> loaded<compressed_sparse_row_graph<double>>@ {
        load(path, |bytes| read_edge_list(bytes).map(GraphFile::into_graph))
    }
}
