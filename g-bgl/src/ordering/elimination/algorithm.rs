//! Orders in which a vertex of least degree is taken out of the graph, again and again.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::structure::neighbor_lists;
    use crate::shortest_paths::frontier;

    /// Where a vertex just takes its edges with it. O((V + E) log V).
    fun peeling_order(vector<int> vertices, neighbor_lists neighbors) -> vector<int>@ {
        // It is -1 once the vertex is out.
        let degree = @vector<int>(size(neighbors));
        let waiting = @frontier<int, int>();
        for (let v : vertices) {
            degree[v] = size(neighbors[v]);
            enter(degree[v], v, waiting);
        }
        let order = @vector<int>();
        while (not empty(waiting.heap)) {
            let u = take_best(waiting).vertex;
            if (memory.replace(degree[u], -1) < 0) continue;
            push_back(u, order);
            for (let v : neighbors[u]) {
                if (degree[v] > 0) enter(--degree[v], v, waiting);
            }
        }
        return order;
    }

    private:

    /// A graph as a union of cliques. Taking a vertex out merges its cliques into one, so that the
    /// edges that fill in take no room.
    struct clique_cover {
        /// Empty for one that has been merged.
        neighbor_lists members;
        neighbor_lists cliques_of;
        /// All false between calls.
        vector<bool> is_seen;
    };

    fun add_clique(vector<int>@ members, clique_cover! cover) {
        for (let v : members) push_back(size(cover.members), cover.cliques_of[v]);
        push_back(move(members), cover.members);
    }

    fun cover_by_edges(neighbor_lists neighbors) -> clique_cover@ {
        let n = size(neighbors);
        let cover = @clique_cover{cliques_of = @neighbor_lists(n), is_seen = @vector<bool>(n)};
        for (let u = 0; u < n; ++u) {
            for (let v : neighbors[u]) {
                if (v < u) continue;
                let ends = @vector<int>(1, u);
                push_back(v, ends);
                add_clique(move(ends), cover);
            }
        }
        return cover;
    }

    /// Also forgets the vertex's cliques that have been merged.
    fun present_neighbors(int@ u, clique_cover! cover) -> vector<int>@ {
        let found = @vector<int>();
        for (let clique : memory.replace(cover.cliques_of[u], @vector<int>())) {
            if (not empty(cover.members[clique])) push_back(clique, cover.cliques_of[u]);
            for (let v : cover.members[clique]) {
                if (v != u and not memory.replace(cover.is_seen[v], true)) push_back(v, found);
            }
        }
        for (let v : found) cover.is_seen[v] = false;
        return found;
    }

    public:

    /// Where the neighbors of a vertex become a clique, as in Cholesky's factorization.
    fun filling_order(vector<int> vertices, neighbor_lists neighbors) -> vector<int>@ {
        let cover = cover_by_edges(neighbors);
        // A lower bound, made exact only when the vertex comes first. It is -1 once that is out.
        let degree = @vector<int>(size(neighbors));
        let waiting = @frontier<int, int>();
        for (let v : vertices) enter(0, v, waiting);
        let order = @vector<int>();
        while (not empty(waiting.heap)) {
            let best = take_best(waiting);
            let u = best.vertex;
            if (best.length != degree[u]) continue;
            let around = present_neighbors(u, cover);
            if (size(around) > degree[u]) {
                degree[u] = size(around);
                enter(degree[u], u, waiting);
                continue;
            }
            push_back(u, order);
            degree[u] = -1;
            for (let clique : cover.cliques_of[u]) cover.members[clique] = @vector<int>();
            for (let v : around) enter(--degree[v], v, waiting);
            add_clique(move(around), cover);
        }
        return order;
    }
}
