//! Betweenness, by Brandes's accumulation of each source's dependencies from the farthest inwards.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    use crate::routes::distance_search;
    include "math.h";

    /// The shares of shortest paths that pass through each vertex, and along each arc.
    struct path_shares {
        vector<double> of_vertex;
        vector<double> of_arc;
    };

    private:

    /// The shortest paths from one source. Each vector is all zero between sources.
    struct path_counts {
        /// The arcs on those paths, each after all those into its source.
        vector<int> arcs;
        /// For each vertex, how many such arcs into it are not yet listed.
        vector<int> awaited;
        vector<double> paths_to;
        vector<double> dependency;
    };

    fun is_tight<T> where { PathAlgebra<T> }
    (weighted_edge<T> arc, int source, distance_search<T> search) -> bool@ {
        if (arc.target == arc.source or arc.target == source) return false;
        let length = extend(search.distance[arc.source], arc.weight);
        return not is_better(search.distance[arc.target], length);
    }

    /// Counts in topological order and not by distance, since an arc may add nothing to that.
    fun count_paths<T> where { PathAlgebra<T> }
    (int source, arc_table<T> table, distance_search<T> search, path_counts! counts) {
        for (let u : search.found) {
            for (let i = table.starts[u]; i < table.starts[u + 1]; ++i) {
                if (is_tight(table.arcs[i], source, search)) ++counts.awaited[table.arcs[i].target];
            }
        }
        counts.paths_to[source] = 1;
        let ready = @vector<int>(1, source);
        while (not empty(ready)) {
            let u = take_back(ready);
            let paths = counts.paths_to[u];
            for (let i = table.starts[u]; i < table.starts[u + 1]; ++i) {
                if (not is_tight(table.arcs[i], source, search)) continue;
                let v = table.arcs[i].target;
                push_back(i, counts.arcs);
                counts.paths_to[v] += paths;
                if (--counts.awaited[v] == 0) push_back(v, ready);
            }
        }
    }

    /// A vertex on a cycle of tight arcs, given one that such a cycle has kept from being counted.
    fun vertex_on_cycle<T> where { PathAlgebra<T> }
    (int@ v, int source, arc_table<T> table, distance_search<T> search, path_counts counts) -> int@ {
        let before = @vector<int>(row_count(table));
        for (let& arc : table.arcs) {
            if (counts.awaited[arc.source] == 0 or not is_tight(arc, source, search)) continue;
            before[arc.target] = arc.source;
        }
        for (let step = 0; step < size(before); ++step) v = before[v];
        return v;
    }

    fun add_shares<T>(int source, arc_table<T> table, path_counts! counts, path_shares! shares) {
        while (not empty(counts.arcs)) {
            let i = take_back(counts.arcs);
            let u = table.arcs[i].source;
            let v = table.arcs[i].target;
            let share = counts.paths_to[u] / counts.paths_to[v] * (1 + counts.dependency[v]);
            counts.dependency[u] += share;
            shares.of_arc[i] += share;
            if (u != source) shares.of_vertex[u] += share;
        }
    }

    public:

    /// The shares over all ordered pairs of vertices. One search for each of `sources`.
    fun shares_of_paths<T> where { Arithmetic<T>, PathAlgebra<T> }
    (vector<int> sources, arc_table<T> table) -> outcome<path_shares>@ {
        let n = row_count(table);
        let shares = @path_shares{
            of_vertex = @vector<double>(n),
            of_arc = @vector<double>(size(table.arcs))
        };
        let counts = @path_counts{
            awaited = @vector<int>(n),
            paths_to = @vector<double>(n),
            dependency = @vector<double>(n)
        };
        let search = fresh_search<|T|>(n);
        let is_level = has_one_weight(table);
        for (let source : sources) {
            search_all_from(source, table, is_level, search);
            count_paths(source, table, search, counts);
            for (let v : search.found) {
                if (has_overflowed(search.distance[v]) or isinf(counts.paths_to[v])) {
                    return overflow_at<|path_shares|>(v);
                }
                if (counts.awaited[v] == 0) continue;
                let on_cycle = vertex_on_cycle(v, source, table, search, counts);
                return failure<|path_shares|>(@graph_error{cycle = on_cycle});
            }
            add_shares(source, table, counts, shares);
            for (let v : search.found) {
                counts.paths_to[v] = 0;
                counts.dependency[v] = 0;
            }
        }
        return success(move(shares));
    }
}
