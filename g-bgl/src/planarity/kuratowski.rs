//! A subdivision of K5 or K3,3: what is left of a graph when every edge has gone that can go
//! without making it planar.
//!
//! A test for each edge would take quadratic time. So edges outside a spanning forest go first, in
//! batches, and then whole paths.

g_lang::g! {
    #![g(export)]
    pub use crate::structure::neighbor_lists;
    use crate::foundation::disjoint_sets;
    use crate::planarity::sides;
    use g_stl::permutations;
    use g_stl::range_algorithms;

    private:

    type edge_ends = vector<pair<int, int>>;

    fun add_list(neighbor_lists! lists) -> int@ {
        push_back(@vector<int>(), lists);
        return size(lists) - 1;
    }

    fun is_planar_without(int group, vector<int> group_of, edge_ends edges, int n) -> bool@ {
        // Numbering the vertices anew makes the test as cheap as the edges are few.
        let number = @vector<int>(n, -1);
        let neighbors = @neighbor_lists();
        for (let e = 0; e < size(edges); ++e) {
            if (group_of[e] == group) continue;
            let u = edges[e].first;
            let v = edges[e].second;
            if (number[u] < 0) number[u] = add_list(neighbors);
            if (number[v] < 0) number[v] = add_list(neighbors);
            push_back(number[v], neighbors[number[u]]);
            push_back(number[u], neighbors[number[v]]);
        }
        return can_be_embedded(neighbors);
    }

    /// Drops each group of edges in turn, unless the rest would be planar. Group -1 stays.
    fun drop_groups(int count, vector<int>@ group_of, edge_ends! edges, int n) {
        for (let group = 0; group < count; ++group) {
            if (is_planar_without(group, group_of, edges, n)) continue;
            let kept = 0;
            for (let e = 0; e < size(edges); ++e) {
                if (group_of[e] == group) continue;
                edges[kept] = edges[e];
                group_of[kept++] = group_of[e];
            }
            resize(kept, edges);
        }
    }

    /// Tries the edges outside a spanning forest in so many batches, and gives how many there were.
    fun drop_batches(int batches, edge_ends! edges, int n) -> int@ {
        let trees = @disjoint_sets(n);
        let group_of = @vector<int>();
        let spare = 0;
        for (let& ends : edges) {
            push_back(union_set(ends.first, ends.second, trees) ? -1 : spare++ % batches, group_of);
        }
        drop_groups(spare < batches ? spare : batches, move(group_of), edges, n);
        return spare;
    }

    fun incident_edges(edge_ends edges, int n) -> neighbor_lists@ {
        let incident = @neighbor_lists(n);
        for (let e = 0; e < size(edges); ++e) {
            push_back(e, incident[edges[e].first]);
            push_back(e, incident[edges[e].second]);
        }
        return incident;
    }

    /// Without the trees that hang from the rest.
    fun pruned(edge_ends edges, int n) -> edge_ends@ {
        let degree = @vector<int>(n);
        // The exclusive or of a vertex's neighbors, which for a leaf is the only one.
        let neighbor = degree;
        for (let& ends : edges) {
            ++degree[ends.first];
            ++degree[ends.second];
            neighbor[ends.first] ^= ends.second;
            neighbor[ends.second] ^= ends.first;
        }
        for (let first = 0; first < n; ++first) {
            for (let leaf = first; degree[leaf] == 1; leaf = neighbor[leaf]) {
                let stem = neighbor[leaf];
                degree[leaf] = 0;
                --degree[stem];
                neighbor[stem] ^= leaf;
            }
        }
        let kept = @edge_ends();
        for (let& ends : edges) {
            if (degree[ends.first] > 0 and degree[ends.second] > 0) push_back(ends, kept);
        }
        return kept;
    }

    /// Tries each path between vertices that have more than two edges.
    fun drop_paths(edge_ends! edges, int n) {
        let paths = @disjoint_sets(size(edges));
        for (let& around : incident_edges(edges, n)) {
            if (size(around) == 2) union_set(around[0], around[1], paths);
        }
        let group_of = @vector<int>(size(edges), -1);
        let count = 0;
        for (let e = 0; e < size(edges); ++e) {
            let leader = find_set(e, paths);
            if (group_of[leader] < 0) group_of[leader] = count++;
            group_of[e] = group_of[leader];
        }
        drop_groups(count, move(group_of), edges, n);
    }

    public:

    /// The edges of such a subdivision in a simple graph that is not planar. O(V E) at worst.
    fun obstruction_in(neighbor_lists neighbors) -> vector<pair<int, int>>@ {
        let n = size(neighbors);
        let edges = @edge_ends();
        for (let u = 0; u < n; ++u) {
            for (let v : neighbors[u]) if (u < v) push_back(make_pair(u, v), edges);
        }
        let spare = size(edges);
        for (let batches = 2; batches < spare; ) {
            // Another forest each time, since an unlucky one leaves many edges that are needed.
            shuffle(edges, @u64(spare));
            let before = size(edges);
            spare = drop_batches(batches, edges, n);
            if (before - size(edges) <= spare / 4) batches *= 2;
            edges = pruned(edges, n);
        }
        drop_paths(edges, n);
        return edges;
    }
}
