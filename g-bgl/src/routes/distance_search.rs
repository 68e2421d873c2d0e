//! Dijkstra's search one step at a time, for the algorithms that run it often or two at once.
//!
//! To start again costs only as much as the last search has touched.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    use crate::shortest_paths::frontier;

    /// `distance` and `entry` mean something only for a vertex that is found.
    struct distance_search<T> {
        vector<T> distance;
        /// What the best path so far came by: an arc or a vertex, as the caller likes.
        vector<int> entry;
        vector<bool> is_found;
        /// No offer changes such a vertex.
        vector<bool> is_closed;
        vector<int> found;
        frontier<T, int> waiting;
    };

    /// A search of the vertices below `n` that has found none.
    fun fresh_search<T> where { PathAlgebra<T> } (int n) -> distance_search<T>@ {
        return @distance_search<T>{
            distance = @vector<T>(n),
            entry = @vector<int>(n),
            is_found = @vector<bool>(n),
            is_closed = @vector<bool>(n)
        };
    }

    /// Forgets all that was found.
    fun restart<T>(distance_search<T>! search) {
        while (not empty(search.found)) {
            let v = take_back(search.found);
            search.is_found[v] = false;
            search.is_closed[v] = false;
        }
        clear(search.waiting.heap);
    }

    private:

    fun note_path<T> where { PathAlgebra<T> }
    (int@ v, T@ length, int@ entry, distance_search<T>! search) {
        if (not search.is_found[v]) push_back(v, search.found);
        search.is_found[v] = true;
        search.distance[v] = length;
        search.entry[v] = entry;
    }

    public:

    /// Takes a path to `v` if it is the best so far, and tells whether it did.
    fun offer<T> where { PathAlgebra<T> }
    (int@ v, T@ length, int@ entry, distance_search<T>! search) -> bool@ {
        if (search.is_closed[v]) return false;
        if (search.is_found[v] and not is_better(length, search.distance[v])) return false;
        note_path(v, length, entry, search);
        enter(length, v, search.waiting);
        return true;
    }

    /// Closes the nearest open vertex and gives it, or -1 if there is none.
    fun close_nearest<T> where { PathAlgebra<T> } (distance_search<T>! search) -> int@ {
        while (not empty(search.waiting.heap)) {
            let v = search.waiting.heap[0].vertex;
            remove_best(search.waiting);
            if (not memory.replace(search.is_closed[v], true)) return v;
        }
        return -1;
    }

    /// Goes on from what was offered until `goal` is closed, or all if that is -1. Entries are arcs.
    fun search_until<T> where { PathAlgebra<T> }
    (int@ goal, arc_table<T> table, distance_search<T>! search) {
        for (let u = close_nearest(search); u >= 0 and u != goal; u = close_nearest(search)) {
            for (let i = table.starts[u]; i < table.starts[u + 1]; ++i) {
                let& arc = table.arcs[i];
                offer(arc.target, extend(search.distance[u], arc.weight), i, search);
            }
        }
    }

    /// Whether all arcs weigh the same, so that a search needs no heap.
    fun has_one_weight<T> where { Arithmetic<T> } (arc_table<T> table) -> bool@ {
        for (let& arc : table.arcs) {
            if (arc.weight != table.arcs[0].weight) return false;
        }
        return true;
    }

    /// A new search of all that `start` reaches. `is_level` is what `has_one_weight` says.
    fun search_all_from<T> where { PathAlgebra<T> }
    (int@ start, arc_table<T> table, bool@ is_level, distance_search<T>! search) {
        restart(search);
        offer(start, empty_path(), -1, search);
        if (not is_level) {
            search_until(-1, table, search);
            return;
        }
        for (let next = 0; next < size(search.found); ++next) {
            let u = search.found[next];
            for (let i = table.starts[u]; i < table.starts[u + 1]; ++i) {
                let& arc = table.arcs[i];
                if (search.is_found[arc.target]) continue;
                note_path(arc.target, extend(search.distance[u], arc.weight), i, search);
            }
        }
    }
}
