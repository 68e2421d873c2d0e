//! `vector<slist<int>>` is a graph as it stands: the list at `v` holds the targets of the edges
//! that leave `v`.
//!
//! The claims here have one reason: a range is a count, or a whole list at a checked index.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::counting_iterator;
    pub use g_stl::slist;
    pub use g_stl::vector;

    /// Shows a list of targets as edges, which are pairs of source and target.
    struct vg_out_edge_iter { int src; slist_iterator<int> iter; };

    /// At the edge from `src` to `*iter`.
    #[g(safe)]
    fun operator@(int src, slist_iterator<int> iter) -> vg_out_edge_iter@ {
        return @vg_out_edge_iter{src = src, iter = iter};
    }

    #[g(safe)]
    fun operator==(vg_out_edge_iter i, vg_out_edge_iter j) -> bool@ { return i.iter == j.iter; }
    #[unsafe(lawful)]
    #[g(safe)]
    fun operator!=(vg_out_edge_iter i, vg_out_edge_iter j) -> bool@ { return not (i == j); }
    #[unsafe(lawful)]
    fun operator*(vg_out_edge_iter i) -> pair<int, int>@ { return @pair<int, int>(i.src, *i.iter); }

    #[unsafe(lawful)]
    fun operator++(vg_out_edge_iter! i) -> vg_out_edge_iter! {
        ++i.iter;
        return i;
    }

    #[unsafe(lawful)]
    model MultiPassIterator<vg_out_edge_iter> {
        type value = pair<int, int>;
        type difference = ptrdiff_t;
    };

    private:
    type lists = vector<slist<int>>;
    public:

    /// Where the edge starts.
    #[g(safe)]
    fun source(pair<int, int> ends, lists) -> int@ { return ends.first; }

    /// Where the edge ends. Panics if the graph has no such vertex, since nothing checks what goes
    /// into the lists.
    #[g(safe)]
    fun target(pair<int, int> ends, lists g) -> int@ {
        if (ends.second < 0 or ends.second >= size(g))
            panic("the target of an edge, %d, is out of range: there are %d vertices",
                  ends.second, size(g));
        return ends.second;
    }

    /// The edges that leave `v`, in the order of its list.
    #[unsafe(view)]
    #[g(safe)]
    fun out_edges(int v, lists g) -> pair<vg_out_edge_iter, vg_out_edge_iter>@ {
        let& targets = g[v];
        return make_pair(@vg_out_edge_iter(v, begin(targets)), @vg_out_edge_iter(v, end(targets)));
    }

    /// Constant time.
    #[g(safe)]
    fun out_degree(int v, lists g) -> int@ { return size(g[v]); }

    /// The list of `v`.
    #[unsafe(view)]
    #[g(safe)]
    fun adjacent_vertices(int v, lists g) -> pair<slist_iterator<int>, slist_iterator<int>>@ {
        return make_pair(begin(g[v]), end(g[v]));
    }

    /// Constant time.
    #[g(safe)]
    fun num_vertices(lists g) -> int@ { return size(g); }

    /// The positions of the vector.
    #[unsafe(view)]
    #[g(safe)]
    fun vertices(lists g) -> pair<counting_iter, counting_iter>@ {
        return make_pair(@counting_iter(), @counting_iter(num_vertices(g)));
    }

    #[unsafe(lawful)]
    model Graph<lists> {
        type vertex_descriptor = int;
        type edge_descriptor = pair<int, int>;
    };

    #[unsafe(lawful)]
    model IncidenceGraph<lists> { type out_edge_iterator = vg_out_edge_iter; };

    #[unsafe(lawful)]
    model AdjacencyGraph<lists> { type adjacency_iterator = slist_iterator<int>; };

    #[unsafe(lawful)]
    model VertexListGraph<lists> { type vertex_iterator = counting_iter; };
}
