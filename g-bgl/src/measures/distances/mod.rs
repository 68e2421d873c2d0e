//! Closeness and eccentricity.
//!
//! Distances are from a vertex, and no weight may be negative. Each function takes O(V E log E),
//! and O(V E) if all weights are equal.

mod algorithm;
mod short_form;

pub use short_form::eccentricity_scores;

use crate::Result;
use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};
use crate::routes::real_weights::RealF64;
use short_form::{
    generic_closeness_centrality, generic_eccentricities, generic_harmonic_centrality,
    generic_is_finite_length,
};

g_lang::g! {
    #![g(export)]
    pub use crate::measures::distances::short_form;
}

/// By the number of each vertex, 1 over its mean distance to the others that it reaches, times the
/// share of all others that they are. It is 0 if it reaches none.
pub fn closeness_centrality<G: AnyGraph>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> f64,
) -> Result<Vec<f64>> {
    let graph = &*G::walked(graph);
    let found = generic_closeness_centrality(graph, &weight, rust::numbered(), weighing(), RealF64);
    Result::from(found).map(Vec::from)
}

/// By the number of each vertex, the sum of 1 over its distance to each other that it reaches.
pub fn harmonic_centrality<G: AnyGraph>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> f64,
) -> Result<Vec<f64>> {
    let graph = &*G::walked(graph);
    let found = generic_harmonic_centrality(graph, &weight, rust::numbered(), weighing(), RealF64);
    Result::from(found).map(Vec::from)
}

/// How far each vertex is from the farthest other.
#[derive(Clone, Debug, PartialEq)]
pub struct Eccentricities<V, W> {
    /// By the number of each vertex. It has none if it does not reach all others.
    pub of_vertices: Vec<Option<W>>,
    /// The least of these, if any vertex has one.
    pub radius: Option<W>,
    /// The greatest, if every vertex has one.
    pub diameter: Option<W>,
    /// The vertices that reach all others within the radius.
    pub center: Vec<V>,
}

/// The eccentricity of each vertex, with the radius, the diameter and the center.
pub fn eccentricities<G: AnyGraph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<Eccentricities<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let found = generic_eccentricities(graph, &weight, rust::numbered(), weighing(), W::model());
    let scores = Result::from(found)?;
    let finite = |length: &W| generic_is_finite_length(length, W::model()).then_some(*length);
    Ok(Eccentricities {
        of_vertices: scores.of_vertices.iter().map(finite).collect(),
        radius: finite(&scores.radius),
        diameter: finite(&scores.diameter),
        center: rust::vertices_in(graph, &scores.center),
    })
}
