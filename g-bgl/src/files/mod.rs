//! Reading and writing graph files: edge lists, DIMACS, DOT, GraphML, Matrix Market and METIS.
//!
//! [`open`] reads a file of any of these kinds, and the other readers take the bytes of one kind.
//! What they allocate is in proportion to those bytes, never to a number among them. Where a file
//! can be read in two ways, the error names the one of the [`Options`] that settles it.

mod dimacs;
mod dot;
mod edge_list;
mod encoding;
mod error;
mod format;
mod graph;
#[cfg(feature = "graphml")]
mod graphml;
pub mod graphviz;
mod interop;
pub mod loading;
mod matrix_market;
mod metis;
mod names;
mod numbers;
mod options;
mod text;

pub use dimacs::{
    FlowProblem, read_dimacs_max_flow, read_dimacs_shortest_paths, write_dimacs_max_flow,
    write_dimacs_shortest_paths,
};
pub use dot::{read_dot, write_dot};
pub use edge_list::{read_edge_list, read_named_edge_list, read_sparse_edge_list};
pub use error::{FileError, ReadError, WriteError};
pub use format::{Format, open, read_graph, save};
pub use graph::{GraphFile, MOST_ISOLATED_VERTICES, MOST_NESTING, NamedGraph};
#[cfg(feature = "graphml")]
pub use graphml::{read_graphml, write_graphml};
#[doc(inline)]
pub use loading::{
    flow_problem, load_dimacs_max_flow, load_dimacs_shortest_paths, load_edge_list, loaded,
};
pub use matrix_market::{read_matrix_market, write_matrix_market};
pub use metis::{read_metis, write_metis};
pub use options::{Column, DecimalMark, Options, Separator};

g_lang::g! {
    #![g(export)]
    pub use crate::files::graphviz;
    pub use crate::files::loading;
}
