//! Strongly connected components, and the graph of them.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::connectivity::components::connected;
    pub use crate::graphs::adjacency_list;
    pub use crate::search::depth_first;

    private:

    /// Gabow's path-based search. A vertex's mark is `unseen`, then its place in `open`, and at
    /// last `flipped(component)`, which is negative.
    struct path_search { vector<int> mark; vector<int> open; vector<int> boundaries; int count; };

    let unseen = -1;

    /// Its own inverse. It leaves `unseen` as it is, which is also the component of a gap.
    fun flipped(int number) -> int@ { return -2 - number; }

    /// The marks serve as colors too, which saves a second miss of the cache at every edge.
    struct path_tracker { path_search* search; };

    model ReadWritePropertyMap<path_tracker> {
        type key = int;
        type value = Color;
        fun get(path_tracker map, int v) -> Color {
            if (map.search->mark[v] == unseen) return white;
            return gray;
        }
        fun put(path_tracker, int, Color) { }
    };

    model <G> where { NumberedGraph<G> } DFSVisitor<path_tracker, G> {
        fun discover_vertex(path_tracker vis, int@ v, G) {
            let! search = *vis.search;
            search.mark[v] = size(search.open);
            push_back(size(search.open), search.boundaries);
            push_back(v, search.open);
        }
        fun back_edge(path_tracker vis, edge_of<G> e, G g) {
            let v = target(e, g);
            let! search = *vis.search;
            // Without its sign, the mark of a finished component is beyond every place.
            let mark = @unsigned(search.mark[v]);
            while (mark < @unsigned(back(search.boundaries))) pop_back(search.boundaries);
        }
        fun finish_vertex(path_tracker vis, int@ v, G) {
            let! search = *vis.search;
            let place = search.mark[v];
            if (place != back(search.boundaries)) return;
            pop_back(search.boundaries);
            while (size(search.open) > place) {
                let member = take_back(search.open);
                search.mark[member] = flipped(search.count);
            }
            ++search.count;
        }
    };

    public:

    /// The largest sets of vertices that all reach one another. No edge leads to a greater number.
    /// O(V + E).
    // The visitor's pointer is to `search`, which outlives it.
    #[unsafe(trusted)]
    #[g(name = "generic_strong_components")]
    fun strong_components<G> where { NumberedGraph<G> } (G g) -> components@ {
        let search = @path_search{mark = @vector<int>(vertex_limit(g), unseen)};
        reserve(num_vertices(g), search.open);
        let tracker = @path_tracker{search = &search};
        depth_first_search(g, tracker, tracker);
        let component = memory.replace(search.mark, @vector<int>());
        for (let! mark : component) mark = flipped(mark);
        return @components{count = search.count, component = move(component)};
    }

    /// A vertex for each strong component, which holds its members, and one edge wherever any leads
    /// from one component to another. It has no cycle. O(V + E).
    #[unsafe(trusted)] // For sound models.
    #[g(name = "generic_condensation")]
    fun condensation<G> where { NumberedGraph<G> }
    (G g) -> adjacency_list<directed, vector<int>, no_property>@ {
        let found = strong_components(g);
        let result = @adjacency_list<directed, vector<int>, no_property>(found.count);
        for (let v : vertices(g)) push_back(v, result[found.component[v]]);
        let last_entered_from = @vector<int>(found.count, -1);
        for (let from = 0; from < found.count; ++from) {
            for (let u : @vector<int>(result[from])) {
                for (let e : out_edges(u, g)) {
                    let to = found.component[target(e, g)];
                    if (to != from and memory.replace(last_entered_from[to], from) != from)
                        add_edge(from, to, result);
                }
            }
        }
        return result;
    }
}
