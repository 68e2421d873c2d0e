//! The parallel algorithms as Rust calls them.

use super::breadth_first::{generic_breadth_first_order, generic_breadth_first_paths};
use super::components::generic_connected_components;
use super::page_rank::generic_page_rank;
use crate::interop::rust;
use crate::{Components, Graph, Result, ShortestPaths};

/// [`breadth_first_order`](crate::breadth_first_order) on all the threads.
pub fn breadth_first_order<G: Graph + Sync>(graph: &G, start: G::Vertex) -> Result<Vec<G::Vertex>> {
    let start = rust::number_in(graph, start)?;
    let order = Result::from(generic_breadth_first_order(graph, start, rust::numbered()))?;
    Ok(rust::vertices_in(graph, &order))
}

/// [`breadth_first_paths`](crate::breadth_first_paths) on all the threads.
pub fn breadth_first_paths<G: Graph + Sync>(
    graph: &G,
    start: G::Vertex,
) -> Result<ShortestPaths<G::Vertex, i32>> {
    let start = rust::number_in(graph, start)?;
    let paths = Result::from(generic_breadth_first_paths(graph, start, rust::numbered()))?;
    Ok(ShortestPaths::new(paths, rust::names(graph)))
}

/// [`connected_components`](crate::connected_components) on all the threads.
pub fn connected_components<G: Graph + Sync>(graph: &G) -> Components<G::Vertex> {
    let found = generic_connected_components(graph, rust::numbered());
    Components::new(found, rust::names(graph))
}

/// [`page_rank`](crate::page_rank()) on all the threads.
///
/// # Panics
/// Unless `damping` is from 0 to below 1.
pub fn page_rank<G: Graph + Sync>(graph: &G, damping: f64) -> Vec<f64> {
    generic_page_rank(graph, damping, rust::numbered()).into()
}
