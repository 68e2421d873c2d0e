//! Maximum flow by the Edmonds-Karp algorithm: more along a shortest path with room, while there is one.

use crate::flow::residual::MaxFlow;
use crate::interop::rust::{self, Graph};
use crate::interop::rust_weights::{Weight, weighing};

g_lang::g! {
    #![g(export)]
    pub use crate::flow::residual;

    private:

    fun source_of<W>(int arc, residual_network<W> net) -> int@ { return net.arcs[net.arcs[arc].twin].target; }

    /// Sends all that the path to `to` has room for, and gives how much that is.
    fun augment<W> where { Arithmetic<W> } (vector<int> entry, int to, residual_network<W>! net) -> W@ {
        let amount = net.arcs[entry[to]].room;
        for (let arc = entry[to]; arc >= 0; arc = entry[source_of(arc, net)])
            if (net.arcs[arc].room < amount) amount = net.arcs[arc].room;
        for (let arc = entry[to]; arc >= 0; arc = entry[source_of(arc, net)]) send(amount, arc, net);
        return amount;
    }

    public:

    /// A greatest flow from `from` to `to`. The graph needs no reverse edges. O(V E²).
    #[g(name = "generic_edmonds_karp_max_flow")]
    #[unsafe(trusted)]
    fun edmonds_karp_max_flow<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int from, int to, Weights capacities) -> outcome<max_flow<weight_of<Weights, G>>>@ {
        let built = residual_of(g, from, to, capacities);
        if (failed(built)) return failure<|max_flow<weight_of<Weights, G>>|>(built.error);
        let! net = built.value;
        let value = @total_of<Weights, G>(0);
        let entry = @vector<int>(vertex_limit(g), -1);
        while (true) {
            let found = search_with_room(net, from, to, entry);
            if (entry[to] < 0) return flow_in(net, from, to, value);
            value += widen(augment(entry, to, net));
            for (let v : found) entry[v] = -1;
        }
    }

    /// The same, with the values in the edges as capacities.
    fun edmonds_karp_max_flow<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g, int from, int to) -> outcome<max_flow<weight_of<stored_weights, G>>>@ {
        return edmonds_karp_max_flow(g, from, to, @stored_weights());
    }
}

/// A greatest flow from `source` to `sink`. The graph needs no reverse edges. O(V E²).
pub fn edmonds_karp_max_flow<G: Graph, W: Weight>(
    graph: &G,
    source: G::Vertex,
    sink: G::Vertex,
    capacity: impl Fn(&G::EdgeValue) -> W + 'static,
) -> crate::Result<MaxFlow<G::Vertex, W>> {
    let (source, sink) = (rust::number(source)?, rust::number(sink)?);
    MaxFlow::of(generic_edmonds_karp_max_flow(
        graph,
        source,
        sink,
        &capacity,
        rust::numbered(),
        weighing(),
        W::model(),
    ))
}
