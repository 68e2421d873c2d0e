//! Bandwidth and wavefronts: how near its diagonal an order of the vertices keeps a graph's matrix.
//!
//! Directions are ignored. [`all_vertices`](crate::all_vertices) gives the graph's own order.

mod algorithm;

use crate::interop::rust::{self, AnyGraph, Walked};
use crate::measures::counts;
use algorithm::{generic_bandwidth, generic_wavefronts};
use g_stl::vector::vector;

g_lang::g! {
    #![g(export)]
    pub use crate::measures::envelope::algorithm;
}

/// How far apart the ends of an edge are in `order` at most. O(V + E).
///
/// # Panics
/// Unless `order` has each vertex once.
pub fn bandwidth<G: AnyGraph>(graph: &G, order: &[G::Vertex]) -> usize {
    let graph = &*G::walked(graph);
    generic_bandwidth(graph, &numbers_of(graph, order), rust::numbered()) as usize
}

/// For each place in `order`, how many vertices are active: the one there, and the later ones that
/// have a neighbor there or before. O(V + E).
///
/// # Panics
/// Unless `order` has each vertex once.
pub fn wavefronts<G: AnyGraph>(graph: &G, order: &[G::Vertex]) -> Vec<usize> {
    let graph = &*G::walked(graph);
    counts(&generic_wavefronts(
        graph,
        &numbers_of(graph, order),
        rust::numbered(),
    ))
}

fn numbers_of<G: Walked>(graph: &G, order: &[G::Vertex]) -> vector<i32> {
    let number = |&v| rust::number_in(graph, v).unwrap_or_else(|error| panic!("{error}"));
    order.iter().map(number).collect()
}
