//! Dominators, by the algorithm of Lengauer and Tarjan.

mod algorithm;

pub use algorithm::{generic_immediate_dominators, lengauer_tarjan_dominator_tree};

use crate::interop::rust::{self, AnyGraph};

g_lang::g! {
    #![g(export)]
    pub use crate::structure::dominators::algorithm;
}

/// By the number of each vertex, the last other vertex that all paths from `root` to it share. There is none
/// for `root`, or for what it does not reach. O(V + E log V).
pub fn immediate_dominators<G: AnyGraph>(
    graph: &G,
    root: G::Vertex,
) -> crate::Result<Vec<Option<G::Vertex>>> {
    let graph = &*G::walked(graph);
    let found = crate::Result::from(generic_immediate_dominators(
        graph,
        rust::number_in(graph, root)?,
        rust::numbered(),
    ))?;
    Ok(found
        .iter()
        .map(|&number| (number >= 0).then(|| rust::vertex_in(graph, number)))
        .collect())
}
