//! The graphs with the most and with the fewest edges that have the paths of a given one.

mod algorithm;

pub use algorithm::{generic_transitive_closure, generic_transitive_reduction};

use crate::interop::rust::{self, AnyGraph};
use crate::{AdjacencyList, Directed};

g_lang::g! {
    #![g(export)]
    pub use crate::structure::transitive::algorithm;
}

fn for_rust(graph: &impl crate::Graph<Vertex = usize>) -> AdjacencyList<Directed, (), ()> {
    let edges = rust::all_edges(graph)
        .into_iter()
        .map(|(source, target, _)| (source, target, ()));
    AdjacencyList::from_edges(rust::all_vertices(graph).len(), edges)
}

/// A graph with one edge wherever `graph` has a path of one or more. Vertices keep their numbers. O(V E).
pub fn transitive_closure<G: AnyGraph>(graph: &G) -> AdjacencyList<Directed, (), ()> {
    let graph = &*G::walked(graph);
    for_rust(&generic_transitive_closure(graph, rust::numbered()))
}

/// The fewest edges that still join all that `graph` does, or else [`Cycle`](crate::Error::Cycle). Vertices
/// keep their numbers. O(V E).
pub fn transitive_reduction<G: AnyGraph>(
    graph: &G,
) -> crate::Result<AdjacencyList<Directed, (), ()>> {
    let graph = &*G::walked(graph);
    Ok(for_rust(&crate::Result::from(
        generic_transitive_reduction(graph, rust::numbered()),
    )?))
}
