//! A maximum matching of any graph, by Edmonds's blossoms.

mod algorithm;

pub use algorithm::{edmonds_maximum_cardinality_matching, generic_maximum_matching};

use crate::interop::rust::{self, AnyGraph};

g_lang::g! {
    #![g(export)]
    pub use crate::structure::matching::algorithm;
}

/// The ends of as many edges as possible, of which no two share one. Directions and loops are ignored.
/// O(E + V³).
pub fn maximum_matching<G: AnyGraph>(graph: &G) -> Vec<(G::Vertex, G::Vertex)> {
    let graph = &*G::walked(graph);
    rust::pairs_in(graph, &generic_maximum_matching(graph, rust::numbered()))
}
