//! Paths in a graph without cycles, where one pass in topological order settles every vertex.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    pub use crate::shortest_paths::paths;

    /// Each weight negated, so that the longest paths become the shortest.
    fun negated_arcs<T> where { Arithmetic<T> } (arc_list<T>@ arcs) -> arc_list<T>@ {
        for (let i = 0; i < size(arcs); ++i) arcs[i].weight = negated(arcs[i].weight);
        return arcs;
    }

    /// Extends the best paths from the vertices that are reached already. O(V + E).
    fun relax_in_order<T> where { PathAlgebra<T> }
    (vector<int> order, arc_table<T> table, vector<bool>@ is_reached, shortest_paths<T>! paths) {
        for (let u : order) {
            if (not is_reached[u]) continue;
            for (let i = table.starts[u]; i < table.starts[u + 1]; ++i) {
                let v = table.arcs[i].target;
                let length = extend(paths.distance[u], table.arcs[i].weight);
                if (is_reached[v] and not is_better(length, paths.distance[v])) continue;
                is_reached[v] = true;
                paths.distance[v] = length;
                paths.predecessor[v] = u;
            }
        }
    }

    /// The best paths from `start`.
    fun best_paths_in_order<T> where { PathAlgebra<T> }
    (int start, vector<int> order, arc_table<T> table) -> shortest_paths<T>@ {
        let paths = no_paths_yet<|T|>(start, row_count(table));
        let is_reached = @vector<bool>(row_count(table));
        is_reached[start] = true;
        relax_in_order(order, table, move(is_reached), paths);
        return paths;
    }

    /// The best of all paths, from any of the vertices in `order`, which is not empty. Gives its
    /// vertices from last to first, and its length.
    fun best_path_in_order<T> where { PathAlgebra<T> }
    (vector<int> order, arc_table<T> table) -> pair<vector<int>, T>@ {
        let paths = no_paths_yet<|T|>(order[0], row_count(table));
        for (let v : order) paths.distance[v] = empty_path();
        relax_in_order(order, table, @vector<bool>(row_count(table), true), paths);
        let last = order[0];
        for (let v : order) {
            if (is_better(paths.distance[v], paths.distance[last])) last = v;
        }
        let path = @vector<int>(1, last);
        for (let v = last; paths.predecessor[v] != v; v = paths.predecessor[v]) {
            push_back(paths.predecessor[v], path);
        }
        return make_pair(move(path), paths.distance[last]);
    }
}
