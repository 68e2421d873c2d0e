//! Depth-first search. It keeps its own stack, so a path may be as long as memory allows.

use crate::interop::rust::{self, Graph};

g_lang::g! {
    #![g(export)]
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
    fun search_tree<G, Vis, C>
    where { SearchableGraph<G>, DFSVisitor<Vis, G>, ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, vertex_of<G>@ u, Vis vis, C color, trail<G>! stack) {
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
                if (seen == gray) back_edge(vis, e, g); else forward_or_cross_edge(vis, e, g);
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

    fun search_forest<G, Vis, C>
    where { SearchableGraph<G>, VertexListGraph<G>, DFSVisitor<Vis, G>, ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, Vis vis, C color, const vertex_of<G>* first_root) {
        for (let v : vertices(g)) {
            put(color, v, white);
            initialize_vertex(vis, v, g);
        }
        // Room that is never touched costs nothing, whereas growing copies a deep stack again and again.
        let stack = @trail<G>();
        reserve(num_vertices(g), stack);
        if (first_root != null) {
            start_vertex(vis, *first_root, g);
            search_tree(g, *first_root, vis, color, stack);
        }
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
    where { SearchableGraph<G>, VertexListGraph<G>, DFSVisitor<Vis, G>, ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, Vis vis, C color) { search_forest(g, vis, color, null); }

    /// The same, from `start` first.
    fun depth_first_search<G, Vis, C>
    where { SearchableGraph<G>, VertexListGraph<G>, DFSVisitor<Vis, G>, ReadWriteMap<C, vertex_of<G>, Color> }
    (G g, Vis vis, C color, vertex_of<G>@ start) { search_forest(g, vis, color, &start); }

    /// The same, with colors of its own.
    fun depth_first_search<G, Vis> where { NumberedGraph<G>, DFSVisitor<Vis, G> } (G g, Vis vis) {
        depth_first_search(g, vis, @color_map(vertex_limit(g)));
    }

    private:

    struct discoveries { vector<int>* order; };

    model <G> where { NumberedGraph<G> } DFSVisitor<discoveries, G> {
        fun discover_vertex(discoveries vis, int v, G) { push_back(v, *vis.order); }
    };

    public:

    /// The vertices that `start` reaches, each before those that are found through it. O(V + E).
    #[unsafe(trusted)]
    #[g(name = "generic_depth_first_order")]
    fun depth_first_order<G> where { NumberedGraph<G> } (G g, int start) -> outcome<vector<int>>@ {
        if (not has_vertex(start, g)) return out_of_range<|vector<int>|>(start);
        let order = @vector<int>();
        depth_first_visit(g, start, @discoveries{order = &order}, @color_map(vertex_limit(g)));
        return success(move(order));
    }
}

/// The vertices that `start` reaches, in the order in which a depth-first search finds them. O(V + E).
pub fn depth_first_order<G: Graph>(graph: &G, start: G::Vertex) -> crate::Result<Vec<G::Vertex>> {
    let order = crate::Result::from(generic_depth_first_order(
        graph,
        rust::number(start)?,
        rust::numbered(),
    ))?;
    Ok(rust::vertices(&order))
}
