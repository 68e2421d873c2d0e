//! All simple cycles.

mod algorithm;
mod short_form;

use crate::interop::rust::{self, AnyGraph};
use crate::routes::at_most;
use algorithm::next_cycle;
use short_form::generic_simple_cycle_walk;

g_lang::g! {
    #![g(export)]
    pub use crate::structure::simple_cycles::short_form;
}

/// The vertices of each cycle that repeats none and has at most `most_edges`. There can be
/// exponentially many, so they come one at a time: without a limit, in O(V + E) each.
///
/// A loop is a cycle, and so are two parallel undirected edges. Otherwise parallel edges count as
/// one.
pub fn all_cycles<G: AnyGraph>(
    graph: &G,
    most_edges: Option<usize>,
) -> impl Iterator<Item = Vec<G::Vertex>> {
    let graph = &*G::walked(graph);
    let names = rust::names(graph);
    let mut walk = generic_simple_cycle_walk(graph, at_most(most_edges), rust::numbered());
    std::iter::from_fn(move || {
        let cycle = next_cycle(&mut walk);
        (!cycle.is_empty()).then(|| names.vertices(&cycle))
    })
}
