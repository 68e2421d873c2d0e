//! Breadth-first search, and reachability.

pub mod algorithm;
pub(crate) mod arrivals;
pub(crate) mod levels;
pub mod short_form;
pub mod with_vectors;

pub use short_form::{
    generic_breadth_first_order, generic_breadth_first_paths, generic_is_reachable,
};

use crate::interop::rust::{self, AnyGraph};
use crate::{Result, ShortestPaths};

g_lang::g! {
    #![g(export)]
    pub use crate::search::breadth_first::algorithm;
    pub use crate::search::breadth_first::short_form;
    pub use crate::search::breadth_first::with_vectors;
}

/// The vertices that `start` reaches, nearest first. O(V + E).
pub fn breadth_first_order<G: AnyGraph>(graph: &G, start: G::Vertex) -> Result<Vec<G::Vertex>> {
    let graph = &*G::walked(graph);
    let start = rust::number_in(graph, start)?;
    let order = Result::from(generic_breadth_first_order(graph, start, rust::numbered()))?;
    Ok(rust::vertices_in(graph, &order))
}

/// The paths from `start` with the fewest edges. O(V + E).
pub fn breadth_first_paths<G: AnyGraph>(
    graph: &G,
    start: G::Vertex,
) -> Result<ShortestPaths<G::Vertex, i32>> {
    let graph = &*G::walked(graph);
    let start = rust::number_in(graph, start)?;
    let paths = Result::from(generic_breadth_first_paths(graph, start, rust::numbered()))?;
    Ok(ShortestPaths::new(paths, rust::names(graph)))
}

/// Whether there is a path, which may be empty. O(V + E).
pub fn is_reachable<G: AnyGraph>(graph: &G, start: G::Vertex, goal: G::Vertex) -> Result<bool> {
    let graph = &*G::walked(graph);
    let start = rust::number_in(graph, start)?;
    let goal = rust::number_in(graph, goal)?;
    generic_is_reachable(graph, start, goal, rust::numbered()).into()
}
