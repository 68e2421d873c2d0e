//! The second phase: a graph is planar if its back edges can be put to the left and right of the
//! tree so that no two on one side cross.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::planarity::orientation;

    private:

    /// Back edges that must share a side, chained by `like` from the one that returns highest to
    /// the one that returns lowest. Both are -1 if there are none.
    struct bundle { int highest; int lowest; };

    /// Two bundles that must be on opposite sides.
    struct conflict { bundle left; bundle right; };

    model Regular<conflict> { };

    struct constraints {
        /// The back edges that return above where the walk is, with the highest on top.
        vector<conflict> open;
        /// How many conflicts were open when the walk took each edge.
        vector<int> open_before;
        /// For each edge, a back edge from there that returns lowest.
        vector<int> lowest_return;
        /// An edge is on the side of the one that it is `like`, or opposite if its `side` is -1.
        vector<int> like;
        vector<int> side;
    };

    fun no_edges() -> bundle@ { return @bundle{highest = -1, lowest = -1}; }

    fun is_empty(bundle edges) -> bool@ { return edges.highest < 0; }

    fun flipped(conflict sides) -> conflict@ {
        return @conflict{left = sides.right, right = sides.left};
    }

    fun returns_above(int height, bundle edges, palm_tree tree) -> bool@ {
        return not is_empty(edges) and tree.edges[edges.highest].low > height;
    }

    fun join_below(bundle lower, bundle! upper, vector<int>! like) {
        if (is_empty(lower)) return;
        if (is_empty(upper)) upper.highest = lower.highest;
        else like[upper.lowest] = lower.highest;
        upper.lowest = lower.lowest;
    }

    /// Puts the back edges from `e` on one side, and those of its elder siblings that would cross
    /// them on the other. Tells whether that can be done.
    fun set_against_siblings(int e, int parent, palm_tree tree, constraints! all) -> bool@ {
        let merged = @conflict{left = no_edges(), right = no_edges()};
        while (size(all.open) > all.open_before[e]) {
            let own = take_back(all.open);
            if (not is_empty(own.left)) own = flipped(own);
            if (not is_empty(own.left)) return false;
            if (tree.edges[own.right.lowest].low > tree.edges[parent].low) {
                join_below(own.right, merged.right, all.like);
            } else {
                all.like[own.right.lowest] = all.lowest_return[parent];
            }
        }
        let low = tree.edges[e].low;
        while (not empty(all.open)) {
            let elder = back(all.open);
            if (returns_above(low, elder.right, tree)) elder = flipped(elder);
            if (returns_above(low, elder.right, tree)) return false;
            if (not returns_above(low, elder.left, tree)) break;
            pop_back(all.open);
            join_below(elder.right, merged.right, all.like);
            join_below(elder.left, merged.left, all.like);
        }
        if (not is_empty(merged.left) or not is_empty(merged.right)) push_back(merged, all.open);
        return true;
    }

    /// Drops the edges that return to `u`. If none is left, they stay opposite the other bundle.
    fun trim(bundle! edges, int@ opposite, int u, palm_tree tree, constraints! all) {
        while (not is_empty(edges) and tree.edges[edges.highest].head == u) {
            edges.highest = all.like[edges.highest];
        }
        if (not is_empty(edges) or edges.lowest < 0) return;
        all.like[edges.lowest] = opposite;
        all.side[edges.lowest] = -1;
        edges.lowest = -1;
    }

    fun ends_at(int u, bundle edges, palm_tree tree) -> bool@ {
        return is_empty(edges) or tree.edges[edges.lowest].head == u;
    }

    /// Closes the back edges that return to the tail of a tree edge, which then takes the side of
    /// the highest that is left.
    fun leave_subtree(int e, palm_tree tree, constraints! all) {
        let u = tree.edges[e].tail;
        while (not empty(all.open)) {
            let top = take_back(all.open);
            if (ends_at(u, top.left, tree) and ends_at(u, top.right, tree)) {
                if (not is_empty(top.left)) all.side[top.left.lowest] = -1;
                continue;
            }
            trim(top.left, top.right.lowest, u, tree, all);
            trim(top.right, top.left.lowest, u, tree, all);
            push_back(top, all.open);
            if (tree.edges[e].low == tree.height[u]) return;
            let is_left = is_empty(top.right)
                or returns_above(tree.edges[top.right.highest].low, top.left, tree);
            all.like[e] = is_left ? top.left.highest : top.right.highest;
            return;
        }
    }

    fun finish_edge(int e, palm_tree tree, constraints! all) -> bool@ {
        let u = tree.edges[e].tail;
        if (is_tree_edge(e, tree)) {
            leave_subtree(e, tree, all);
        } else {
            all.lowest_return[e] = e;
            let alone = @bundle{highest = e, lowest = e};
            push_back(@conflict{left = no_edges(), right = alone}, all.open);
        }
        if (tree.edges[e].low == tree.height[u]) return true;
        let parent = tree.parent_edge[u];
        if (all.lowest_return[parent] >= 0) return set_against_siblings(e, parent, tree, all);
        all.lowest_return[parent] = all.lowest_return[e];
        return true;
    }

    fun absolute_sides(vector<int>@ side, vector<int>@ like) -> vector<int>@ {
        let chain = @vector<int>();
        for (let first = 0; first < size(side); ++first) {
            for (let e = first; like[e] >= 0; e = like[e]) push_back(e, chain);
            while (not empty(chain)) {
                let e = take_back(chain);
                let other = memory.replace(like[e], -1);
                side[e] *= side[other];
            }
        }
        return side;
    }

    public:

    /// The side of each edge, -1 or 1, and whether there are such sides. O(V + E).
    fun sides_of(palm_tree tree) -> pair<vector<int>, bool>@ {
        let m = size(tree.edges);
        let all = @constraints{
            open_before = @vector<int>(m),
            lowest_return = @vector<int>(m, -1),
            like = @vector<int>(m, -1),
            side = @vector<int>(m, 1)
        };
        let steps = walk_of(tree, nested_edges(tree, all.side));
        for (let step : steps) {
            if (step >= 0) all.open_before[step] = size(all.open);
            else if (not finish_edge(~step, tree, all)) return make_pair(@vector<int>(), false);
        }
        return make_pair(absolute_sides(all.side, all.like), true);
    }

    /// Whether a simple graph is planar. O(V + E).
    fun can_be_embedded(neighbor_lists neighbors) -> bool@ {
        return sides_of(palm_tree_of(neighbors)).second;
    }
}
