//! Dominators, by the algorithm of Lengauer and Tarjan.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::search::depth_first;
    use crate::structure::neighbor_lists;

    private:

    /// A depth-first tree. A vertex's rank is its place in `vertex`, or -1; `parent` is from rank to rank.
    struct ranked_tree { vector<int> vertex; vector<int> rank; vector<int> parent; };

    struct ranker { ranked_tree* tree; };

    model <G> where { NumberedGraph<G> } DFSVisitor<ranker, G> {
        fun tree_edge(ranker vis, edge_of<G> e, G g) {
            push_back(vis.tree->rank[source(e, g)], vis.tree->parent);
        }
        fun discover_vertex(ranker vis, int v, G) {
            vis.tree->rank[v] = size(vis.tree->vertex);
            push_back(v, vis.tree->vertex);
        }
    };

    /// The finished ranks, linked to their ancestors by paths that shorten as they are followed. `best` is
    /// the rank with the least semidominator on the way from a rank to its `ancestor`, without the latter.
    struct link_forest {
        vector<int> ancestor;
        vector<int> best;
        vector<int> semi;
        vector<int> path;
    };

    /// The rank with the least semidominator on the way from `rank` to its root, without the root.
    fun evaluate(int@ rank, link_forest! forest) -> int@ {
        if (forest.ancestor[rank] < 0) return rank;
        for (let r = rank; forest.ancestor[forest.ancestor[r]] >= 0; r = forest.ancestor[r])
            push_back(r, forest.path);
        while (not empty(forest.path)) {
            let r = take_back(forest.path);
            let above = forest.ancestor[r];
            if (forest.semi[forest.best[above]] < forest.semi[forest.best[r]])
                forest.best[r] = forest.best[above];
            forest.ancestor[r] = forest.ancestor[above];
        }
        return forest.best[rank];
    }

    /// The rank of the immediate dominator of each rank but 0.
    fun dominating_ranks(ranked_tree tree, neighbor_lists predecessors) -> vector<int>@ {
        let n = size(tree.vertex);
        let forest = @link_forest{ancestor = @vector<int>(n, -1)};
        for (let r = 0; r < n; ++r) push_back(r, forest.best);
        forest.semi = forest.best;
        let dominator = @vector<int>(n);
        let semidominated = @neighbor_lists(n);
        for (let r = n - 1; r > 0; --r) {
            for (let v : predecessors[tree.vertex[r]]) {
                if (tree.rank[v] < 0) continue;
                let best = evaluate(tree.rank[v], forest);
                if (forest.semi[best] < forest.semi[r]) forest.semi[r] = forest.semi[best];
            }
            push_back(r, semidominated[forest.semi[r]]);
            let parent = tree.parent[r];
            forest.ancestor[r] = parent;
            for (let waiting : memory.replace(semidominated[parent], @vector<int>())) {
                let best = evaluate(waiting, forest);
                dominator[waiting] = forest.semi[best] < forest.semi[waiting] ? best : parent;
            }
        }
        for (let r = 1; r < n; ++r)
            if (dominator[r] != forest.semi[r]) dominator[r] = dominator[dominator[r]];
        return dominator;
    }

    public:

    /// For each vertex, the last other vertex that all paths from `root` to it share. It is -1 for `root` and
    /// for what that does not reach. O(V + E log V).
    // The visitor's pointer is to `tree`, which outlives the search.
    #[unsafe(trusted)]
    #[g(name = "generic_immediate_dominators")]
    fun immediate_dominators<G> where { NumberedGraph<G> } (G g, int root)
    -> outcome<vector<int>>@ {
        if (not has_vertex(root, g)) return out_of_range<|vector<int>|>(root);
        let tree = @ranked_tree{
            rank = @vector<int>(vertex_limit(g), -1),
            parent = @vector<int>(1, -1)
        };
        depth_first_visit(g, root, @ranker{tree = &tree}, @color_map(vertex_limit(g)));
        let ranks = dominating_ranks(tree, transposed(successor_lists(g)));
        let dominator = @vector<int>(vertex_limit(g), -1);
        for (let r = 1; r < size(ranks); ++r) dominator[tree.vertex[r]] = tree.vertex[ranks[r]];
        return success(move(dominator));
    }

    /// Writes the immediate dominator of each vertex that has one. Panics if `root` is out of range.
    fun lengauer_tarjan_dominator_tree<G, D> where { NumberedGraph<G>, WriteMap<D, int, int> }
    (G g, int root, D dominator) {
        let found = value_of(immediate_dominators(g, root));
        for (let v = 0; v < size(found); ++v) {
            if (found[v] >= 0) put(dominator, v, found[v]);
        }
    }
}
