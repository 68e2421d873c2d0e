//! `reverse_graph`: a view of a graph with every edge turned round.
//!
//! Each claim here has one reason: the view holds a loan on its base, and the function only passes
//! on what the base gives.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::edge_values;

    /// A view with the descriptors of its base, which it borrows.
    // Invariant: `base` is on loan to it.
    #[unsafe(trusted)]
    #[g(borrows)]
    class reverse_graph<G> {
        #[g(requires = "`base` outlives it, and does not change")]
        reverse_graph(const G* base) : base(base) { }
        reverse_graph(reverse_graph<G> other) : base(other.base) { }
        const G* base;
    };

    fun operator=<G>(reverse_graph<G>! target, reverse_graph<G>@ source) -> reverse_graph<G>! {
        memory.replace(target, move(source));
        return target;
    }

    /// The view of `g`, in constant time.
    #[unsafe(trusted)]
    fun make_reverse_graph<G> where { BidirectionalGraph<G> } (G g) -> reverse_graph<G>@ {
        return @reverse_graph<G>(&g);
    }

    /// The edge's target in the base.
    #[unsafe(trusted)]
    fun source<G> where { Graph<G> } (edge_of<G> e, reverse_graph<G> g) -> vertex_of<G>@ {
        return target(e, *g.base);
    }

    /// The edge's source in the base.
    #[unsafe(trusted)]
    fun target<G> where { Graph<G> } (edge_of<G> e, reverse_graph<G> g) -> vertex_of<G>@ {
        return source(e, *g.base);
    }

    /// The edges that enter `v` in the base.
    #[unsafe(trusted, view)]
    fun out_edges<G> where { BidirectionalGraph<G> } (vertex_of<G> v, reverse_graph<G> g)
    -> pair<BidirectionalGraph<G>.in_edge_iterator, BidirectionalGraph<G>.in_edge_iterator>@ {
        return in_edges(v, *g.base);
    }

    /// The edges that leave `v` in the base.
    #[unsafe(trusted, view)]
    fun in_edges<G> where { IncidenceGraph<G> } (vertex_of<G> v, reverse_graph<G> g)
    -> pair<IncidenceGraph<G>.out_edge_iterator, IncidenceGraph<G>.out_edge_iterator>@ {
        return out_edges(v, *g.base);
    }

    /// Its in-degree in the base.
    #[unsafe(trusted)]
    fun out_degree<G> where { BidirectionalGraph<G> } (vertex_of<G> v, reverse_graph<G> g) -> int@ {
        return in_degree(v, *g.base);
    }

    /// Its out-degree in the base.
    #[unsafe(trusted)]
    fun in_degree<G> where { IncidenceGraph<G> } (vertex_of<G> v, reverse_graph<G> g) -> int@ {
        return out_degree(v, *g.base);
    }

    /// Those of the base.
    #[unsafe(trusted, view)]
    fun vertices<G> where { VertexListGraph<G> } (reverse_graph<G> g)
    -> pair<VertexListGraph<G>.vertex_iterator, VertexListGraph<G>.vertex_iterator>@ {
        return vertices(*g.base);
    }

    /// That of the base.
    #[unsafe(trusted)]
    fun num_vertices<G> where { VertexListGraph<G> } (reverse_graph<G> g) -> int@ {
        return num_vertices(*g.base);
    }

    /// Those of the base.
    #[unsafe(trusted, view)]
    fun edges<G> where { EdgeListGraph<G> } (reverse_graph<G> g)
    -> pair<EdgeListGraph<G>.edge_iterator, EdgeListGraph<G>.edge_iterator>@ {
        return edges(*g.base);
    }

    /// That of the base.
    #[unsafe(trusted)]
    fun num_edges<G> where { EdgeListGraph<G> } (reverse_graph<G> g) -> int@ {
        return num_edges(*g.base);
    }

    #[unsafe(lawful)]
    model <G> where { Graph<G> } Graph<reverse_graph<G>> {
        type vertex_descriptor = vertex_of<G>;
        type edge_descriptor = edge_of<G>;
    };

    #[unsafe(lawful)]
    model <G> where { BidirectionalGraph<G> } BidirectionalGraph<reverse_graph<G>> {
        type out_edge_iterator = BidirectionalGraph<G>.in_edge_iterator;
        type in_edge_iterator = IncidenceGraph<G>.out_edge_iterator;
    };

    #[unsafe(lawful)]
    model <G> where { VertexListGraph<G> } VertexListGraph<reverse_graph<G>> {
        type vertex_iterator = VertexListGraph<G>.vertex_iterator;
    };

    #[unsafe(lawful)]
    model <G> where { EdgeListGraph<G> } EdgeListGraph<reverse_graph<G>> {
        type edge_iterator = EdgeListGraph<G>.edge_iterator;
        #[unsafe(trusted)]
        fun is_directed(reverse_graph<G> g) -> bool@ { return is_directed(*g.base); }
    };

    model <G> where { EdgeValueGraph<G> } EdgeValueGraph<reverse_graph<G>> {
        type edge_value = EdgeValueGraph<G>.edge_value;
        #[unsafe(trusted)]
        fun value_at(edge_of<G> e, reverse_graph<G> g) -> edge_value {
            return value_at(e, *g.base);
        }
    };
}
