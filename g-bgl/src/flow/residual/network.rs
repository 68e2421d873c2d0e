//! The residual network that the flow algorithms work on.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;

    /// A way along an edge or against it.
    #[doc(hidden)]
    struct flow_arc<W> {
        int target;
        /// The other way.
        int twin;
        /// How much more can go this way. Against an edge, that is its flow.
        W room;
    };

    model <W> where { Regular<W> } Regular<flow_arc<W>> { };
    model <W> where { DefaultConstructible<W> } DefaultConstructible<flow_arc<W>> { };

    /// The arcs of `v` lie from `starts[v]` to `starts[v + 1]`. Those before `against[v]` go along
    /// an edge.
    #[doc(hidden)]
    struct residual_network<W> {
        vector<int> starts;
        vector<int> against;
        vector<flow_arc<W>> arcs;
    };

    /// The network of these edges, without any flow. Those of one source keep their order.
    #[doc(hidden)]
    fun network_of<W> where { Arithmetic<W> }
    (int n, vector<weighted_edge<W>> edges) -> residual_network<W>@ {
        let net = @residual_network<W>{
            starts = @vector<int>(@long(n) + 1),
            against = @vector<int>(n),
            arcs = @vector<flow_arc<W>>(2 * @long(size(edges)))
        };
        for (let& e : edges) {
            ++net.against[e.source];
            ++net.starts[e.target + 1];
        }
        for (let v = 0; v < n; ++v) {
            net.against[v] += net.starts[v];
            net.starts[v + 1] += net.against[v];
        }
        let next_along = net.starts;
        let next_against = net.against;
        for (let& e : edges) {
            let along = next_along[e.source]++;
            let against = next_against[e.target]++;
            net.arcs[along] = @flow_arc<W>{target = e.target, twin = against, room = e.weight};
            net.arcs[against] = @flow_arc<W>{target = e.source, twin = along};
        }
        return net;
    }

    /// Where an arc starts.
    #[doc(hidden)]
    fun tail_of<W>(int@ arc, residual_network<W> net) -> int@ {
        return net.arcs[net.arcs[arc].twin].target;
    }

    /// Whether more can go along an arc.
    #[doc(hidden)]
    fun has_room<W> where { Arithmetic<W> } (int@ arc, residual_network<W> net) -> bool@ {
        return net.arcs[arc].room > zero();
    }

    /// Sends `amount` more along an arc.
    #[doc(hidden)]
    fun send<W> where { Arithmetic<W> } (W@ amount, int@ arc, residual_network<W>! net) {
        let twin = net.arcs[arc].twin;
        net.arcs[arc].room -= amount;
        net.arcs[twin].room += amount;
    }

    /// Sends along some arcs as much as all of them have room for, and gives how much that is.
    #[doc(hidden)]
    fun fill_path<W> where { Arithmetic<W> } (vector<int> path, residual_network<W>! net) -> W@ {
        let amount = net.arcs[path[0]].room;
        for (let arc : path) {
            if (net.arcs[arc].room < amount) amount = net.arcs[arc].room;
        }
        for (let arc : path) send(amount, arc, net);
        return amount;
    }

    /// The arcs that lead to `to`, last first, if each vertex has its own in `entry`, or -1.
    #[doc(hidden)]
    fun arcs_leading_to<W>(int to, vector<int> entry, residual_network<W> net) -> vector<int>@ {
        let path = @vector<int>();
        for (let arc = entry[to]; arc >= 0; arc = entry[tail_of(arc, net)]) push_back(arc, path);
        return path;
    }

    /// Searches breadth first along the arcs with room, until it finds `to`. Gives the vertices
    /// that it has found, and sets the arc that leads to each. `entry` must be -1 everywhere.
    #[doc(hidden)]
    fun search_with_room<W> where { Arithmetic<W> }
    (residual_network<W> net, int from, int to, vector<int>! entry) -> vector<int>@ {
        let found = @vector<int>(1, from);
        for (let next = 0; next < size(found) and entry[to] < 0; ++next) {
            let u = found[next];
            for (let arc = net.starts[u]; arc < net.starts[u + 1]; ++arc) {
                let v = net.arcs[arc].target;
                if (not has_room(arc, net) or v == from or entry[v] >= 0) continue;
                entry[v] = arc;
                push_back(v, found);
            }
        }
        return found;
    }

    /// What `from` still reaches when no more can flow to `to`: one side of a minimum cut.
    #[doc(hidden)]
    fun source_side_of<W> where { Arithmetic<W> }
    (int from, int to, residual_network<W> net) -> vector<int>@ {
        let entry = @vector<int>(size(net.against), -1);
        return search_with_room(net, from, to, entry);
    }

    /// How much enters `v`.
    #[doc(hidden)]
    fun inflow_of<W> where { Weight<W> } (int v, residual_network<W> net) -> Weight<W>.total@ {
        let sum = @Weight<W>.total(0);
        for (let arc = net.against[v]; arc < net.starts[v + 1]; ++arc) {
            sum += widen(net.arcs[arc].room);
        }
        return sum;
    }
}
