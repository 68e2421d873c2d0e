//! `adjacency_matrix`: a dense graph, with a cell for each pair of vertices.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::direction;
    pub use crate::foundation::edge_values;

    #[doc(hidden)]
    union matrix_cell<E> { no_property nothing; E value; };

    model <E> where { CopyConstructible<E> } CopyConstructible<matrix_cell<E>> { };

    private:

    /// More would have more cells than an `int` can number.
    let most_vertices = 46340;

    fun empty_cell<E>() -> matrix_cell<E>@ { return @matrix_cell<E>{nothing = @no_property()}; }

    public:

    /// A graph with a fixed number of vertices, an `E` in each edge, and no parallel edges. It
    /// finds, adds and removes an edge in constant time, and takes O(V) to go through those of a
    /// vertex.
    #[g(name = "AdjacencyMatrix")]
    class adjacency_matrix<D, E> {
        /// `n` vertices and no edges.
        #[g(name = "with_vertices")]
        where { Direction<D> } adjacency_matrix(int n) : has_arrows(has_arrows(@D())), order(n) {
            if (n < 0 or n > most_vertices) panic("an adjacency matrix cannot have %d vertices", n);
            reserve(n * n, cells);
            while (size(cells) < n * n) push_back(empty_cell<|E|>(), cells);
        }
        where { CopyConstructible<E> } adjacency_matrix(adjacency_matrix<D, E> other)
        : has_arrows(other.has_arrows), order(other.order), edge_count(other.edge_count),
          cells(other.cells) { }
    private:
        bool has_arrows;
        int order;
        int edge_count;
        vector<matrix_cell<E>> cells;
    };

    fun operator=<D, E>(adjacency_matrix<D, E>! target, adjacency_matrix<D, E>@ source)
    -> adjacency_matrix<D, E>! {
        swap(target, source);
        return target;
    }

    model <D, E> where { CopyConstructible<E> } Regular<adjacency_matrix<D, E>> { };

    /// Constant time.
    fun num_vertices<D, E>(adjacency_matrix<D, E> g) -> int@ { return g.order; }

    /// Constant time.
    fun num_edges<D, E>(adjacency_matrix<D, E> g) -> int@ { return g.edge_count; }

    /// Whether `D` is other than `undirected`.
    fun is_directed<D, E>(adjacency_matrix<D, E> g) -> bool@ { return g.has_arrows; }

    /// The edge from `u` to `v`, and whether it is there.
    fun edge<D, E>(int u, int v, adjacency_matrix<D, E> g) -> pair<edge, bool>@ {
        check_vertex(u, g.order);
        check_vertex(v, g.order);
        let index = g.has_arrows or u <= v ? u * g.order + v : v * g.order + u;
        let e = @edge{source = u, target = v, index = index};
        switch (g.cells[e.index]) {
            case nothing: return make_pair(e, false);
            case value: return make_pair(e, true);
        }
    }

    /// The value in an edge.
    #[g(name = "edge_value")]
    fun operator[]<D, E>(adjacency_matrix<D, E> g, edge@ e) -> E { return g.cells[e.index].value; }

    fun operator[]<D, E>(adjacency_matrix<D, E>! g, edge@ e) -> E! {
        return g.cells[e.index].value;
    }

    /// Gives the edge, and whether it is new. One that is there already keeps its value.
    #[g(name = "add_edge")]
    fun add_edge<D, E>(int@ u, int@ v, E@ value, adjacency_matrix<D, E>! g) -> pair<edge, bool>@ {
        let found = edge(u, v, g);
        if (found.second) return make_pair(found.first, false);
        memory.replace(g.cells[found.first.index], @matrix_cell<E>{value = move(value)});
        ++g.edge_count;
        return make_pair(found.first, true);
    }

    fun add_edge<D, E> where { DefaultConstructible<E> }
    (int@ u, int@ v, adjacency_matrix<D, E>! g) -> pair<edge, bool>@ {
        return add_edge(u, v, @E(), g);
    }

    /// Removes the edge from `u` to `v`, if there is one.
    #[g(name = "remove_edge")]
    fun remove_edge<D, E>(int@ u, int@ v, adjacency_matrix<D, E>! g) {
        let found = edge(u, v, g);
        if (not found.second) return;
        --g.edge_count;
        memory.replace(g.cells[found.first.index], empty_cell<|E|>());
    }

    fun remove_edge<D, E>(edge@ e, adjacency_matrix<D, E>! g) {
        remove_edge(e.source, e.target, g);
    }

    /// Removes every edge to or from `v`. O(V).
    fun clear_vertex<D, E>(int@ v, adjacency_matrix<D, E>! g) {
        check_vertex(v, g.order);
        for (let other = 0; other < g.order; ++other) {
            remove_edge(v, other, g);
            remove_edge(other, v, g);
        }
    }

    private:

    fun cell_at<D, E>(row_cursor at, adjacency_matrix<D, E> g) -> pair<edge, bool>@ {
        return at.is_incoming ? edge(at.position, at.vertex, g) : edge(at.vertex, at.position, g);
    }

    fun edge_after<D, E>(row_cursor@ at, adjacency_matrix<D, E> g) -> row_cursor@ {
        do ++at.position; while (at.position < at.end and not cell_at(at, g).second);
        return at;
    }

    fun first_edge<D, E>(int v, bool is_incoming, adjacency_matrix<D, E> g) -> row_cursor@ {
        check_vertex(v, g.order);
        let before = @row_cursor{vertex = v, position = -1, end = g.order};
        before.is_incoming = is_incoming;
        return edge_after(before, g);
    }

    public:

    #[doc(hidden)]
    fun column_into<D, E>(int v, adjacency_matrix<D, E> g) -> row_cursor@ {
        return first_edge(v, true, g);
    }

    #[g(name = "AdjacencyMatrixModel")]
    model <D, E> WalkableGraph<adjacency_matrix<D, E>> {
        type cursor = row_cursor;
        fun vertex_limit(adjacency_matrix<D, E> g) -> int@ { return g.order; }
        fun first_out_edge(int v, adjacency_matrix<D, E> g) -> row_cursor@ {
            return first_edge(v, false, g);
        }
        fun edge_at(row_cursor at, adjacency_matrix<D, E> g) -> edge@ {
            return cell_at(at, g).first;
        }
        fun next_edge(row_cursor at, adjacency_matrix<D, E> g) -> row_cursor@ {
            return edge_after(at, g);
        }
    };

    model <D, E> BackWalkableGraph<adjacency_matrix<D, E>> {
        fun first_in_edge(int v, adjacency_matrix<D, E> g) -> row_cursor@ {
            return column_into(v, g);
        }
    };

    model <D, E> EdgeValueGraph<adjacency_matrix<D, E>> {
        type edge_value = E;
        fun value_at(edge e, adjacency_matrix<D, E> g) -> E { return g[e]; }
    };

    model <D, E> where { DefaultConstructible<E> } EdgeMutableGraph<adjacency_matrix<D, E>> { };
}
