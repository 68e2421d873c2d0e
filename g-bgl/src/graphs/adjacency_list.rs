//! `adjacency_list`: a graph that can grow and shrink, with a row of edges for each vertex.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::direction;
    pub use crate::foundation::edge_values;

    /// An edge as one of its ends sees it.
    #[doc(hidden)]
    struct half_edge { int neighbor; int index; };

    model Regular<half_edge> { };

    /// A graph with a `V` in each vertex and an `E` in each edge. `D` is `directed`,
    /// `bidirectional` or `undirected`. Vertices and edge indices are numbered from 0 without gaps.
    /// It allows parallel edges and loops.
    #[g(name = "AdjacencyList")]
    class adjacency_list<D, V, E> {
        where { Direction<D> } adjacency_list()
        : has_arrows(has_arrows(@D())), keeps_in_edges(keeps_in_edges(@D())) { }
        /// `n` vertices and no edges.
        where { Direction<D>, DefaultConstructible<V> } adjacency_list(int n)
        : has_arrows(has_arrows(@D())), keeps_in_edges(keeps_in_edges(@D())),
          outgoing(n), incoming(keeps_in_edges ? n : 0), vertex_values(n) { }
        where { CopyConstructible<V>, CopyConstructible<E> }
        adjacency_list(adjacency_list<D, V, E> other)
        : has_arrows(other.has_arrows), keeps_in_edges(other.keeps_in_edges),
          outgoing(other.outgoing), incoming(other.incoming), vertex_values(other.vertex_values),
          ends(other.ends), edge_values(other.edge_values) { }
    private:
        bool has_arrows;
        bool keeps_in_edges;
        vector<vector<half_edge>> outgoing;
        vector<vector<half_edge>> incoming;
        vector<V> vertex_values;
        vector<pair<int, int>> ends;
        vector<E> edge_values;
    };

    fun operator=<D, V, E>(adjacency_list<D, V, E>! target, adjacency_list<D, V, E>@ source)
    -> adjacency_list<D, V, E>! {
        swap(target, source);
        return target;
    }

    model <D, V, E> where { Direction<D> } DefaultConstructible<adjacency_list<D, V, E>> { };
    model <D, V, E> where { CopyConstructible<V>, CopyConstructible<E> }
    Regular<adjacency_list<D, V, E>> { };

    /// Constant time.
    fun num_vertices<D, V, E>(adjacency_list<D, V, E> g) -> int@ { return size(g.outgoing); }

    /// Constant time.
    fun num_edges<D, V, E>(adjacency_list<D, V, E> g) -> int@ { return size(g.ends); }

    /// Whether `D` is other than `undirected`.
    fun is_directed<D, V, E>(adjacency_list<D, V, E> g) -> bool@ { return g.has_arrows; }

    /// The value in a vertex.
    #[g(name = "vertex_value")]
    fun operator[]<D, V, E>(adjacency_list<D, V, E> g, int v) -> V {
        check_vertex(v, num_vertices(g));
        return g.vertex_values[v];
    }

    #[g(name = "vertex_value_mut")]
    fun operator[]<D, V, E>(adjacency_list<D, V, E>! g, int v) -> V! {
        check_vertex(v, num_vertices(g));
        return g.vertex_values[v];
    }

    /// The value in an edge.
    #[g(name = "edge_value")]
    fun operator[]<D, V, E>(adjacency_list<D, V, E> g, edge@ e) -> E {
        return g.edge_values[e.index];
    }

    #[g(name = "edge_value_mut")]
    fun operator[]<D, V, E>(adjacency_list<D, V, E>! g, edge@ e) -> E! {
        return g.edge_values[e.index];
    }

    /// Adds a vertex with this value, and gives its number. Amortized constant time.
    #[g(name = "add_vertex")]
    fun add_vertex<D, V, E>(V@ value, adjacency_list<D, V, E>! g) -> int@ {
        push_back(move(value), g.vertex_values);
        push_back(@vector<half_edge>(), g.outgoing);
        if (g.keeps_in_edges) push_back(@vector<half_edge>(), g.incoming);
        return num_vertices(g) - 1;
    }

    fun add_vertex<D, V, E> where { DefaultConstructible<V> } (adjacency_list<D, V, E>! g) -> int@ {
        return add_vertex(@V(), g);
    }

    private:

    /// Whether the target of an edge from `u` to `v` has an entry of its own for it.
    fun is_mirrored<D, V, E>(int u, int v, adjacency_list<D, V, E> g) -> bool@ {
        return g.keeps_in_edges or not g.has_arrows and u != v;
    }

    fun mirror_row<D, V, E>(int v, adjacency_list<D, V, E>! g) -> vector<half_edge>! {
        if (g.has_arrows) return g.incoming[v];
        return g.outgoing[v];
    }

    fun position_of(int index, vector<half_edge> row) -> int@ {
        let position = size(row) - 1;
        while (row[position].index != index) --position;
        return position;
    }

    /// Keeps the order of the others.
    fun remove_at<T>(int@ position, vector<T>! items) {
        for (; position + 1 < size(items); ++position) swap(items[position], items[position + 1]);
        pop_back(items);
    }

    fun unlink(int index, vector<half_edge>! row) { remove_at(position_of(index, row), row); }

    fun reindex(int index, int new_index, vector<half_edge>! row) {
        let position = position_of(index, row);
        row[position].index = new_index;
    }

    fun close_gap(int removed, int! v) { if (v > removed) --v; }

    fun close_gap(int removed, vector<vector<half_edge>>! rows) {
        remove_at(removed, rows);
        for (let! row : rows) {
            for (let! half : row) close_gap(removed, half.neighbor);
        }
    }

    public:

    /// Adds an edge with this value. Panics if either vertex is out of range. Amortized constant
    /// time.
    #[g(name = "add_edge")]
    fun add_edge<D, V, E>(int@ u, int@ v, E@ value, adjacency_list<D, V, E>! g)
    -> pair<edge, bool>@ {
        check_vertex(u, num_vertices(g));
        check_vertex(v, num_vertices(g));
        let index = num_edges(g);
        push_back(move(value), g.edge_values);
        push_back(make_pair(u, v), g.ends);
        push_back(@half_edge{neighbor = v, index = index}, g.outgoing[u]);
        if (is_mirrored(u, v, g))
            push_back(@half_edge{neighbor = u, index = index}, mirror_row(v, g));
        return make_pair(@edge{source = u, target = v, index = index}, true);
    }

    fun add_edge<D, V, E> where { DefaultConstructible<E> }
    (int@ u, int@ v, adjacency_list<D, V, E>! g) -> pair<edge, bool>@ {
        return add_edge(u, v, @E(), g);
    }

    /// Removes an edge, whose index goes to the last edge. Linear in the degrees of the ends of the
    /// two.
    #[g(name = "remove_edge")]
    fun remove_edge<D, V, E>(edge@ e, adjacency_list<D, V, E>! g) {
        let ends = g.ends[e.index];
        let is_turned = not g.has_arrows and ends == make_pair(e.target, e.source);
        if (ends != make_pair(e.source, e.target) and not is_turned)
            panic("edge %d does not go from %d to %d: a removal has renumbered it",
                  e.index, e.source, e.target);
        unlink(e.index, g.outgoing[ends.first]);
        if (is_mirrored(ends.first, ends.second, g)) unlink(e.index, mirror_row(ends.second, g));
        let last = num_edges(g) - 1;
        if (e.index != last) {
            let moved = g.ends[last];
            reindex(last, e.index, g.outgoing[moved.first]);
            if (is_mirrored(moved.first, moved.second, g))
                reindex(last, e.index, mirror_row(moved.second, g));
            g.ends[e.index] = moved;
            swap(g.edge_values[e.index], g.edge_values[last]);
        }
        pop_back(g.ends);
        pop_back(g.edge_values);
    }

    /// Removes every edge from `u` to `v`.
    fun remove_edge<D, V, E>(int@ u, int@ v, adjacency_list<D, V, E>! g) {
        check_vertex(u, num_vertices(g));
        check_vertex(v, num_vertices(g));
        for (let position = size(g.outgoing[u]) - 1; position >= 0; --position) {
            let half = g.outgoing[u][position];
            if (half.neighbor == v)
                remove_edge(@edge{source = u, target = v, index = half.index}, g);
        }
    }

    /// Removes every edge to or from `v`, in a pass over all edges.
    fun clear_vertex<D, V, E>(int@ v, adjacency_list<D, V, E>! g) {
        check_vertex(v, num_vertices(g));
        for (let index = num_edges(g) - 1; index >= 0; --index) {
            let ends = g.ends[index];
            if (ends.first == v or ends.second == v)
                remove_edge(@edge{source = ends.first, target = ends.second, index = index}, g);
        }
    }

    /// Removes `v` and its edges, in a pass over the whole graph. The later vertices move down by
    /// one.
    fun remove_vertex<D, V, E>(int@ v, adjacency_list<D, V, E>! g) {
        clear_vertex(v, g);
        close_gap(v, g.outgoing);
        if (g.keeps_in_edges) close_gap(v, g.incoming);
        for (let! ends : g.ends) {
            close_gap(v, ends.first);
            close_gap(v, ends.second);
        }
        remove_at(v, g.vertex_values);
    }

    /// Panics if the graph does not keep the edges into its vertices.
    #[doc(hidden)]
    fun row_into<D, V, E>(int v, adjacency_list<D, V, E> g) -> row_cursor@ {
        check_vertex(v, num_vertices(g));
        let& rows = g.has_arrows ? g.incoming : g.outgoing;
        return @row_cursor{vertex = v, end = size(rows[v]), is_incoming = true};
    }

    #[g(name = "AdjacencyListModel")]
    model <D, V, E> WalkableGraph<adjacency_list<D, V, E>> {
        type cursor = row_cursor;
        fun vertex_limit(adjacency_list<D, V, E> g) -> int@ { return num_vertices(g); }
        fun first_out_edge(int v, adjacency_list<D, V, E> g) -> row_cursor@ {
            check_vertex(v, num_vertices(g));
            return @row_cursor{vertex = v, end = size(g.outgoing[v])};
        }
        fun can_walk_backward(adjacency_list<D, V, E> g) -> bool@ {
            return g.keeps_in_edges or not g.has_arrows;
        }
        fun first_backward_edge(int v, adjacency_list<D, V, E> g) -> row_cursor@ {
            return row_into(v, g);
        }
        fun prefetch_edges(int v, adjacency_list<D, V, E> g) {
            memory.prefetch(data(g.outgoing[v]));
        }
        fun prefetch_values(int v, adjacency_list<D, V, E> g) {
            for (let& half : g.outgoing[v]) memory.prefetch(&g.edge_values[half.index]);
        }
        fun edge_at(row_cursor at, adjacency_list<D, V, E> g) -> edge@ {
            let& rows = at.is_incoming and g.has_arrows ? g.incoming : g.outgoing;
            let half = rows[at.vertex][at.position];
            if (at.is_incoming)
                return @edge{source = half.neighbor, target = at.vertex, index = half.index};
            return @edge{source = at.vertex, target = half.neighbor, index = half.index};
        }
    };

    model <V, E> BackWalkableGraph<adjacency_list<bidirectional, V, E>> {
        fun first_in_edge(int v, adjacency_list<bidirectional, V, E> g) -> row_cursor@ {
            return row_into(v, g);
        }
    };

    model <V, E> BackWalkableGraph<adjacency_list<undirected, V, E>> {
        fun first_in_edge(int v, adjacency_list<undirected, V, E> g) -> row_cursor@ {
            return row_into(v, g);
        }
    };

    model <D, V, E> EdgeValueGraph<adjacency_list<D, V, E>> {
        type edge_value = E;
        fun value_at(edge e, adjacency_list<D, V, E> g) -> E { return g[e]; }
    };

    model <D, V, E> where { DefaultConstructible<E> } EdgeMutableGraph<adjacency_list<D, V, E>> { };
    model <D, V, E> where { DefaultConstructible<V>, DefaultConstructible<E> }
    MutableGraph<adjacency_list<D, V, E>> { };
}
