//! The search that breadth-first search and Dijkstra's algorithm share. A bag decides its order.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::foundation::property_maps;
    pub use crate::foundation::stopping;
    pub use g_stl::queue;
    pub use g_stl::stack;

    /// Holds values, and gives them back in an order of its own. `pop` removes the one that `top`
    /// gives.
    concept Bag<B> {
        type value;
        fun empty(B) -> bool@;
        fun push(value@, B!);
        fun top(B) -> value@;
        fun pop(B!);
    };

    model <T> where { CopyConstructible<T> } Bag<queue<T>> {
        type value = T;
        fun top(queue<T> bag) -> T@ { return front(bag); }
    };

    model <T> where { CopyConstructible<T> } Bag<stack<T>> { type value = T; };

    /// The events of `graph_search` and `breadth_first_search`. Each does nothing by default.
    concept BFSVisitor<Vis, G> {
        refines Regular<Vis>;
        refines Graph<G>;
        /// Comes for every vertex before a breadth-first search starts.
        fun initialize_vertex(Vis, vertex_descriptor, G) { }
        /// The vertex goes into the bag.
        fun discover_vertex(Vis, vertex_descriptor, G) { }
        /// The vertex has come out of the bag.
        fun examine_vertex(Vis, vertex_descriptor, G) { }
        fun examine_edge(Vis, edge_descriptor, G) { }
        /// The target is white, and is discovered next.
        fun tree_edge(Vis, edge_descriptor, G) { }
        /// The target is not white. One of the next two follows.
        fun non_tree_edge(Vis, edge_descriptor, G) { }
        fun gray_target(Vis, edge_descriptor, G) { }
        fun black_target(Vis, edge_descriptor, G) { }
        /// All edges of the vertex have been examined.
        fun finish_vertex(Vis, vertex_descriptor, G) { }
    };

    /// Searches the white vertices that `start` reaches, in the order in which the bag gives them
    /// back. The visitor may put a gray vertex in again to bring it forward. O(V + E), and the work
    /// of the bag.
    fun graph_search<G, C, Vis, B>
    where { IncidenceGraph<G>, ReadWriteMap<C, vertex_of<G>, Color>, BFSVisitor<Vis, G>,
            Stoppable<Vis>, Bag<B>, Bag<B>.value == vertex_of<G> }
    (G g, vertex_of<G>@ start, C color, Vis vis, B! bag) {
        check_start(start, g);
        put(color, start, gray);
        discover_vertex(vis, start, g);
        push(start, bag);
        while (not empty(bag) and not should_stop(vis)) {
            let u = top(bag);
            pop(bag);
            if (get(color, u) == black) continue;
            examine_vertex(vis, u, g);
            if (should_stop(vis)) return;
            for (let e : out_edges(u, g)) {
                let v = target(e, g);
                examine_edge(vis, e, g);
                let seen = get(color, v);
                if (seen == white) {
                    tree_edge(vis, e, g);
                    put(color, v, gray);
                    discover_vertex(vis, v, g);
                    if (should_stop(vis)) return;
                    push(v, bag);
                } else {
                    non_tree_edge(vis, e, g);
                    if (seen == gray) gray_target(vis, e, g);
                    else black_target(vis, e, g);
                }
            }
            put(color, u, black);
            finish_vertex(vis, u, g);
        }
    }

    /// The same, with a visitor that never stops it.
    fun graph_search<G, C, Vis, B>
    where { IncidenceGraph<G>, ReadWriteMap<C, vertex_of<G>, Color>, BFSVisitor<Vis, G>, Bag<B>,
            Bag<B>.value == vertex_of<G> }
    (G g, vertex_of<G>@ start, C color, Vis vis, B! bag) {
        model Stoppable<Vis> { };
        graph_search(g, start, color, vis, bag);
    }
}
