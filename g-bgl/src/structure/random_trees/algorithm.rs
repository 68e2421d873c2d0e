//! A uniformly random spanning forest, by Wilson's loop-erased walks.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::concepts;
    pub use g_stl::permutations;
    pub use g_stl::vector;
    use crate::connectivity::components;
    use crate::routes::arc_table;

    /// The ends of the edges of a spanning tree of each component, each tree as likely as any other.
    /// Directions are ignored, and each of parallel edges counts. The expected time is that of a
    /// random walk between two vertices: at most O(V E), and far less on most graphs.
    #[g(safe)]
    fun random_spanning_tree<G, Generator> where { NumberedGraph<G>, RandomGenerator<Generator> }
    (G g, Generator! generator) -> vector<pair<int, int>>@ {
        let table = table_of(vertex_limit(g), both_ways(unit_arcs(g), is_directed(g)));
        let connected = connected_components(g);
        let has_root = @vector<bool>(connected.count);
        let is_in_tree = @vector<bool>(row_count(table));
        // Where the walk last went from each vertex, which leaves out the loops that it has made.
        let next = @vector<int>(row_count(table));
        let tree = @vector<pair<int, int>>();
        for (let start : vertices(g)) {
            if (not memory.replace(has_root[connected.component[start]], true)) is_in_tree[start] = true;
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

    /// The same, with a `random_generator` that starts from `seed`.
    // Safe by inference too, but Rust can promise only that its models are sound as a whole.
    #[unsafe(trusted)]
    #[g(name = "generic_random_spanning_tree")]
    fun random_spanning_tree<G> where { NumberedGraph<G> } (G g, u64 seed) -> vector<pair<int, int>>@ {
        let generator = @random_generator(seed);
        return random_spanning_tree(g, generator);
    }
}
