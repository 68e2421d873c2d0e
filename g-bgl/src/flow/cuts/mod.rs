//! The lightest cut of a whole graph.

mod algorithm;
mod short_form;

pub use short_form::minimum_cut;

use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};
use short_form::{generic_edge_connectivity, generic_stoer_wagner_min_cut};

g_lang::g! {
    #![g(export)]
    pub use crate::flow::cuts::short_form;
}

/// A lightest cut.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MinimumCut<V, W> {
    /// That of the edges from `side` to the other vertices.
    pub weight: W,
    /// Some of the vertices, in the order of their numbers.
    pub side: Vec<V>,
}

/// The lightest set of edges that parts the vertices in two, if there are at least two. Directions
/// are ignored, and no weight may be negative. O(V E log E), and far less on most graphs.
pub fn stoer_wagner_min_cut<G: AnyGraph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> crate::Result<Option<MinimumCut<G::Vertex, W>>> {
    let graph = &*G::walked(graph);
    let found =
        generic_stoer_wagner_min_cut(graph, &weight, rust::numbered(), weighing(), W::model());
    let cut = crate::Result::from(found)?;
    Ok((!cut.side.is_empty()).then(|| MinimumCut {
        weight: cut.weight,
        side: rust::vertices_in(graph, &cut.side),
    }))
}

/// The fewest edges without which some vertex does not reach some other, if there are at least two
/// vertices. O(V E log E), or O(V E √E) if the graph is directed.
pub fn edge_connectivity<G: AnyGraph>(graph: &G) -> Option<MinimumCut<G::Vertex, usize>> {
    let graph = &*G::walked(graph);
    let cut = generic_edge_connectivity(graph, rust::numbered());
    (!cut.side.is_empty()).then(|| MinimumCut {
        weight: cut.weight as usize,
        side: rust::vertices_in(graph, &cut.side),
    })
}
