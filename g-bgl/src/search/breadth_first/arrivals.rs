//! Which vertices of a batch have an edge from one that a search has seen.
//!
//! Whether a vertex is seen, has an edge, or is reached by its first is hard to predict. So each
//! question is a pass of its own, which counts the answer rather than branching on it. The processor
//! can then load the edges of many vertices at once.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;

    /// The vertices that have been reached, each with the one that it was reached from.
    #[doc(hidden)]
    struct arrivals { int count; [int; 512] vertex; [int; 512] parent; };

    /// The length of those arrays.
    #[doc(hidden)]
    let batch_size = 512;

    #[doc(hidden)]
    fun batch_count(vector<bool> is_seen) -> int@ {
        return @int((@long(size(is_seen)) + batch_size - 1) / batch_size);
    }

    /// Appends the first `count` of some numbers, as one block.
    #[doc(hidden)]
    fun append_block(const int*@ numbers, int@ count, vector<int>! all) {
        let start = size(all);
        resize(start + @ptrdiff_t(count), all);
        memory.relocate(@int*(numbers), @size_t(count), data(all) + start);
    }

    /// The numbers below `vertex_limit(g)` that are no vertex. O(V).
    #[doc(hidden)]
    #[unsafe(trusted)] // It only loops over the vertices of a lawful graph.
    fun gaps_among_vertices<G> where { NumberedGraph<G> } (G g) -> vector<int>@ {
        let gaps = @vector<int>();
        let limit = vertex_limit(g);
        if (num_vertices(g) == limit) return gaps;
        let is_vertex = @vector<bool>(limit);
        for (let v : vertices(g)) is_vertex[v] = true;
        for (let v = 0; v < limit; ++v) if (not is_vertex[v]) push_back(v, gaps);
        return gaps;
    }

    private:

    /// The source of the first edge into `v`, or else `v`.
    fun first_source<G> where { NumberedGraph<G> } (int@ v, G g) -> int@ {
        for (let e : backward_edges(v, g)) return other_end(e, v, g);
        return v;
    }

    /// A vertex that is seen and has an edge to `v`, or -1.
    fun seen_source<G> where { NumberedGraph<G> } (int@ v, G g, vector<bool> is_seen) -> int@ {
        for (let e : backward_edges(v, g)) {
            let u = other_end(e, v, g);
            if (is_seen[u]) return u;
        }
        return -1;
    }

    /// Lists the vertices of a batch that are not seen and have an edge in, and gives their number.
    fun list_waiting<G> where { NumberedGraph<G> }
    (int@ number, G g, vector<bool> is_seen, [int; 512]! waiting) -> int@ {
        let first = number * batch_size;
        let last = size(is_seen) - first < batch_size ? size(is_seen) : first + batch_size;
        let unseen = 0;
        for (let v = first; v < last; ++v) {
            waiting[unseen] = v;
            unseen += @int(not is_seen[v]);
        }
        let count = 0;
        for (let i = 0; i < unseen; ++i) {
            let v = waiting[i];
            let edges = backward_edges(v, g);
            prefetch_edges(v, g);
            waiting[count] = v;
            count += @int(edges.first != edges.second);
        }
        return count;
    }

    public:

    /// Replaces `found` with the arrivals of the batch with this number. Every gap must be seen.
    #[doc(hidden)]
    #[unsafe(trusted)] // Each index is checked, and the edges are those of a lawful graph.
    fun find_arrivals<G> where { NumberedGraph<G> }
    (int@ number, G g, vector<bool> is_seen, arrivals! found) {
        let waiting = @[int; 512]();
        let waiting_count = list_waiting(number, g, is_seen, waiting);
        for (let i = 0; i < waiting_count; ++i) found.parent[i] = first_source(waiting[i], g);
        let count = 0;
        for (let i = 0; i < waiting_count; ++i) {
            let v = waiting[i];
            let u = found.parent[i];
            found.vertex[count] = v;
            found.parent[count] = u;
            waiting[i - count] = v;
            count += @int(is_seen[u]);
        }
        let missed = waiting_count - count;
        for (let i = 0; i < missed; ++i) {
            let u = seen_source(waiting[i], g, is_seen);
            found.vertex[count] = waiting[i];
            found.parent[count] = u;
            count += @int(u >= 0);
        }
        found.count = count;
    }
}
