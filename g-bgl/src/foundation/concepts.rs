//! The graph concepts.
//!
//! Those that give iterators are `lawful`, with one law that memory safety rests on: whatever the
//! arguments, an operation panics or returns, and a range that it gives is valid until the graph
//! changes. Nothing else is taken on trust. The `lawful` and `view` claims here state that law, or
//! pass it on from one model to another.
//!
//! A function of this crate that is trusted *for sound models* has a body that the checker accepts.
//! The claim changes only what it asks of its caller: that each model is sound, and not that each
//! part which it uses is callable. By that law the one implies the other, which the checker does
//! not know. It lets in a lawful graph that follows pointers, and a model whose type Rust has hidden.

g_lang::g! {
    #![g(export, safe)]
    pub use g_stl::iterator_functions;
    pub use g_stl::utility;

    /// An input iterator whose range can be read many times. Unlike a forward iterator, it may give
    /// values.
    #[unsafe(lawful)]
    concept MultiPassIterator<Iter> {
        refines DefaultConstructible<Iter>;
        refines InputIterator<Iter>;
    };

    #[unsafe(lawful)]
    model <Iter> where { ForwardIterator<Iter> } MultiPassIterator<Iter> { };

    /// With `end`, lets `for (let e : out_edges(v, g))` walk a pair of iterators.
    #[unsafe(view)]
    fun begin<Iter> where { MultiPassIterator<Iter> } (pair<Iter, Iter> range) -> Iter@ {
        return range.first;
    }

    /// The second of a pair of iterators.
    #[unsafe(view)]
    fun end<Iter> where { MultiPassIterator<Iter> } (pair<Iter, Iter> range) -> Iter@ {
        return range.second;
    }

    /// Descriptors are small values that name a graph's vertices and edges.
    concept Graph<G> {
        type vertex_descriptor;
        require DefaultConstructible<vertex_descriptor>;
        require Regular<vertex_descriptor>;
        require EqualityComparable<vertex_descriptor>;
        type edge_descriptor;
        require DefaultConstructible<edge_descriptor>;
        require Regular<edge_descriptor>;
        require EqualityComparable<edge_descriptor>;
        fun source(edge_descriptor, G) -> vertex_descriptor@;
        fun target(edge_descriptor, G) -> vertex_descriptor@;
    };

    /// Short for `Graph<G>.vertex_descriptor`.
    type vertex_of<G> where { Graph<G> } = Graph<G>.vertex_descriptor;
    /// Short for `Graph<G>.edge_descriptor`.
    type edge_of<G> where { Graph<G> } = Graph<G>.edge_descriptor;

    /// The `source` of each of `out_edges(v, g)` is `v`. An undirected edge leaves both its ends.
    #[unsafe(lawful)]
    concept IncidenceGraph<G> {
        refines Graph<G>;
        type out_edge_iterator;
        require MultiPassIterator<out_edge_iterator>;
        edge_descriptor == InputIterator<out_edge_iterator>.value;
        #[unsafe(view)]
        fun out_edges(vertex_descriptor, G) -> pair<out_edge_iterator, out_edge_iterator>@;
        fun out_degree(vertex_descriptor, G) -> int@;
    };

    /// Lets the graph refuse a vertex that it does not have, before a map that cannot check is
    /// indexed by it.
    #[doc(hidden)]
    fun check_start<G> where { IncidenceGraph<G> } (vertex_of<G> start, G g) {
        out_edges(start, g);
    }

    /// The `target` of each of `in_edges(v, g)` is `v`.
    #[unsafe(lawful)]
    concept BidirectionalGraph<G> {
        refines IncidenceGraph<G>;
        type in_edge_iterator;
        require MultiPassIterator<in_edge_iterator>;
        edge_descriptor == InputIterator<in_edge_iterator>.value;
        #[unsafe(view)]
        fun in_edges(vertex_descriptor, G) -> pair<in_edge_iterator, in_edge_iterator>@;
        fun in_degree(vertex_descriptor, G) -> int@;
    };

    /// `adjacent_vertices(v, g)` has the target of each edge that leaves `v`.
    #[unsafe(lawful)]
    concept AdjacencyGraph<G> {
        refines Graph<G>;
        type adjacency_iterator;
        require MultiPassIterator<adjacency_iterator>;
        vertex_descriptor == InputIterator<adjacency_iterator>.value;
        #[unsafe(view)]
        fun adjacent_vertices(vertex_descriptor, G)
        -> pair<adjacency_iterator, adjacency_iterator>@;
    };

    /// `vertices(g)` has each vertex once.
    #[unsafe(lawful)]
    concept VertexListGraph<G> {
        refines Graph<G>;
        type vertex_iterator;
        require MultiPassIterator<vertex_iterator>;
        vertex_descriptor == InputIterator<vertex_iterator>.value;
        #[unsafe(view)]
        fun vertices(G) -> pair<vertex_iterator, vertex_iterator>@;
        fun num_vertices(G) -> int@;
    };

    /// `edges(g)` has each edge once, an undirected one too.
    #[unsafe(lawful)]
    concept EdgeListGraph<G> {
        refines Graph<G>;
        type edge_iterator;
        require MultiPassIterator<edge_iterator>;
        edge_descriptor == InputIterator<edge_iterator>.value;
        #[unsafe(view)]
        fun edges(G) -> pair<edge_iterator, edge_iterator>@;
        fun num_edges(G) -> int@;
        fun is_directed(G) -> bool@ { return true; }
    };

    /// A graph whose edges can be added and removed. A removal may change the descriptors of other
    /// edges.
    concept EdgeMutableGraph<G> {
        refines Graph<G>;
        /// The edge, and whether it is new: a graph may refuse parallel edges.
        fun add_edge(vertex_descriptor, vertex_descriptor, G!) -> pair<edge_descriptor, bool>@;
        fun remove_edge(edge_descriptor, G!);
        /// Removes every edge from the first vertex to the second.
        fun remove_edge(vertex_descriptor, vertex_descriptor, G!);
        /// Removes every edge to or from the vertex.
        fun clear_vertex(vertex_descriptor, G!);
    };

    /// A graph whose vertices can be added and removed too. A removal may change any descriptor.
    concept MutableGraph<G> {
        refines EdgeMutableGraph<G>;
        fun add_vertex(G!) -> vertex_descriptor@;
        fun remove_vertex(vertex_descriptor, G!);
    };

    /// What lets a search go faster: a range of out-edges that can be put aside in little room, and
    /// hints that bring edges into the cache. Every incidence graph is one, without the gain.
    #[unsafe(lawful)]
    concept SearchableGraph<G> {
        refines IncidenceGraph<G>;
        type bookmark;
        fun put_aside(pair<out_edge_iterator, out_edge_iterator>, G) -> bookmark@;
        /// The range that was put aside.
        fun resume(bookmark, G) -> pair<out_edge_iterator, out_edge_iterator>@;
        /// The out-edges of the vertex will probably be read soon.
        fun prefetch_edges(vertex_descriptor, G) { }
        /// So will their values.
        fun prefetch_values(vertex_descriptor, G) { }
    };

    #[unsafe(lawful)]
    model <G> where { IncidenceGraph<G> } SearchableGraph<G> {
        type iterator = IncidenceGraph<G>.out_edge_iterator;
        type bookmark = pair<iterator, iterator>;
        fun put_aside(bookmark rest, G) -> bookmark@ { return rest; }
        fun resume(bookmark rest, G) -> bookmark@ { return rest; }
    };

    /// A graph whose vertices are small numbers, so that an algorithm can keep its own maps in
    /// vectors. This is what the short forms ask for. The numbers start from 0, and may have gaps.
    #[unsafe(lawful)]
    concept NumberedGraph<G> {
        refines SearchableGraph<G>;
        refines VertexListGraph<G>;
        vertex_descriptor == int;
        /// A number above every vertex.
        fun vertex_limit(G g) -> int@;
        fun has_vertex(int v, G g) -> bool@;
        /// False promises that every edge leaves both its ends.
        fun is_directed(G) -> bool@ { return true; }
        /// The number of edges if `backward_edges` works, and otherwise 0.
        #[g(own)]
        fun backward_edge_count(G) -> int@ { return 0; }
        /// For each edge into `v`, one with the same ends, in either order.
        #[g(own)]
        #[unsafe(view)]
        fun backward_edges(int v, G g) -> pair<out_edge_iterator, out_edge_iterator>@ {
            return out_edges(v, g);
        }
    };

    /// The end of the edge that is not `v`, or `v` for a loop.
    #[doc(hidden)]
    fun other_end<G> where { NumberedGraph<G> } (edge_of<G> e, int v, G g) -> int@ {
        return source(e, g) ^ target(e, g) ^ v;
    }

    /// Any graph of `int`s is numbered, at the price of a pass over its vertices.
    #[unsafe(trusted)] // It only loops over `vertices(g)`, and has the ranges of its models.
    model <G> where { IncidenceGraph<G>, VertexListGraph<G>, Graph<G>.vertex_descriptor == int }
    NumberedGraph<G> {
        fun vertex_limit(G g) -> int@ {
            let last = -1;
            for (let v : vertices(g)) if (v > last) last = v;
            return last + 1;
        }
        fun has_vertex(int wanted, G g) -> bool@ {
            for (let v : vertices(g)) if (v == wanted) return true;
            return false;
        }
    };
}
