//! Maximum flow by Dinic's algorithm.

pub(super) mod algorithm;
mod short_form;

pub use short_form::generic_dinic_max_flow;

use crate::flow::residual::MaxFlow;
use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};

g_lang::g! {
    #![g(export)]
    pub use crate::flow::dinic::short_form;
}

/// A greatest flow from `source` to `sink`. The graph needs no reverse edges.
/// O(V² E), and O(E √E) if all capacities are 1.
pub fn dinic_max_flow<G: AnyGraph, W: Weight>(
    graph: &G,
    source: G::Vertex,
    sink: G::Vertex,
    capacity: impl Fn(&G::EdgeValue) -> W,
) -> crate::Result<MaxFlow<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let found = generic_dinic_max_flow(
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
