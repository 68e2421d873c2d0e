//! The bipartite test, with a proof of either answer.

mod algorithm;

pub use algorithm::{generic_bipartition, generic_is_bipartite, two_coloring};

use crate::interop::rust::{self, AnyGraph};

g_lang::g! {
    #![g(export)]
    pub use crate::structure::bipartite::algorithm;
}

/// Whether a graph is bipartite, and why.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Bipartition<V> {
    /// Each vertex is on one side, and each edge joins the two.
    Sides(Vec<V>, Vec<V>),
    /// An odd number of distinct vertices, each joined to the next and the last to the first.
    OddCycle(Vec<V>),
}

/// Two sides with no edge inside either, or else an odd cycle. Directions are ignored. O(V + E).
pub fn bipartition<G: AnyGraph>(graph: &G) -> Bipartition<G::Vertex> {
    let graph = &*G::walked(graph);
    match generic_bipartition(graph, rust::numbered()) {
        two_coloring::sides(sides) => Bipartition::Sides(
            rust::vertices_in(graph, &sides.first),
            rust::vertices_in(graph, &sides.second),
        ),
        two_coloring::odd_cycle(cycle) => Bipartition::OddCycle(rust::vertices_in(graph, &cycle)),
    }
}

/// Whether [`bipartition`] finds two sides.
pub fn is_bipartite<G: AnyGraph>(graph: &G) -> bool {
    let graph = &*G::walked(graph);
    generic_is_bipartite(graph, rust::numbered())
}
