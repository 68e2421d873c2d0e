//! `filtered_graph`: a view of some of a graph's vertices and edges.
//!
//! The claims here rest on two things: the view holds a loan on its base, and its iterators step
//! only within a range of the base, whatever the predicates answer.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::edge_values;

    /// A view with the descriptors of its base, which it borrows. An edge shows if it and both its
    /// ends are kept.
    // Invariant: `base` is on loan to it.
    #[unsafe(trusted)]
    #[g(borrows)]
    class filtered_graph<G> where { Graph<G> } {
        #[g(requires = "`base` outlives it, and does not change")]
        filtered_graph(const G* base, fun(edge_of<G>, G) -> bool@ keeps_edge,
                       fun(vertex_of<G>, G) -> bool@ keeps_vertex)
        : base(base), keeps_edge(keeps_edge), keeps_vertex(keeps_vertex) { }
        filtered_graph(filtered_graph<G> other)
        : base(other.base), keeps_edge(other.keeps_edge), keeps_vertex(other.keeps_vertex) { }
        const G* base;
        fun(edge_of<G>, G) -> bool@ keeps_edge;
        fun(vertex_of<G>, G) -> bool@ keeps_vertex;
    };

    #[g(safe)]
    fun operator=<G> where { Graph<G> }
    (filtered_graph<G>! target, filtered_graph<G>@ source) -> filtered_graph<G>! {
        memory.replace(target, move(source));
        return target;
    }

    /// The view of `g`, in constant time. The predicates get `g` as an argument, because to capture
    /// it would copy it.
    #[unsafe(trusted)]
    fun make_filtered_graph<G> where { Graph<G> }
    (G g, fun(edge_of<G>, G) -> bool@ keeps_edge, fun(vertex_of<G>, G) -> bool@ keeps_vertex)
    -> filtered_graph<G>@ {
        return @filtered_graph<G>(&g, keeps_edge, keeps_vertex);
    }

    /// The same, with all vertices.
    #[g(safe)]
    fun make_filtered_graph<G> where { Graph<G> }
    (G g, fun(edge_of<G>, G) -> bool@ keeps_edge) -> filtered_graph<G>@ {
        return make_filtered_graph(g, keeps_edge, fun(vertex_of<G>, G): true);
    }

    /// The elements of a range of the base that a view shows.
    struct sieve_iterator<Iter, View, T> {
        Iter at;
        Iter last;
        const View* view;
        fun(T, View) -> bool@ shows;
    };

    private:

    type sieve<Iter, G> where { MultiPassIterator<Iter>, Graph<G> } =
        sieve_iterator<Iter, filtered_graph<G>, InputIterator<Iter>.value>;
    type sieved<Iter, G> where { MultiPassIterator<Iter>, Graph<G> } =
        pair<sieve<Iter, G>, sieve<Iter, G>>;

    fun skip_hidden<Iter, View> where { MultiPassIterator<Iter> }
    (sieve_iterator<Iter, View, InputIterator<Iter>.value>! i) {
        while (i.at != i.last and not i.shows(*i.at, *i.view)) ++i.at;
    }

    fun sift<Iter, G> where { MultiPassIterator<Iter>, Graph<G> }
    (pair<Iter, Iter> range, filtered_graph<G> g,
     fun(InputIterator<Iter>.value, filtered_graph<G>) -> bool@ shows) -> sieved<Iter, G>@ {
        let first = @sieve<Iter, G>{
            at = range.first,
            last = range.second,
            view = &g,
            shows = shows
        };
        skip_hidden(first);
        return make_pair(first, @sieve<Iter, G>{at = range.second});
    }

    fun shows_vertex<G> where { Graph<G> } (vertex_of<G> v, filtered_graph<G> g) -> bool@ {
        return g.keeps_vertex(v, *g.base);
    }

    fun shows_edge<G> where { Graph<G> } (edge_of<G> e, filtered_graph<G> g) -> bool@ {
        return g.keeps_edge(e, *g.base)
            and shows_vertex(source(e, *g.base), g) and shows_vertex(target(e, *g.base), g);
    }

    fun length_of<Iter> where { MultiPassIterator<Iter> } (pair<Iter, Iter> range) -> int@ {
        return @int(@ptrdiff_t(distance(range.first, range.second)));
    }

    public:

    #[g(safe)]
    fun operator==<Iter, View, T> where { MultiPassIterator<Iter> }
    (sieve_iterator<Iter, View, T> i, sieve_iterator<Iter, View, T> j) -> bool@ {
        return i.at == j.at;
    }

    #[unsafe(lawful)]
    #[g(safe)]
    fun operator!=<Iter, View, T> where { MultiPassIterator<Iter> }
    (sieve_iterator<Iter, View, T> i, sieve_iterator<Iter, View, T> j) -> bool@ {
        return i.at != j.at;
    }

    #[unsafe(lawful)]
    #[g(safe)]
    fun operator*<Iter, View> where { MultiPassIterator<Iter> }
    (sieve_iterator<Iter, View, InputIterator<Iter>.value> i) -> InputIterator<Iter>.value@ {
        return *i.at;
    }

    #[unsafe(lawful)]
    fun operator++<Iter, View> where { MultiPassIterator<Iter> }
    (sieve_iterator<Iter, View, InputIterator<Iter>.value>! i)
    -> sieve_iterator<Iter, View, InputIterator<Iter>.value>! {
        ++i.at;
        skip_hidden(i);
        return i;
    }

    #[unsafe(lawful)]
    model <Iter, View> where { MultiPassIterator<Iter> }
    MultiPassIterator<sieve_iterator<Iter, View, InputIterator<Iter>.value>> {
        type value = InputIterator<Iter>.value;
        type difference = ptrdiff_t;
    };

    /// As in the base.
    #[unsafe(trusted)]
    fun source<G> where { Graph<G> } (edge_of<G> e, filtered_graph<G> g) -> vertex_of<G>@ {
        return source(e, *g.base);
    }

    /// As in the base.
    #[unsafe(trusted)]
    fun target<G> where { Graph<G> } (edge_of<G> e, filtered_graph<G> g) -> vertex_of<G>@ {
        return target(e, *g.base);
    }

    /// The edges that leave `v` and show.
    #[unsafe(trusted, view)]
    fun out_edges<G> where { IncidenceGraph<G> } (vertex_of<G> v, filtered_graph<G> g)
    -> sieved<IncidenceGraph<G>.out_edge_iterator, G>@ {
        return sift(out_edges(v, *g.base), g, shows_edge<|G|>);
    }

    /// The edges that enter `v` and show.
    #[unsafe(trusted, view)]
    fun in_edges<G> where { BidirectionalGraph<G> } (vertex_of<G> v, filtered_graph<G> g)
    -> sieved<BidirectionalGraph<G>.in_edge_iterator, G>@ {
        return sift(in_edges(v, *g.base), g, shows_edge<|G|>);
    }

    /// The vertices that show.
    #[unsafe(trusted, view)]
    fun vertices<G> where { VertexListGraph<G> }
    (filtered_graph<G> g) -> sieved<VertexListGraph<G>.vertex_iterator, G>@ {
        return sift(vertices(*g.base), g, shows_vertex<|G|>);
    }

    /// The edges that show.
    #[unsafe(trusted, view)]
    fun edges<G> where { EdgeListGraph<G> }
    (filtered_graph<G> g) -> sieved<EdgeListGraph<G>.edge_iterator, G>@ {
        return sift(edges(*g.base), g, shows_edge<|G|>);
    }

    /// Counts the edges that show.
    #[unsafe(trusted)]
    fun out_degree<G> where { IncidenceGraph<G> } (vertex_of<G> v, filtered_graph<G> g) -> int@ {
        return length_of(out_edges(v, g));
    }

    /// Counts the edges that show.
    #[unsafe(trusted)]
    fun in_degree<G> where { BidirectionalGraph<G> } (vertex_of<G> v, filtered_graph<G> g) -> int@ {
        return length_of(in_edges(v, g));
    }

    /// Counts the vertices that show, unlike Boost's.
    #[unsafe(trusted)]
    fun num_vertices<G> where { VertexListGraph<G> } (filtered_graph<G> g) -> int@ {
        return length_of(vertices(g));
    }

    /// Counts the edges that show, unlike Boost's.
    #[unsafe(trusted)]
    fun num_edges<G> where { EdgeListGraph<G> } (filtered_graph<G> g) -> int@ {
        return length_of(edges(g));
    }

    #[unsafe(lawful)]
    model <G> where { Graph<G> } Graph<filtered_graph<G>> {
        type vertex_descriptor = vertex_of<G>;
        type edge_descriptor = edge_of<G>;
    };

    #[unsafe(lawful)]
    model <G> where { IncidenceGraph<G> } IncidenceGraph<filtered_graph<G>> {
        type out_edge_iterator = sieve<IncidenceGraph<G>.out_edge_iterator, G>;
    };

    #[unsafe(lawful)]
    model <G> where { BidirectionalGraph<G> } BidirectionalGraph<filtered_graph<G>> {
        type in_edge_iterator = sieve<BidirectionalGraph<G>.in_edge_iterator, G>;
    };

    #[unsafe(lawful)]
    model <G> where { VertexListGraph<G> } VertexListGraph<filtered_graph<G>> {
        type vertex_iterator = sieve<VertexListGraph<G>.vertex_iterator, G>;
    };

    #[unsafe(lawful)]
    model <G> where { EdgeListGraph<G> } EdgeListGraph<filtered_graph<G>> {
        type edge_iterator = sieve<EdgeListGraph<G>.edge_iterator, G>;
        #[unsafe(trusted)]
        fun is_directed(filtered_graph<G> g) -> bool@ { return is_directed(*g.base); }
    };

    model <G> where { EdgeValueGraph<G> } EdgeValueGraph<filtered_graph<G>> {
        type edge_value = EdgeValueGraph<G>.edge_value;
        #[unsafe(trusted)]
        fun value_at(edge_of<G> e, filtered_graph<G> g) -> edge_value {
            return value_at(e, *g.base);
        }
    };
}
