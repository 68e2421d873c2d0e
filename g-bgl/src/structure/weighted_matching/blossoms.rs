//! A matching, and the nested odd cycles that Edmonds shrinks to single nodes.
//!
//! Only the matching between outermost nodes is kept up. Inside a blossom it follows from the base,
//! and is worked out when the blossom is opened.

g_lang::g! {
    #![g(export, safe)]
    pub use g_stl::vector;

    /// An edge, with a direction.
    struct link {
        int from;
        int to;
    };

    model Regular<link> { };
    model DefaultConstructible<link> { };

    /// The other way round.
    fun reversed_link(link edge) -> link@ { return @link{from = edge.to, to = edge.from}; }

    /// Nodes below `n` are vertices, and the others are blossoms or `unused`.
    struct blossom_forest {
        int n;
        /// The outermost node of each vertex.
        vector<int> top;
        /// The vertex by which an outermost node is matched, or else which is left free.
        vector<int> base;
        /// The mate of such a vertex, or -1.
        vector<int> mate;
        /// The nodes round a blossom, and the edge from each to the next.
        vector<vector<int>> children;
        vector<vector<link>> ring;
        vector<int> unused;
    };

    /// No blossoms, and nothing matched.
    fun bare_forest(int n) -> blossom_forest@ {
        // A blossom has three children or more.
        let nodes = n + n / 2;
        let forest = @blossom_forest{
            n = n,
            mate = @vector<int>(n, -1),
            children = @vector<vector<int>>(nodes),
            ring = @vector<vector<link>>(nodes)
        };
        for (let v = 0; v < n; ++v) push_back(v, forest.top);
        for (let node = 0; node < nodes; ++node) push_back(node, forest.base);
        for (let node = n; node < nodes; ++node) push_back(node, forest.unused);
        return forest;
    }

    /// The vertices in a node.
    fun vertices_within(int@ node, blossom_forest forest) -> vector<int>@ {
        let found = @vector<int>();
        let closed = @vector<int>(1, node);
        while (not empty(closed)) {
            let next = take_back(closed);
            if (next < forest.n) push_back(next, found);
            for (let child : forest.children[next]) push_back(child, closed);
        }
        return found;
    }

    /// The matched edge out of an outermost node. It leads to -1 if the node is free.
    fun matched_link(int@ node, blossom_forest forest) -> link@ {
        return @link{from = forest.base[node], to = forest.mate[forest.base[node]]};
    }

    /// Makes `v` the base of its outermost node, with this mate or -1.
    fun set_mate(int@ v, int@ mate, blossom_forest! forest) {
        let node = forest.top[v];
        forest.base[node] = v;
        forest.mate[v] = mate;
    }

    /// Makes a blossom of the nodes that these edges lead round, and gives it.
    fun shrink_ring(vector<link>@ ring, int@ base, blossom_forest! forest) -> int@ {
        let blossom = take_back(forest.unused);
        for (let edge : ring) push_back(forest.top[edge.from], forest.children[blossom]);
        forest.ring[blossom] = ring;
        forest.base[blossom] = base;
        let members = vertices_within(blossom, forest);
        for (let v : members) forest.top[v] = blossom;
        return blossom;
    }

    /// The place in a ring of the outermost node of `v`.
    fun place_in_ring(int@ v, vector<link> ring, blossom_forest forest) -> int@ {
        let place = 0;
        while (forest.top[ring[place].from] != forest.top[v]) ++place;
        return place;
    }

    /// Makes the children of a blossom outermost, and matches all but that of its base in pairs.
    /// Gives its ring.
    fun open_blossom(int@ blossom, blossom_forest! forest) -> vector<link>@ {
        let children = memory.replace(forest.children[blossom], @vector<int>());
        let ring = memory.replace(forest.ring[blossom], @vector<link>());
        push_back(blossom, forest.unused);
        for (let child : children) {
            let members = vertices_within(child, forest);
            for (let v : members) forest.top[v] = child;
        }
        let base = forest.base[blossom];
        set_mate(base, forest.mate[base], forest);
        let first = place_in_ring(base, ring, forest);
        for (let step = 1; step < size(ring); step += 2) {
            let edge = ring[(first + step) % size(ring)];
            set_mate(edge.from, edge.to, forest);
            set_mate(edge.to, edge.from, forest);
        }
        return ring;
    }

    /// The mate of each vertex, or -1.
    fun all_mates(blossom_forest@ forest) -> vector<int>@ {
        for (let v = 0; v < forest.n; ++v) {
            while (forest.top[v] != v) open_blossom(forest.top[v], forest);
        }
        return forest.mate;
    }
}
