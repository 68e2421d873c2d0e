//! The shortest simple paths in order, by Yen's detours.
//!
//! As Lawler proposed, the paths that are left fall into disjoint classes, each of which shares a
//! beginning with a path that was given. So none is found twice.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    pub use crate::shortest_paths::astar;
    use crate::routes::distance_search;
    use crate::shortest_paths::frontier;
    use g_stl::range_algorithms;

    private:

    /// The best of the paths that share its first `fork` arcs, and go on by no `barred` one.
    struct detour {
        vector<int> arcs;
        int fork;
        vector<int> barred;
    };

    struct detours<T> {
        vector<detour> all;
        /// Places in `all`.
        frontier<T, int> waiting;
        /// The vertices up to the fork are closed.
        distance_search<T> search;
    };

    /// Adds the best path that follows `arcs` up to `fork`, where it is at `from` after `so_far`.
    fun add_detour<T> where { PathAlgebra<T> }
    (vector<int> arcs, int fork, vector<int>@ barred, int from, T so_far, int goal,
     arc_table<T> table, detours<T>! rest) {
        rest.search.is_closed[from] = true;
        for (let i = table.starts[from]; i < table.starts[from + 1]; ++i) {
            if (binary_search(barred, i)) continue;
            offer(table.arcs[i].target, extend(so_far, table.arcs[i].weight), i, rest.search);
        }
        search_until(goal, table, rest.search);
        if (rest.search.is_found[goal]) {
            let way = @detour{fork = fork, barred = move(barred)};
            for (let v = goal; v != from; v = table.arcs[back(way.arcs)].source) {
                push_back(rest.search.entry[v], way.arcs);
            }
            for (let i = fork - 1; i >= 0; --i) push_back(arcs[i], way.arcs);
            reverse(way.arcs);
            enter(rest.search.distance[goal], size(rest.all), rest.waiting);
            push_back(move(way), rest.all);
        }
        restart(rest.search);
    }

    /// Divides the other paths of the class of `given` by where they leave it.
    fun add_detours_from<T> where { PathAlgebra<T> }
    (detour given, int goal, arc_table<T> table, detours<T>! rest) {
        let so_far = empty_path();
        for (let place = 0; place < size(given.arcs); ++place) {
            let& arc = table.arcs[given.arcs[place]];
            rest.search.is_closed[arc.source] = true;
            if (place >= given.fork) {
                let barred = place == given.fork ? given.barred : @vector<int>();
                push_back(given.arcs[place], barred);
                sort(barred);
                add_detour(given.arcs, place, move(barred), arc.source, so_far, goal, table, rest);
            }
            so_far = extend(so_far, arc.weight);
        }
        for (let arc : given.arcs) rest.search.is_closed[table.arcs[arc].source] = false;
    }

    public:

    /// Up to `count` paths between two different vertices, best first. O(V) searches for each.
    fun best_simple_paths<T> where { PathAlgebra<T> }
    (int start, int goal, int count, arc_table<T> table) -> vector<route<T>>@ {
        let routes = @vector<route<T>>();
        let rest = @detours<T>{search = fresh_search<|T|>(row_count(table))};
        add_detour(@vector<int>(), 0, @vector<int>(), start, empty_path(), goal, table, rest);
        while (size(routes) < count and not empty(rest.waiting.heap)) {
            let best = rest.waiting.heap[0];
            remove_best(rest.waiting);
            let given = memory.replace(rest.all[best.vertex], @detour());
            let next = @route<T>{path = @vector<int>(1, start), length = best.length};
            for (let arc : given.arcs) push_back(table.arcs[arc].target, next.path);
            push_back(move(next), routes);
            if (size(routes) < count) add_detours_from(given, goal, table, rest);
        }
        return routes;
    }
}
