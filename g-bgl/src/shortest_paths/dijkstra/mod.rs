//! Dijkstra's algorithm: shortest paths where no weight is negative.

pub mod algorithm;
mod bucket_queue;
mod by_buckets;
pub mod short_form;
pub mod visitor;
pub mod with_vectors;

pub use algorithm::dijkstra_shortest_paths_no_init;
pub use short_form::generic_dijkstra;
pub use visitor::{DijkstraVisitor, DijkstraVisitorOps, null_visitor};

use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};
use crate::{Result, ShortestPaths};

g_lang::g! {
    #![g(export)]
    pub use crate::shortest_paths::dijkstra::algorithm;
    pub use crate::shortest_paths::dijkstra::short_form;
    pub use crate::shortest_paths::dijkstra::visitor;
    pub use crate::shortest_paths::dijkstra::with_vectors;
}

/// The shortest paths from `start`. No weight that it reaches may be negative. O(V + E log E).
pub fn dijkstra<G: AnyGraph, W: Weight>(
    graph: &G,
    start: G::Vertex,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<ShortestPaths<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let start = rust::number_in(graph, start)?;
    let found = generic_dijkstra(
        graph,
        start,
        &weight,
        rust::numbered(),
        weighing(),
        W::algebra(),
    );
    Ok(ShortestPaths::new(Result::from(found)?, rust::names(graph)))
}
