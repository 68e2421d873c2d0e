//! Biconnected components, articulation points and bridges. A directed graph is first copied
//! without its directions.

pub mod algorithm;

pub use algorithm::{generic_articulation_points, generic_biconnected_components, generic_bridges};

use crate::interop::rust::{self, AnyGraph};

g_lang::g! {
    #![g(export)]
    pub use crate::connectivity::biconnected::algorithm;
}

/// The vertices of each largest part that no single removal can split, whatever the directions. An
/// edge belongs to the one part that has both its ends; loops and vertices without neighbors belong
/// to none. O(V + E).
pub fn biconnected_components<G: AnyGraph>(graph: &G) -> Vec<Vec<G::Vertex>> {
    let graph = &*G::walked(graph);
    let blocks = generic_biconnected_components(graph, rust::numbered());
    blocks
        .iter()
        .map(|block| rust::vertices_in(graph, block))
        .collect()
}

/// The vertices whose removal would split their connected component, in increasing order. O(V + E).
pub fn articulation_points<G: AnyGraph>(graph: &G) -> Vec<G::Vertex> {
    let graph = &*G::walked(graph);
    rust::vertices_in(graph, &generic_articulation_points(graph, rust::numbered()))
}

/// The ends of each edge whose removal would split its connected component, the lesser first. Two
/// edges between the same vertices are no bridges, whatever their directions. O(V + E).
pub fn bridges<G: AnyGraph>(graph: &G) -> Vec<(G::Vertex, G::Vertex)> {
    let graph = &*G::walked(graph);
    let vertex = |number| rust::vertex_in(graph, number);
    let found = generic_bridges(graph, rust::numbered());
    found
        .iter()
        .map(|ends| (vertex(ends.first), vertex(ends.second)))
        .collect()
}
