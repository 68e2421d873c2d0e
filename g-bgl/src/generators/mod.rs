//! Random graphs. A seed always gives the same one.

mod algorithm;
mod short_form;

use crate::foundation::direction::DirectionTag;
use crate::foundation::edge_values::NoProperty;
use crate::interop::rust;
use crate::{AdjacencyList, Undirected};

g_lang::g! {
    #![g(export)]
    pub use crate::generators::short_form;
}

/// A graph in which each pair of different vertices is joined with this chance. O(V + E).
///
/// # Panics
/// Unless `chance` is from 0 to 1.
pub fn erdos_renyi_graph<D: DirectionTag>(
    vertices: usize,
    chance: f64,
    seed: u64,
) -> AdjacencyList<D, (), ()> {
    for_rust(&short_form::erdos_renyi_graph(
        count(vertices),
        chance,
        seed,
        D::model(),
    ))
}

/// A graph of just so many edges without loops or parallel ones, each such graph as likely as any
/// other. O(V + E log E).
///
/// # Panics
/// If there are fewer pairs of vertices than `edges`.
pub fn uniform_random_graph<D: DirectionTag>(
    vertices: usize,
    edges: usize,
    seed: u64,
) -> AdjacencyList<D, (), ()> {
    for_rust(&short_form::uniform_random_graph(
        count(vertices),
        count(edges),
        seed,
        D::model(),
    ))
}

/// Watts and Strogatz's ring, in which each vertex is joined to the `reach` nearest on each side.
/// Then with this chance an edge's far end moves to any vertex that makes neither a loop nor a
/// parallel edge.
///
/// # Panics
/// Unless `chance` is from 0 to 1, and `reach` is zero or less than half of `vertices`.
pub fn small_world_graph(
    vertices: usize,
    reach: usize,
    chance: f64,
    seed: u64,
) -> AdjacencyList<Undirected, (), ()> {
    for_rust(&short_form::small_world_graph(
        count(vertices),
        count(reach),
        chance,
        seed,
    ))
}

/// An R-MAT graph on 2 to the power of `scale` vertices, which may have loops and parallel edges.
///
/// Each edge falls `scale` times into a quarter of the matrix. `chances` are those of the upper
/// left, the upper right and the lower left, often `[0.57, 0.19, 0.19]`.
///
/// # Panics
/// If `scale` is above 30, or the chances are negative or add up to more than 1.
pub fn rmat_graph<D: DirectionTag>(
    scale: usize,
    edges: usize,
    chances: [f64; 3],
    seed: u64,
) -> AdjacencyList<D, (), ()> {
    let [a, b, c] = chances;
    for_rust(&short_form::rmat_graph(
        count(scale),
        count(edges),
        a,
        b,
        c,
        seed,
        D::model(),
    ))
}

fn count(number: usize) -> i32 {
    i32::try_from(number).unwrap_or_else(|_| panic!("{number} is more than a graph can count"))
}

/// Rust's graphs have `()` where G's have `no_property`.
fn for_rust<D: DirectionTag>(
    graph: &AdjacencyList<D, NoProperty, NoProperty>,
) -> AdjacencyList<D, (), ()> {
    let edges = rust::all_edges(graph).into_iter();
    let plain = edges.map(|(source, target, _)| (source, target, ()));
    AdjacencyList::from_edges(rust::all_vertices(graph).len(), plain)
}
