//! Dijkstra's search from both ends.

mod algorithm;
mod short_form;

use crate::interop::rust_weights::{Weight, weighing};
use crate::interop::{AnyTwoWayGraph, rust};
use crate::routes::route_in;
use crate::{Result, Route};
use short_form::generic_bidirectional_dijkstra;

g_lang::g! {
    #![g(export)]
    pub use crate::routes::two_way::short_form;
}

/// A shortest path from `start` to `goal`, if there is any path. No weight may be negative, but
/// only those that the search meets are checked. O(V + E log E).
pub fn bidirectional_dijkstra<G: AnyTwoWayGraph, W: Weight>(
    graph: &G,
    start: G::Vertex,
    goal: G::Vertex,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<Option<Route<G::Vertex, W>>> {
    let graph = &*G::walked_back(graph);
    let found = generic_bidirectional_dijkstra(
        graph,
        rust::number_in(graph, start)?,
        rust::number_in(graph, goal)?,
        &weight,
        rust::numbered(),
        rust::bidirectional(),
        weighing(),
        W::model(),
    );
    Ok(route_in(graph, &Result::from(found)?))
}
