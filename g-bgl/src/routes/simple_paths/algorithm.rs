//! The simple paths from one vertex to a set of others, one at a time.
//!
//! It is a backtracking search with Johnson's blocking: a vertex from which no way was found stays
//! closed until a vertex that stood in its way leaves the path.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    use crate::routes::distance_search;

    /// A search that stops at each path that it finds.
    struct path_walk {
        /// Without loops or parallel arcs.
        arc_table<int> table;
        vector<bool> is_exit;
        /// The fewest vertices on a path from each to an exit, or 0 if there is none.
        vector<int> way_left;
        int most_vertices;
        vector<int> path;
        /// For each vertex on the path: its next arc, and whether it may have led to an exit.
        vector<int> next_arc;
        vector<bool> was_fruitful;
        vector<bool> is_blocked;
        /// The arcs into each vertex whose sources are blocked for as long as it is.
        vector<vector<int>> waiting;
        vector<bool> is_waiting;
    };

    private:

    fun ways_left(arc_list<int> arcs, vector<int> exits, int n) -> vector<int>@ {
        let backwards = turned_round(arcs);
        for (let v : exits) push_back(make_weighted_edge(n, v, 1), backwards);
        let search = fresh_search<|int|>(n + 1);
        search_all_from(n, table_of(n + 1, backwards), true, search);
        return search.distance;
    }

    fun go_to(int@ v, path_walk! walk) {
        push_back(v, walk.path);
        push_back(walk.table.starts[v], walk.next_arc);
        push_back(walk.is_exit[v], walk.was_fruitful);
        walk.is_blocked[v] = true;
    }

    fun unblock(int@ first, path_walk! walk) {
        let freed = @vector<int>(1, first);
        walk.is_blocked[first] = false;
        while (not empty(freed)) {
            let v = take_back(freed);
            while (not empty(walk.waiting[v])) {
                let arc = take_back(walk.waiting[v]);
                let u = walk.table.arcs[arc].source;
                walk.is_waiting[arc] = false;
                if (memory.replace(walk.is_blocked[u], false)) push_back(u, freed);
            }
        }
    }

    fun go_back(path_walk! walk) {
        let u = take_back(walk.path);
        pop_back(walk.next_arc);
        if (take_back(walk.was_fruitful)) {
            unblock(u, walk);
            if (not empty(walk.path)) back(walk.was_fruitful) = true;
            return;
        }
        for (let arc = walk.table.starts[u]; arc < walk.table.starts[u + 1]; ++arc) {
            let v = walk.table.arcs[arc].target;
            if (not memory.replace(walk.is_waiting[arc], true)) push_back(arc, walk.waiting[v]);
        }
    }

    public:

    /// A search for the paths from `start` to any of `exits`, along arcs that weigh 1. O(V + E).
    fun walk_from(int start, vector<int> exits, int most_vertices, int n, arc_list<int>@ arcs)
    -> path_walk@ {
        // The search begins at one more vertex, so that `start` is entered as any other is.
        push_back(make_weighted_edge(n, start, 1), arcs);
        let walk = @path_walk{
            table = lightest_arcs(table_of(n + 1, arcs)),
            is_exit = @vector<bool>(n + 1),
            way_left = ways_left(arcs, exits, n + 1),
            // A limit that no path can pass must not cut any off, since that undoes the blocking.
            most_vertices = most_vertices < n ? most_vertices : 2147483647,
            is_blocked = @vector<bool>(n + 1),
            waiting = @vector<vector<int>>(n + 1),
            is_waiting = @vector<bool>(size(arcs))
        };
        for (let v : exits) walk.is_exit[v] = true;
        go_to(n, walk);
        return walk;
    }

    /// The next path, or an empty one after the last. O(V + E) unless the limit cuts paths off.
    fun next_path(path_walk! walk) -> vector<int>@ {
        let found = @vector<int>();
        while (not empty(walk.path)) {
            let arc = back(walk.next_arc)++;
            if (arc == walk.table.starts[back(walk.path) + 1]) {
                go_back(walk);
                continue;
            }
            let v = walk.table.arcs[arc].target;
            if (walk.is_blocked[v] or walk.way_left[v] == 0) continue;
            if (walk.way_left[v] > walk.most_vertices - (size(walk.path) - 1)) {
                // A shorter path may get through here, so nothing is to be blocked for it.
                back(walk.was_fruitful) = true;
                continue;
            }
            go_to(v, walk);
            if (not walk.is_exit[v]) continue;
            for (let i = 1; i < size(walk.path); ++i) push_back(walk.path[i], found);
            break;
        }
        return found;
    }
}
