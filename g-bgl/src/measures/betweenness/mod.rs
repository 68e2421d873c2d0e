//! How many shortest paths pass through each vertex and edge.

mod algorithm;
mod short_form;

pub use short_form::betweenness_scores;

use crate::Result;
use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};
use short_form::generic_betweenness_centrality;

g_lang::g! {
    #![g(export)]
    pub use crate::measures::betweenness::short_form;
}

/// For each vertex and edge, the sum over all pairs of vertices of the share of their shortest
/// paths that pass through it. The ends of a path do not count. In an undirected graph a pair
/// counts once.
#[derive(Clone, Debug, PartialEq)]
pub struct Betweenness<V> {
    /// By the number of each vertex.
    pub of_vertices: Vec<f64>,
    /// The ends and the score of each edge, in the order of [`all_edges`](crate::all_edges).
    pub of_edges: Vec<(V, V, f64)>,
}

/// With `|_| 1` for `weight` it counts edges, in O(V E), and otherwise takes O(V E log E).
///
/// Parallel edges make different paths. No weight may be negative, and edges that weigh nothing
/// must not form a [`Cycle`](crate::Error::Cycle).
pub fn betweenness_centrality<G: AnyGraph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<Betweenness<G::Vertex>> {
    let graph = &*G::walked(graph);
    let found =
        generic_betweenness_centrality(graph, &weight, rust::numbered(), weighing(), W::model());
    let scores = Result::from(found)?;
    Ok(Betweenness {
        of_vertices: scores.of_vertices.into(),
        of_edges: rust::weighted_edges_in(graph, &scores.of_edges),
    })
}
