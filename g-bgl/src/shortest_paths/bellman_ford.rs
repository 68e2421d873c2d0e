//! The Bellman-Ford algorithm: shortest paths where weights may be negative.

use crate::interop::rust::{self, Graph};
use crate::interop::rust_weights::{Weight, weighing};
use crate::shortest_paths::paths::ShortestPaths;

g_lang::g! {
    #![g(export)]
    pub use crate::shortest_paths::dijkstra;
    pub use crate::graphs::edge_list;

    /// The events of the Bellman-Ford algorithm. The last two panic by default, and the others do nothing.
    concept BellmanFordVisitor<Vis, G> {
        refines Graph<G>;
        fun examine_edge(Vis, edge_descriptor, G) { }
        fun edge_relaxed(Vis, edge_descriptor, G) { }
        fun edge_not_relaxed(Vis, edge_descriptor, G) { }
        fun undefined_edge(Vis, edge_descriptor, G) { panic("the weight of an edge is not a number"); }
        fun distance_overflow(Vis, vertex_descriptor, G) {
            panic("a distance would overflow the type of the weights");
        }
    };

    model <G> where { Graph<G> } BellmanFordVisitor<null_visitor, G> { };

    private:

    /// What a pass over the edges has found.
    struct pass<Vertex> { bool has_improved; bool is_stuck; Vertex stuck_at; };

    fun relax<Vertex, W, P, D>
    where { Regular<Vertex>, PathAlgebra<W>, WriteMap<P, Vertex, Vertex>, ReadWriteMap<D, Vertex, W> }
    (Vertex u, Vertex v, W weight, P predecessor, D distance, pass<Vertex>! found) -> bool@ {
        if (not is_better(get(distance, u), no_path())) return false;
        let length = extend(get(distance, u), weight);
        let improves = is_better(length, get(distance, v));
        if (has_overflowed(length) and (improves or not is_better(get(distance, v), no_path()))) {
            found.is_stuck = true;
            found.stuck_at = v;
            return false;
        }
        if (not improves) return false;
        put(distance, v, length);
        put(predecessor, v, u);
        return found.has_improved = true;
    }

    public:

    /// Improves the distances that the caller has set, which are `no_path()` but for the sources, in at most
    /// `n` passes for `n` vertices. False if a source reaches a negative cycle. O(V E).
    fun bellman_ford_shortest_paths<G, Weights, P, D, Vis>
    where { EdgeListGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, vertex_of<G>, vertex_of<G>>, ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>>,
            BellmanFordVisitor<Vis, G> }
    (G g, int n, Weights weights, P predecessor, D distance, Vis vis) -> bool@ {
        for (let count = 0; count < n; ++count) {
            let found = @pass<vertex_of<G>>();
            for (let e : edges(g)) {
                let weight = edge_weight(weights, e, g);
                if (is_undefined(weight)) undefined_edge(vis, e, g);
                examine_edge(vis, e, g);
                let u = source(e, g);
                let v = target(e, g);
                if (relax(u, v, weight, predecessor, distance, found)
                    or not is_directed(g) and relax(v, u, weight, predecessor, distance, found))
                    edge_relaxed(vis, e, g);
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
            WriteMap<P, vertex_of<G>, vertex_of<G>>, ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>> }
    (G g, int n, Weights weights, P predecessor, D distance) -> bool@ {
        return bellman_ford_shortest_paths(g, n, weights, predecessor, distance, @null_visitor());
    }

    private:

    struct watcher { int* last_improved; int* overflowed; };

    model <W> BellmanFordVisitor<watcher, edge_list<W>> {
        fun edge_relaxed(watcher vis, int e, edge_list<W> g) { *vis.last_improved = g.all[e].target; }
        fun distance_overflow(watcher vis, int v, edge_list<W>) { *vis.overflowed = v; }
    };

    public:

    /// Improves the paths until they are the shortest, or finds why they cannot be.
    #[doc(hidden)]
    #[unsafe(trusted)]
    fun settled<W> where { PathAlgebra<W> }
    (shortest_paths<W>@ paths, edge_list<W> g) -> outcome<shortest_paths<W>>@ {
        let n = size(paths.distance);
        let v = -1;
        let overflowed = -1;
        let vis = @watcher{last_improved = &v, overflowed = &overflowed};
        if (bellman_ford_shortest_paths(g, n, @stored_weights(), paths.predecessor, paths.distance, vis))
            return overflowed < 0 ? success(move(paths))
                                  : failure<|shortest_paths<W>|>(@graph_error{overflow = overflowed});
        // What still improves lies behind a cycle, so `n` steps back are on it.
        for (let step = 0; step < n; ++step) v = paths.predecessor[v];
        return failure<|shortest_paths<W>|>(@graph_error{negative_cycle = v});
    }

    /// The shortest paths from `start`, unless it reaches a negative cycle. O(V E).
    #[g(name = "generic_bellman_ford")]
    #[unsafe(trusted)]
    fun bellman_ford<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, int start, Weights weights) -> outcome<shortest_paths<weight_of<Weights, G>>>@ {
        type result = shortest_paths<weight_of<Weights, G>>;
        if (not has_vertex(start, g)) return out_of_range<|result|>(start);
        let list = widened_edges(g, weights);
        if (failed(list)) return failure<|result|>(list.error);
        let wide = settled(no_paths_yet<|total_of<Weights, G>|>(start, vertex_limit(g)), list.value);
        return failed(wide) ? failure<|result|>(wide.error) : narrowed<|weight_of<Weights, G>|>(wide.value);
    }

    /// The same, by the values in the edges.
    fun bellman_ford<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g, int start) -> outcome<shortest_paths<weight_of<stored_weights, G>>>@ {
        return bellman_ford(g, start, @stored_weights());
    }
}

/// The shortest paths from `start`, unless it reaches a negative cycle. O(V E).
pub fn bellman_ford<G: Graph, W: Weight>(
    graph: &G,
    start: G::Vertex,
    weight: impl Fn(&G::EdgeValue) -> W + 'static,
) -> crate::Result<ShortestPaths<G::Vertex, W>> {
    let paths = generic_bellman_ford(
        graph,
        rust::number(start)?,
        &weight,
        rust::numbered(),
        weighing(),
        W::model(),
    );
    crate::Result::from(paths).map(|paths| ShortestPaths::new(paths, rust::names(graph)))
}
