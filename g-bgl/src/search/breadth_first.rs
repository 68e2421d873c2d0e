//! Breadth-first search, and reachability.

use crate::interop::rust::{self, Graph};
use crate::shortest_paths::paths::ShortestPaths;

g_lang::g! {
    #![g(export)]
    pub use crate::search::graph_search;
    pub use crate::shortest_paths::paths;

    /// Searches the white vertices that `s` reaches, nearest first. O(V + E) for that part of the graph.
    fun breadth_first_visit<G, C, Vis>
    where { IncidenceGraph<G>, ReadWriteMap<C, vertex_of<G>, Color>, BFSVisitor<Vis, G>, Stoppable<Vis> }
    (G g, vertex_of<G>@ s, C c, Vis vis) {
        let waiting = @queue<vertex_of<G>>();
        graph_search(g, s, c, vis, waiting);
    }

    /// The same, with a visitor that never stops it.
    fun breadth_first_visit<G, C, Vis>
    where { IncidenceGraph<G>, ReadWriteMap<C, vertex_of<G>, Color>, BFSVisitor<Vis, G> }
    (G g, vertex_of<G>@ s, C c, Vis vis) {
        model Stoppable<Vis> { };
        breadth_first_visit(g, s, c, vis);
    }

    /// Makes every vertex white, then searches from `s` until the visitor stops it. O(V + E).
    fun breadth_first_search<G, C, Vis>
    where { IncidenceGraph<G>, VertexListGraph<G>, ReadWritePropertyMap<C>,
            PropertyMap<C>.key == vertex_of<G>, PropertyMap<C>.value == Color, BFSVisitor<Vis, G>,
            Stoppable<Vis> }
    (G g, vertex_of<G>@ s, C c, Vis vis) {
        for (let v : vertices(g)) {
            initialize_vertex(vis, v, g);
            put(c, v, white);
        }
        breadth_first_visit(g, s, c, vis);
    }

    /// The same, with a visitor that never stops it.
    fun breadth_first_search<G, C, Vis>
    where { IncidenceGraph<G>, VertexListGraph<G>, ReadWritePropertyMap<C>,
            PropertyMap<C>.key == vertex_of<G>, PropertyMap<C>.value == Color, BFSVisitor<Vis, G> }
    (G g, vertex_of<G>@ s, C c, Vis vis) {
        model Stoppable<Vis> { };
        breadth_first_search(g, s, c, vis);
    }

    private:

    /// A queue that remembers all that went through it.
    struct procession { vector<int> order; int passed; };

    model Bag<procession> {
        type value = int;
        fun empty(procession bag) -> bool@ { return bag.passed == size(bag.order); }
        fun push(int@ v, procession! bag) { push_back(v, bag.order); }
        fun top(procession bag) -> int@ { return bag.order[bag.passed]; }
        fun pop(procession! bag) { ++bag.passed; }
    };

    /// Looks down the queue, far enough for memory to answer in time.
    struct herald { const procession* bag; };

    model <G> where { NumberedGraph<G> } BFSVisitor<herald, G> {
        fun examine_vertex(herald vis, int, G g) {
            let ahead = @ptrdiff_t(vis.bag->passed) + 8;
            if (ahead < size(vis.bag->order)) prefetch_edges(vis.bag->order[ahead], g);
        }
    };

    struct tree_recorder { shortest_paths<int>* paths; };

    model <G> where { NumberedGraph<G> } BFSVisitor<tree_recorder, G> {
        fun tree_edge(tree_recorder vis, edge_of<G> e, G g) {
            vis.paths->predecessor[target(e, g)] = source(e, g);
            vis.paths->distance[target(e, g)] = vis.paths->distance[source(e, g)] + 1;
        }
    };

    struct seeker { int goal; const color_map* colors; };

    model <G> where { Graph<G> } BFSVisitor<seeker, G> { };
    model Stoppable<seeker> {
        fun should_stop(seeker vis) -> bool@ { return get(*vis.colors, vis.goal) != white; }
    };

    public:

    /// The vertices that `start` reaches, nearest first. O(V + E).
    #[unsafe(trusted)]
    #[g(name = "generic_breadth_first_order")]
    fun breadth_first_order<G> where { NumberedGraph<G> } (G g, int start) -> outcome<vector<int>>@ {
        if (not has_vertex(start, g)) return out_of_range<|vector<int>|>(start);
        let bag = @procession();
        reserve(num_vertices(g), bag.order);
        graph_search(g, start, @color_map(vertex_limit(g)), @herald{bag = &bag}, bag);
        return success(memory.replace(bag.order, @vector<int>()));
    }

    /// The paths from `start` with the fewest edges. O(V + E).
    #[unsafe(trusted)]
    #[g(name = "generic_breadth_first_paths")]
    fun breadth_first_paths<G> where { NumberedGraph<G> } (G g, int start) -> outcome<shortest_paths<int>>@ {
        if (not has_vertex(start, g)) return out_of_range<|shortest_paths<int>|>(start);
        let paths = no_paths_yet<|int|>(start, vertex_limit(g));
        breadth_first_visit(g, start, @color_map(vertex_limit(g)), @tree_recorder{paths = &paths});
        return success(move(paths));
    }

    /// Whether there is a path, which may be empty. The search stops when it finds one. O(V + E).
    #[unsafe(trusted)]
    #[g(name = "generic_is_reachable")]
    fun is_reachable<G> where { NumberedGraph<G> } (G g, int start, int goal) -> outcome<bool>@ {
        if (not has_vertex(start, g)) return out_of_range<|bool|>(start);
        if (not has_vertex(goal, g)) return out_of_range<|bool|>(goal);
        let colors = @color_map(vertex_limit(g));
        breadth_first_visit(g, start, colors, @seeker{goal = goal, colors = &colors});
        return success(get(colors, goal) != white);
    }
}

/// The vertices that `start` reaches, nearest first. O(V + E).
pub fn breadth_first_order<G: Graph>(graph: &G, start: G::Vertex) -> crate::Result<Vec<G::Vertex>> {
    let order = crate::Result::from(generic_breadth_first_order(
        graph,
        rust::number(start)?,
        rust::numbered(),
    ))?;
    Ok(rust::vertices(&order))
}

/// The paths from `start` with the fewest edges. O(V + E).
pub fn breadth_first_paths<G: Graph>(
    graph: &G,
    start: G::Vertex,
) -> crate::Result<ShortestPaths<G::Vertex, i32>> {
    crate::Result::from(generic_breadth_first_paths(
        graph,
        rust::number(start)?,
        rust::numbered(),
    ))
    .map(|paths| ShortestPaths::new(paths, rust::names(graph)))
}

/// Whether there is a path, which may be empty. O(V + E).
pub fn is_reachable<G: Graph>(graph: &G, start: G::Vertex, goal: G::Vertex) -> crate::Result<bool> {
    generic_is_reachable(
        graph,
        rust::number(start)?,
        rust::number(goal)?,
        rust::numbered(),
    )
    .into()
}
