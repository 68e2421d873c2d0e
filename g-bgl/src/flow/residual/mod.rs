//! The result of the maximum-flow algorithms, and the network that they work on.

mod network;
mod result;

#[doc(hidden)]
pub use network::{flow_arc, residual_network, search_with_room, send};
pub use result::max_flow;

use crate::foundation::outcome::outcome;
use crate::interop::rust::{self, Walked};

g_lang::g! {
    #![g(export)]
    pub use crate::flow::residual::network;
    pub use crate::flow::residual::result;
}

/// A greatest flow, and a minimum cut.
#[derive(Clone, Debug, PartialEq)]
pub struct MaxFlow<V, W> {
    /// How much reaches the sink.
    pub value: W,
    /// The source, target and flow of each edge that carries any.
    pub flows: Vec<(V, V, W)>,
    /// The edges that leave these vertices are a minimum cut.
    pub source_side: Vec<V>,
}

impl<V, W: Copy> MaxFlow<V, W> {
    pub(crate) fn of<G: Walked<Vertex = V>>(
        graph: &G,
        found: outcome<max_flow<W>>,
    ) -> crate::Result<Self> {
        let flow = crate::Result::from(found)?;
        Ok(MaxFlow {
            value: flow.value,
            flows: rust::weighted_edges_in(graph, &flow.flows),
            source_side: rust::vertices_in(graph, &flow.source_side),
        })
    }
}
