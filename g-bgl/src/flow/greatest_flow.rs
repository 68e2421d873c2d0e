//! What the short forms for a maximum flow share: the checks, the mending of floats, the result.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::flow::residual;
    use crate::flow::dinic::algorithm;
    use crate::flow::whole_paths;
    use crate::routes::arc_table;
    use crate::routes::totals;

    private:

    fun flow_in<W> where { Weight<W> }
    (int to, vector<int>@ source_side, residual_network<W> net) -> outcome<max_flow<W>>@ {
        let value = inflow_of(to, net);
        if (not fits(value)) return overflow_at<|max_flow<W>|>(to);
        let flow = @max_flow<W>{value = narrow(value), source_side = move(source_side)};
        for (let v = 0; v < size(net.against); ++v) {
            for (let arc = net.against[v]; arc < net.starts[v + 1]; ++arc) {
                if (not has_room(arc, net)) continue;
                let& against = net.arcs[arc];
                push_back(make_weighted_edge(against.target, v, against.room), flow.flows);
            }
        }
        return success(move(flow));
    }

    /// Keeps what rounding has left whole, and sends again what it has lost.
    fun mended_flow_in<W> where { Weight<W> }
    (int from, int to, residual_network<W> spoilt, residual_network<W> unused)
    -> outcome<max_flow<W>>@ {
        let net = whole_paths_of(from, to, spoilt, unused);
        fill_by_levels(from, to, net);
        let source_side = source_side_of(from, to, net);
        // That may have taken some flow back, and so rounded again, but only in the last digits.
        return flow_in(to, move(source_side), whole_paths_of(from, to, net, unused));
    }

    public:

    /// The edges with their capacities, if a flow from `from` to `to` makes sense.
    fun checked_capacities<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int from, int to, Weights capacities) -> outcome<arc_list<weight_of<Weights, G>>>@ {
        type result = arc_list<weight_of<Weights, G>>;
        if (not has_vertex(from, g)) return out_of_range<|result|>(from);
        if (not has_vertex(to, g)) return out_of_range<|result|>(to);
        if (from == to) return failure<|result|>(@graph_error{source_is_sink = from});
        return checked_arcs(g, capacities, not_negative);
    }

    /// The flow that `fill` leaves in the graph's network.
    fun greatest_flow<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int from, int to, Weights capacities,
     fun(int, int, residual_network<weight_of<Weights, G>>!) fill)
    -> outcome<max_flow<weight_of<Weights, G>>>@ {
        type W = weight_of<Weights, G>;
        let edges = checked_capacities(g, from, to, capacities);
        if (failed(edges)) return failure<|max_flow<W>|>(edges.error);
        let net = network_of(vertex_limit(g), value_of(move(edges)));
        if (not may_round<|W|>()) {
            fill(from, to, net);
            return flow_in(to, source_side_of(from, to, net), net);
        }
        let unused = net;
        fill(from, to, net);
        return mended_flow_in(from, to, net, unused);
    }
}
