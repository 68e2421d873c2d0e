//! The lightest cut of a whole graph.
//!
//! Stoer and Wagner visit next the vertex that is most heavily attached to those visited, and merge
//! the last two. Nagamochi and Ibaraki's bound lets one such round merge many more: no cut between
//! the ends of an edge is lighter than the attachment that the edge completes.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    use crate::flow::dinic::algorithm;
    use crate::flow::residual;
    use crate::foundation::disjoint_sets;
    use crate::routes::distance_search;
    use crate::routes::totals;
    use crate::structure::neighbor_lists;

    /// The weight of the arcs that leave `side`.
    struct cut<T> {
        T weight;
        vector<int> side;
    };

    private:

    /// A graph of groups of vertices, with each edge both ways and no loops or parallel edges.
    struct merged_graph<T> {
        vector<vector<int>> members;
        arc_table<T> table;
    };

    /// The graph whose vertex `group[v]` has the members of `v`. That is -1 for one to leave out.
    fun merged<T> where { Arithmetic<T> }
    (vector<int> group, int count, merged_graph<T>@ g) -> merged_graph<T>@ {
        let members = @vector<vector<int>>(count);
        for (let v = 0; v < size(group); ++v) {
            if (group[v] < 0) continue;
            for (let member : g.members[v]) push_back(member, members[group[v]]);
        }
        let between = @arc_list<T>();
        for (let& arc : g.table.arcs) {
            let regrouped = make_weighted_edge(group[arc.source], group[arc.target], arc.weight);
            if (regrouped.source != regrouped.target) push_back(regrouped, between);
        }
        let sorted = table_of(count, between);
        let sums = @arc_list<T>();
        let place = @vector<int>(count, -1);
        for (let& arc : sorted.arcs) {
            let earlier = place[arc.target];
            if (earlier >= 0 and sums[earlier].source == arc.source) {
                sums[earlier].weight += arc.weight;
            } else {
                place[arc.target] = size(sums);
                push_back(arc, sums);
            }
        }
        return @merged_graph<T>{members = move(members), table = table_of(count, sums)};
    }

    fun merged<T> where { Arithmetic<T> }
    (disjoint_sets@ sets, merged_graph<T>@ g) -> merged_graph<T>@ {
        let group = @vector<int>(size(g.members), -1);
        let count = 0;
        for (let v = 0; v < size(group); ++v) {
            let leader = find_set(v, sets);
            if (group[leader] < 0) group[leader] = count++;
            group[v] = group[leader];
        }
        return merged(group, count, move(g));
    }

    /// The lightest cut round one vertex.
    fun lightest_vertex<T> where { Arithmetic<T> } (merged_graph<T> g) -> cut<T>@ {
        let degree = @vector<T>(size(g.members));
        for (let& arc : g.table.arcs) degree[arc.source] += arc.weight;
        let lightest = 0;
        for (let v = 1; v < size(degree); ++v) {
            if (degree[v] < degree[lightest]) lightest = v;
        }
        return @cut<T>{weight = degree[lightest], side = g.members[lightest]};
    }

    /// One round. Joins the vertices that no cut lighter than `bound` parts, if no single vertex has
    /// such a cut, and at least two if the first has any edge.
    fun inseparable<T> where { Arithmetic<T>, PathAlgebra<T> }
    (T bound, arc_table<T> table) -> disjoint_sets@ {
        let sets = @disjoint_sets(row_count(table));
        let attachment = @vector<T>(row_count(table));
        let search = fresh_search<|T|>(row_count(table));
        offer(0, @T(0), 0, search);
        let last = 0;
        let before_last = 0;
        for (let u = close_nearest(search); u >= 0; u = close_nearest(search)) {
            before_last = memory.replace(last, u);
            for (let i = table.starts[u]; i < table.starts[u + 1]; ++i) {
                let v = table.arcs[i].target;
                if (search.is_closed[v]) continue;
                attachment[v] += table.arcs[i].weight;
                if (attachment[v] >= bound) union_set(u, v, sets);
                offer(v, negated(attachment[v]), u, search);
            }
        }
        union_set(before_last, last, sets);
        return sets;
    }

    /// Some of the vertices that no arc leaves, or none if each reaches all.
    fun closed_side(vector<int> vertices, int n, arc_list<int> arcs) -> vector<int>@ {
        let successors = @neighbor_lists(n);
        for (let& arc : arcs) push_back(arc.target, successors[arc.source]);
        let depth = @vector<int>(n, -1);
        let reached = sweep_from(vertices[0], successors, depth);
        if (size(reached) < size(vertices)) return reached;
        depth = @vector<int>(n, -1);
        sweep_from(vertices[0], transposed(successors), depth);
        let stranded = @vector<int>();
        for (let v : vertices) if (depth[v] < 0) push_back(v, stranded);
        return stranded;
    }

    public:

    /// The lightest cut between at least two `vertices`, whose arcs go both ways. O(V E log E).
    fun lightest_undirected_cut<T> where { Arithmetic<T>, PathAlgebra<T> }
    (vector<int> vertices, arc_table<T>@ table) -> cut<T>@ {
        let group = @vector<int>(row_count(table), -1);
        let g = @merged_graph<T>{members = @vector<vector<int>>(size(group)), table = move(table)};
        for (let i = 0; i < size(vertices); ++i) {
            group[vertices[i]] = i;
            push_back(vertices[i], g.members[vertices[i]]);
        }
        g = merged(group, size(vertices), memory.replace(g, @merged_graph<T>()));
        let best = lightest_vertex(g);
        while (best.weight > zero()) {
            let sets = inseparable(best.weight, g.table);
            g = merged(move(sets), memory.replace(g, @merged_graph<T>()));
            if (size(g.members) < 2) break;
            let next = lightest_vertex(g);
            if (next.weight < best.weight) best = next;
        }
        return best;
    }

    /// The lightest cut between at least two `vertices`. As Schnorr saw, it parts some vertex from
    /// the next in any circular order, so V flows find it.
    fun lightest_directed_cut(vector<int> vertices, int n, arc_list<int> arcs) -> cut<long>@ {
        let closed = closed_side(vertices, n, arcs);
        if (not empty(closed)) return @cut<long>{side = move(closed)};
        let unused = network_of(n, arcs);
        let best = @cut<long>{weight = @long(size(arcs)) + 1};
        for (let i = 0; i < size(vertices) and best.weight > 1; ++i) {
            let from = vertices[i];
            let to = vertices[(i + 1) % size(vertices)];
            let net = unused;
            fill_by_levels(from, to, net);
            if (inflow_of(to, net) >= best.weight) continue;
            best = @cut<long>{weight = inflow_of(to, net), side = source_side_of(from, to, net)};
        }
        return best;
    }
}
