//! The residual network that the flow algorithms work on.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;

    /// A way along an edge or against it. `room` is how much more can go this way, and `twin` is the other
    /// way.
    #[doc(hidden)]
    struct flow_arc<W> { int target; int twin; W room; };

    model <W> where { Regular<W> } Regular<flow_arc<W>> { };
    model <W> where { DefaultConstructible<W> } DefaultConstructible<flow_arc<W>> { };

    /// The arcs of `v` lie from `starts[v]` to `starts[v + 1]`. Those before `against[v]` go along an edge.
    #[doc(hidden)]
    struct residual_network<W> { vector<int> starts; vector<int> against; vector<flow_arc<W>> arcs; };

    /// A greatest flow. `flows` has the edges that carry some of it, each with its amount. The edges that
    /// leave `source_side` are a minimum cut.
    struct max_flow<W> { W value; vector<weighted_edge<W>> flows; vector<int> source_side; };

    /// The network without any flow, if the question makes sense. O(V + E).
    #[doc(hidden)]
    #[unsafe(trusted)]
    fun residual_of<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int from, int to, Weights capacities) -> outcome<residual_network<weight_of<Weights, G>>>@ {
        type W = weight_of<Weights, G>;
        type result = residual_network<W>;
        if (not has_vertex(from, g)) return out_of_range<|result|>(from);
        if (not has_vertex(to, g)) return out_of_range<|result|>(to);
        if (from == to) return failure<|result|>(@graph_error{source_is_sink = from});
        let n = vertex_limit(g);
        let net = @result{starts = @vector<int>(@long(n) + 1), against = @vector<int>(n)};
        let edge_count = @long(0);
        for (let u : vertices(g)) {
            for (let e : out_edges(u, g)) {
                ++net.against[u];
                ++net.starts[target(e, g) + 1];
                ++edge_count;
            }
        }
        net.arcs = @vector<flow_arc<W>>(2 * edge_count);
        for (let v = 0; v < n; ++v) {
            net.against[v] += net.starts[v];
            net.starts[v + 1] += net.against[v];
        }
        let free = net.against;
        for (let u : vertices(g)) {
            let along = net.starts[u];
            for (let e : out_edges(u, g)) {
                let v = target(e, g);
                let capacity = edge_weight(capacities, e, g);
                if (is_undefined(capacity)) return failure<|result|>(undefined_weight(u, v));
                if (capacity < zero()) return failure<|result|>(negative_weight(u, v));
                if (capacity > greatest()) return failure<|result|>(@graph_error{overflow = v});
                let back = free[v]++;
                net.arcs[along] = @flow_arc<W>{target = v, twin = back, room = capacity};
                net.arcs[back] = @flow_arc<W>{target = u, twin = along++};
            }
        }
        return success(move(net));
    }

    /// Sends `amount` more along an arc.
    #[doc(hidden)]
    fun send<W> where { Arithmetic<W> } (W@ amount, int@ arc, residual_network<W>! net) {
        let twin = net.arcs[arc].twin;
        net.arcs[arc].room -= amount;
        net.arcs[twin].room += amount;
    }

    /// Searches breadth first along the arcs with room, until it finds `to`. Gives the vertices that it has
    /// found, and sets the arc that leads to each. `entry` must be -1 everywhere.
    #[doc(hidden)]
    fun search_with_room<W> where { Arithmetic<W> }
    (residual_network<W> net, int from, int to, vector<int>! entry) -> vector<int>@ {
        let found = @vector<int>(1, from);
        for (let next = 0; next < size(found) and entry[to] < 0; ++next) {
            let u = found[next];
            for (let arc = net.starts[u]; arc < net.starts[u + 1]; ++arc) {
                let v = net.arcs[arc].target;
                if (not (net.arcs[arc].room > zero()) or v == from or entry[v] >= 0) continue;
                entry[v] = arc;
                push_back(v, found);
            }
        }
        return found;
    }

    /// Reads a greatest flow of this value off its network.
    #[doc(hidden)]
    fun flow_in<W> where { Weight<W> }
    (residual_network<W> net, int from, int to, Weight<W>.total value) -> outcome<max_flow<W>>@ {
        if (not fits(value)) return failure<|max_flow<W>|>(@graph_error{overflow = to});
        let entry = @vector<int>(size(net.against), -1);
        let flow = @max_flow<W>{value = narrow(value), source_side = search_with_room(net, from, to, entry)};
        for (let v = 0; v < size(net.against); ++v) {
            // The room against an edge is its flow.
            for (let arc = net.against[v]; arc < net.starts[v + 1]; ++arc) {
                let& back = net.arcs[arc];
                if (back.room > zero())
                    push_back(make_weighted_edge(back.target, v, back.room), flow.flows);
            }
        }
        return success(move(flow));
    }
}

use crate::foundation::outcome::outcome;
use crate::interop::rust::{self, Vertex};
use crate::interop::rust_weights::Weight;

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

impl<V: Vertex, W: Weight> MaxFlow<V, W> {
    pub(crate) fn of(found: outcome<max_flow<W>>) -> crate::Result<Self> {
        let max_flow {
            value,
            flows,
            source_side,
        } = crate::Result::from(found)?;
        Ok(MaxFlow {
            value,
            flows: rust::weighted_edges(&flows),
            source_side: rust::vertices(&source_side),
        })
    }
}
