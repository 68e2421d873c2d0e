//! `compressed_sparse_row_graph`: a directed graph of fixed shape, in three arrays.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::edge_values;

    private:

    fun row_starts(vector<pair<int, int>> ends, int n) -> vector<int>@ {
        if (n < 0) panic("a graph cannot have %d vertices", n);
        let starts = @vector<int>(@long(n) + 1);
        for (let& e : ends) {
            check_vertex(e.first, n);
            check_vertex(e.second, n);
            ++starts[e.first + 1];
        }
        for (let v = 0; v < n; ++v) starts[v + 1] += starts[v];
        return starts;
    }

    fun places_in_rows(vector<pair<int, int>> ends, vector<int>@ free) -> vector<int>@ {
        let places = @vector<int>(size(ends));
        for (let i = 0; i < size(ends); ++i) places[i] = free[ends[i].first]++;
        return places;
    }

    /// By swaps, so the values need no constructor.
    fun permute<E>(vector<int>! places, vector<E>! values) {
        for (let i = 0; i < size(places); ++i) {
            for (let place = places[i]; place != i; place = places[i]) {
                swap(values[i], values[place]);
                swap(places[i], places[place]);
            }
        }
    }

    fun fill_rows<E>
    (vector<pair<int, int>> ends, vector<int> starts, vector<int>! targets, vector<E>! values) {
        let places = places_in_rows(ends, starts);
        for (let i = 0; i < size(ends); ++i) targets[places[i]] = ends[i].second;
        permute(places, values);
    }

    /// A sum that is zero if the edges are symmetric, and seldom otherwise.
    fun asymmetry(vector<pair<int, int>> ends) -> u64@ {
        let sum = @u64(0);
        for (let& e : ends) {
            let u = @u64(e.first);
            let v = @u64(e.second);
            sum += (u - v) * (u * v + 1);
        }
        return sum;
    }

    /// Whether there are as many edges from each vertex to each as back. O(V + E).
    fun are_symmetric(vector<pair<int, int>> ends, vector<int> starts, vector<int> targets)
    -> bool@ {
        if (asymmetry(ends) != 0) return false;
        // If they are, the edges into a vertex fill a row as long as its own.
        let sources = @vector<int>(size(targets));
        let free = starts;
        for (let& e : ends) {
            if (free[e.second] == starts[e.second + 1]) return false;
            sources[free[e.second]++] = e.first;
        }
        let surplus = @vector<int>(size(starts));
        for (let v = 0; v + 1 < size(starts); ++v) {
            for (let i = starts[v]; i < starts[v + 1]; ++i) ++surplus[targets[i]];
            for (let i = starts[v]; i < starts[v + 1]; ++i) {
                if (--surplus[sources[i]] < 0) return false;
            }
        }
        return true;
    }

    public:

    /// The smallest and fastest graph here, with an `E` in each edge. Edges are indexed in the
    /// order of their sources.
    #[g(name = "CompressedSparseRow")]
    class compressed_sparse_row_graph<E> {
        /// `n` vertices, and edges in any order with a value for each. Panics if an end is out of
        /// range. O(V + E).
        #[g(name = "from_vectors")]
        compressed_sparse_row_graph(vector<pair<int, int>> ends, vector<E>@ edge_values, int n)
        : starts(row_starts(ends, n)), targets(size(ends)), values(move(edge_values)) {
            if (size(values) != size(ends))
                panic("%d edges cannot have %d values", size(ends), size(values));
            fill_rows(ends, starts, targets, values);
            is_symmetric = are_symmetric(ends, starts, targets);
        }
        where { CopyConstructible<E> }
        compressed_sparse_row_graph(compressed_sparse_row_graph<E> other)
        : starts(other.starts), targets(other.targets), values(other.values),
          is_symmetric(other.is_symmetric) { }
    private:
        /// Where the edges of each vertex start, and last their number.
        vector<int> starts;
        vector<int> targets;
        vector<E> values;
        /// If so, the edges out of a vertex also tell which vertices lead to it.
        bool is_symmetric;
    };

    /// The same, with default values.
    fun operator@<E> where { DefaultConstructible<E> }
    (vector<pair<int, int>> ends, int n) -> compressed_sparse_row_graph<E>@ {
        return @compressed_sparse_row_graph<E>(ends, @vector<E>(size(ends)), n);
    }

    fun operator=<E>(compressed_sparse_row_graph<E>! target, compressed_sparse_row_graph<E>@ source)
    -> compressed_sparse_row_graph<E>! {
        swap(target, source);
        return target;
    }

    model <E> where { CopyConstructible<E> } Regular<compressed_sparse_row_graph<E>> { };

    /// Constant time.
    fun num_vertices<E>(compressed_sparse_row_graph<E> g) -> int@ { return size(g.starts) - 1; }

    /// Constant time.
    fun num_edges<E>(compressed_sparse_row_graph<E> g) -> int@ { return size(g.targets); }

    /// The value in an edge.
    #[g(name = "edge_value")]
    fun operator[]<E>(compressed_sparse_row_graph<E> g, edge@ e) -> E { return g.values[e.index]; }

    fun operator[]<E>(compressed_sparse_row_graph<E>! g, edge@ e) -> E! {
        return g.values[e.index];
    }

    #[g(name = "CompressedSparseRowModel")]
    model <E> WalkableGraph<compressed_sparse_row_graph<E>> {
        type cursor = row_cursor;
        fun vertex_limit(compressed_sparse_row_graph<E> g) -> int@ { return num_vertices(g); }
        fun first_out_edge(int v, compressed_sparse_row_graph<E> g) -> row_cursor@ {
            check_vertex(v, num_vertices(g));
            return @row_cursor{vertex = v, position = g.starts[v], end = g.starts[v + 1]};
        }
        fun can_walk_backward(compressed_sparse_row_graph<E> g) -> bool@ { return g.is_symmetric; }
        fun prefetch_edges(int v, compressed_sparse_row_graph<E> g) {
            let first = g.starts[v];
            if (first == size(g.targets)) return;
            memory.prefetch(&g.targets[first]);
        }
        fun prefetch_values(int v, compressed_sparse_row_graph<E> g) {
            let first = g.starts[v];
            if (first < size(g.values)) memory.prefetch(&g.values[first]);
        }
        fun edge_at(row_cursor at, compressed_sparse_row_graph<E> g) -> edge@ {
            return @edge{source = at.vertex, target = g.targets[at.position], index = at.position};
        }
    };

    model <E> EdgeValueGraph<compressed_sparse_row_graph<E>> {
        type edge_value = E;
        fun value_at(edge e, compressed_sparse_row_graph<E> g) -> E { return g[e]; }
    };
}
