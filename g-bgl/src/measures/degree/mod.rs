//! The degrees of all vertices. Each function takes O(V + E).

mod algorithm;

use crate::interop::rust::{self, AnyGraph};
use crate::measures::counts;
use algorithm::{generic_degree_centrality, generic_in_degrees, generic_out_degrees};

g_lang::g! {
    #![g(export)]
    pub use crate::measures::degree::algorithm;
}

/// By the number of each vertex, the edges that leave it.
pub fn out_degrees<G: AnyGraph>(graph: &G) -> Vec<usize> {
    let graph = &*G::walked(graph);
    counts(&generic_out_degrees(graph, rust::numbered()))
}

/// By the number of each vertex, the edges that enter it.
pub fn in_degrees<G: AnyGraph>(graph: &G) -> Vec<usize> {
    let graph = &*G::walked(graph);
    counts(&generic_in_degrees(graph, rust::numbered()))
}

/// By the number of each vertex, the ends of edges at it, divided by the number of other vertices.
/// A loop has two ends. The only vertex of a graph gets 1.
pub fn degree_centrality<G: AnyGraph>(graph: &G) -> Vec<f64> {
    let graph = &*G::walked(graph);
    generic_degree_centrality(graph, rust::numbered()).into()
}
