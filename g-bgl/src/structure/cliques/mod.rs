//! Maximal cliques, by the search of Bron and Kerbosch with Tomita's pivots.

mod algorithm;

pub use algorithm::{generic_for_each_maximal_clique, generic_maximal_cliques};

use crate::interop::rust::{self, AnyGraph};
use std::ops::ControlFlow;

g_lang::g! {
    #![g(export)]
    pub use crate::structure::cliques::algorithm;
}

/// Each set of vertices that are all joined, and that no other vertex can be added to. Directions and loops
/// are ignored. There can be exponentially many.
pub fn maximal_cliques<G: AnyGraph>(graph: &G) -> Vec<Vec<G::Vertex>> {
    let graph = &*G::walked(graph);
    generic_maximal_cliques(graph, rust::numbered())
        .iter()
        .map(|clique| rust::vertices_in(graph, clique))
        .collect()
}

/// Visits the [`maximal_cliques`] one at a time, with their vertices in any order, until `visit` breaks.
pub fn for_each_maximal_clique<G: AnyGraph>(
    graph: &G,
    mut visit: impl FnMut(Vec<G::Vertex>) -> ControlFlow<()>,
) {
    let graph = &*G::walked(graph);
    generic_for_each_maximal_clique(
        graph,
        |clique| visit(rust::vertices_in(graph, clique)).is_continue(),
        rust::numbered(),
    );
}
