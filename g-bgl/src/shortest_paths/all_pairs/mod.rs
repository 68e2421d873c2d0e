//! The shortest paths between all vertices: Johnson's algorithm for sparse graphs, and
//! Floyd-Warshall for dense ones.

mod algorithm;
pub mod short_form;

pub use short_form::{all_pairs, generic_floyd_warshall, generic_johnson};

use crate::interop::rust::{self, AnyGraph, Walked};
use crate::interop::rust_weights::{Weight, weighing};
use crate::{Result, ShortestPaths};

g_lang::g! {
    #![g(export)]
    pub use crate::shortest_paths::all_pairs::short_form;
}

/// The shortest paths from each vertex, by its number.
pub type AllPairs<V, W> = Vec<ShortestPaths<V, W>>;

/// The shortest paths from every vertex of a sparse graph, unless there is a negative cycle.
/// O(V E log E).
pub fn johnson<G: AnyGraph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<AllPairs<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let found = generic_johnson(graph, &weight, rust::numbered(), weighing(), W::model());
    Ok(rows(graph, Result::from(found)?))
}

/// The shortest paths from every vertex of a dense graph, unless there is a negative cycle.
/// O(V³ + E).
pub fn floyd_warshall<G: AnyGraph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<AllPairs<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let found = generic_floyd_warshall(graph, &weight, rust::numbered(), weighing(), W::model());
    Ok(rows(graph, Result::from(found)?))
}

fn rows<G: Walked, W: Weight>(graph: &G, found: all_pairs<W>) -> AllPairs<G::Vertex, W> {
    let names = rust::names(graph);
    found
        .into_iter()
        .map(|paths| ShortestPaths::new(paths, names.clone()))
        .collect()
}
