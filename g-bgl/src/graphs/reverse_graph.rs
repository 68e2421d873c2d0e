//! `reverse_graph`: a view of a graph with every edge turned round.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::edge_values;

    /// A view with the descriptors of its base, which must outlive it.
    struct reverse_graph<G> { const G* base; };

    /// The view of `g`, in constant time.
    fun make_reverse_graph<G> where { BidirectionalGraph<G> } (G g) -> reverse_graph<G>@ {
        return @reverse_graph<G>{base = &g};
    }

    /// The edge's target in the base.
    fun source<G> where { Graph<G> } (edge_of<G> e, reverse_graph<G> g) -> vertex_of<G>@ {
        return target(e, *g.base);
    }

    /// The edge's source in the base.
    fun target<G> where { Graph<G> } (edge_of<G> e, reverse_graph<G> g) -> vertex_of<G>@ {
        return source(e, *g.base);
    }

    /// The edges that enter `v` in the base.
    fun out_edges<G> where { BidirectionalGraph<G> } (vertex_of<G> v, reverse_graph<G> g)
    -> pair<BidirectionalGraph<G>.in_edge_iterator, BidirectionalGraph<G>.in_edge_iterator>@ {
        return in_edges(v, *g.base);
    }

    /// The edges that leave `v` in the base.
    fun in_edges<G> where { IncidenceGraph<G> } (vertex_of<G> v, reverse_graph<G> g)
    -> pair<IncidenceGraph<G>.out_edge_iterator, IncidenceGraph<G>.out_edge_iterator>@ {
        return out_edges(v, *g.base);
    }

    /// Its in-degree in the base.
    fun out_degree<G> where { BidirectionalGraph<G> } (vertex_of<G> v, reverse_graph<G> g) -> int@ {
        return in_degree(v, *g.base);
    }

    /// Its out-degree in the base.
    fun in_degree<G> where { IncidenceGraph<G> } (vertex_of<G> v, reverse_graph<G> g) -> int@ {
        return out_degree(v, *g.base);
    }

    /// Those of the base.
    fun vertices<G> where { VertexListGraph<G> } (reverse_graph<G> g)
    -> pair<VertexListGraph<G>.vertex_iterator, VertexListGraph<G>.vertex_iterator>@ {
        return vertices(*g.base);
    }

    /// That of the base.
    fun num_vertices<G> where { VertexListGraph<G> } (reverse_graph<G> g) -> int@ {
        return num_vertices(*g.base);
    }

    /// Those of the base.
    fun edges<G> where { EdgeListGraph<G> } (reverse_graph<G> g)
    -> pair<EdgeListGraph<G>.edge_iterator, EdgeListGraph<G>.edge_iterator>@ {
        return edges(*g.base);
    }

    /// That of the base.
    fun num_edges<G> where { EdgeListGraph<G> } (reverse_graph<G> g) -> int@ {
        return num_edges(*g.base);
    }

    model <G> where { Graph<G> } Graph<reverse_graph<G>> {
        type vertex_descriptor = vertex_of<G>;
        type edge_descriptor = edge_of<G>;
    };

    model <G> where { BidirectionalGraph<G> } BidirectionalGraph<reverse_graph<G>> {
        type out_edge_iterator = BidirectionalGraph<G>.in_edge_iterator;
        type in_edge_iterator = IncidenceGraph<G>.out_edge_iterator;
    };

    model <G> where { VertexListGraph<G> } VertexListGraph<reverse_graph<G>> {
        type vertex_iterator = VertexListGraph<G>.vertex_iterator;
    };

    model <G> where { EdgeListGraph<G> } EdgeListGraph<reverse_graph<G>> {
        type edge_iterator = EdgeListGraph<G>.edge_iterator;
        fun is_directed(reverse_graph<G> g) -> bool@ { return is_directed(*g.base); }
    };

    model <G> where { EdgeValueGraph<G> } EdgeValueGraph<reverse_graph<G>> {
        type edge_value = EdgeValueGraph<G>.edge_value;
        fun value_at(edge_of<G> e, reverse_graph<G> g) -> edge_value {
            return value_at(e, *g.base);
        }
    };
}
