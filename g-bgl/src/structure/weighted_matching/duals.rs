//! The dual variables of a weighted matching, as they change with time.
//!
//! Each vertex and blossom has a dual that is never negative, and those that cover an edge add up
//! to at least its weight. While a tree grows, its outer vertices' duals fall and its inner ones'
//! rise. Each moment at which that must stop is an event in a queue.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    pub use crate::structure::weighted_matching::blossoms;
    use crate::shortest_paths::frontier;

    /// The labels of outermost nodes. Each is also the rate at which the node's vertices' duals rise.
    let outer = -1;
    let unlabeled = 0;
    let inner = 1;

    /// A dual was `value` at the time `since`.
    struct dual<T> {
        T value;
        T since;
        int rate;
        /// How often the rate has changed.
        long changes;
    };

    model <T> where { DefaultConstructible<T> } DefaultConstructible<dual<T>> { };

    /// The edge from the outer vertex `from` to the vertex `node` becomes tight. Or else `from` is
    /// -1, and the dual of `node` reaches zero. It is out of date once the node's rate has changed.
    struct event {
        int from;
        int node;
        long changes;
    };

    model Regular<event> { };

    /// A matching with its duals, and the one tree that is growing.
    struct matcher_state<T> {
        /// Each edge both ways.
        arc_table<T> table;
        blossom_forest forest;
        vector<dual<T>> duals;
        vector<int> label;
        /// For an inner node, the edge to its parent.
        vector<link> up;
        /// The nodes that have had a label or a rate in this tree.
        vector<int> touched;
        T now;
        /// Those that end the tree go first among equals, and the others in their order.
        frontier<ranked<T>, event> events;
        int event_count;
    };

    private:

    fun dual_now<T> where { Arithmetic<T> } (int@ node, matcher_state<T> m) -> T@ {
        let& d = m.duals[node];
        return d.value + @T(d.rate) * (m.now - d.since);
    }

    fun expect<T> where { Arithmetic<T>, PathAlgebra<T> }
    (T@ wait, int@ from, int@ node, bool@ is_final, matcher_state<T>! m) {
        // The wait is negative only by rounding.
        let time = wait > zero() ? m.now + wait : m.now;
        if (m.event_count < 2147483647) ++m.event_count;
        let when = @ranked<T>{length = time, rank = is_final ? 0 : m.event_count};
        let what = @event{from = from, node = node, changes = m.duals[node].changes};
        enter(when, what, m.events);
    }

    /// Expects the edge from the outer vertex `u` to become tight, if it will.
    fun watch_edge<T> where { Arithmetic<T>, PathAlgebra<T> }
    (int@ u, int@ v, T@ weight, matcher_state<T>! m) {
        let rate = m.duals[v].rate;
        if (rate == inner or m.forest.top[u] == m.forest.top[v]) return;
        let slack = dual_now(u, m) + dual_now(v, m) - weight;
        let augments = rate == unlabeled and matched_link(m.forest.top[v], m.forest).to < 0;
        expect(rate == outer ? slack / @T(2) : slack, u, v, augments, m);
    }

    public:

    /// From now on, the dual of a node rises at this rate.
    fun set_rate<T> where { Arithmetic<T> } (int@ node, int@ rate, matcher_state<T>! m) {
        let changed = @dual<T>{
            value = dual_now(node, m),
            since = m.now,
            rate = rate,
            changes = m.duals[node].changes + 1
        };
        m.duals[node] = changed;
        push_back(node, m.touched);
    }

    /// Labels an outermost node, and expects the events that follow from that.
    fun set_label<T> where { Arithmetic<T>, PathAlgebra<T> }
    (int@ node, int@ label, matcher_state<T>! m) {
        m.label[node] = label;
        if (node >= m.forest.n) {
            // This keeps the edges inside the blossom tight.
            set_rate(node, -2 * label, m);
            if (label == inner) expect(dual_now(node, m) / @T(2), -1, node, false, m);
        }
        let members = vertices_within(node, m.forest);
        for (let u : members) {
            if (m.duals[u].rate == label) continue;
            set_rate(u, label, m);
            if (label != outer) continue;
            expect(dual_now(u, m), -1, u, true, m);
            for (let i = m.table.starts[u]; i < m.table.starts[u + 1]; ++i) {
                watch_edge(u, m.table.arcs[i].target, m.table.arcs[i].weight, m);
            }
        }
    }

    /// Expects the edges from outer vertices to a node that has left the tree.
    fun watch_edges_into<T> where { Arithmetic<T>, PathAlgebra<T> } (int@ node, matcher_state<T>! m) {
        let members = vertices_within(node, m.forest);
        for (let v : members) {
            for (let i = m.table.starts[v]; i < m.table.starts[v + 1]; ++i) {
                let u = m.table.arcs[i].target;
                if (m.duals[u].rate == outer) watch_edge(u, v, m.table.arcs[i].weight, m);
            }
        }
    }

    /// Lets time pass until the next event that still holds. The root's own is always there.
    fun next_event<T> where { Arithmetic<T>, PathAlgebra<T> } (matcher_state<T>! m) -> event@ {
        while (true) {
            let time = m.events.heap[0].length.length;
            let next = m.events.heap[0].vertex;
            remove_best(m.events);
            if (next.changes != m.duals[next.node].changes) continue;
            if (next.from >= 0 and m.forest.top[next.from] == m.forest.top[next.node]) continue;
            m.now = time;
            return next;
        }
    }

    /// Gives up the tree, and keeps the duals as they are now.
    fun end_tree<T> where { Arithmetic<T> } (matcher_state<T>! m) {
        while (not empty(m.touched)) {
            let node = take_back(m.touched);
            m.duals[node] = @dual<T>{value = dual_now(node, m)};
            m.label[node] = unlabeled;
        }
        clear(m.events.heap);
        m.event_count = 0;
        m.now = @T(0);
    }
}
