//! Places in the plane for the vertices. Directions, loops and weights are ignored.

mod arrangements;
mod forces;
mod plane;
mod short_form;
mod stress;

pub use plane::plane_point;

use crate::interop::rust::{self, AnyGraph, Walked};
use crate::routes::at_most;
use short_form::{
    generic_circle_layout, generic_fruchterman_reingold_layout, generic_kamada_kawai_layout,
    generic_random_layout,
};

g_lang::g! {
    #![g(export)]
    pub use crate::drawing::short_form;
}

/// Each vertex, in the order of their numbers, with an x and a y from 0 to 1.
pub type Layout<V> = Vec<(V, [f64; 2])>;

fn layout_in<G: Walked>(graph: &G, places: &[plane_point]) -> Layout<G::Vertex> {
    let placed = |v: i32| {
        let plane_point { x, y } = places[v as usize];
        (rust::vertex_in(graph, v), [x, y])
    };
    rust::all_numbers(graph).into_iter().map(placed).collect()
}

/// The vertices in their order, at even steps round a circle. O(V).
pub fn circle_layout<G: AnyGraph>(graph: &G) -> Layout<G::Vertex> {
    let graph = &*G::walked(graph);
    layout_in(graph, &generic_circle_layout(graph, rust::numbered()))
}

/// Each vertex anywhere. O(V).
pub fn random_layout<G: AnyGraph>(graph: &G, seed: u64) -> Layout<G::Vertex> {
    let graph = &*G::walked(graph);
    layout_in(graph, &generic_random_layout(graph, seed, rust::numbered()))
}

/// Vertices repel each other and edges pull, from a random start. A few hundred rounds are usual,
/// of about O(V log V + E) each.
pub fn fruchterman_reingold_layout<G: AnyGraph>(
    graph: &G,
    rounds: usize,
    seed: u64,
) -> Layout<G::Vertex> {
    let graph = &*G::walked(graph);
    let rounds = at_most(Some(rounds));
    layout_in(
        graph,
        &generic_fruchterman_reingold_layout(graph, rounds, seed, rust::numbered()),
    )
}

/// Distances in the plane follow those in the graph. It starts from the layout by forces, and takes
/// at most so many rounds of O(V (V + E)).
pub fn kamada_kawai_layout<G: AnyGraph>(graph: &G, rounds: usize, seed: u64) -> Layout<G::Vertex> {
    let graph = &*G::walked(graph);
    let rounds = at_most(Some(rounds));
    layout_in(
        graph,
        &generic_kamada_kawai_layout(graph, rounds, seed, rust::numbered()),
    )
}
