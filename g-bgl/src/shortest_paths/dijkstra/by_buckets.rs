//! Dijkstra's algorithm for lengths that have bucket numbers.
//!
//! It has no events and no colors. At anything out of the ordinary it gives up, and the general
//! search then finds the error, so it is right even if the numbers do not order the lengths.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::paths;
    use crate::shortest_paths::dijkstra::bucket_queue;

    private:

    let lookahead = 4;

    /// Relaxes the edges out of `u`, and tells whether all was in order.
    #[unsafe(trusted)] // For sound models.
    fun scan<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>> }
    (int@ u, G g, Weights weights, shortest_paths<weight_of<Weights, G>>! paths,
     bucket_queue! waiting) -> bool@ {
        let so_far = paths.distance[u];
        for (let e : out_edges(u, g)) {
            let weight = edge_weight(weights, e, g);
            if (is_undefined(weight) or is_negative(weight)) return false;
            let length = extend(so_far, weight);
            if (has_overflowed(length)) return false;
            let v = target(e, g);
            if (not is_better(length, paths.distance[v])) continue;
            let key = bucket_number(length);
            if (key < waiting.current) return false;
            if (@u64(key) >= @u64(bucket_number(paths.distance[v]))) return false;
            paths.distance[v] = length;
            paths.predecessor[v] = u;
            add_to_bucket(@keyed_vertex{key = key, vertex = v}, waiting);
        }
        return true;
    }

    public:

    /// Completes paths that reach only their source, and tells whether it could. O(V + E).
    #[doc(hidden)]
    fun search_by_buckets<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>> }
    (G g, Weights weights, shortest_paths<weight_of<Weights, G>>! paths) -> bool@ {
        let first_key = bucket_number(paths.distance[paths.source]);
        if (first_key < 0) return false;
        let waiting = @bucket_queue();
        add_to_bucket(@keyed_vertex{key = first_key, vertex = paths.source}, waiting);
        let batch = @vector<keyed_vertex>();
        while (take_least(batch, waiting)) {
            // Those that have since found a better path go first, so that none is fetched in vain.
            let count = 0;
            for (let i = 0; i < size(batch); ++i) {
                let entry = batch[i];
                batch[count] = entry;
                count += @int(bucket_number(paths.distance[entry.vertex]) == entry.key);
            }
            for (let i = -lookahead; i < count; ++i) {
                if (i + lookahead < count) prefetch_edges(batch[i + lookahead].vertex, g);
                if (i < 0) continue;
                if (i + 1 < count) prefetch_values(batch[i + 1].vertex, g);
                if (not scan(batch[i].vertex, g, weights, paths, waiting)) return false;
            }
        }
        return true;
    }
}
