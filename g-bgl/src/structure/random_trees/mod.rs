//! A uniformly random spanning tree.

mod algorithm;

use crate::interop::rust::{self, AnyGraph};
use algorithm::generic_random_spanning_tree;

g_lang::g! {
    #![g(export)]
    pub use crate::structure::random_trees::algorithm;
}

/// The ends of the edges of a spanning tree of each component, each tree as likely as any other.
/// Directions are ignored, and each of parallel edges counts. A seed always gives the same tree.
/// The expected time is at most O(V E), and far less on most graphs.
pub fn random_spanning_tree<G: AnyGraph>(graph: &G, seed: u64) -> Vec<(G::Vertex, G::Vertex)> {
    let graph = &*G::walked(graph);
    rust::pairs_in(
        graph,
        &generic_random_spanning_tree(graph, seed, rust::numbered()),
    )
}
