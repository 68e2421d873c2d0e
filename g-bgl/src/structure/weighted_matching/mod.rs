//! A matching of greatest weight, in any graph.

pub(super) mod algorithm;
mod blossoms;
mod duals;
mod short_form;

pub use short_form::heaviest_matching;

use crate::Result;
use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};
use short_form::generic_maximum_weight_matching;

g_lang::g! {
    #![g(export)]
    pub use crate::structure::weighted_matching::short_form;
}

/// Edges of which no two share an end.
#[derive(Clone, Debug, PartialEq)]
pub struct WeightedMatching<V, W> {
    /// The ends and the weight of each.
    pub edges: Vec<(V, V, W)>,
    /// The sum of their weights.
    pub weight: W,
}

/// A matching of greatest weight, which need not have the most edges. Directions, loops and edges
/// without a positive weight are ignored. O(V³ + V E log E), and far less on most graphs.
pub fn maximum_weight_matching<G: AnyGraph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<WeightedMatching<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let found =
        generic_maximum_weight_matching(graph, &weight, rust::numbered(), weighing(), W::model());
    let matching = Result::from(found)?;
    Ok(WeightedMatching {
        edges: rust::weighted_edges_in(graph, &matching.edges),
        weight: matching.weight,
    })
}
