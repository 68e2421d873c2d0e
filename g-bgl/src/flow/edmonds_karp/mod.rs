//! Maximum flow by Edmonds and Karp's algorithm.

mod algorithm;
mod short_form;

pub use short_form::generic_edmonds_karp_max_flow;

use crate::flow::residual::MaxFlow;
use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};

g_lang::g! {
    #![g(export)]
    pub use crate::flow::edmonds_karp::short_form;
}

/// A greatest flow from `source` to `sink`. The graph needs no reverse edges.
/// O(V E²).
pub fn edmonds_karp_max_flow<G: AnyGraph, W: Weight>(
    graph: &G,
    source: G::Vertex,
    sink: G::Vertex,
    capacity: impl Fn(&G::EdgeValue) -> W,
) -> crate::Result<MaxFlow<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let found = generic_edmonds_karp_max_flow(
        graph,
        rust::number_in(graph, source)?,
        rust::number_in(graph, sink)?,
        &capacity,
        rust::numbered(),
        weighing(),
        W::model(),
    );
    MaxFlow::of(graph, found)
}
