//! One small concept from which a graph gets all the others.
//!
//! The claims here have one reason: an iterator holds only a cursor and a pointer to its graph, and
//! only asks the model of `WalkableGraph`. So it is lawful whatever that answers, while the graph
//! lives, and the model needs no vouching.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;

    /// An edge of a walkable graph. Edges are equal if their indices are, whichever end they are
    /// seen from.
    #[derive(Clone, Copy, Debug, Default)]
    #[g(name = "Edge")]
    struct edge { int source; int target; int index; };

    #[g(safe)]
    fun operator==(edge a, edge b) -> bool@ { return a.index == b.index; }
    #[g(safe)]
    fun operator!=(edge a, edge b) -> bool@ { return a.index != b.index; }

    model Regular<edge> { };
    model DefaultConstructible<edge> { };
    model EqualityComparable<edge> { };

    /// A graph with numbered vertices, whose edges a cursor steps through.
    concept WalkableGraph<G> {
        type cursor;
        cursor();
        cursor(cursor);
        fun operator=(cursor!, cursor) -> cursor!;
        /// A number above every vertex.
        fun vertex_limit(G) -> int@;
        fun has_vertex(int v, G g) -> bool@ { return 0 <= v and v < vertex_limit(g); }
        fun num_vertices(G g) -> int@ { return vertex_limit(g); }
        fun num_edges(G) -> int@;
        /// If not, an edge leaves both its ends, and a loop leaves its vertex once.
        fun is_directed(G) -> bool@ { return true; }
        fun first_out_edge(int, G) -> cursor@;
        fun is_at_edge(cursor, G) -> bool@;
        fun edge_at(cursor, G) -> edge@;
        fun next_edge(cursor, G) -> cursor@;
        /// The hints of `SearchableGraph`.
        fun prefetch_edges(int, G) { }
        fun prefetch_values(int, G) { }
        /// Whether `first_backward_edge` works, which lets some searches pass over most edges.
        #[g(own)]
        fun can_walk_backward(G g) -> bool@ { return not is_directed(g); }
        /// Starts a walk that has, for each edge into `v`, one with the same ends in either order.
        #[g(own)]
        fun first_backward_edge(int v, G g) -> cursor@ { return first_out_edge(v, g); }
    };

    /// A walkable graph whose cursor also steps through the edges into a vertex.
    concept BackWalkableGraph<G> {
        refines WalkableGraph<G>;
        fun first_in_edge(int, G) -> cursor@;
    };

    /// The vertices of a walkable graph.
    struct vertex_walk<G> { const G* graph; int vertex; int limit; };

    /// The edges out of a vertex, or into it. The end has no graph.
    struct edge_walk<G, Cursor> { const G* graph; Cursor at; };

    /// The targets of the edges out of a vertex.
    struct neighbor_walk<G, Cursor> { edge_walk<G, Cursor> edges; };

    /// All edges, by their sources.
    struct graph_walk<G, Cursor> { vertex_walk<G> sources; edge_walk<G, Cursor> edges; };

    private:

    type cursor_of<G> where { WalkableGraph<G> } = WalkableGraph<G>.cursor;
    type edge_iter<G> where { WalkableGraph<G> } = edge_walk<G, cursor_of<G>>;
    type neighbor_iter<G> where { WalkableGraph<G> } = neighbor_walk<G, cursor_of<G>>;
    type graph_iter<G> where { WalkableGraph<G> } = graph_walk<G, cursor_of<G>>;
    type edge_range<G> where { WalkableGraph<G> } = pair<edge_iter<G>, edge_iter<G>>;

    /// Out of line, because LLVM vectorizes this loop, and every step would pay for setting it up.
    #[cold]
    #[inline(never)]
    fun end_of_gap<G> where { WalkableGraph<G> } (int@ v, int@ limit, G g) -> int@ {
        while (v < limit and not has_vertex(v, g)) ++v;
        return v;
    }

    fun skip_gaps<G> where { WalkableGraph<G> } (vertex_walk<G>! i) {
        if (i.vertex < i.limit and not has_vertex(i.vertex, *i.graph))
            i.vertex = end_of_gap(i.vertex, i.limit, *i.graph);
    }

    fun has_ended<G> where { WalkableGraph<G> } (edge_iter<G> i) -> bool@ {
        return i.graph == null or not is_at_edge(i.at, *i.graph);
    }

    fun edges_from<G> where { WalkableGraph<G> } (cursor_of<G>@ first, G g) -> edge_range<G>@ {
        return make_pair(@edge_iter<G>{graph = &g, at = move(first)}, @edge_iter<G>());
    }

    public:

    #[g(safe)]
    fun operator==<G>(vertex_walk<G> i, vertex_walk<G> j) -> bool@ { return i.vertex == j.vertex; }
    #[unsafe(lawful)]
    #[g(safe)]
    fun operator!=<G>(vertex_walk<G> i, vertex_walk<G> j) -> bool@ { return i.vertex != j.vertex; }
    #[unsafe(lawful)]
    #[g(safe)]
    fun operator*<G>(vertex_walk<G> i) -> int@ { return i.vertex; }

    #[unsafe(lawful)]
    fun operator++<G> where { WalkableGraph<G> } (vertex_walk<G>! i) -> vertex_walk<G>! {
        ++i.vertex;
        skip_gaps(i);
        return i;
    }

    #[unsafe(lawful)]
    model <G> where { WalkableGraph<G> } MultiPassIterator<vertex_walk<G>> {
        type value = int;
        type difference = ptrdiff_t;
    };

    #[unsafe(lawful)]
    fun operator*<G> where { WalkableGraph<G> } (edge_iter<G> i) -> edge@ {
        return edge_at(i.at, *i.graph);
    }

    fun operator==<G> where { WalkableGraph<G> } (edge_iter<G> i, edge_iter<G> j) -> bool@ {
        if (has_ended(j)) return has_ended(i);
        return not has_ended(i) and *i == *j;
    }

    #[unsafe(lawful)]
    fun operator!=<G> where { WalkableGraph<G> } (edge_iter<G> i, edge_iter<G> j) -> bool@ {
        return not (i == j);
    }

    #[unsafe(lawful)]
    fun operator++<G> where { WalkableGraph<G> } (edge_iter<G>! i) -> edge_iter<G>! {
        i.at = next_edge(i.at, *i.graph);
        return i;
    }

    #[unsafe(lawful)]
    model <G> where { WalkableGraph<G> } MultiPassIterator<edge_iter<G>> {
        type value = edge;
        type difference = ptrdiff_t;
    };

    #[unsafe(lawful)]
    fun operator*<G> where { WalkableGraph<G> } (neighbor_iter<G> i) -> int@ {
        return (*i.edges).target;
    }

    fun operator==<G> where { WalkableGraph<G> }
    (neighbor_iter<G> i, neighbor_iter<G> j) -> bool@ { return i.edges == j.edges; }

    #[unsafe(lawful)]
    fun operator!=<G> where { WalkableGraph<G> }
    (neighbor_iter<G> i, neighbor_iter<G> j) -> bool@ { return i.edges != j.edges; }

    #[unsafe(lawful)]
    fun operator++<G> where { WalkableGraph<G> } (neighbor_iter<G>! i) -> neighbor_iter<G>! {
        ++i.edges;
        return i;
    }

    #[unsafe(lawful)]
    model <G> where { WalkableGraph<G> } MultiPassIterator<neighbor_iter<G>> {
        type value = int;
        type difference = ptrdiff_t;
    };

    /// Where the edge starts.
    #[g(safe)]
    fun source<G> where { WalkableGraph<G> } (edge e, G) -> int@ { return e.source; }

    /// Where the edge ends.
    #[g(safe)]
    fun target<G> where { WalkableGraph<G> } (edge e, G) -> int@ { return e.target; }

    /// The vertices, in increasing order.
    #[unsafe(trusted, view)]
    fun vertices<G> where { WalkableGraph<G> } (G g) -> pair<vertex_walk<G>, vertex_walk<G>>@ {
        let limit = vertex_limit(g);
        let first = @vertex_walk<G>{graph = &g, limit = limit};
        skip_gaps(first);
        return make_pair(first, @vertex_walk<G>{graph = &g, vertex = limit, limit = limit});
    }

    /// The edges that leave `v`.
    #[unsafe(trusted, view)]
    fun out_edges<G> where { WalkableGraph<G> } (int v, G g) -> edge_range<G>@ {
        return edges_from(first_out_edge(v, g), g);
    }

    /// The edges that enter `v`.
    #[unsafe(trusted, view)]
    fun in_edges<G> where { BackWalkableGraph<G> } (int v, G g) -> edge_range<G>@ {
        return edges_from(first_in_edge(v, g), g);
    }

    /// The targets of the edges that leave `v`.
    #[unsafe(trusted, view)]
    fun adjacent_vertices<G> where { WalkableGraph<G> } (int v, G g)
    -> pair<neighbor_iter<G>, neighbor_iter<G>>@ {
        return make_pair(@neighbor_iter<G>{edges = out_edges(v, g).first}, @neighbor_iter<G>());
    }

    private:

    fun count_edges<G> where { WalkableGraph<G> } (cursor_of<G>@ at, G g) -> int@ {
        let count = 0;
        for (; is_at_edge(at, g); at = next_edge(at, g)) ++count;
        return count;
    }

    /// Steps on to an edge that counts. An undirected one does from its lesser end.
    fun settle<G> where { WalkableGraph<G> } (graph_iter<G>! i) {
        let& g = *i.sources.graph;
        while (true) {
            for (; not has_ended(i.edges); ++i.edges)
                if (is_directed(g) or (*i.edges).source <= (*i.edges).target) return;
            if (i.sources.vertex >= i.sources.limit) return;
            i.edges = out_edges(*i.sources, g).first;
            ++i.sources;
        }
    }

    public:

    /// The number of edges that leave `v`, in time linear in it.
    #[g(safe)]
    fun out_degree<G> where { WalkableGraph<G> } (int v, G g) -> int@ {
        return count_edges(first_out_edge(v, g), g);
    }

    /// The number of edges that enter `v`, in time linear in it.
    #[g(safe)]
    fun in_degree<G> where { BackWalkableGraph<G> } (int v, G g) -> int@ {
        return count_edges(first_in_edge(v, g), g);
    }

    /// The first edge from `u` to `v`, and whether there is one. Linear in the degree of `u`.
    #[g(safe)]
    fun edge<G> where { WalkableGraph<G> } (int u, int v, G g) -> pair<edge, bool>@ {
        for (let at = first_out_edge(u, g); is_at_edge(at, g); at = next_edge(at, g))
            if (edge_at(at, g).target == v) return make_pair(edge_at(at, g), true);
        return make_pair(@edge(), false);
    }

    #[unsafe(lawful)]
    fun operator*<G> where { WalkableGraph<G> } (graph_iter<G> i) -> edge@ { return *i.edges; }

    fun operator==<G> where { WalkableGraph<G> } (graph_iter<G> i, graph_iter<G> j) -> bool@ {
        return i.edges == j.edges;
    }

    #[unsafe(lawful)]
    fun operator!=<G> where { WalkableGraph<G> } (graph_iter<G> i, graph_iter<G> j) -> bool@ {
        return i.edges != j.edges;
    }

    #[unsafe(lawful)]
    fun operator++<G> where { WalkableGraph<G> } (graph_iter<G>! i) -> graph_iter<G>! {
        ++i.edges;
        settle(i);
        return i;
    }

    #[unsafe(lawful)]
    model <G> where { WalkableGraph<G> } MultiPassIterator<graph_iter<G>> {
        type value = edge;
        type difference = ptrdiff_t;
    };

    /// All edges, in the order of their sources. An undirected edge is seen from its lesser end.
    #[unsafe(trusted, view)]
    fun edges<G> where { WalkableGraph<G> } (G g) -> pair<graph_iter<G>, graph_iter<G>>@ {
        let first = @graph_iter<G>{sources = vertices(g).first};
        settle(first);
        return make_pair(first, @graph_iter<G>());
    }

    /// A copy of `vertices(g)`, which safe code can loop over.
    #[g(safe)]
    fun vertex_vector<G> where { WalkableGraph<G> } (G g) -> vector<int>@ {
        let all = @vector<int>();
        for (let v : vertices(g)) push_back(v, all);
        return all;
    }

    /// A copy of `edges(g)`, which safe code can loop over.
    #[g(safe)]
    fun edge_vector<G> where { WalkableGraph<G> } (G g) -> vector<edge>@ {
        let all = @vector<edge>();
        for (let e : edges(g)) push_back(e, all);
        return all;
    }

    #[unsafe(lawful)]
    model <G> where { WalkableGraph<G> } Graph<G> {
        type vertex_descriptor = int;
        type edge_descriptor = edge;
    };

    #[unsafe(lawful)]
    model <G> where { WalkableGraph<G> } IncidenceGraph<G> {
        type out_edge_iterator = edge_iter<G>;
    };

    #[unsafe(lawful)]
    #[g(name = "TwoWay")]
    model <G> where { BackWalkableGraph<G> } BidirectionalGraph<G> {
        type in_edge_iterator = edge_iter<G>;
    };

    #[unsafe(lawful)]
    model <G> where { WalkableGraph<G> } AdjacencyGraph<G> {
        type adjacency_iterator = neighbor_iter<G>;
    };

    #[unsafe(lawful)]
    #[g(name = "VertexListed")]
    model <G> where { WalkableGraph<G> } VertexListGraph<G> {
        type vertex_iterator = vertex_walk<G>;
    };

    #[unsafe(lawful)]
    #[g(name = "Listed")]
    model <G> where { WalkableGraph<G> } EdgeListGraph<G> { type edge_iterator = graph_iter<G>; };

    #[unsafe(lawful)]
    model <G> where { WalkableGraph<G> } SearchableGraph<G> {
        type bookmark = cursor_of<G>;
        fun put_aside(edge_range<G> rest, G) -> bookmark@ { return rest.first.at; }
        fun resume(bookmark at, G g) -> edge_range<G>@ { return edges_from(at, g); }
    };

    #[unsafe(lawful)]
    #[g(name = "Numbered")]
    model <G> where { WalkableGraph<G> } NumberedGraph<G> {
        fun backward_edge_count(G g) -> int@ { return can_walk_backward(g) ? num_edges(g) : 0; }
        fun backward_edges(int v, G g) -> edge_range<G>@ {
            return edges_from(first_backward_edge(v, g), g);
        }
    };

    #[unsafe(lawful)]
    model <G> where { BackWalkableGraph<G> } NumberedGraph<G> {
        fun backward_edge_count(G g) -> int@ { return num_edges(g); }
        fun backward_edges(int v, G g) -> edge_range<G>@ { return in_edges(v, g); }
    };
}
