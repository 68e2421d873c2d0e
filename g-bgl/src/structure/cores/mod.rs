//! Core numbers.

mod algorithm;

use crate::interop::rust::{self, AnyGraph};
use algorithm::generic_core_numbers;

g_lang::g! {
    #![g(export)]
    pub use crate::structure::cores::algorithm;
}

/// By the number of each vertex, the greatest k such that it is in a subgraph where all have k
/// neighbors or more. Directions, loops and parallel edges are ignored. O(V + E).
pub fn core_numbers<G: AnyGraph>(graph: &G) -> Vec<usize> {
    let graph = &*G::walked(graph);
    let cores = generic_core_numbers(graph, rust::numbered());
    cores.iter().map(|&core| core as usize).collect()
}
