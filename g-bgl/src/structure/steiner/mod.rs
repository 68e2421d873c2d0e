//! An approximation of the lightest tree that joins some vertices.

pub(super) mod algorithm;
mod short_form;

use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};
use crate::{Result, SpanningForest};
use short_form::generic_steiner_tree;

g_lang::g! {
    #![g(export)]
    pub use crate::structure::steiner::short_form;
}

/// A tree that joins the `terminals` and weighs at most twice the least, if they can be joined.
/// Directions are ignored, and no weight may be negative. O(V + E log E).
pub fn steiner_tree<G: AnyGraph, W: Weight>(
    graph: &G,
    terminals: &[G::Vertex],
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<Option<SpanningForest<G::Vertex, W>>> {
    let graph = &*G::walked(graph);
    let numbers = terminals.iter().map(|&v| rust::number_in(graph, v));
    let found = Result::from(generic_steiner_tree(
        graph,
        &numbers.collect::<Result<_>>()?,
        &weight,
        rust::numbered(),
        weighing(),
        W::model(),
    ))?;
    Ok(found.second.then(|| SpanningForest {
        edges: rust::weighted_edges_in(graph, &found.first.edges),
        weight: found.first.weight,
    }))
}
