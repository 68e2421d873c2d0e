//! Copies of a graph, of a part of it, and of its transpose.
//!
//! Each is an `adjacency_list` with the direction that the caller gives. A vertex holds its number in
//! the original, and an edge its weight.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::weights;
    pub use crate::graphs::adjacency_list;
    use crate::structure::neighbor_lists;

    /// The edges between some vertices, which are numbered by their places in `originals`.
    #[doc(hidden)]
    struct excerpt<W> { vector<int> originals; vector<weighted_edge<W>> edges; };

    /// A vertex that is `wanted` twice counts once. An undirected edge is given in both directions
    /// if the copy `has_arrows`.
    #[doc(hidden)]
    #[unsafe(trusted)] // For sound models.
    fun excerpt_of<G, Weights> where { NumberedGraph<G>, EdgeWeights<Weights, G> }
    (G g, vector<int> wanted, bool has_arrows, Weights weights)
    -> outcome<excerpt<weight_of<Weights, G>>>@ {
        type result = excerpt<weight_of<Weights, G>>;
        let stranger = first_stranger(wanted, listed_vertices(g), vertex_limit(g));
        if (stranger >= 0) return out_of_range<|result|>(wanted[stranger]);
        let part = @result();
        let place = @vector<int>(vertex_limit(g), -1);
        for (let v : wanted) {
            if (place[v] >= 0) continue;
            place[v] = size(part.originals);
            push_back(v, part.originals);
        }
        let takes_each_arc = is_directed(g) or has_arrows;
        for (let u : part.originals) {
            for (let e : out_edges(u, g)) {
                let v = target(e, g);
                if (place[v] < 0 or u > v and not takes_each_arc) continue;
                let weight = edge_weight(weights, e, g);
                push_back(make_weighted_edge(place[u], place[v], move(weight)), part.edges);
            }
        }
        return success(move(part));
    }

    private:

    fun built_from<D, W> where { Direction<D>, CopyConstructible<W> }
    (excerpt<W> part, bool is_turned) -> adjacency_list<D, int, W>@ {
        let graph = @adjacency_list<D, int, W>();
        for (let v : part.originals) add_vertex(v, graph);
        for (let& e : part.edges) {
            if (is_turned) add_edge(e.target, e.source, e.weight, graph);
            else add_edge(e.source, e.target, e.weight, graph);
        }
        return graph;
    }

    public:

    /// These vertices, in this order, with all the edges between them. O(V + E).
    fun induced_subgraph<G, D, Weights>
    where { NumberedGraph<G>, Direction<D>, EdgeWeights<Weights, G>,
            CopyConstructible<weight_of<Weights, G>> }
    (G g, vector<int> vertices, D, Weights weights)
    -> outcome<adjacency_list<D, int, weight_of<Weights, G>>>@ {
        type W = weight_of<Weights, G>;
        let part = excerpt_of(g, vertices, has_arrows(@D()), weights);
        if (failed(part)) return failure<|adjacency_list<D, int, W>|>(part.error);
        return success(built_from<|D, W|>(part.value, false));
    }

    /// All of the graph, with the gaps between its vertices closed. O(V + E).
    fun copy_graph<G, D, Weights>
    where { NumberedGraph<G>, Direction<D>, EdgeWeights<Weights, G>,
            CopyConstructible<weight_of<Weights, G>> }
    (G g, D, Weights weights) -> adjacency_list<D, int, weight_of<Weights, G>>@ {
        let all = excerpt_of(g, listed_vertices(g), has_arrows(@D()), weights);
        return built_from<|D, weight_of<Weights, G>|>(all.value, false);
    }

    /// A copy with every edge turned round. O(V + E).
    fun transpose_graph<G, D, Weights>
    where { NumberedGraph<G>, Direction<D>, EdgeWeights<Weights, G>,
            CopyConstructible<weight_of<Weights, G>> }
    (G g, D, Weights weights) -> adjacency_list<D, int, weight_of<Weights, G>>@ {
        let all = excerpt_of(g, listed_vertices(g), has_arrows(@D()), weights);
        return built_from<|D, weight_of<Weights, G>|>(all.value, true);
    }
}
