//! Flows of least cost.

mod algorithm;
mod short_form;

pub use short_form::costed_flow;

use crate::foundation::outcome::outcome;
use crate::interop::rust::{self, AnyGraph, Walked};
use crate::interop::rust_weights::{Weight, weighing};
use g_stl::utility::pair;
use g_stl::vector::vector;
use short_form::{generic_min_cost_flow, generic_min_cost_max_flow};

g_lang::g! {
    #![g(export)]
    pub use crate::flow::min_cost::short_form;
}

/// A flow of least cost.
#[derive(Clone, Debug, PartialEq)]
pub struct MinCostFlow<V, W> {
    /// How much is delivered.
    pub value: W,
    /// The sum over all edges of flow times cost.
    pub cost: W,
    /// How much of the demands cannot be met. It is zero for a maximum flow.
    pub shortfall: W,
    /// The source, target and flow of each edge that carries any.
    pub flows: Vec<(V, V, W)>,
}

impl<V, W: Weight> MinCostFlow<V, W> {
    fn of<G: Walked<Vertex = V>>(graph: &G, found: outcome<costed_flow<W>>) -> crate::Result<Self> {
        let flow = crate::Result::from(found)?;
        Ok(MinCostFlow {
            value: flow.value,
            cost: flow.cost,
            shortfall: flow.shortfall,
            flows: rust::weighted_edges_in(graph, &flow.flows),
        })
    }
}

/// Of the greatest flows from `source` to `sink`, one of least cost. Costs may be negative, and
/// then the flow may go round cycles too. O(E log E) for each path or cycle that it fills.
pub fn min_cost_max_flow<G: AnyGraph, W: Weight>(
    graph: &G,
    source: G::Vertex,
    sink: G::Vertex,
    capacity: impl Fn(&G::EdgeValue) -> W,
    cost: impl Fn(&G::EdgeValue) -> W,
) -> crate::Result<MinCostFlow<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let found = generic_min_cost_max_flow(
        graph,
        rust::number_in(graph, source)?,
        rust::number_in(graph, sink)?,
        &capacity,
        &cost,
        rust::numbered(),
        weighing(),
        weighing(),
        W::model(),
    );
    MinCostFlow::of(graph, found)
}

/// Meets as much of the `demands` as it can from the `supplies`, at the least cost. The result's
/// `shortfall` tells whether that is all. O(V + E log E) for each path or cycle that it fills.
pub fn min_cost_flow<G: AnyGraph, W: Weight>(
    graph: &G,
    supplies: &[(G::Vertex, W)],
    demands: &[(G::Vertex, W)],
    capacity: impl Fn(&G::EdgeValue) -> W,
    cost: impl Fn(&G::EdgeValue) -> W,
) -> crate::Result<MinCostFlow<G::Vertex, W>> {
    let graph = &*G::walked(graph);
    let found = generic_min_cost_flow(
        graph,
        &amounts(graph, supplies)?,
        &amounts(graph, demands)?,
        &capacity,
        &cost,
        rust::numbered(),
        weighing(),
        weighing(),
        W::model(),
    );
    MinCostFlow::of(graph, found)
}

fn amounts<G: Walked, W: Weight>(
    graph: &G,
    given: &[(G::Vertex, W)],
) -> crate::Result<vector<pair<i32, W>>> {
    let for_g = |&(vertex, second): &(G::Vertex, W)| {
        rust::number_in(graph, vertex).map(|first| pair { first, second })
    };
    given.iter().map(for_g).collect()
}
