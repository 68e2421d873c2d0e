//! The short forms for minimum spanning forests.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::connectivity::spanning_trees::algorithm;
    use crate::graphs::adjacency_list;
    use crate::shortest_paths::report;
    use g_stl::insert_iterators;

    /// A tree for each connected part of a graph, and the sum of their weights.
    struct spanning_forest<W> { vector<weighted_edge<W>> edges; W weight; };

    private:

    fun forest_of<W> where { Weight<W> }
    (vector<weighted_edge<W>>@ edges) -> outcome<spanning_forest<W>>@ {
        let sum = widen(@W(0));
        for (let& e : edges) sum += widen(e.weight);
        if (not fits(sum))
            return failure<|spanning_forest<W>|>(@graph_error{overflow = back(edges).target});
        return success(@spanning_forest<W>{edges = move(edges), weight = narrow(sum)});
    }

    // Trusted: the vectors that serve as maps are its own, and nothing refers into them meanwhile.
    #[unsafe(trusted)]
    fun prim_forest<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<spanning_forest<weight_of<Weights, G>>>@ {
        type W = weight_of<Weights, G>;
        let parent = @vector<int>(vertex_limit(g), -1);
        let link = @vector<W>(vertex_limit(g));
        let colors = @color_map(vertex_limit(g));
        let report = report_on(-1);
        for (let root : vertices(g)) {
            if (get(colors, root) != white) continue;
            grow_tree(g, root, parent, link, weights, @reporter{report = &report}, colors);
            if (report.is_over) return failure<|spanning_forest<W>|>(report.found_goal.error);
        }
        let edges = @vector<weighted_edge<W>>();
        reserve(num_vertices(g), edges);
        for (let v : vertices(g)) {
            if (parent[v] >= 0) push_back(make_weighted_edge(parent[v], v, link[v]), edges);
        }
        return forest_of(move(edges));
    }

    public:

    /// A minimum spanning forest. A directed graph is first copied without its directions.
    /// O(V + E log E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_prim")]
    fun prim<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<spanning_forest<weight_of<Weights, G>>>@ {
        if (not is_directed(g)) return prim_forest(g, weights);
        type copy = adjacency_list<undirected, no_property, weight_of<Weights, G>>;
        let both_ways = @copy(vertex_limit(g));
        for (let u : vertices(g)) {
            for (let e : out_edges(u, g))
                add_edge(u, target(e, g), edge_weight(weights, e, g), both_ways);
        }
        return prim_forest(both_ways, @stored_weights());
    }

    /// The same, by the values in the edges.
    fun prim<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>,
            Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<spanning_forest<weight_of<stored_weights, G>>>@ {
        return prim(g, @stored_weights());
    }

    /// A minimum spanning forest, lightest edge first, whatever the directions. O(V + E log E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_kruskal")]
    fun kruskal<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<spanning_forest<weight_of<Weights, G>>>@ {
        type W = weight_of<Weights, G>;
        let list = widened_edges(g, weights);
        if (failed(list)) return failure<|spanning_forest<W>|>(list.error);
        let chosen = @vector<int>();
        kruskal_minimum_spanning_tree(list.value, back_inserter(chosen), @stored_weights());
        let edges = @vector<weighted_edge<W>>();
        for (let index : chosen) {
            let& e = list.value.all[index];
            push_back(make_weighted_edge(e.source, e.target, narrow(e.weight)), edges);
        }
        return forest_of(move(edges));
    }

    /// The same, by the values in the edges.
    fun kruskal<G>
    where { NumberedGraph<G>, EdgeWeights<stored_weights, G>,
            Weight<weight_of<stored_weights, G>> }
    (G g) -> outcome<spanning_forest<weight_of<stored_weights, G>>>@ {
        return kruskal(g, @stored_weights());
    }
}
