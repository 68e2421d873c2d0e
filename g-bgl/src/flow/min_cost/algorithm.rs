//! A flow of least cost, by successive shortest paths.
//!
//! Each vertex has a price, after Edmonds, Karp and Tomizawa, such that no arc with room costs less
//! than the rise in price along it. Then Dijkstra's search finds cheapest paths, and no cycle can
//! save anything. An arc that breaks this rule is withheld at first, and brought into line as in
//! Fulkerson's out-of-kilter method. So no negative cycle is an error, and no capacity is flooded.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::flow::residual;
    use crate::routes::distance_search;
    use crate::routes::totals;

    /// A network with a cost for each unit along each arc.
    struct market<T> {
        residual_network<T> net;
        vector<T> cost;
        vector<T> price;
        vector<bool> is_withheld;
        /// The rank of a path is its number of arcs. Taking the fewest bounds the number of paths
        /// of one cost, whatever the capacities.
        distance_search<ranked<T>> search;
    };

    private:

    /// The difference comes first, so that an arc and its twin round alike.
    fun reduced_cost<T> where { Arithmetic<T> } (int@ u, int@ arc, market<T> m) -> T@ {
        return m.cost[arc] + (m.price[u] - m.price[m.net.arcs[arc].target]);
    }

    fun offer_arcs_of<T> where { Arithmetic<T>, PathAlgebra<T> } (int@ u, market<T>! m) {
        for (let arc = m.net.starts[u]; arc < m.net.starts[u + 1]; ++arc) {
            if (m.is_withheld[arc] or not has_room(arc, m.net)) continue;
            let cost = reduced_cost(u, arc, m);
            let way = m.search.distance[u];
            // The cost is negative only by rounding.
            if (cost > zero()) way.length += cost;
            ++way.rank;
            offer(m.net.arcs[arc].target, way, arc, m.search);
        }
    }

    /// Whether a path from `from` to `to` has a reduced cost below `limit`.
    fun finds_path<T> where { Arithmetic<T>, PathAlgebra<T> }
    (int@ from, int@ to, T@ limit, market<T>! m) -> bool@ {
        restart(m.search);
        offer(from, @ranked<T>(), -1, m.search);
        for (let u = close_nearest(m.search); u >= 0; u = close_nearest(m.search)) {
            if (m.search.distance[u].length >= limit) return false;
            if (u == to) return true;
            offer_arcs_of(u, m);
        }
        return false;
    }

    /// Lowers the prices within `radius` of the last search's start, so that its paths cost nothing.
    fun reprice<T> where { Arithmetic<T> } (T@ radius, market<T>! m) {
        for (let i = 0; i < size(m.search.found); ++i) {
            let v = m.search.found[i];
            let distance = m.search.distance[v].length;
            if (distance < radius) m.price[v] -= radius - distance;
        }
    }

    /// The path that the last search has found, with prices to suit it.
    fun take_path<T> where { Arithmetic<T> } (int@ to, market<T>! m) -> vector<int>@ {
        reprice(m.search.distance[to].length, m);
        return arcs_leading_to(to, m.search.entry, m.net);
    }

    /// Fills the cycles through a withheld arc that save anything, and then admits it.
    fun admit<T> where { Arithmetic<T>, PathAlgebra<T> } (int@ arc, market<T>! m) {
        let u = tail_of(arc, m.net);
        let v = m.net.arcs[arc].target;
        while (has_room(arc, m.net) and reduced_cost(u, arc, m) < zero()) {
            let saving = negated(reduced_cost(u, arc, m));
            if (not finds_path(v, u, saving, m)) {
                reprice(saving, m);
                break;
            }
            let cycle = take_path(u, m);
            push_back(arc, cycle);
            fill_path(cycle, m.net);
        }
        m.is_withheld[arc] = false;
    }

    public:

    /// The arc along each of the edges that the network was made of.
    fun arcs_along<T>(arc_list<T> edges, residual_network<T> net) -> vector<int>@ {
        let next_along = net.starts;
        let arcs = @vector<int>();
        for (let i = 0; i < size(edges); ++i) push_back(next_along[edges[i].source]++, arcs);
        return arcs;
    }

    /// The cheapest flow that brings nothing from anywhere to anywhere else. Both lists have the
    /// same edges.
    fun cheapest_circulation<T> where { Arithmetic<T>, PathAlgebra<T> }
    (int n, arc_list<T> capacities, arc_list<T> costs) -> market<T>@ {
        let m = @market<T>{
            net = network_of(n, capacities),
            cost = @vector<T>(2 * @long(size(costs))),
            price = @vector<T>(n),
            is_withheld = @vector<bool>(2 * @long(size(costs))),
            search = fresh_search<|ranked<T>|>(n)
        };
        let along = arcs_along(costs, m.net);
        for (let i = 0; i < size(costs); ++i) {
            let twin = m.net.arcs[along[i]].twin;
            m.cost[along[i]] = costs[i].weight;
            m.cost[twin] = negated(costs[i].weight);
            m.is_withheld[along[i]] = costs[i].weight < zero();
        }
        for (let arc : along) {
            if (m.is_withheld[arc]) admit(arc, m);
        }
        return m;
    }

    /// Sends all that can go from `from` to `to` at the least cost, and gives how much that is.
    fun fill_cheapest_first<T> where { Arithmetic<T>, PathAlgebra<T> }
    (int from, int to, market<T>! m) -> T@ {
        let value = @T(0);
        while (finds_path(from, to, model PathAlgebra<T>.no_path(), m)) {
            let path = take_path(to, m);
            value += fill_path(path, m.net);
        }
        return value;
    }
}
