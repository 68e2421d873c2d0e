//! The parts that two graphs fall into once a refined partition has said all it can.
//!
//! A vertex whose image is settled is left out, since the cells tell who its neighbors are. Without
//! its hub, a graph of rings is so many separate rings, which need not be tried in every order.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::structure::isomorphism::refinement;
    use crate::foundation::disjoint_sets;
    use g_stl::range_algorithms;

    /// What isomorphic parts share: the numbers of vertices and arcs, and a hash of the colors.
    type part_key = pair<pair<int, int>, u64>;

    /// The connected parts of one graph, each colored by cell, and their `order` by key.
    struct parts {
        vector<colored_graph> all;
        vector<pair<part_key, int>> order;
    };

    private:

    /// The cells to most of whose vertices one vertex of `cell` has an arc, each with the weight of
    /// such an arc.
    fun crowded_cells(int cell, graph_pair both, cells partition) -> vector<pair<int, int>>@ {
        let v = partition.members[partition.first[cell]];
        let seen = @vector<pair<int, int>>();
        for (let i = both.forwards.starts[v]; i < both.forwards.starts[v + 1]; ++i) {
            let& arc = both.forwards.arcs[i];
            push_back(make_pair(partition.cell_of[arc.target], arc.weight), seen);
        }
        sort(seen);
        let crowded = @vector<pair<int, int>>();
        for (let from = 0; from < size(seen); ) {
            let to = from;
            while (to < size(seen) and seen[to] == seen[from]) ++to;
            let other = seen[from].first;
            let possible = cell_size(other, partition) - (other == cell ? 1 : 0);
            if (cell_size(other, partition) > 1 and 2 * (to - from) > possible) {
                push_back(seen[from], crowded);
            }
            from = to;
        }
        return crowded;
    }

    /// Adds the arcs from `v` to unsettled vertices, less the usual weight for each crowded cell.
    /// `weight_to` is all zero between uses.
    fun add_arcs_of(int v, vector<pair<int, int>> crowded, graph_pair both, cells partition,
                    vector<int>! weight_to, arc_list<int>! arcs) {
        let targets = @vector<int>();
        for (let i = both.forwards.starts[v]; i < both.forwards.starts[v + 1]; ++i) {
            let& arc = both.forwards.arcs[i];
            if (cell_size(partition.cell_of[arc.target], partition) == 1) continue;
            weight_to[arc.target] = arc.weight;
            push_back(arc.target, targets);
        }
        for (let usual : crowded) {
            for (let i = partition.first[usual.first]; i < partition.last[usual.first]; ++i) {
                let w = partition.members[i];
                if (w == v or (w < both.half) != (v < both.half)) continue;
                weight_to[w] -= usual.second;
                push_back(w, targets);
            }
        }
        for (let w : targets) {
            let weight = memory.replace(weight_to[w], 0);
            if (weight != 0) push_back(make_weighted_edge(v, w, weight), arcs);
        }
    }

    fun key_of(colored_graph part) -> part_key@ {
        let hash = @u64(0);
        for (let color : part.color) {
            let spread = @u64(color) * 0x9e3779b97f4a7c15;
            hash += (spread ^ spread >> 29) * 0xbf58476d1ce4e5b9 >> 7;
        }
        return make_pair(make_pair(size(part.name), size(part.arcs)), hash);
    }

    public:

    /// The arcs between unsettled vertices. If it `may_invert`, then where most vertices of two
    /// cells are joined it gives the arcs that are missing, which an isomorphism keeps just as well.
    fun unsettled_arcs(graph_pair both, cells partition, bool may_invert) -> arc_list<int>@ {
        let arcs = @arc_list<int>();
        let weight_to = @vector<int>(2 * both.half);
        for (let cell = 0; cell < size(partition.first); ++cell) {
            if (cell_size(cell, partition) == 1) continue;
            let crowded = @vector<pair<int, int>>();
            if (may_invert) crowded = crowded_cells(cell, both, partition);
            for (let i = partition.first[cell]; i < partition.last[cell]; ++i) {
                add_arcs_of(partition.members[i], crowded, both, partition, weight_to, arcs);
            }
        }
        return arcs;
    }

    /// The parts that `arcs` make of the unsettled vertices of the graph that begins at `first`.
    fun parts_of(int first, arc_list<int> arcs, graph_pair both, cells partition) -> parts@ {
        let last = first + both.half;
        let sets = @disjoint_sets(last);
        for (let& arc : arcs) {
            if (first <= arc.source and arc.source < last) union_set(arc.source, arc.target, sets);
        }
        let found = @parts();
        let part_of = @vector<int>(last, -1);
        let number = @vector<int>(last);
        for (let v = first; v < last; ++v) {
            if (cell_size(partition.cell_of[v], partition) == 1) continue;
            let leader = find_set(v, sets);
            if (part_of[leader] < 0) {
                part_of[leader] = size(found.all);
                push_back(@colored_graph(), found.all);
            }
            let part = part_of[leader];
            part_of[v] = part;
            number[v] = size(found.all[part].name);
            push_back(both.name[v], found.all[part].name);
            push_back(partition.cell_of[v], found.all[part].color);
        }
        for (let& arc : arcs) {
            if (arc.source < first or arc.source >= last) continue;
            let renumbered = make_weighted_edge(number[arc.source], number[arc.target], arc.weight);
            push_back(renumbered, found.all[part_of[arc.source]].arcs);
        }
        for (let part = 0; part < size(found.all); ++part) {
            let key = key_of(found.all[part]);
            push_back(make_pair(key, part), found.order);
        }
        sort(found.order);
        return found;
    }
}
