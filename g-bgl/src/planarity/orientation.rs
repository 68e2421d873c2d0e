//! The first phase of the left-right test of de Fraysseix and Rosenstiehl, in Brandes's form: a
//! depth-first search gives each edge a direction, and finds how far back it leads.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::structure::neighbor_lists;

    /// An edge of the search tree, which points away from the root, or a back edge, which points
    /// towards it.
    struct oriented_edge {
        int tail;
        int head;
        /// The least height that a back edge from here or below returns to, and the next least.
        int low;
        int second_low;
    };

    model Regular<oriented_edge> { };

    /// A simple graph, as a depth-first search has seen it.
    struct palm_tree {
        vector<oriented_edge> edges;
        vector<int> height;
        /// The tree edge into each vertex, or -1 for a root.
        vector<int> parent_edge;
    };

    private:

    fun lower(int! height, int@ other) { if (other < height) height = other; }

    /// Tells the tree edge above a finished edge how far back that leads.
    fun pass_up(oriented_edge@ e, palm_tree! tree) {
        let above = tree.parent_edge[e.tail];
        if (above < 0) return;
        let! parent = tree.edges[above];
        if (e.low != parent.low) lower(parent.second_low, e.low < parent.low ? parent.low : e.low);
        lower(parent.second_low, e.second_low);
        lower(parent.low, e.low);
    }

    /// Follows an edge from `u` to `v`, and gives the vertex at which the search goes on.
    fun follow(int u, int v, palm_tree! tree) -> int@ {
        let height = tree.height[u];
        let e = @oriented_edge{tail = u, head = v, low = height, second_low = height};
        if (tree.height[v] < 0) {
            tree.height[v] = height + 1;
            tree.parent_edge[v] = size(tree.edges);
            push_back(e, tree.edges);
            return v;
        }
        // Any other is the edge to the parent, or a back edge that has been seen from below.
        if (tree.height[v] < height - 1) {
            e.low = tree.height[v];
            push_back(e, tree.edges);
            pass_up(e, tree);
        }
        return u;
    }

    public:

    /// O(V + E).
    fun palm_tree_of(neighbor_lists neighbors) -> palm_tree@ {
        let n = size(neighbors);
        let tree = @palm_tree{height = @vector<int>(n, -1), parent_edge = @vector<int>(n, -1)};
        let done = @vector<int>(n);
        for (let root = 0; root < n; ++root) {
            if (tree.height[root] >= 0) continue;
            tree.height[root] = 0;
            let u = root;
            while (u != root or done[u] < size(neighbors[u])) {
                if (done[u] < size(neighbors[u])) {
                    let v = neighbors[u][done[u]++];
                    u = follow(u, v, tree);
                } else {
                    let finished = tree.edges[tree.parent_edge[u]];
                    pass_up(finished, tree);
                    u = finished.tail;
                }
            }
        }
        return tree;
    }

    /// Whether the edge is one of the search tree.
    fun is_tree_edge(int e, palm_tree tree) -> bool@ {
        return tree.parent_edge[tree.edges[e].head] == e;
    }

    /// The edges out of each vertex from left to right, where `side` is -1 or 1 for each. On either
    /// side, one that leads further back must pass round the others.
    fun nested_edges(palm_tree tree, vector<int> side) -> neighbor_lists@ {
        let middle = 2 * size(tree.height);
        let at_depth = @neighbor_lists(2 * middle);
        for (let i = 0; i < size(tree.edges); ++i) {
            let e = tree.edges[i];
            let depth = 2 * e.low + (e.second_low < tree.height[e.tail] ? 1 : 0);
            push_back(i, at_depth[middle + side[i] * depth]);
        }
        let out = @neighbor_lists(size(tree.height));
        for (let& peers : at_depth) {
            for (let i : peers) push_back(i, out[tree.edges[i].tail]);
        }
        return out;
    }

    /// The steps of a depth-first walk that takes the edges in this order: `e` where it follows an
    /// edge, and `~e` where it has finished with it.
    fun walk_of(palm_tree tree, neighbor_lists out) -> vector<int>@ {
        let steps = @vector<int>();
        let done = @vector<int>(size(out));
        for (let root = 0; root < size(out); ++root) {
            if (tree.parent_edge[root] >= 0) continue;
            let u = root;
            while (u != root or done[u] < size(out[u])) {
                if (done[u] < size(out[u])) {
                    let e = out[u][done[u]++];
                    push_back(e, steps);
                    if (is_tree_edge(e, tree)) u = tree.edges[e].head;
                    else push_back(~e, steps);
                } else {
                    push_back(~tree.parent_edge[u], steps);
                    u = tree.edges[tree.parent_edge[u]].tail;
                }
            }
        }
        return steps;
    }
}
