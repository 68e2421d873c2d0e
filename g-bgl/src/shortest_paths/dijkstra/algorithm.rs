//! Dijkstra's algorithm: `graph_search` with a bag that gives the nearest vertex first.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::shortest_paths::dijkstra::visitor;
    use crate::shortest_paths::frontier;

    private:

    /// Once no vertex is `unexamined`, whatever still waits is out of date, and need not be sorted.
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
    // Trusted: the bag and the visitor point only to this function's variables and parameters, and
    // die with it. Both change the heap, but neither keeps a reference into it across a call.
    #[unsafe(trusted)]
    fun dijkstra_shortest_paths_no_init<G, P, D, Weights, Vis, C>
    where { SearchableGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, vertex_of<G>, vertex_of<G>>,
            ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>>, DijkstraVisitor<Vis, G>,
            ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G>@ start, P predecessor, D distance, Weights weights, Vis vis, C color) {
        type vertex = vertex_of<G>;
        type W = weight_of<Weights, G>;
        type bag = nearest_first<D, W, vertex>;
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

        model Stoppable<visitor> {
            fun should_stop(visitor r) -> bool@ { return should_stop(*r.inner); }
        };

        model BFSVisitor<visitor, G> {
            fun discover_vertex(visitor r, vertex v, G g) { discover_vertex(*r.inner, v, g); }
            fun examine_vertex(visitor r, vertex v, G g) {
                --r.bag->unexamined;
                prefetch_values(v, g);
                let& heap = r.bag->waiting.heap;
                if (not empty(heap)) prefetch_edges(heap[0].vertex, g);
                // An overflow is an error only now that no better path can turn up.
                if (has_overflowed(get(*r.bag->distance, v))) distance_overflow(*r.inner, v, g);
                examine_vertex(*r.inner, v, g);
            }
            fun examine_edge(visitor r, edge_of<G> e, G g) {
                examine_weighted_edge(*r.inner, e, edge_weight(*r.weights, e, g), g);
            }
            fun tree_edge(visitor r, edge_of<G> e, G g) { relax(r, e, length_through(r, e, g), g); }
            fun gray_target(visitor r, edge_of<G> e, G g) {
                let v = target(e, g);
                let length = length_through(r, e, g);
                // A loop leads to a gray vertex whose distance is final, and under Prim's algebra
                // it can look better.
                if (is_better(length, get(*r.bag->distance, v)) and v != source(e, g)) {
                    relax(r, e, length, g);
                    enter(length, v, r.bag->waiting);
                } else {
                    edge_not_relaxed(*r.inner, e, g);
                }
            }
            fun black_target(visitor r, edge_of<G> e, G g) { edge_not_relaxed(*r.inner, e, g); }
            fun finish_vertex(visitor r, vertex v, G g) { finish_vertex(*r.inner, v, g); }
            fun length_through(visitor r, edge_of<G> e, G g) -> W@ {
                let weight = edge_weight(*r.weights, e, g);
                return extend(get(*r.bag->distance, source(e, g)), weight);
            }
            fun relax(visitor r, edge_of<G> e, W length, G g) {
                put(*r.bag->distance, target(e, g), length);
                put(*r.predecessor, target(e, g), source(e, g));
                edge_relaxed(*r.inner, e, g);
            }
        };

        let nearest = @bag{distance = &distance};
        let r = @visitor{
            predecessor = &predecessor,
            weights = &weights,
            inner = &vis,
            bag = &nearest
        };
        graph_search(g, start, color, r, nearest);
    }

    /// Makes every vertex white, unreached and its own predecessor, and gives `start` the empty
    /// path.
    #[doc(hidden)]
    fun initialize_paths<G, P, D, Vis, C>
    where { IncidenceGraph<G>, VertexListGraph<G>, WriteMap<P, vertex_of<G>, vertex_of<G>>,
            WritablePropertyMap<D>, PropertyMap<D>.key == vertex_of<G>,
            PathAlgebra<PropertyMap<D>.value>, DijkstraVisitor<Vis, G>,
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

    /// The best paths from `start` under the `PathAlgebra` in scope. A vertex that it does not
    /// reach gets the distance `no_path()`, and is its own predecessor. O(V + E log E).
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
            WriteMap<P, int, int>, ReadWriteMap<D, int, weight_of<Weights, G>>,
            DijkstraVisitor<Vis, G> }
    (G g, int start, P predecessor, D distance, Weights weights, Vis vis) {
        if (not has_vertex(start, g)) panic("vertex %d is out of range", start);
        let colors = @color_map(vertex_limit(g));
        dijkstra_shortest_paths(g, start, predecessor, distance, weights, vis, colors);
    }

    /// The same, with no visitor.
    fun dijkstra_shortest_paths<G, P, D, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, int, int>, ReadWriteMap<D, int, weight_of<Weights, G>> }
    (G g, int start, P predecessor, D distance, Weights weights) {
        dijkstra_shortest_paths(g, start, predecessor, distance, weights, @null_visitor());
    }
}
