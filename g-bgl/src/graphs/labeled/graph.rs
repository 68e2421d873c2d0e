//! `labeled_graph`: a graph whose vertices are found by their labels.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::graphs::adjacency_list;
    use crate::foundation::numbering;

    /// An `adjacency_list` with a different label for each vertex. It grows, and does not shrink.
    class labeled_graph<D, Label, E> {
        #[g(name = "empty")]
        where { Direction<D> } labeled_graph() { }
        where { CopyConstructible<Label>, CopyConstructible<E> }
        labeled_graph(labeled_graph<D, Label, E> other) : shape(other.shape), labels(other.labels) { }
    private:
        adjacency_list<D, no_property, E> shape;
        numbering<Label> labels;
    };

    /// The vertex with this label, or -1. Constant time on average.
    fun vertex_labeled<D, Label, E> where { Hashable<Label>, EqualityComparable<Label> }
    (Label label, labeled_graph<D, Label, E> g) -> int@ {
        return known_number(label, g.labels);
    }

    /// The vertex with this label, which is added if it is new.
    fun add_vertex<D, Label, E>
    where { Hashable<Label>, EqualityComparable<Label>, CopyConstructible<Label> }
    (Label@ label, labeled_graph<D, Label, E>! g) -> int@ {
        let v = number_for(label, g.labels);
        if (v == num_vertices(g.shape)) add_vertex(g.shape);
        return v;
    }

    /// Adds an edge between the vertices with these labels, and those too if they are new.
    fun add_edge_by_label<D, Label, E>
    where { Hashable<Label>, EqualityComparable<Label>, CopyConstructible<Label> }
    (Label@ source, Label@ target, E@ value, labeled_graph<D, Label, E>! g) -> edge@ {
        let u = add_vertex(move(source), g);
        let v = add_vertex(move(target), g);
        return add_edge(u, v, move(value), g.shape).first;
    }

    /// The label of a vertex.
    #[g(name = "label_of")]
    fun operator[]<D, Label, E>(labeled_graph<D, Label, E> g, int v) -> Label {
        check_vertex(v, num_vertices(g.shape));
        return g.labels.keys[v];
    }

    /// The value in an edge.
    #[g(name = "edge_value")]
    fun operator[]<D, Label, E>(labeled_graph<D, Label, E> g, edge@ e) -> E { return g.shape[e]; }

    /// Constant time.
    fun num_vertices<D, Label, E>(labeled_graph<D, Label, E> g) -> int@ {
        return num_vertices(g.shape);
    }

    /// Constant time.
    fun num_edges<D, Label, E>(labeled_graph<D, Label, E> g) -> int@ { return num_edges(g.shape); }

    /// Whether `D` is other than `undirected`.
    fun is_directed<D, Label, E>(labeled_graph<D, Label, E> g) -> bool@ {
        return is_directed(g.shape);
    }

    /// Panics if the graph does not keep the edges into its vertices.
    #[doc(hidden)]
    fun labeled_row_into<D, Label, E>(int v, labeled_graph<D, Label, E> g) -> row_cursor@ {
        return row_into(v, g.shape);
    }

    #[g(name = "LabeledModel")]
    model <D, Label, E> WalkableGraph<labeled_graph<D, Label, E>> {
        type cursor = row_cursor;
        type list = adjacency_list<D, no_property, E>;
        fun vertex_limit(labeled_graph<D, Label, E> g) -> int@ { return num_vertices(g); }
        fun first_out_edge(int v, labeled_graph<D, Label, E> g) -> row_cursor@ {
            return model WalkableGraph<list>.first_out_edge(v, g.shape);
        }
        fun edge_at(row_cursor at, labeled_graph<D, Label, E> g) -> edge@ {
            return model WalkableGraph<list>.edge_at(at, g.shape);
        }
    };

    model <Label, E> BackWalkableGraph<labeled_graph<bidirectional, Label, E>> {
        fun first_in_edge(int v, labeled_graph<bidirectional, Label, E> g) -> row_cursor@ {
            return labeled_row_into(v, g);
        }
    };

    model <Label, E> BackWalkableGraph<labeled_graph<undirected, Label, E>> {
        fun first_in_edge(int v, labeled_graph<undirected, Label, E> g) -> row_cursor@ {
            return labeled_row_into(v, g);
        }
    };

    model <D, Label, E> EdgeValueGraph<labeled_graph<D, Label, E>> {
        type edge_value = E;
        fun value_at(edge e, labeled_graph<D, Label, E> g) -> E { return g[e]; }
    };
}
