//! Triangles and clustering coefficients.

mod algorithm;

pub use algorithm::clustering_scores;

use crate::interop::rust::{self, AnyGraph};
use algorithm::generic_clustering_coefficients;

g_lang::g! {
    #![g(export)]
    pub use crate::measures::clustering::algorithm;
}

/// How often two neighbors of a vertex are neighbors themselves. A share of no pairs is 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Clustering {
    /// By the number of each vertex, the triangles that it is in.
    pub triangles: Vec<u64>,
    /// By the number of each vertex, the share of the pairs of its neighbors that are joined.
    pub of_vertices: Vec<f64>,
    /// The mean of those.
    pub mean: f64,
    /// That share among the pairs of all vertices together.
    pub transitivity: f64,
}

/// Directions, loops and parallel edges are ignored. O(V + E √E).
pub fn clustering_coefficients<G: AnyGraph>(graph: &G) -> Clustering {
    let graph = &*G::walked(graph);
    let scores = generic_clustering_coefficients(graph, rust::numbered());
    Clustering {
        triangles: scores.triangles.iter().map(|&count| count as u64).collect(),
        of_vertices: scores.of_vertices.into(),
        mean: scores.mean,
        transitivity: scores.transitivity,
    }
}
