//! Paths with more to them than being shortest.

pub(crate) mod arc_table;
pub mod constrained;
pub mod cycle_ratio;
pub mod dag;
pub(crate) mod distance_search;
pub mod k_shortest;
pub(crate) mod real_arcs;
pub mod real_weights;
mod routing;
pub mod simple_paths;
pub(crate) mod totals;
pub mod two_way;

#[doc(inline)]
pub use self::{
    constrained::{ConstrainedRoute, resource_constrained_path},
    cycle_ratio::{CriticalCycle, maximum_cycle_ratio, minimum_cycle_ratio},
    dag::{critical_path, dag_longest_paths, dag_shortest_paths},
    k_shortest::k_shortest_paths,
    simple_paths::all_simple_paths,
    two_way::bidirectional_dijkstra,
};

use crate::interop::rust::{self, Walked};
use crate::shortest_paths::astar::{Route, route};

g_lang::g! {
    #![g(export)]
    pub use crate::routes::constrained;
    pub use crate::routes::cycle_ratio;
    pub use crate::routes::dag;
    pub use crate::routes::k_shortest;
    pub use crate::routes::real_weights;
    pub use crate::routes::simple_paths;
    pub use crate::routes::two_way;
}

fn route_in<G: Walked, W: Copy>(graph: &G, found: &route<W>) -> Option<Route<G::Vertex, W>> {
    (!found.path.is_empty()).then(|| Route {
        path: rust::vertices_in(graph, &found.path),
        length: found.length,
    })
}

/// A limit for G. Nothing there can be counted beyond an `int`.
pub(crate) fn at_most(limit: Option<usize>) -> i32 {
    limit
        .and_then(|limit| limit.try_into().ok())
        .unwrap_or(i32::MAX)
}
