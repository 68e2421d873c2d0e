//! Connected components, by sampling.
//!
//! Two edges of each vertex mostly suffice to find the greater part of the largest component. If
//! the other vertices can see the edges into them, the rest of its edges need not be read. The idea
//! is Afforest, by Sutton, Ben-Nun and Barak.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::concepts;
    pub use g_stl::vector;
    use crate::foundation::disjoint_sets;

    /// A partition of the vertices. `component` has a number below `count` for each, and -1 for a
    /// gap among them.
    struct components { int count; vector<int> component; };

    /// Sets of vertices that can be joined.
    #[doc(hidden)]
    concept Joinable<Sets> { fun union_set(int, int, Sets!) -> bool@; };

    /// Joins `u` to the targets of its first two edges.
    #[doc(hidden)]
    #[unsafe(trusted)] // For sound models.
    fun join_sample<G, Sets> where { NumberedGraph<G>, Joinable<Sets> } (int u, G g, Sets! sets) {
        if (u < vertex_limit(g) - 16 and has_vertex(u + 16, g)) prefetch_edges(u + 16, g);
        let is_second = false;
        for (let e : out_edges(u, g)) {
            union_set(u, target(e, g), sets);
            if (memory.replace(is_second, true)) return;
        }
    }

    /// The root whose members need no visit, or -1: that of most vertices which are not alone.
    #[doc(hidden)]
    fun root_to_skip<G> where { NumberedGraph<G> } (G g, vector<int> root) -> int@ {
        if (is_directed(g) and backward_edge_count(g) == 0) return -1;
        // A majority vote among a few thousand of them.
        let leader = -1;
        let lead = 0;
        for (let i = size(root) - 1; i >= 0; i -= 1 + size(root) / 4096) {
            if (root[i] == i) continue;
            if (lead == 0) leader = root[i];
            lead += root[i] == leader ? 1 : -1;
        }
        return lead > 16 ? leader : -1;
    }

    /// Joins `u` to the neighbors that the sample has left under another root.
    #[doc(hidden)]
    #[unsafe(trusted)] // For sound models.
    fun join_rest<G, Sets> where { NumberedGraph<G>, Joinable<Sets> }
    (int u, G g, vector<int> root, int skipped, Sets! sets) {
        let own = root[u];
        if (own == skipped) return;
        for (let e : out_edges(u, g)) {
            if (root[target(e, g)] != own) union_set(u, target(e, g), sets);
        }
        if (skipped < 0 or not is_directed(g)) return;
        for (let e : backward_edges(u, g)) {
            if (root[other_end(e, u, g)] != skipped) continue;
            union_set(u, skipped, sets);
            return;
        }
    }

    /// Numbers the roots as `vertices(g)` meets them.
    #[doc(hidden)]
    #[unsafe(trusted)] // For sound models.
    fun components_of_roots<G> where { NumberedGraph<G> } (G g, vector<int> root) -> components@ {
        let found = @components{component = @vector<int>(size(root), -1)};
        for (let v : vertices(g)) {
            // Without a branch, since lone vertices may stand anywhere.
            let known = found.component[root[v]];
            let number = memory.select(known < 0, found.count, known);
            found.count += @int(known < 0);
            found.component[root[v]] = number;
            found.component[v] = number;
        }
        return found;
    }

    private:

    model Joinable<disjoint_sets> { };

    fun find_roots(disjoint_sets! sets, vector<int>! root) {
        for (let v = 0; v < size(root); ++v) root[v] = find_set(v, sets);
    }

    public:

    /// The parts that edges join, whatever their direction, numbered as `vertices(g)` meets them.
    /// Nearly O(V + E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_connected_components")]
    fun connected_components<G> where { NumberedGraph<G> } (G g) -> components@ {
        let sets = @disjoint_sets(vertex_limit(g));
        let root = @vector<int>(vertex_limit(g));
        for (let u : vertices(g)) join_sample(u, g, sets);
        find_roots(sets, root);
        let skipped = root_to_skip(g, root);
        for (let u : vertices(g)) join_rest(u, g, root, skipped, sets);
        find_roots(sets, root);
        return components_of_roots(g, root);
    }
}
