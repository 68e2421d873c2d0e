//! The Bellman-Ford algorithm: shortest paths where weights may be negative.

pub mod algorithm;
pub(crate) mod settling;
pub mod short_form;
pub mod with_vectors;

pub use algorithm::{BellmanFordVisitor, BellmanFordVisitorOps};
pub use short_form::{
    generic_bellman_ford, generic_find_negative_cycle, generic_find_negative_cycle_from,
};

use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};
use crate::{Result, ShortestPaths};

g_lang::g! {
    #![g(export)]
    pub use crate::shortest_paths::bellman_ford::algorithm;
    pub use crate::shortest_paths::bellman_ford::short_form;
    pub use crate::shortest_paths::bellman_ford::with_vectors;
}

/// The shortest paths from `start`, unless it reaches a negative cycle. O(V E).
pub fn bellman_ford<G: AnyGraph, W: Weight>(
    graph: &G,
    start: G::Vertex,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<ShortestPaths<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let start = rust::number_in(graph, start)?;
    let found = generic_bellman_ford(
        graph,
        start,
        &weight,
        rust::numbered(),
        weighing(),
        W::model(),
    );
    Ok(ShortestPaths::new(Result::from(found)?, rust::names(graph)))
}

/// The vertices of a negative cycle in its order, each once. A negative undirected edge is one.
/// O(V E).
pub fn find_negative_cycle<G: AnyGraph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<Option<Vec<G::Vertex>>> {
    let graph = &*G::walked(graph);
    let found =
        generic_find_negative_cycle(graph, &weight, rust::numbered(), weighing(), W::model());
    let cycle = Result::from(found)?;
    Ok((!cycle.is_empty()).then(|| rust::vertices_in(graph, &cycle)))
}

/// A negative cycle that `start` reaches: the one for which [`bellman_ford`] fails. O(V E).
pub fn find_negative_cycle_from<G: AnyGraph, W: Weight>(
    graph: &G,
    start: G::Vertex,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<Option<Vec<G::Vertex>>> {
    let graph = &*G::walked(graph);
    let start = rust::number_in(graph, start)?;
    let found = generic_find_negative_cycle_from(
        graph,
        start,
        &weight,
        rust::numbered(),
        weighing(),
        W::model(),
    );
    let cycle = Result::from(found)?;
    Ok((!cycle.is_empty()).then(|| rust::vertices_in(graph, &cycle)))
}
