//! Minimum spanning trees, by Prim's algorithm and Kruskal's.

pub mod algorithm;
pub mod short_form;
pub mod with_vectors;

pub use algorithm::kruskal_minimum_spanning_tree;
pub use short_form::{generic_kruskal, generic_prim, spanning_forest};

use crate::Result;
use crate::interop::rust::{self, AnyGraph, Walked};
use crate::interop::rust_weights::{Weight, weighing};

g_lang::g! {
    #![g(export)]
    pub use crate::connectivity::spanning_trees::algorithm;
    pub use crate::connectivity::spanning_trees::short_form;
    pub use crate::connectivity::spanning_trees::with_vectors;
}

/// A tree for each connected part of a graph.
#[derive(Clone, Debug, PartialEq)]
pub struct SpanningForest<V, W> {
    /// The ends and the weight of each edge.
    pub edges: Vec<(V, V, W)>,
    /// The sum of the weights.
    pub weight: W,
}

/// A minimum spanning forest. A directed graph is first copied without its directions.
/// O(V + E log E).
pub fn prim<G: AnyGraph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<SpanningForest<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let found = generic_prim(graph, &weight, rust::numbered(), weighing(), W::model());
    Ok(forest(graph, Result::from(found)?))
}

/// A minimum spanning forest, lightest edge first, whatever the directions. O(V + E log E).
pub fn kruskal<G: AnyGraph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<SpanningForest<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let found = generic_kruskal(graph, &weight, rust::numbered(), weighing(), W::model());
    Ok(forest(graph, Result::from(found)?))
}

fn forest<G: Walked, W: Weight>(
    graph: &G,
    found: spanning_forest<W>,
) -> SpanningForest<G::Vertex, W> {
    SpanningForest {
        edges: rust::weighted_edges_in(graph, &found.edges),
        weight: found.weight,
    }
}
