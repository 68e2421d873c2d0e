//! A subdivision of K5 or K3,3, by the idea of Thomassen's proof of Kuratowski's theorem.
//!
//! The first vertices of a search merge into a hub, and bisection finds the one whose merging makes
//! the graph planar. The obstruction then lies among that vertex, the hub without it, and the rim of
//! the faces round the two. It needs only a few edges besides a spanning forest of that rim, so
//! thinning finds it quickly.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::structure::neighbor_lists;
    use crate::planarity::rotations;
    use crate::planarity::thinning;
    use g_stl::extrema;
    use g_stl::range_algorithms;

    private:

    type edge_ends = vector<pair<int, int>>;

    /// The vertices in the order of searches from each component.
    fun search_order(neighbor_lists neighbors) -> vector<int>@ {
        let depth = @vector<int>(size(neighbors), -1);
        let order = @vector<int>();
        for (let root = 0; root < size(neighbors); ++root) {
            if (depth[root] >= 0) continue;
            for (let v : sweep_from(root, neighbors, depth)) push_back(v, order);
        }
        return order;
    }

    /// The neighbors of each place in `order`, in ascending order.
    fun by_places(vector<int> order, neighbor_lists neighbors) -> neighbor_lists@ {
        let place = order;
        for (let i = 0; i < size(order); ++i) place[order[i]] = i;
        let lists = @neighbor_lists(size(order));
        for (let i = 0; i < size(order); ++i) {
            for (let v : neighbors[order[i]]) push_back(i, lists[place[v]]);
        }
        return lists;
    }

    /// The simple graph in which the vertices up to `last` are the hub, 0, and the others follow.
    fun merged_up_to(int last, neighbor_lists lists) -> neighbor_lists@ {
        let merged = @neighbor_lists(size(lists) - last);
        for (let u = 1; u < size(merged); ++u) {
            for (let v : lists[last + u]) {
                if (v > last) {
                    push_back(v - last, merged[u]);
                } else if (empty(merged[u])) {
                    push_back(0, merged[u]);
                    push_back(u, merged[0]);
                }
            }
        }
        return merged;
    }

    /// The first vertex up to which merging gives a planar graph. Small graphs are tried first.
    fun deciding_vertex(neighbor_lists lists) -> int@ {
        let too_early = 0;
        let enough = size(lists) - 1;
        while (enough - too_early > 1) {
            let last = enough - min(size(lists) - enough, (enough - too_early) / 2);
            if (can_be_embedded(merged_up_to(last, lists))) enough = last;
            else too_early = last;
        }
        return enough;
    }

    /// The edges of the faces round the hub that do not end at it, some of them twice.
    fun rim_of(int last, neighbor_lists lists) -> edge_ends@ {
        let tree = palm_tree_of(merged_up_to(last, lists));
        let rim = @edge_ends();
        for (let& face : faces_of(darts_of(rotations_of(tree, sides_of(tree).first)))) {
            if (count(face, 0) == 0) continue;
            for (let i = 0; i < size(face); ++i) {
                let u = face[i];
                let v = face[(i + 1) % size(face)];
                if (u > 0 and v > 0) push_back(make_pair(last + min(u, v), last + max(u, v)), rim);
            }
        }
        sort(rim);
        return rim;
    }

    /// The rim, and from each later vertex one edge to `deciding` and one to a vertex before it.
    fun suspects_of(int deciding, neighbor_lists lists) -> edge_ends@ {
        let suspects = @edge_ends();
        for (let ends : rim_of(deciding, lists)) {
            if (empty(suspects) or back(suspects) != ends) push_back(ends, suspects);
        }
        for (let v = deciding; v < size(lists); ++v) {
            if (empty(lists[v]) or lists[v][0] >= deciding) continue;
            push_back(make_pair(lists[v][0], v), suspects);
        }
        for (let v : lists[deciding]) {
            if (v > deciding) push_back(make_pair(deciding, v), suspects);
        }
        return suspects;
    }

    /// A graph with few cycles that is still not planar.
    fun culprits_of(neighbor_lists lists) -> edge_ends@ {
        let deciding = deciding_vertex(lists);
        let last = deciding - 1;
        let suspects = suspects_of(deciding, lists);
        let merged = @edge_ends();
        for (let ends : suspects) {
            push_back(make_pair(max(ends.first, last) - last, ends.second - last), merged);
        }
        let culprits = @edge_ends();
        for (let e : needed_edges(merged, size(lists) - last)) push_back(suspects[e], culprits);
        // The hub becomes a tree again.
        for (let v = 1; v <= last; ++v) {
            if (empty(lists[v]) or lists[v][0] > v) continue;
            push_back(make_pair(lists[v][0], v), culprits);
        }
        return culprits;
    }

    public:

    /// The edges of such a subdivision in a simple graph that is not planar. O((V + E) log V).
    fun obstruction_in(neighbor_lists neighbors) -> vector<pair<int, int>>@ {
        let order = search_order(neighbors);
        let culprits = culprits_of(by_places(order, neighbors));
        let edges = @edge_ends();
        for (let e : needed_edges(culprits, size(order))) {
            let u = order[culprits[e].first];
            let v = order[culprits[e].second];
            push_back(u < v ? make_pair(u, v) : make_pair(v, u), edges);
        }
        return edges;
    }
}
