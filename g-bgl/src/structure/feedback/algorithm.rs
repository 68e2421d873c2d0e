//! An order of the vertices that few arcs go against, by the greedy rule of Eades, Lin and Smyth.
//!
//! Sinks go to the back and sources to the front. If there is neither, the front gets the vertex
//! whose arcs out most exceed its arcs in.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::structure::neighbor_lists;
    use crate::shortest_paths::frontier;

    private:

    /// Degrees count the arcs between vertices that have no place yet.
    struct lineup {
        vector<int> in_degree;
        vector<int> out_degree;
        vector<int> place;
        /// A vertex goes in again whenever its urgency changes.
        frontier<int, int> waiting;
    };

    /// The least goes first.
    fun urgency_of(int@ v, lineup line) -> int@ {
        if (line.in_degree[v] == 0 or line.out_degree[v] == 0) return -2147483647;
        return line.in_degree[v] - line.out_degree[v];
    }

    fun queue_up(int@ v, lineup! line) {
        if (line.place[v] < 0) enter(urgency_of(v, line), v, line.waiting);
    }

    public:

    /// The place of each vertex of a graph without loops. O((V + E) log E).
    fun forward_places(neighbor_lists successors) -> vector<int>@ {
        let n = size(successors);
        let predecessors = transposed(successors);
        let line = @lineup{place = @vector<int>(n, -1)};
        for (let v = 0; v < n; ++v) {
            push_back(size(predecessors[v]), line.in_degree);
            push_back(size(successors[v]), line.out_degree);
            queue_up(v, line);
        }
        let front = 0;
        let rear = n;
        while (front < rear) {
            let next = line.waiting.heap[0];
            let u = next.vertex;
            remove_best(line.waiting);
            if (line.place[u] >= 0 or next.length != urgency_of(u, line)) continue;
            line.place[u] = line.out_degree[u] == 0 ? --rear : front++;
            for (let v : successors[u]) {
                --line.in_degree[v];
                queue_up(v, line);
            }
            for (let v : predecessors[u]) {
                --line.out_degree[v];
                queue_up(v, line);
            }
        }
        return line.place;
    }
}
