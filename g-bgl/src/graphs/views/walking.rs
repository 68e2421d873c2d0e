//! Views that are walkable, so that Rust's functions take them. Each model here makes a graph
//! of any type that refers to one, and Rust chooses the model.

g_lang::g! {
    use crate::foundation::walkable;

    /// A type that refers to a graph.
    concept View<V> {
        type base;
        fun base_of(V) -> base;
    };

    /// What of its base a view shows.
    concept Sieve<V> {
        fun keeps_vertex(int, V) -> bool@;
        fun keeps_edge(int, int, edge, V) -> bool@;
    };

    /// The cursor of the base, which serves the view too.
    type base_cursor<V> where { View<V>, WalkableGraph<View<V>.base> } =
        WalkableGraph<View<V>.base>.cursor;

    /// The edge from its other end.
    fun turned_edge(edge e) -> edge@ {
        return @edge{source = e.target, target = e.source, index = e.index};
    }

    #[g(name = "TurnedModel")]
    model <V> where { View<V>, BackWalkableGraph<View<V>.base> } WalkableGraph<V> {
        type cursor = base_cursor<V>;
        fun vertex_limit(V g) -> int@ { return vertex_limit(base_of(g)); }
        fun has_vertex(int v, V g) -> bool@ { return has_vertex(v, base_of(g)); }
        fun num_vertices(V g) -> int@ { return num_vertices(base_of(g)); }
        fun num_edges(V g) -> int@ { return num_edges(base_of(g)); }
        fun is_directed(V g) -> bool@ { return is_directed(base_of(g)); }
        fun first_out_edge(int v, V g) -> cursor@ { return first_in_edge(v, base_of(g)); }
        fun is_at_edge(cursor at, V g) -> bool@ { return is_at_edge(at, base_of(g)); }
        fun edge_at(cursor at, V g) -> edge@ { return turned_edge(edge_at(at, base_of(g))); }
        fun next_edge(cursor at, V g) -> cursor@ { return next_edge(at, base_of(g)); }
    };

    /// The cursor at the first edge that leaves `v` in the graph.
    fun way_out<G> where { WalkableGraph<G> } (int v, G g) -> WalkableGraph<G>.cursor@ {
        return first_out_edge(v, g);
    }

    /// Steps on to an edge that is kept, as both its ends are.
    fun past_hidden<V> where { View<V>, Sieve<V>, WalkableGraph<View<V>.base> }
    (base_cursor<V>@ at, V g) -> base_cursor<V>@ {
        let& base = base_of(g);
        for (; is_at_edge(at, base); at = next_edge(at, base)) {
            let e = edge_at(at, base);
            if (not keeps_vertex(e.source, g) or not keeps_vertex(e.target, g)) continue;
            // An undirected edge must get one answer from both its ends.
            let seen = is_directed(base) or e.source <= e.target ? e : turned_edge(e);
            if (keeps_edge(seen.source, seen.target, e, g)) break;
        }
        return at;
    }

    #[g(name = "SiftedModel")]
    model <V> where { View<V>, Sieve<V>, WalkableGraph<View<V>.base> } WalkableGraph<V> {
        type cursor = base_cursor<V>;
        fun vertex_limit(V g) -> int@ { return vertex_limit(base_of(g)); }
        fun has_vertex(int v, V g) -> bool@ {
            return has_vertex(v, base_of(g)) and keeps_vertex(v, g);
        }
        fun is_directed(V g) -> bool@ { return is_directed(base_of(g)); }
        fun first_out_edge(int v, V g) -> cursor@ {
            return past_hidden(first_out_edge(v, base_of(g)), g);
        }
        fun is_at_edge(cursor at, V g) -> bool@ { return is_at_edge(at, base_of(g)); }
        fun edge_at(cursor at, V g) -> edge@ { return edge_at(at, base_of(g)); }
        fun next_edge(cursor at, V g) -> cursor@ {
            return past_hidden(next_edge(at, base_of(g)), g);
        }
        fun num_vertices(V g) -> int@ {
            let count = 0;
            for (let v = 0; v < vertex_limit(g); ++v) if (has_vertex(v, g)) ++count;
            return count;
        }
        fun num_edges(V g) -> int@ {
            let count = 0;
            for (let v = 0; v < vertex_limit(g); ++v) {
                if (not has_vertex(v, g)) continue;
                for (let at = first_out_edge(v, g); is_at_edge(at, g); at = next_edge(at, g)) {
                    if (is_directed(g) or v <= edge_at(at, g).target) ++count;
                }
            }
            return count;
        }
    };
}
