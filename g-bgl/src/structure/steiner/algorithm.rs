//! Mehlhorn's approximation of a Steiner tree.
//!
//! Each vertex belongs to its nearest terminal. An edge between two such regions stands for a path
//! between their terminals, and the tree is a minimum spanning tree of those paths.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::routes::arc_table;
    use crate::foundation::disjoint_sets;
    use crate::routes::distance_search;
    use crate::shortest_paths::frontier;

    private:

    /// The nearest terminal of each vertex, or -1. The search is left with the paths from there.
    fun regions_of<T> where { PathAlgebra<T> }
    (vector<int> terminals, arc_table<T> table, distance_search<T>! search) -> vector<int>@ {
        let region = @vector<int>(row_count(table), -1);
        for (let v : terminals) {
            offer(v, empty_path(), -1, search);
            region[v] = v;
        }
        search_until(-1, table, search);
        for (let v : search.found) {
            let known = v;
            while (region[known] < 0) known = table.arcs[search.entry[known]].source;
            let terminal = region[known];
            for (let u = v; u != known; u = table.arcs[search.entry[u]].source) region[u] = terminal;
        }
        return region;
    }

    /// Adds the arcs between `v` and its terminal that the tree does not have yet.
    fun join_to_terminal<T> where { Regular<T> }
    (int@ v, arc_table<T> table, vector<int>! entry, arc_list<T>! tree) {
        while (entry[v] >= 0) {
            let arc = memory.replace(entry[v], -1);
            push_back(table.arcs[arc], tree);
            v = table.arcs[arc].source;
        }
    }

    public:

    /// The edges of the tree, and whether it joins all terminals. The table has each edge both ways.
    /// O(V + E log E).
    fun tree_joining<T> where { PathAlgebra<T> }
    (vector<int> terminals, arc_table<T> table) -> pair<arc_list<T>, bool>@ {
        let search = fresh_search<|T|>(row_count(table));
        let region = regions_of(terminals, table, search);
        let crossings = @frontier<T, int>();
        for (let i = 0; i < size(table.arcs); ++i) {
            let& arc = table.arcs[i];
            if (region[arc.source] >= region[arc.target]) continue;
            let half_way = extend(search.distance[arc.source], arc.weight);
            enter(extend(half_way, search.distance[arc.target]), i, crossings);
        }
        let joined = @disjoint_sets(row_count(table));
        let tree = @arc_list<T>();
        for (; not empty(crossings.heap); remove_best(crossings)) {
            let& arc = table.arcs[crossings.heap[0].vertex];
            if (not union_set(region[arc.source], region[arc.target], joined)) continue;
            push_back(arc, tree);
            join_to_terminal(arc.source, table, search.entry, tree);
            join_to_terminal(arc.target, table, search.entry, tree);
        }
        for (let v : terminals) {
            if (union_set(terminals[0], v, joined)) return make_pair(@arc_list<T>(), false);
        }
        return make_pair(move(tree), true);
    }
}
