//! Orders that cross each component from one remote end to the other.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::structure::neighbor_lists;
    use crate::shortest_paths::frontier;

    private:

    /// The search for remote ends hardly ever gains after these, and the limit keeps it linear.
    let most_sweeps = 8;

    /// Of the vertices in the last level of a sweep, one with the fewest neighbors.
    fun far_end(vector<int> sweep, vector<int> depth, neighbor_lists neighbors) -> int@ {
        let best = back(sweep);
        for (let v : sweep) {
            if (depth[v] == depth[best] and size(neighbors[v]) < size(neighbors[best])) best = v;
        }
        return best;
    }

    /// A vertex of the component of `v` that is far from another, by George and Liu's sweeps.
    /// Leaves in `depth` how far each vertex is from that other.
    fun remote_start(int@ v, neighbor_lists neighbors, vector<int>! depth) -> int@ {
        let reach = -1;
        for (let count = 1; true; ++count) {
            let sweep = sweep_from(v, neighbors, depth);
            v = far_end(sweep, depth, neighbors);
            if (depth[v] <= reach or count == most_sweeps) break;
            reach = depth[v];
            for (let w : sweep) depth[w] = -1;
        }
        return v;
    }

    /// Each list with the vertices of lesser degree first.
    fun by_degree(neighbor_lists neighbors) -> neighbor_lists@ {
        let with_degree = @neighbor_lists(size(neighbors));
        for (let v = 0; v < size(neighbors); ++v) push_back(v, with_degree[size(neighbors[v])]);
        let sorted = @neighbor_lists(size(neighbors));
        for (let& peers : with_degree) {
            for (let v : peers) {
                for (let u : neighbors[v]) push_back(v, sorted[u]);
            }
        }
        return sorted;
    }

    /// The front is the vertices that have no place yet, and a neighbor that has.
    struct advance {
        /// Whether a vertex may be placed before it is in the front, as Sloan allows.
        bool looks_ahead;
        vector<int> way_left;
        /// How many of a vertex and its neighbors the front has not reached.
        vector<int> growth;
        /// When the front reached each vertex, or -1.
        vector<int> arrival;
        int clock;
        /// A vertex goes in again whenever its growth falls.
        frontier<long, int> waiting;
    };

    fun queue_up(int@ v, advance! front) {
        let growth = @long(front.growth[v]);
        if (front.looks_ahead) {
            enter(2 * growth - front.way_left[v], v, front.waiting);
        } else if (front.arrival[v] >= 0) {
            enter(growth * size(front.growth) + front.arrival[v], v, front.waiting);
        }
    }

    fun reach(int@ u, neighbor_lists neighbors, advance! front) {
        if (front.arrival[u] >= 0) return;
        front.arrival[u] = front.clock++;
        --front.growth[u];
        queue_up(u, front);
        for (let v : neighbors[u]) {
            --front.growth[v];
            queue_up(v, front);
        }
    }

    public:

    /// Cuthill and McKee's order.
    fun order_by_levels(vector<int> vertices, neighbor_lists neighbors) -> vector<int>@ {
        let sorted = by_degree(neighbors);
        let way_left = @vector<int>(size(neighbors), -1);
        let depth = way_left;
        let order = @vector<int>();
        for (let v : vertices) {
            if (depth[v] >= 0) continue;
            let start = remote_start(v, neighbors, way_left);
            for (let w : sweep_from(start, sorted, depth)) push_back(w, order);
        }
        return order;
    }

    /// Sloan's order if it `looks_ahead`, and otherwise King's.
    fun order_by_front(vector<int> vertices, neighbor_lists neighbors, bool looks_ahead)
    -> vector<int>@ {
        let n = size(neighbors);
        let front = @advance{
            looks_ahead = looks_ahead,
            way_left = @vector<int>(n, -1),
            arrival = @vector<int>(n, -1)
        };
        for (let& list : neighbors) push_back(size(list) + 1, front.growth);
        let is_placed = @vector<bool>(n);
        let order = @vector<int>();
        for (let v : vertices) {
            if (is_placed[v]) continue;
            let start = remote_start(v, neighbors, front.way_left);
            enter(@long(0), start, front.waiting);
            while (not empty(front.waiting.heap)) {
                let u = take_best(front.waiting).vertex;
                if (memory.replace(is_placed[u], true)) continue;
                push_back(u, order);
                reach(u, neighbors, front);
                for (let w : neighbors[u]) reach(w, neighbors, front);
            }
        }
        return order;
    }
}
