//! The Bellman-Ford algorithm with the caller's maps and visitor.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::graphs::edge_list;
    pub use crate::shortest_paths::dijkstra;

    /// The events of the Bellman-Ford algorithm. The last two panic by default, and the others do
    /// nothing.
    concept BellmanFordVisitor<Vis, G> {
        refines Graph<G>;
        fun examine_edge(Vis, edge_descriptor, G) { }
        fun edge_relaxed(Vis, edge_descriptor, G) { }
        fun edge_not_relaxed(Vis, edge_descriptor, G) { }
        fun undefined_edge(Vis, edge_descriptor, G) {
            panic("the weight of an edge is not a number");
        }
        fun distance_overflow(Vis, vertex_descriptor, G) {
            panic("a distance would overflow the type of the weights");
        }
    };

    model <G> where { Graph<G> } BellmanFordVisitor<null_visitor, G> { };

    /// Whether going round a cycle of length zero could shorten a path, unless sums round up.
    #[doc(hidden)]
    fun can_gain_by_rounding<G, Weights>
    where { EdgeListGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>> }
    (G g, Weights weights) -> bool@ {
        if (not is_rounded(@weight_of<Weights, G>())) return false;
        for (let e : edges(g)) {
            if (is_negative(edge_weight(weights, e, g))) return true;
        }
        return false;
    }

    private:

    /// A pass over the edges, and what it has found.
    struct pass<Vertex> { bool rounds_up; bool has_improved; bool is_stuck; Vertex stuck_at; };

    fun relax<Vertex, W, P, D>
    where { Regular<Vertex>, PathAlgebra<W>, WriteMap<P, Vertex, Vertex>,
            ReadWriteMap<D, Vertex, W> }
    (Vertex u, Vertex v, W weight, P predecessor, D distance, pass<Vertex>! found) -> bool@ {
        let so_far = get(distance, u);
        if (not is_better(so_far, no_path())) return false;
        let length = found.rounds_up ? extend_rounding_up(so_far, weight) : extend(so_far, weight);
        let improves = is_better(length, get(distance, v));
        if (has_overflowed(length) and (improves or not is_better(get(distance, v), no_path()))) {
            found.is_stuck = true;
            found.stuck_at = v;
            return false;
        }
        if (not improves) return false;
        put(distance, v, length);
        put(predecessor, v, u);
        found.has_improved = true;
        return true;
    }

    public:

    /// Improves the distances that the caller has set, which are `no_path()` but for the sources,
    /// in at most `n` passes for `n` vertices. False if a source reaches a negative cycle. O(V E).
    ///
    /// Where a float weight is negative, sums round up, so that only a cycle whose exact length is
    /// negative can shorten a path.
    fun bellman_ford_shortest_paths<G, Weights, P, D, Vis>
    where { EdgeListGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, vertex_of<G>, vertex_of<G>>,
            ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>>, BellmanFordVisitor<Vis, G> }
    (G g, int n, Weights weights, P predecessor, D distance, Vis vis) -> bool@ {
        let rounds_up = can_gain_by_rounding(g, weights);
        for (let count = 0; count < n; ++count) {
            let found = @pass<vertex_of<G>>{rounds_up = rounds_up};
            for (let e : edges(g)) {
                let weight = edge_weight(weights, e, g);
                if (is_undefined(weight)) undefined_edge(vis, e, g);
                examine_edge(vis, e, g);
                let u = source(e, g);
                let v = target(e, g);
                let is_relaxed = relax(u, v, weight, predecessor, distance, found)
                    or not is_directed(g) and relax(v, u, weight, predecessor, distance, found);
                if (is_relaxed) edge_relaxed(vis, e, g);
                else edge_not_relaxed(vis, e, g);
            }
            if (found.has_improved) continue;
            // An overflow is an error only now that no better path can turn up.
            if (found.is_stuck) distance_overflow(vis, found.stuck_at, g);
            return true;
        }
        return n == 0;
    }

    /// The same, with no visitor.
    fun bellman_ford_shortest_paths<G, Weights, P, D>
    where { EdgeListGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, vertex_of<G>, vertex_of<G>>,
            ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>> }
    (G g, int n, Weights weights, P predecessor, D distance) -> bool@ {
        return bellman_ford_shortest_paths(g, n, weights, predecessor, distance, @null_visitor());
    }
}
