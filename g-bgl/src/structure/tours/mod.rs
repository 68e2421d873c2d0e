//! An approximation of the travelling salesman's shortest tour.

mod algorithm;
mod short_form;

pub use short_form::round_trip;

use crate::Result;
use crate::interop::rust::{self, AnyGraph};
use crate::interop::rust_weights::{Weight, weighing};
use short_form::generic_metric_tsp_tour;

g_lang::g! {
    #![g(export)]
    pub use crate::structure::tours::short_form;
}

/// A round trip.
#[derive(Clone, Debug, PartialEq)]
pub struct Tour<V, W> {
    /// Each vertex once.
    pub order: Vec<V>,
    /// The sum of the distances from each to the next, and from the last to the first.
    pub length: W,
}

/// A tour of all vertices that is at most half again as long as the shortest, unless the graph is
/// empty or not connected.
///
/// It goes from each to the next by a shortest path, so the graph need not be complete or metric.
/// Directions are ignored, and no weight may be negative. O(V³ log V), and memory for V² distances.
pub fn metric_tsp_tour<G: AnyGraph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<Option<Tour<G::Vertex, W>>> {
    let graph = &*G::walked(graph);
    let found = generic_metric_tsp_tour(graph, &weight, rust::numbered(), weighing(), W::model());
    let tour = Result::from(found)?;
    Ok((!tour.order.is_empty()).then(|| Tour {
        order: rust::vertices_in(graph, &tour.order),
        length: tour.length,
    }))
}
