//! Breadth-first and depth-first search, and topological order.

pub mod breadth_first;
pub mod depth_first;
pub mod graph_search;
pub mod topological;

#[doc(inline)]
pub use breadth_first::{breadth_first_order, breadth_first_paths, is_reachable};
#[doc(inline)]
pub use depth_first::depth_first_order;
#[doc(inline)]
pub use topological::{find_cycle, topological_order};

g_lang::g! {
    #![g(export)]
    pub use crate::search::breadth_first;
    pub use crate::search::depth_first;
    pub use crate::search::graph_search;
    pub use crate::search::topological;
}
