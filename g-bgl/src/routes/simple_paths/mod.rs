//! All simple paths between two vertices.

pub(crate) mod algorithm;
mod short_form;

use crate::Result;
use crate::interop::rust::{self, AnyGraph};
use crate::routes::at_most;
use algorithm::next_path;
use short_form::generic_simple_path_walk;

g_lang::g! {
    #![g(export)]
    pub use crate::routes::simple_paths::short_form;
}

/// The vertices of each path from `start` to `goal` that repeats none and has at most `most_edges`.
/// There can be exponentially many, so they come one at a time: without a limit, in O(V + E) each.
pub fn all_simple_paths<G: AnyGraph>(
    graph: &G,
    start: G::Vertex,
    goal: G::Vertex,
    most_edges: Option<usize>,
) -> Result<impl Iterator<Item = Vec<G::Vertex>>> {
    let graph = &*G::walked(graph);
    let names = rust::names(graph);
    let mut walk = Result::from(generic_simple_path_walk(
        graph,
        rust::number_in(graph, start)?,
        rust::number_in(graph, goal)?,
        at_most(most_edges),
        rust::numbered(),
    ))?;
    Ok(std::iter::from_fn(move || {
        let path = next_path(&mut walk);
        (!path.is_empty()).then(|| names.vertices(&path))
    }))
}
