//! A uniformly random spanning forest, by Wilson's loop-erased walks.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::permutations;
    pub use g_stl::vector;
    use crate::connectivity::components;
    use crate::routes::arc_table;
    use crate::structure::neighbor_lists;

    private:

    fun forest_by_walks<Generator> where { RandomGenerator<Generator> }
    (arc_list<int> arcs, bool is_directed, components connected, Generator! generator)
    -> vector<pair<int, int>>@ {
        let n = size(connected.component);
        let table = table_of(n, both_ways(arcs, is_directed));
        let has_root = @vector<bool>(connected.count);
        let is_in_tree = @vector<bool>(n);
        // Where the walk last went from each vertex, which leaves out the loops that it has made.
        let next = @vector<int>(n);
        let tree = @vector<pair<int, int>>();
        for (let start = 0; start < n; ++start) {
            let component = connected.component[start];
            if (component < 0) continue;
            if (not memory.replace(has_root[component], true)) is_in_tree[start] = true;
            for (let v = start; not is_in_tree[v]; v = next[v]) {
                let degree = table.starts[v + 1] - table.starts[v];
                next[v] = table.arcs[table.starts[v] + random_below(degree, generator)].target;
            }
            for (let v = start; not is_in_tree[v]; v = next[v]) {
                is_in_tree[v] = true;
                push_back(make_pair(next[v], v), tree);
            }
        }
        return tree;
    }

    public:

    /// The ends of the edges of a spanning tree of each component, each tree as likely as any other.
    /// Directions are ignored, and each of parallel edges counts. The expected time is that of a
    /// random walk between two vertices: at most O(V E), and far less on most graphs.
    fun random_spanning_tree<G, Generator> where { NumberedGraph<G>, RandomGenerator<Generator> }
    (G g, Generator! generator) -> vector<pair<int, int>>@ {
        return forest_by_walks(unit_arcs(g), has_directions(g), connected_components(g), generator);
    }

    /// The same, with a `random_generator` that starts from `seed`.
    #[g(name = "generic_random_spanning_tree")]
    fun random_spanning_tree<G> where { NumberedGraph<G> } (G g, u64 seed) -> vector<pair<int, int>>@ {
        let generator = @random_generator(seed);
        return random_spanning_tree(g, generator);
    }
}
