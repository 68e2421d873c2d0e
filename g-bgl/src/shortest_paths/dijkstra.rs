//! Dijkstra's algorithm: `graph_search` with a bag that gives the nearest vertex first.

use crate::interop::rust::{self, Graph};
use crate::interop::rust_weights::{Weight, weighing};
use crate::shortest_paths::paths::ShortestPaths;

g_lang::g! {
    #![g(export)]
    pub use crate::search::graph_search;
    pub use crate::shortest_paths::paths;
    use crate::shortest_paths::frontier;

    /// The events of Dijkstra's algorithm, Prim's and A*. The last three panic by default, and the others do
    /// nothing.
    concept DijkstraVisitor<Vis, G> {
        refines Stoppable<Vis>;
        refines Graph<G>;
        fun initialize_vertex(Vis, vertex_descriptor, G) { }
        fun discover_vertex(Vis, vertex_descriptor, G) { }
        /// The vertex is the nearest that is left, so its distance is final.
        fun examine_vertex(Vis, vertex_descriptor, G) { }
        fun examine_edge(Vis, edge_descriptor, G) { }
        /// The edge has given its target a better path.
        fun edge_relaxed(Vis, edge_descriptor, G) { }
        fun edge_not_relaxed(Vis, edge_descriptor, G) { }
        fun finish_vertex(Vis, vertex_descriptor, G) { }
        fun negative_edge(Vis, edge_descriptor, G) { panic("an edge has a negative weight"); }
        fun undefined_edge(Vis, edge_descriptor, G) { panic("the weight of an edge is not a number"); }
        fun distance_overflow(Vis, vertex_descriptor, G) {
            panic("a distance would overflow the type of the weights");
        }
    };

    /// A visitor that leaves every event to its default.
    struct null_visitor { };

    model <G> where { Graph<G> } DijkstraVisitor<null_visitor, G> { };

    /// Tells the visitor of an edge, and of a weight that a search by distance cannot take.
    #[doc(hidden)]
    fun examine_weighted_edge<G, W, Vis> where { DijkstraVisitor<Vis, G>, PathAlgebra<W> }
    (Vis vis, edge_of<G> e, W weight, G g) {
        if (is_undefined(weight)) undefined_edge(vis, e, g);
        if (is_negative(weight)) negative_edge(vis, e, g);
        examine_edge(vis, e, g);
    }

    private:

    /// Once no vertex is `unexamined`, whatever is still waiting is out of date, and need not be sorted.
    struct nearest_first<D, W, Vertex> {
        const D* distance;
        frontier<W, Vertex> waiting;
        ptrdiff_t unexamined;
    };

    struct relaxer<P, Weights, Vis, B> {
        const P* predecessor;
        const Weights* weights;
        const Vis* inner;
        B* bag;
    };

    public:

    /// Searches the white vertices that `start` reaches, from the distance that it has. O(E log E).
    fun dijkstra_shortest_paths_no_init<G, P, D, Weights, Vis, C>
    where { SearchableGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, vertex_of<G>, vertex_of<G>>, ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>>,
            DijkstraVisitor<Vis, G>, ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G>@ start, P predecessor, D distance, Weights weights, Vis vis, C color) {
        type vertex = vertex_of<G>;
        type bag = nearest_first<D, weight_of<Weights, G>, vertex>;
        type visitor = relaxer<P, Weights, Vis, bag>;

        model Bag<bag> {
            type value = vertex;
            fun empty(bag b) -> bool@ { return b.unexamined == 0 or empty(b.waiting.heap); }
            fun push(vertex@ v, bag! b) {
                enter(get(*b.distance, v), v, b.waiting);
                ++b.unexamined;
            }
            fun top(bag b) -> vertex@ { return b.waiting.heap[0].vertex; }
            fun pop(bag! b) { remove_best(b.waiting); }
        };

        model Stoppable<visitor> { fun should_stop(visitor r) -> bool@ { return should_stop(*r.inner); } };

        model BFSVisitor<visitor, G> {
            fun discover_vertex(visitor r, vertex v, G g) { discover_vertex(*r.inner, v, g); }
            fun examine_vertex(visitor r, vertex v, G g) {
                --r.bag->unexamined;
                prefetch_values(v, g);
                if (not empty(r.bag->waiting.heap)) prefetch_edges(r.bag->waiting.heap[0].vertex, g);
                // An overflow is an error only now that no better path can turn up.
                if (has_overflowed(get(*r.bag->distance, v))) distance_overflow(*r.inner, v, g);
                examine_vertex(*r.inner, v, g);
            }
            fun examine_edge(visitor r, edge_of<G> e, G g) {
                examine_weighted_edge(*r.inner, e, edge_weight(*r.weights, e, g), g);
            }
            fun tree_edge(visitor r, edge_of<G> e, G g) { relax(r, e, length_through(r, e, g), g); }
            fun gray_target(visitor r, edge_of<G> e, G g) {
                let length = length_through(r, e, g);
                // A loop leads to a gray vertex whose distance is final, and under Prim's algebra it can look
                // better.
                if (is_better(length, get(*r.bag->distance, target(e, g))) and target(e, g) != source(e, g)) {
                    relax(r, e, length, g);
                    enter(length, target(e, g), r.bag->waiting);
                } else edge_not_relaxed(*r.inner, e, g);
            }
            fun black_target(visitor r, edge_of<G> e, G g) { edge_not_relaxed(*r.inner, e, g); }
            fun finish_vertex(visitor r, vertex v, G g) { finish_vertex(*r.inner, v, g); }
            fun length_through(visitor r, edge_of<G> e, G g) -> weight_of<Weights, G>@ {
                return extend(get(*r.bag->distance, source(e, g)), edge_weight(*r.weights, e, g));
            }
            fun relax(visitor r, edge_of<G> e, weight_of<Weights, G> length, G g) {
                put(*r.bag->distance, target(e, g), length);
                put(*r.predecessor, target(e, g), source(e, g));
                edge_relaxed(*r.inner, e, g);
            }
        };

        let nearest = @bag{distance = &distance};
        let r = @visitor{predecessor = &predecessor, weights = &weights, inner = &vis, bag = &nearest};
        graph_search(g, start, color, r, nearest);
    }

    /// Makes every vertex white, unreached and its own predecessor, and gives `start` the empty path.
    #[doc(hidden)]
    fun initialize_paths<G, P, D, Vis, C>
    where { IncidenceGraph<G>, VertexListGraph<G>, WriteMap<P, vertex_of<G>, vertex_of<G>>, WritablePropertyMap<D>,
            PropertyMap<D>.key == vertex_of<G>, PathAlgebra<PropertyMap<D>.value>, DijkstraVisitor<Vis, G>,
            WriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G> start, P predecessor, D distance, Vis vis, C color) {
        for (let v : vertices(g)) {
            initialize_vertex(vis, v, g);
            put(distance, v, no_path());
            put(predecessor, v, v);
            put(color, v, white);
        }
        check_start(start, g);
        put(distance, start, empty_path());
    }

    /// The best paths from `start` under the `PathAlgebra` in scope. A vertex that it does not reach gets the
    /// distance `no_path()`, and is its own predecessor. O(V + E log E).
    fun dijkstra_shortest_paths<G, P, D, Weights, Vis, C>
    where { SearchableGraph<G>, VertexListGraph<G>, EdgeWeights<Weights, G>,
            PathAlgebra<weight_of<Weights, G>>, WriteMap<P, vertex_of<G>, vertex_of<G>>,
            ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>>, DijkstraVisitor<Vis, G>,
            ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G>@ start, P predecessor, D distance, Weights weights, Vis vis, C color) {
        initialize_paths(g, start, predecessor, distance, vis, color);
        dijkstra_shortest_paths_no_init(g, start, predecessor, distance, weights, vis, color);
    }

    /// The same, with colors of its own.
    fun dijkstra_shortest_paths<G, P, D, Weights, Vis>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, int, int>, ReadWriteMap<D, int, weight_of<Weights, G>>, DijkstraVisitor<Vis, G> }
    (G g, int start, P predecessor, D distance, Weights weights, Vis vis) {
        if (not has_vertex(start, g)) panic("vertex %d is out of range", start);
        dijkstra_shortest_paths(g, start, predecessor, distance, weights, vis, @color_map(vertex_limit(g)));
    }

    /// The same, with no visitor.
    fun dijkstra_shortest_paths<G, P, D, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, int, int>, ReadWriteMap<D, int, weight_of<Weights, G>> }
    (G g, int start, P predecessor, D distance, Weights weights) {
        dijkstra_shortest_paths(g, start, predecessor, distance, weights, @null_visitor());
    }

    /// What a short form's search has met: an error, or the vertex that it was looking for.
    #[doc(hidden)]
    struct search_report { int goal; bool is_over; outcome<bool> found_goal; };

    #[doc(hidden)]
    fun report_on(int goal) -> search_report@ {
        return @search_report{goal = goal, found_goal = success(false)};
    }

    #[doc(hidden)]
    struct reporter { search_report* report; };

    private:

    fun conclude(reporter vis, outcome<bool> verdict) {
        if (not vis.report->is_over) vis.report->found_goal = verdict;
        vis.report->is_over = true;
    }

    public:

    model Stoppable<reporter> { fun should_stop(reporter vis) -> bool@ { return vis.report->is_over; } };

    model <G> where { NumberedGraph<G> } DijkstraVisitor<reporter, G> {
        fun examine_vertex(reporter vis, int v, G) {
            if (v == vis.report->goal) conclude(vis, success(true));
        }
        fun negative_edge(reporter vis, edge_of<G> e, G g) {
            conclude(vis, failure<|bool|>(negative_weight(source(e, g), target(e, g))));
        }
        fun undefined_edge(reporter vis, edge_of<G> e, G g) {
            conclude(vis, failure<|bool|>(undefined_weight(source(e, g), target(e, g))));
        }
        fun distance_overflow(reporter vis, int v, G) {
            conclude(vis, failure<|bool|>(@graph_error{overflow = v}));
        }
    };

    /// The best paths from `start` under the `PathAlgebra` in scope. No weight that it reaches may be
    /// negative. O(V + E log E).
    #[unsafe(trusted)]
    #[g(name = "generic_dijkstra")]
    fun dijkstra<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>> }
    (G g, int start, Weights weights) -> outcome<shortest_paths<weight_of<Weights, G>>>@ {
        type result = shortest_paths<weight_of<Weights, G>>;
        if (not has_vertex(start, g)) return out_of_range<|result|>(start);
        let paths = no_paths_yet<|weight_of<Weights, G>|>(start, vertex_limit(g));
        let report = report_on(-1);
        dijkstra_shortest_paths_no_init(g, start, paths.predecessor, paths.distance, weights,
                                        @reporter{report = &report}, @color_map(vertex_limit(g)));
        return failed(report.found_goal) ? failure<|result|>(report.found_goal.error) : success(move(paths));
    }

    /// The same, by the values in the edges.
    fun dijkstra<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, PathAlgebra<weight_of<stored_weights, G>> }
    (G g, int start) -> outcome<shortest_paths<weight_of<stored_weights, G>>>@ {
        return dijkstra(g, start, @stored_weights());
    }
}

/// The shortest paths from `start`. No weight that it reaches may be negative. O(V + E log E).
pub fn dijkstra<G: Graph, W: Weight>(
    graph: &G,
    start: G::Vertex,
    weight: impl Fn(&G::EdgeValue) -> W + 'static,
) -> crate::Result<ShortestPaths<G::Vertex, W>> {
    let paths = generic_dijkstra(
        graph,
        rust::number_in(graph, start)?,
        &weight,
        rust::numbered(),
        weighing(),
        W::algebra(),
    );
    crate::Result::from(paths).map(|paths| ShortestPaths::new(paths, rust::names(graph)))
}
