//! A maximum matching of any graph, by Edmonds's blossoms.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::property_maps;
    use crate::structure::neighbor_lists;

    private:

    let unreached = 0;
    /// An alternating path of even length leads to the vertex from the root.
    let outer = 1;
    let inner = 2;
    /// The vertex was in a tree without an augmenting path, so no later path passes through it.
    let settled = 3;

    /// An alternating tree, and the matching that it is to enlarge. A vertex that lacks a mate has -1.
    struct alternating_tree {
        vector<int> mate;
        vector<int> label;
        /// The next vertex towards the root, by an edge that is not in the matching.
        vector<int> link;
        /// A step towards the base of the vertex's blossom.
        vector<int> blossom;
        vector<long> climbed_in;
        long climbs;
        vector<int> members;
        vector<int> outer_members;
    };

    fun base_of(int@ v, alternating_tree! tree) -> int@ {
        while (tree.blossom[v] != v) {
            tree.blossom[v] = tree.blossom[tree.blossom[v]];
            v = tree.blossom[v];
        }
        return v;
    }

    fun give_label(int@ v, int@ label, alternating_tree! tree) {
        if (tree.label[v] == unreached) {
            tree.blossom[v] = v;
            push_back(v, tree.members);
        }
        tree.label[v] = label;
        if (label == outer) push_back(v, tree.outer_members);
    }

    /// The base at which the ways from two outer vertices to the root meet. They climb by turns.
    fun meeting_point(int@ u, int@ v, alternating_tree! tree) -> int@ {
        for (let climb = ++tree.climbs; true; swap(u, v)) {
            if (u < 0) continue;
            u = base_of(u, tree);
            if (memory.replace(tree.climbed_in[u], climb) == climb) return u;
            u = tree.mate[u] < 0 ? -1 : tree.link[tree.mate[u]];
        }
    }

    /// Takes the way from `u` up to `base` into its blossom, and links it to go round by `across` instead.
    fun shrink(int@ u, int@ across, int@ base, alternating_tree! tree) {
        while (base_of(u, tree) != base) {
            tree.link[u] = across;
            across = tree.mate[u];
            if (tree.label[across] == inner) give_label(across, outer, tree);
            if (tree.blossom[u] == u) tree.blossom[u] = base;
            if (tree.blossom[across] == across) tree.blossom[across] = base;
            u = tree.link[across];
        }
    }

    /// Exchanges the edges in and out of the matching, on the way from the free vertex `v` to the root.
    fun augment(int@ v, alternating_tree! tree) {
        while (v >= 0) {
            let u = tree.link[v];
            tree.mate[v] = u;
            v = memory.replace(tree.mate[u], v);
        }
    }

    /// Whether it found an augmenting path.
    fun grow(int root, neighbor_lists neighbors, alternating_tree! tree) -> bool@ {
        give_label(root, outer, tree);
        for (let i = 0; i < size(tree.outer_members); ++i) {
            let u = tree.outer_members[i];
            for (let v : neighbors[u]) {
                if (tree.label[v] == unreached) {
                    tree.link[v] = u;
                    if (tree.mate[v] < 0) {
                        augment(v, tree);
                        return true;
                    }
                    give_label(v, inner, tree);
                    give_label(tree.mate[v], outer, tree);
                } else if (tree.label[v] == outer and base_of(u, tree) != base_of(v, tree)) {
                    let base = meeting_point(u, v, tree);
                    shrink(u, v, base, tree);
                    shrink(v, u, base, tree);
                }
            }
        }
        return false;
    }

    /// Spares most of the searches.
    fun greedy_mates(neighbor_lists neighbors) -> vector<int>@ {
        let mate = @vector<int>(size(neighbors), -1);
        for (let u = 0; u < size(neighbors); ++u) {
            for (let v : neighbors[u]) {
                if (mate[u] >= 0 or mate[v] >= 0) continue;
                mate[u] = v;
                mate[v] = u;
            }
        }
        return mate;
    }

    fun mates_in(neighbor_lists neighbors) -> vector<int>@ {
        let n = size(neighbors);
        let tree = @alternating_tree{
            mate = greedy_mates(neighbors),
            label = @vector<int>(n, unreached),
            link = @vector<int>(n),
            blossom = @vector<int>(n),
            climbed_in = @vector<long>(n)
        };
        for (let root = 0; root < n; ++root) {
            if (tree.mate[root] >= 0) continue;
            let label = grow(root, neighbors, tree) ? unreached : settled;
            while (not empty(tree.members)) tree.label[take_back(tree.members)] = label;
            clear(tree.outer_members);
        }
        return tree.mate;
    }

    public:

    /// As many edges as possible, of which no two share an end. Each is given by its lesser end and its
    /// greater. Directions and loops are ignored. O(E + V³), and far less on most graphs.
    #[g(name = "generic_maximum_matching")]
    fun maximum_matching<G> where { NumberedGraph<G> } (G g) -> vector<pair<int, int>>@ {
        let mate = mates_in(undirected_lists(successor_lists(g)));
        let matching = @vector<pair<int, int>>();
        for (let v = 0; v < size(mate); ++v) {
            if (v < mate[v]) push_back(make_pair(v, mate[v]), matching);
        }
        return matching;
    }

    /// Writes the mate of each vertex in a maximum matching, or -1.
    fun edmonds_maximum_cardinality_matching<G, M> where { NumberedGraph<G>, WriteMap<M, int, int> }
    (G g, M mate) {
        let found = mates_in(undirected_lists(successor_lists(g)));
        for (let v : listed_vertices(g)) put(mate, v, found[v]);
    }
}
