//! Random graphs from a seed. Each function panics at an argument that makes no sense.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::generators::algorithm;
    pub use crate::graphs::adjacency_list;

    private:

    fun graph_of<D> where { Direction<D> }
    (int n, vector<pair<int, int>> edges) -> adjacency_list<D, no_property, no_property>@ {
        let g = @adjacency_list<D, no_property, no_property>(n);
        for (let ends : edges) add_edge(ends.first, ends.second, g);
        return g;
    }

    public:

    /// The graph of `erdos_renyi_edges`, as in `erdos_renyi_graph<|undirected|>(100, 0.1, seed)`.
    fun erdos_renyi_graph<D> where { Direction<D> }
    (int n, double chance, u64 seed) -> adjacency_list<D, no_property, no_property>@ {
        let generator = @random_generator(seed);
        return graph_of<|D|>(n, erdos_renyi_edges(n, chance, has_arrows(@D()), generator));
    }

    /// The graph of `uniform_random_edges`.
    fun uniform_random_graph<D> where { Direction<D> }
    (int n, int count, u64 seed) -> adjacency_list<D, no_property, no_property>@ {
        let generator = @random_generator(seed);
        return graph_of<|D|>(n, uniform_random_edges(n, count, has_arrows(@D()), generator));
    }

    /// The graph of `small_world_edges`.
    fun small_world_graph(int n, int reach, double chance, u64 seed)
    -> adjacency_list<undirected, no_property, no_property>@ {
        let generator = @random_generator(seed);
        return graph_of<|undirected|>(n, small_world_edges(n, reach, chance, generator));
    }

    /// The graph of `rmat_edges`.
    fun rmat_graph<D> where { Direction<D> }
    (int scale, int count, double a, double b, double c, u64 seed)
    -> adjacency_list<D, no_property, no_property>@ {
        let generator = @random_generator(seed);
        let edges = rmat_edges(scale, count, a, b, c, generator);
        return graph_of<|D|>(1 << scale, edges);
    }
}
