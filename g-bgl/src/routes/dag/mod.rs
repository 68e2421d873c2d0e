//! Shortest and longest paths in a graph without cycles.

mod algorithm;
mod short_form;

use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};
use crate::routes::route_in;
use crate::{Result, Route, ShortestPaths};
use short_form::{generic_critical_path, generic_dag_longest_paths, generic_dag_shortest_paths};

g_lang::g! {
    #![g(export)]
    pub use crate::routes::dag::short_form;
}

/// The shortest paths from `start`, with weights of any sign, or else
/// [`Cycle`](crate::Error::Cycle). O(V + E).
pub fn dag_shortest_paths<G: AnyGraph, W: Weight>(
    graph: &G,
    start: G::Vertex,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<ShortestPaths<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let start = rust::number_in(graph, start)?;
    let found = generic_dag_shortest_paths(
        graph,
        start,
        &weight,
        rust::numbered(),
        weighing(),
        W::model(),
    );
    Ok(ShortestPaths::new(Result::from(found)?, rust::names(graph)))
}

/// The longest paths from `start`, or else [`Cycle`](crate::Error::Cycle). O(V + E).
pub fn dag_longest_paths<G: AnyGraph, W: Weight>(
    graph: &G,
    start: G::Vertex,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<ShortestPaths<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let start = rust::number_in(graph, start)?;
    let found = generic_dag_longest_paths(
        graph,
        start,
        &weight,
        rust::numbered(),
        weighing(),
        W::model(),
    );
    Ok(ShortestPaths::new(Result::from(found)?, rust::names(graph)))
}

/// The longest path between any two vertices, or else [`Cycle`](crate::Error::Cycle). It is one
/// vertex if no weight is positive, and `None` only if the graph is empty. O(V + E).
pub fn critical_path<G: AnyGraph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<Option<Route<G::Vertex, W>>> {
    let graph = &*G::walked(graph);
    let found = generic_critical_path(graph, &weight, rust::numbered(), weighing(), W::model());
    Ok(route_in(graph, &Result::from(found)?))
}
