//! Dinic's algorithm: one breadth-first search serves for all the shortest paths with room.

g_lang::g! {
    #![g(export, safe)]
    use crate::flow::residual;

    private:

    /// The fewest arcs with room from each vertex to `to`, as far out as `from`, and -1 beyond.
    fun levels_of<W> where { Arithmetic<W> }
    (int from, int to, residual_network<W> net) -> vector<int>@ {
        let level = @vector<int>(size(net.against), -1);
        let found = @vector<int>(1, to);
        level[to] = 0;
        for (let next = 0; next < size(found) and level[from] < 0; ++next) {
            let u = found[next];
            for (let arc = net.starts[u]; arc < net.starts[u + 1]; ++arc) {
                let v = net.arcs[arc].target;
                if (level[v] >= 0 or not has_room(net.arcs[arc].twin, net)) continue;
                level[v] = level[u] + 1;
                push_back(v, found);
            }
        }
        return level;
    }

    /// Fills paths that go down one level with each arc, until none is left.
    fun block<W> where { Arithmetic<W> }
    (int from, int to, vector<int> level, residual_network<W>! net) {
        let next_arc = net.starts;
        let path = @vector<int>();
        while (true) {
            let u = empty(path) ? from : net.arcs[back(path)].target;
            let arc = next_arc[u];
            if (u == to) {
                fill_path(path, net);
                let usable = 0;
                while (usable < size(path) and has_room(path[usable], net)) ++usable;
                resize(usable, path);
            } else if (arc == net.starts[u + 1]) {
                if (empty(path)) return;
                ++next_arc[tail_of(take_back(path), net)];
            } else if (has_room(arc, net) and level[net.arcs[arc].target] == level[u] - 1) {
                push_back(arc, path);
            } else {
                ++next_arc[u];
            }
        }
    }

    public:

    /// Adds to the flow until it is a greatest one. O(V² E), and O(E √E) if all capacities are 1.
    fun fill_by_levels<W> where { Arithmetic<W> } (int from, int to, residual_network<W>! net) {
        while (true) {
            let level = levels_of(from, to, net);
            if (level[from] < 0) return;
            block(from, to, level, net);
        }
    }
}
