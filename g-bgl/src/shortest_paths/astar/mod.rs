//! A*: a search for one goal, led by an estimate of the way that is left.

pub mod algorithm;
pub mod short_form;
pub mod with_vectors;

pub use algorithm::{astar_search, astar_search_no_init};
pub use short_form::{generic_astar, route};

use crate::Result;
use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};

g_lang::g! {
    #![g(export)]
    pub use crate::shortest_paths::astar::algorithm;
    pub use crate::shortest_paths::astar::short_form;
    pub use crate::shortest_paths::astar::with_vectors;
}

/// A path and its length.
#[derive(Clone, Debug, PartialEq)]
pub struct Route<V, W> {
    /// From the start to the goal.
    pub path: Vec<V>,
    /// The sum of its weights.
    pub length: W,
}

/// A shortest path from `start` to `goal`, if there is any path. For each vertex, `estimate` gives
/// something between zero and its distance to the goal: the nearer to that, the less is searched.
pub fn astar<G: AnyGraph, W: Weight>(
    graph: &G,
    start: G::Vertex,
    goal: G::Vertex,
    mut estimate: impl FnMut(G::Vertex) -> W,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<Option<Route<G::Vertex, W>>> {
    let graph = &*G::walked(graph);
    let found = generic_astar(
        graph,
        rust::number_in(graph, start)?,
        rust::number_in(graph, goal)?,
        |v| estimate(rust::vertex_in(graph, v)),
        &weight,
        rust::numbered(),
        weighing(),
        W::algebra(),
    );
    let route { path, length } = Result::from(found)?;
    let path = rust::vertices_in(graph, &path);
    Ok((!path.is_empty()).then_some(Route { path, length }))
}
