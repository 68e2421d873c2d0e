//! Shortest paths from one vertex, between two, and between all.

pub mod all_pairs;
pub mod astar;
pub mod bellman_ford;
pub mod dijkstra;
#[doc(hidden)]
pub mod frontier;
pub mod implicit;
pub mod paths;
pub(crate) mod report;

#[doc(inline)]
pub use all_pairs::{AllPairs, floyd_warshall, johnson};
#[doc(inline)]
pub use astar::{Route, astar};
#[doc(inline)]
pub use bellman_ford::{bellman_ford, find_negative_cycle, find_negative_cycle_from};
#[doc(inline)]
pub use dijkstra::dijkstra;
#[doc(inline)]
pub use implicit::{implicit_astar, implicit_breadth_first, implicit_dijkstra};
#[doc(inline)]
pub use paths::ShortestPaths;

g_lang::g! {
    #![g(export)]
    pub use crate::shortest_paths::all_pairs;
    pub use crate::shortest_paths::astar;
    pub use crate::shortest_paths::bellman_ford;
    pub use crate::shortest_paths::dijkstra;
    pub use crate::shortest_paths::implicit;
    pub use crate::shortest_paths::paths;
}
