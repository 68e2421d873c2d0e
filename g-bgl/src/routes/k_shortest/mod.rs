//! The k shortest simple paths.

mod algorithm;
mod short_form;

use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};
use crate::routes::{at_most, route_in};
use crate::{Result, Route};
use short_form::generic_k_shortest_paths;

g_lang::g! {
    #![g(export)]
    pub use crate::routes::k_shortest::short_form;
}

/// The `k` shortest paths from `start` to `goal` that repeat no vertex, shortest first, or all if
/// there are fewer. Of parallel edges only the lightest counts, and no weight may be negative.
/// O(k V E log E).
pub fn k_shortest_paths<G: AnyGraph, W: Weight>(
    graph: &G,
    start: G::Vertex,
    goal: G::Vertex,
    k: usize,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<Vec<Route<G::Vertex, W>>> {
    let graph = &*G::walked(graph);
    let found = generic_k_shortest_paths(
        graph,
        rust::number_in(graph, start)?,
        rust::number_in(graph, goal)?,
        at_most(Some(k)),
        &weight,
        rust::numbered(),
        weighing(),
        W::model(),
    );
    let routes = Result::from(found)?;
    Ok(routes
        .iter()
        .filter_map(|route| route_in(graph, route))
        .collect())
}
