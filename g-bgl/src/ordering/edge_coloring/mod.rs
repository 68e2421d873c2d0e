//! Colors for the edges, such that those of one vertex differ.

mod algorithm;
mod short_form;

use crate::interop::rust::{self, AnyGraph};
use short_form::generic_edge_coloring;

g_lang::g! {
    #![g(export)]
    pub use crate::ordering::edge_coloring::short_form;
}

/// The ends of each edge, and a color from 0 that no other edge at them has. Without loops and
/// parallel edges, no color is above the greatest degree. O(V E).
pub fn edge_coloring<G: AnyGraph>(graph: &G) -> Vec<(G::Vertex, G::Vertex, usize)> {
    let graph = &*G::walked(graph);
    let found = generic_edge_coloring(graph, rust::numbered());
    let edges = rust::weighted_edges_in(graph, &found).into_iter();
    edges.map(|(u, v, color)| (u, v, color as usize)).collect()
}
