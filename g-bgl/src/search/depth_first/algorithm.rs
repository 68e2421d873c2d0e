//! Depth-first search with the caller's colors and visitor.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::outcome;
    pub use crate::foundation::property_maps;
    pub use crate::foundation::stopping;

    /// The events of a depth-first search. Each does nothing by default.
    concept DFSVisitor<Vis, G> {
        refines Stoppable<Vis>;
        refines Graph<G>;
        fun initialize_vertex(Vis, vertex_descriptor, G) { }
        /// The vertex is the root of a new tree.
        fun start_vertex(Vis, vertex_descriptor, G) { }
        fun discover_vertex(Vis, vertex_descriptor, G) { }
        fun examine_edge(Vis, edge_descriptor, G) { }
        /// The target is white, and is discovered next.
        fun tree_edge(Vis, edge_descriptor, G) { }
        /// The target is gray. In an undirected graph, so is the way back along a tree edge.
        fun back_edge(Vis, edge_descriptor, G) { }
        /// The target is black.
        fun forward_or_cross_edge(Vis, edge_descriptor, G) { }
        /// The search is done with the edge, and for a tree edge with all that lies beyond it.
        fun finish_edge(Vis, edge_descriptor, G) { }
        fun finish_vertex(Vis, vertex_descriptor, G) { }
    };

    private:

    /// The edges that each gray vertex has left. The first of them leads to the next gray vertex.
    type trail<G> where { SearchableGraph<G> } = vector<SearchableGraph<G>.bookmark>;

    /// The stack is the caller's, so that a forest of small trees allocates once.
    // Trusted: it steps only within ranges of a lawful graph, which stays unchanged meanwhile, and
    // a bookmark is always at an edge.
    #[unsafe(trusted)]
    fun search_tree<G, Vis, C>
    where { SearchableGraph<G>, DFSVisitor<Vis, G>, ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G>@ u, Vis vis, C color, trail<G>! stack) {
        // A visitor that stopped the last search has left its trail.
        clear(stack);
        let rest = out_edges(u, g);
        put(color, u, gray);
        discover_vertex(vis, u, g);
        if (should_stop(vis)) return;
        while (true) {
            while (rest.first != rest.second) {
                let e = *rest.first;
                let v = target(e, g);
                examine_edge(vis, e, g);
                let seen = get(color, v);
                if (seen == white) {
                    tree_edge(vis, e, g);
                    push_back(put_aside(rest, g), stack);
                    u = v;
                    put(color, u, gray);
                    discover_vertex(vis, u, g);
                    if (should_stop(vis)) return;
                    rest = out_edges(u, g);
                    continue;
                }
                if (seen == gray) back_edge(vis, e, g);
                else forward_or_cross_edge(vis, e, g);
                finish_edge(vis, e, g);
                ++rest.first;
            }
            put(color, u, black);
            finish_vertex(vis, u, g);
            if (empty(stack) or should_stop(vis)) return;
            rest = resume(take_back(stack), g);
            u = source(*rest.first, g);
            finish_edge(vis, *rest.first, g);
            ++rest.first;
        }
    }

    fun whiten<G, Vis, C>
    where { VertexListGraph<G>, DFSVisitor<Vis, G>, ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, Vis vis, C color) {
        for (let v : vertices(g)) {
            put(color, v, white);
            initialize_vertex(vis, v, g);
        }
    }

    /// Room that is never touched costs nothing, whereas growing copies a deep stack many times.
    fun roomy_trail<G> where { SearchableGraph<G>, VertexListGraph<G> } (G g) -> trail<G>@ {
        let stack = @trail<G>();
        reserve(num_vertices(g), stack);
        return stack;
    }

    fun search_forest<G, Vis, C>
    where { SearchableGraph<G>, VertexListGraph<G>, DFSVisitor<Vis, G>,
            ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, Vis vis, C color, trail<G>! stack) {
        for (let root : vertices(g)) {
            if (get(color, root) != white) continue;
            if (should_stop(vis)) return;
            start_vertex(vis, root, g);
            search_tree(g, root, vis, color, stack);
        }
    }

    public:

    /// Searches the white vertices that `start` reaches. O(V + E) for that part of the graph.
    fun depth_first_visit<G, Vis, C>
    where { SearchableGraph<G>, DFSVisitor<Vis, G>, ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G>@ start, Vis vis, C color) {
        let stack = @trail<G>();
        search_tree(g, start, vis, color, stack);
    }

    /// Makes every vertex white, then searches from each that still is. O(V + E).
    fun depth_first_search<G, Vis, C>
    where { SearchableGraph<G>, VertexListGraph<G>, DFSVisitor<Vis, G>,
            ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, Vis vis, C color) {
        let stack = roomy_trail(g);
        whiten(g, vis, color);
        search_forest(g, vis, color, stack);
    }

    /// The same, from `start` first.
    fun depth_first_search<G, Vis, C>
    where { SearchableGraph<G>, VertexListGraph<G>, DFSVisitor<Vis, G>,
            ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, Vis vis, C color, vertex_of<G>@ start) {
        let stack = roomy_trail(g);
        whiten(g, vis, color);
        start_vertex(vis, start, g);
        search_tree(g, start, vis, color, stack);
        search_forest(g, vis, color, stack);
    }

    /// The same, with colors of its own.
    fun depth_first_search<G, Vis> where { NumberedGraph<G>, DFSVisitor<Vis, G> } (G g, Vis vis) {
        depth_first_search(g, vis, @color_map(vertex_limit(g)));
    }
}
