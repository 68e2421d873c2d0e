//! What is left of a graph when every edge has gone that can go without making it planar.
//!
//! Edges outside a spanning forest go in batches, and paths shrink to single edges. So the graph
//! halves again and again, as long as only a few of those outside the forest are needed.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::structure::neighbor_lists;
    use crate::foundation::disjoint_sets;
    use crate::planarity::sides;
    use g_stl::extrema;
    use g_stl::unordered_set;

    private:

    /// A path that counts as one edge, with the number of any edge on it.
    struct strand { int one; int other; int edge; };

    model Regular<strand> { };
    model DefaultConstructible<strand> { };

    fun add_list(neighbor_lists! lists) -> int@ {
        push_back(@vector<int>(), lists);
        return size(lists) - 1;
    }

    fun is_planar_without(int group, vector<int> group_of, vector<strand> strands, int n) -> bool@ {
        // Numbering the vertices anew makes the test as cheap as the strands are few.
        let number = @vector<int>(n, -1);
        let neighbors = @neighbor_lists();
        for (let i = 0; i < size(strands); ++i) {
            if (group_of[i] == group) continue;
            let u = strands[i].one;
            let v = strands[i].other;
            if (number[u] < 0) number[u] = add_list(neighbors);
            if (number[v] < 0) number[v] = add_list(neighbors);
            push_back(number[v], neighbors[number[u]]);
            push_back(number[u], neighbors[number[v]]);
        }
        return can_be_embedded(neighbors);
    }

    /// Drops each group of strands in turn, unless the rest would be planar. Group -1 stays.
    fun drop_groups(int count, vector<int>@ group_of, vector<strand>! strands, int n) {
        for (let group = 0; group < count; ++group) {
            if (is_planar_without(group, group_of, strands, n)) continue;
            let kept = 0;
            for (let i = 0; i < size(strands); ++i) {
                if (group_of[i] == group) continue;
                strands[kept] = strands[i];
                group_of[kept++] = group_of[i];
            }
            resize(kept, strands);
        }
    }

    /// The forest takes the strand between the vertices 0 and 1 first, and their others last.
    fun turn_of(strand s) -> int@ {
        if (s.one < 2 and s.other < 2) return 0;
        return s.one < 2 or s.other < 2 ? 2 : 1;
    }

    /// Tries the strands outside a spanning forest in so many batches, and gives how many they were.
    fun drop_batches(int batches, vector<strand>! strands, int n) -> int@ {
        let trees = @disjoint_sets(n);
        let spare = @vector<int>();
        for (let turn = 0; turn < 3; ++turn) {
            for (let i = 0; i < size(strands); ++i) {
                let s = strands[i];
                if (turn_of(s) == turn and not union_set(s.one, s.other, trees)) push_back(i, spare);
            }
        }
        let count = size(spare) < batches ? size(spare) : batches;
        let group_of = @vector<int>(size(strands), -1);
        for (let i = 0; i < size(spare); ++i) {
            group_of[spare[i]] = @int(@long(i) * count / size(spare));
        }
        drop_groups(count, move(group_of), strands, n);
        return size(spare);
    }

    /// The degree of each vertex without the trees that hang from the rest.
    fun pruned_degrees(vector<strand> strands, int n) -> vector<int>@ {
        let degree = @vector<int>(n);
        // The exclusive or of a vertex's neighbors, which for a leaf is the only one.
        let neighbor = degree;
        for (let s : strands) {
            ++degree[s.one];
            ++degree[s.other];
            neighbor[s.one] ^= s.other;
            neighbor[s.other] ^= s.one;
        }
        for (let first = 0; first < n; ++first) {
            for (let leaf = first; degree[leaf] == 1; leaf = neighbor[leaf]) {
                let stem = neighbor[leaf];
                degree[leaf] = 0;
                --degree[stem];
                neighbor[stem] ^= leaf;
            }
        }
        return degree;
    }

    /// Joins the strands that meet where no third does, and gives each other end with an edge at it.
    fun forks_of(vector<strand> strands, int n, disjoint_sets! paths) -> vector<pair<int, int>>@ {
        let degree = pruned_degrees(strands, n);
        let edge_at = @vector<int>(n, -1);
        let forks = @vector<pair<int, int>>();
        for (let s : strands) {
            if (degree[s.one] == 0 or degree[s.other] == 0) continue;
            for (let side = 0; side < 2; ++side) {
                let v = side == 0 ? s.one : s.other;
                if (degree[v] > 2) push_back(make_pair(v, s.edge), forks);
                else if (edge_at[v] < 0) edge_at[v] = s.edge;
                else union_set(edge_at[v], s.edge, paths);
            }
        }
        return forks;
    }

    /// A simple graph that is planar just if these strands are. `paths` has `count` edges.
    fun smoothed(vector<strand> strands, int n, int count, disjoint_sets! paths) -> vector<strand>@ {
        let first_end = @vector<int>(count, -1);
        let joined = @unordered_set<pair<int, int>>();
        let longer = @vector<strand>();
        for (let fork : forks_of(strands, n, paths)) {
            let edge = find_set(fork.second, paths);
            let u = memory.replace(first_end[edge], fork.first);
            let ends = make_pair(min(u, fork.first), max(u, fork.first));
            if (u < 0 or u == fork.first or contains(ends, joined)) continue;
            insert(ends, joined);
            push_back(@strand{one = u, other = fork.first, edge = edge}, longer);
        }
        return longer;
    }

    public:

    /// The numbers of some of these edges, between vertices below `n`, that are a subdivision of K5
    /// or K3,3. The graph must not be planar.
    fun needed_edges(vector<pair<int, int>> edges, int n) -> vector<int>@ {
        let strands = @vector<strand>();
        for (let e = 0; e < size(edges); ++e) {
            push_back(@strand{one = edges[e].first, other = edges[e].second, edge = e}, strands);
        }
        let paths = @disjoint_sets(size(edges));
        strands = smoothed(strands, n, size(edges), paths);
        for (let batches = 2; batches < size(strands); ) {
            let before = size(strands);
            let spare = drop_batches(batches, strands, n);
            if (before - size(strands) <= spare / 4) batches *= 2;
            strands = smoothed(strands, n, size(edges), paths);
        }
        let alone = @vector<int>();
        for (let i = 0; i < size(strands); ++i) push_back(i, alone);
        drop_groups(size(alone), alone, strands, n);
        let is_needed = @vector<bool>(size(edges));
        for (let s : strands) is_needed[s.edge] = true;
        let needed = @vector<int>();
        for (let e = 0; e < size(edges); ++e) {
            if (is_needed[find_set(e, paths)]) push_back(e, needed);
        }
        return needed;
    }
}
