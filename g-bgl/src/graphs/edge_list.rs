//! `edge_list`: a graph that is nothing but its edges.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;
    pub use g_stl::counting_iterator;

    /// A directed graph whose edge descriptors are positions in `all`.
    struct edge_list<W> { vector<weighted_edge<W>> all; };

    #[unsafe(lawful)] // Its range is a count, and its indices are checked.
    model <W> EdgeListGraph<edge_list<W>> {
        type vertex_descriptor = int;
        type edge_descriptor = int;
        type edge_iterator = counting_iter;
        fun source(int e, edge_list<W> g) -> int@ { return g.all[e].source; }
        fun target(int e, edge_list<W> g) -> int@ { return g.all[e].target; }
        fun num_edges(edge_list<W> g) -> int@ { return size(g.all); }
        fun edges(edge_list<W> g) -> pair<counting_iter, counting_iter>@ {
            return make_pair(@counting_iter(0), @counting_iter(size(g.all)));
        }
    };

    model <W> EdgeValueGraph<edge_list<W>> {
        type edge_value = W;
        fun value_at(int e, edge_list<W> g) -> W { return g.all[e].weight; }
    };

    /// The edges out of every vertex with their weights widened, unless one is undefined. O(V + E).
    #[unsafe(trusted)] // For sound models.
    fun widened_edges<G, Weights>
    where { NumberedGraph<G>, EdgeWeights<Weights, G>, Weight<weight_of<Weights, G>> }
    (G g, Weights weights) -> outcome<edge_list<total_of<Weights, G>>>@ {
        type total = total_of<Weights, G>;
        let list = @edge_list<total>();
        for (let u : vertices(g)) {
            for (let e : out_edges(u, g)) {
                let weight = edge_weight(weights, e, g);
                if (is_undefined(weight))
                    return failure<|edge_list<total>|>(undefined_weight(u, target(e, g)));
                push_back(make_weighted_edge(u, target(e, g), widen(weight)), list.all);
            }
        }
        return success(move(list));
    }
}
