//! Copies of a graph, of a part of it, and of its transpose.
//!
//! Each is an [`AdjacencyList`] with the direction that the caller gives, as in
//! `copy_graph(&graph, Directed {}, |&km| km)`. A vertex holds its name in the original, and an edge
//! what `value` makes of the original's. An undirected edge becomes two directed ones.

mod short_form;

use crate::foundation::direction::DirectionTag;
use crate::interop::rust::{self, AnyGraph, Walked};
use crate::interop::rust_weights::weighing;
use crate::{AdjacencyList, Result};
use g_stl::vector::vector;
use short_form::excerpt_of;

g_lang::g! {
    #![g(export)]
    pub use crate::graphs::copies::short_form;
}

/// These vertices, in this order, with all the edges between them. O(V + E).
pub fn induced_subgraph<G: AnyGraph, D: DirectionTag, E>(
    graph: &G,
    vertices: &[G::Vertex],
    _direction: D,
    value: impl Fn(&G::EdgeValue) -> E,
) -> Result<AdjacencyList<D, G::Vertex, E>> {
    let graph = &*G::walked(graph);
    copied(graph, &rust::numbers_in(graph, vertices)?, false, value)
}

/// All of the graph, with the gaps between its vertices closed. O(V + E).
pub fn copy_graph<G: AnyGraph, D: DirectionTag, E>(
    graph: &G,
    _direction: D,
    value: impl Fn(&G::EdgeValue) -> E,
) -> AdjacencyList<D, G::Vertex, E> {
    whole(&*G::walked(graph), false, value)
}

/// A copy with every edge turned round. O(V + E).
pub fn transpose_graph<G: AnyGraph, D: DirectionTag, E>(
    graph: &G,
    _direction: D,
    value: impl Fn(&G::EdgeValue) -> E,
) -> AdjacencyList<D, G::Vertex, E> {
    whole(&*G::walked(graph), true, value)
}

fn whole<G: Walked, D: DirectionTag, E>(
    graph: &G,
    is_turned: bool,
    value: impl Fn(&G::EdgeValue) -> E,
) -> AdjacencyList<D, G::Vertex, E> {
    copied(graph, &rust::all_numbers(graph), is_turned, value)
        .expect("a graph has its own vertices")
}

fn copied<G: Walked, D: DirectionTag, E>(
    graph: &G,
    wanted: &vector<i32>,
    is_turned: bool,
    value: impl Fn(&G::EdgeValue) -> E,
) -> Result<AdjacencyList<D, G::Vertex, E>> {
    let mut copy = AdjacencyList::default();
    let has_arrows = rust::is_directed(&copy);
    let found = excerpt_of(
        graph,
        wanted,
        has_arrows,
        &value,
        rust::numbered(),
        weighing(),
    );
    let part = Result::from(found)?;
    for v in part.originals {
        copy.add_vertex(rust::vertex_in(graph, v));
    }
    for edge in part.edges {
        let mut ends = [edge.source as usize, edge.target as usize];
        if is_turned {
            ends.reverse();
        }
        copy.add_edge(ends[0], ends[1], edge.weight);
    }
    Ok(copy)
}
