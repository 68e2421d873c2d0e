//! PageRank.

pub mod algorithm;
pub(crate) mod links;
pub(crate) mod walk;

pub use algorithm::generic_page_rank;

use crate::interop::rust::{self, AnyGraph};

g_lang::g! {
    #![g(export)]
    pub use crate::ranking::page_rank::algorithm;
}

/// By the number of each vertex, the share of its time that a random walk spends there, to within
/// 1e-10 in all. With the chance `damping`, usually 0.85, it takes an edge out; otherwise, or if
/// there is none, it jumps anywhere.
///
/// # Panics
/// Unless `damping` is from 0 to below 1.
pub fn page_rank<G: AnyGraph>(graph: &G, damping: f64) -> Vec<f64> {
    let graph = &*G::walked(graph);
    generic_page_rank(graph, damping, rust::numbered()).into()
}
