//! The tree of the best paths from one vertex.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;

    /// The best paths from `source`, by vertex. One that it does not reach has the distance
    /// `no_path()`, and like the source is its own predecessor.
    struct shortest_paths<W> { int source; vector<W> distance; vector<int> predecessor; };

    /// Whether there is a path to `v`.
    fun reaches<W>(int v, shortest_paths<W> paths) -> bool@ {
        return v == paths.source or paths.predecessor[v] != v;
    }

    /// The same vertices, last to first.
    #[doc(hidden)]
    fun backwards(vector<int>@ path) -> vector<int>@ {
        for (let i = 0; i < size(path) / 2; ++i) swap(path[i], path[size(path) - 1 - i]);
        return path;
    }

    /// The vertices from the source to `v`, or none if there is no path. Panics if the predecessors
    /// do not lead to the source, as those of this library always do.
    fun path_to<W>(int@ v, shortest_paths<W> paths) -> vector<int>@ {
        let path = @vector<int>();
        if (not reaches(v, paths)) return path;
        for (; v != paths.source; v = paths.predecessor[v]) {
            if (size(path) == size(paths.predecessor))
                panic("the predecessors go round in a circle through vertex %d", v);
            push_back(v, path);
        }
        push_back(v, path);
        return backwards(move(path));
    }

    /// Each vertex as its own predecessor.
    #[doc(hidden)]
    fun own_predecessors(int vertex_limit) -> vector<int>@ {
        let predecessor = @vector<int>(vertex_limit);
        for (let v = 0; v < vertex_limit; ++v) predecessor[v] = v;
        return predecessor;
    }

    /// A vertex from which the predecessors lead back to it through others, or -1. O(V).
    #[doc(hidden)]
    fun vertex_on_circle(vector<int> predecessor) -> int@ {
        let walked_from = @vector<int>(size(predecessor), -1);
        for (let start = 0; start < size(predecessor); ++start) {
            let v = start;
            for (; walked_from[v] < 0; v = predecessor[v]) walked_from[v] = start;
            if (walked_from[v] == start and predecessor[v] != v) return v;
        }
        return -1;
    }

    /// Where a search starts: only the source is reached. With the source -1, nothing is.
    #[doc(hidden)]
    fun no_paths_yet<W> where { PathAlgebra<W> }
    (int source, int vertex_limit) -> shortest_paths<W>@ {
        let paths = @shortest_paths<W>{
            source = source,
            distance = @vector<W>(vertex_limit, no_path()),
            predecessor = own_predecessors(vertex_limit)
        };
        if (source >= 0) paths.distance[source] = empty_path();
        return paths;
    }

    /// Paths that were worked out in `total`, if their lengths fit `W`.
    #[doc(hidden)]
    fun narrowed<W> where { Weight<W> }
    (shortest_paths<Weight<W>.total> wide) -> outcome<shortest_paths<W>>@ {
        let paths = no_paths_yet<|W|>(wide.source, size(wide.distance));
        for (let v = 0; v < size(wide.distance); ++v) {
            if (not reaches(v, wide)) continue;
            if (not fits(wide.distance[v]) or has_overflowed(narrow(wide.distance[v])))
                return failure<|shortest_paths<W>|>(@graph_error{overflow = v});
            paths.distance[v] = narrow(wide.distance[v]);
            paths.predecessor[v] = wide.predecessor[v];
        }
        return success(move(paths));
    }
}
