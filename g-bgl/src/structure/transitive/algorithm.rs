//! The graphs with the most and with the fewest edges that have the paths of a given one.

g_lang::g! {
    #![g(export, safe)]
    pub use crate::connectivity::components;
    pub use crate::search::topological;
    use crate::structure::neighbor_lists;
    use g_stl::range_algorithms;

    private:

    type plain_graph = adjacency_list<directed, no_property, no_property>;

    /// Marks with `search` what `start` reaches by unmarked vertices up to `last`, and adds that to `found`.
    fun spread(int start, int last, int search, neighbor_lists lists, vector<int>! mark,
               vector<int>! found) {
        mark[start] = search;
        push_back(start, found);
        for (let i = size(found) - 1; i < size(found); ++i) {
            for (let v : lists[found[i]]) {
                if (v <= last and memory.replace(mark[v], search) != search) push_back(v, found);
            }
        }
    }

    fun closure_of(adjacency_list<directed, vector<int>, no_property> condensed,
                   neighbor_lists successors) -> plain_graph@ {
        let closure = @plain_graph(size(successors));
        let lists = successor_lists(condensed);
        let mark = @vector<int>(size(lists), -1);
        for (let from = 0; from < size(lists); ++from) {
            let reached = @vector<int>();
            spread(from, size(lists), from, lists, mark, reached);
            let& members = condensed[from];
            let has_cycle = size(members) > 1 or count(successors[members[0]], members[0]) > 0;
            for (let u : members) {
                for (let to : reached) {
                    if (to == from and not has_cycle) continue;
                    for (let v : condensed[to]) add_edge(u, v, closure);
                }
            }
        }
        return closure;
    }

    /// It works on places in `order`, from the last, so that a search follows only the edges that stay.
    fun reduction_of(vector<int> order, neighbor_lists successors) -> plain_graph@ {
        let place = @vector<int>(size(successors));
        for (let i = 0; i < size(order); ++i) place[order[i]] = i;
        let reduction = @plain_graph(size(successors));
        let kept = @neighbor_lists(size(order));
        let mark = @vector<int>(size(order), -1);
        for (let from = size(order) - 1; from >= 0; --from) {
            let targets = @vector<int>();
            for (let v : successors[order[from]]) push_back(place[v], targets);
            sort(targets);
            let reached = @vector<int>();
            for (let to : targets) {
                if (mark[to] == from) continue;
                spread(to, back(targets), from, kept, mark, reached);
                push_back(to, kept[from]);
                add_edge(order[from], order[to], reduction);
            }
        }
        return reduction;
    }

    public:

    /// A graph with one edge wherever `g` has a path of one or more, so with a loop at each vertex on a
    /// cycle. Vertices keep their numbers. O(V E).
    #[g(name = "generic_transitive_closure")]
    fun transitive_closure<G> where { NumberedGraph<G> } (G g)
    -> adjacency_list<directed, no_property, no_property>@ {
        return closure_of(condensation(g), successor_lists(g));
    }

    /// The fewest edges of `g` that still join all that it does, or else a `cycle`. Vertices keep their
    /// numbers. O(V E) time, and O(V + E) memory.
    #[g(name = "generic_transitive_reduction")]
    fun transitive_reduction<G> where { NumberedGraph<G> } (G g)
    -> outcome<adjacency_list<directed, no_property, no_property>>@ {
        let order = topological_order(g);
        if (failed(order)) return failure<|plain_graph|>(order.error);
        return success(reduction_of(order.value, successor_lists(g)));
    }
}
