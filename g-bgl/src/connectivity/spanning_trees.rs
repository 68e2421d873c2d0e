//! Minimum spanning trees, by Prim's algorithm and Kruskal's.

use crate::foundation::outcome::outcome;
use crate::interop::rust::{self, Graph};
use crate::interop::rust_weights::{Weight, weighing};

g_lang::g! {
    #![g(export)]
    pub use crate::shortest_paths::dijkstra;
    pub use crate::foundation::disjoint_sets;
    pub use crate::graphs::edge_list;
    use crate::graphs::adjacency_list;
    use g_stl::extrema;
    use g_stl::insert_iterators;
    use g_stl::sorting;

    private:

    /// Dijkstra's algorithm becomes Prim's where a path is as good as its last edge.
    fun grow_tree<G, P, D, Weights, Vis, C>
    where { SearchableGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, vertex_of<G>, vertex_of<G>>, ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>>,
            DijkstraVisitor<Vis, G>, ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G> root, P predecessor, D distance, Weights weights, Vis vis, C color) {
        type W = weight_of<Weights, G>;
        model PathAlgebra<W> {
            fun extend(W, W weight) -> W@ { return weight; }
            fun is_negative(W) -> bool@ { return false; }
            fun has_overflowed(W) -> bool@ { return false; }
        };
        dijkstra_shortest_paths_no_init(g, root, predecessor, distance, weights, vis, color);
    }

    public:

    /// A minimum spanning tree of the part of an undirected graph that holds `start`. A vertex's distance is
    /// the weight of the edge to its predecessor, which may be negative. O(V + E log E).
    fun prim_minimum_spanning_tree<G, P, D, Weights, Vis, C>
    where { SearchableGraph<G>, VertexListGraph<G>, EdgeWeights<Weights, G>,
            PathAlgebra<weight_of<Weights, G>>, WriteMap<P, vertex_of<G>, vertex_of<G>>,
            ReadWriteMap<D, vertex_of<G>, weight_of<Weights, G>>, DijkstraVisitor<Vis, G>,
            ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G>@ start, P predecessor, D distance, Weights weights, Vis vis, C color) {
        initialize_paths(g, start, predecessor, distance, vis, color);
        grow_tree(g, start, predecessor, distance, weights, vis, color);
    }

    /// The same, with no visitor and colors of its own.
    fun prim_minimum_spanning_tree<G, P, D, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, PathAlgebra<weight_of<Weights, G>>,
            WriteMap<P, int, int>, ReadWriteMap<D, int, weight_of<Weights, G>> }
    (G g, int start, P predecessor, D distance, Weights weights) {
        if (not has_vertex(start, g)) panic("vertex %d is out of range", start);
        let colors = @color_map(vertex_limit(g));
        prim_minimum_spanning_tree(g, start, predecessor, distance, weights, @null_visitor(), colors);
    }

    /// Writes the edges of a minimum spanning forest, lightest first, whatever their direction.
    /// O(V + E log E).
    fun kruskal_minimum_spanning_tree<G, Out, Weights>
    where { EdgeListGraph<G>, vertex_of<G> == int, OutputIterator<Out, edge_of<G>>, EdgeWeights<Weights, G>,
            PathAlgebra<weight_of<Weights, G>> }
    (G g, Out@ tree, Weights weights) {
        type entry = pair<weight_of<Weights, G>, edge_of<G>>;
        let by_weight = @vector<entry>();
        let last_vertex = -1;
        for (let e : edges(g)) {
            push_back(make_pair(edge_weight(weights, e, g), e), by_weight);
            if (is_undefined(back(by_weight).first)) panic("the weight of an edge is not a number");
            last_vertex = max(last_vertex, max(source(e, g), target(e, g)));
        }
        sort(begin(by_weight), end(by_weight), fun(entry a, entry b): is_better(a.first, b.first));
        let parts = @disjoint_sets(last_vertex + 1);
        for (let& next : by_weight)
            if (union_set(source(next.second, g), target(next.second, g), parts)) tree << next.second;
    }

    /// A tree for each connected part of a graph, and the sum of their weights.
    struct spanning_forest<W> { vector<weighted_edge<W>> edges; W weight; };

    private:

    fun forest_of<W> where { Weight<W> } (vector<weighted_edge<W>>@ edges) -> outcome<spanning_forest<W>>@ {
        let sum = widen(@W(0));
        for (let& e : edges) sum += widen(e.weight);
        if (not fits(sum)) return failure<|spanning_forest<W>|>(@graph_error{overflow = back(edges).target});
        return success(@spanning_forest<W>{edges = move(edges), weight = narrow(sum)});
    }

    fun prim_forest<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<spanning_forest<weight_of<Weights, G>>>@ {
        type weight = weight_of<Weights, G>;
        let parent = @vector<int>(vertex_limit(g), -1);
        let link = @vector<weight>(vertex_limit(g));
        let colors = @color_map(vertex_limit(g));
        let report = report_on(-1);
        for (let root : vertices(g)) {
            if (get(colors, root) != white) continue;
            grow_tree(g, root, parent, link, weights, @reporter{report = &report}, colors);
            if (failed(report.found_goal)) return failure<|spanning_forest<weight>|>(report.found_goal.error);
        }
        let edges = @vector<weighted_edge<weight>>();
        reserve(num_vertices(g), edges);
        for (let v : vertices(g))
            if (parent[v] >= 0)
                push_back(make_weighted_edge(parent[v], v, link[v]), edges);
        return forest_of(move(edges));
    }

    public:

    /// A minimum spanning forest. A directed graph is first copied without its directions. O(V + E log E).
    #[unsafe(trusted)]
    #[g(name = "generic_prim")]
    fun prim<G, Weights> where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<spanning_forest<weight_of<Weights, G>>>@ {
        if (not is_directed(g)) return prim_forest(g, weights);
        let both_ways = @adjacency_list<undirected, no_property, weight_of<Weights, G>>(vertex_limit(g));
        for (let u : vertices(g))
            for (let e : out_edges(u, g)) add_edge(u, target(e, g), edge_weight(weights, e, g), both_ways);
        return prim_forest(both_ways, @stored_weights());
    }

    /// The same, by the values in the edges.
    fun prim<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<spanning_forest<weight_of<stored_weights, G>>>@ { return prim(g, @stored_weights()); }

    /// A minimum spanning forest, lightest edge first, whatever the directions. O(V + E log E).
    #[unsafe(trusted)]
    #[g(name = "generic_kruskal")]
    fun kruskal<G, Weights> where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<spanning_forest<weight_of<Weights, G>>>@ {
        type weight = weight_of<Weights, G>;
        let list = widened_edges(g, weights);
        if (failed(list)) return failure<|spanning_forest<weight>|>(list.error);
        let chosen = @vector<int>();
        kruskal_minimum_spanning_tree(list.value, back_inserter(chosen), @stored_weights());
        let edges = @vector<weighted_edge<weight>>();
        for (let index : chosen) {
            let& e = list.value.all[index];
            push_back(make_weighted_edge(e.source, e.target, narrow(e.weight)), edges);
        }
        return forest_of(move(edges));
    }

    /// The same, by the values in the edges.
    fun kruskal<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>, Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<spanning_forest<weight_of<stored_weights, G>>>@ { return kruskal(g, @stored_weights()); }
}

/// A tree for each connected part of a graph.
#[derive(Clone, Debug, PartialEq)]
pub struct SpanningForest<V, W> {
    /// The ends and the weight of each edge.
    pub edges: Vec<(V, V, W)>,
    /// The sum of the weights.
    pub weight: W,
}

/// A minimum spanning forest. A directed graph is first copied without its directions. O(V + E log E).
pub fn prim<G: Graph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W + 'static,
) -> crate::Result<SpanningForest<G::Vertex, W>> {
    forest(
        graph,
        generic_prim(graph, &weight, rust::numbered(), weighing(), W::model()),
    )
}

/// A minimum spanning forest, lightest edge first, whatever the directions. O(V + E log E).
pub fn kruskal<G: Graph, W: Weight>(
    graph: &G,
    weight: impl Fn(&G::EdgeValue) -> W + 'static,
) -> crate::Result<SpanningForest<G::Vertex, W>> {
    forest(
        graph,
        generic_kruskal(graph, &weight, rust::numbered(), weighing(), W::model()),
    )
}

fn forest<G: Graph, W: Weight>(
    graph: &G,
    found: outcome<spanning_forest<W>>,
) -> crate::Result<SpanningForest<G::Vertex, W>> {
    let spanning_forest { edges, weight } = crate::Result::from(found)?;
    Ok(SpanningForest {
        edges: rust::weighted_edges_in(graph, &edges),
        weight,
    })
}
