//! Connected and strongly connected components, and the graph of the latter.

use crate::interop::rust::{self, Graph, Vertex};
use crate::{AdjacencyList, Directed};
use std::marker::PhantomData;

g_lang::g! {
    #![g(export)]
    pub use crate::graphs::adjacency_list;
    pub use crate::search::depth_first;
    use crate::foundation::disjoint_sets;

    /// A partition of the vertices. `component` has a number below `count` for each, and -1 for a gap among
    /// them.
    struct components { int count; vector<int> component; };

    /// The parts that edges join, whatever their direction, numbered as `vertices(g)` meets them. Nearly
    /// O(V + E).
    #[unsafe(trusted)]
    #[g(name = "generic_connected_components")]
    fun connected_components<G> where { NumberedGraph<G> } (G g) -> components@ {
        let sets = @disjoint_sets(vertex_limit(g));
        for (let u : vertices(g)) for (let e : out_edges(u, g)) union_set(u, target(e, g), sets);
        let found = @components{component = @vector<int>(vertex_limit(g), -1)};
        for (let v : vertices(g)) {
            let root = find_set(v, sets);
            if (found.component[root] < 0) found.component[root] = found.count++;
            found.component[v] = found.component[root];
        }
        return found;
    }

    private:

    /// Gabow's path-based search. A vertex's mark is `unseen`, then its place in `open`, and at last
    /// `flipped(component)`, which is negative.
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
        fun discover_vertex(path_tracker vis, int v, G) {
            let! search = *vis.search;
            search.mark[v] = size(search.open);
            push_back(size(search.open), search.boundaries);
            push_back(v, search.open);
        }
        fun back_edge(path_tracker vis, edge_of<G> e, G g) {
            // Without its sign, the mark of a finished component is beyond every place.
            let mark = @unsigned(vis.search->mark[target(e, g)]);
            while (mark < @unsigned(back(vis.search->boundaries))) pop_back(vis.search->boundaries);
        }
        fun finish_vertex(path_tracker vis, int v, G) {
            let! search = *vis.search;
            let place = search.mark[v];
            if (place != back(search.boundaries)) return;
            pop_back(search.boundaries);
            while (size(search.open) > place) search.mark[take_back(search.open)] = flipped(search.count);
            ++search.count;
        }
    };

    fun write_out<G, C> where { NumberedGraph<G>, WriteMap<C, int, int> }
    (G g, components found, C component) -> int@ {
        for (let v : vertices(g)) put(component, v, found.component[v]);
        return found.count;
    }

    public:

    /// The largest sets of vertices that all reach one another. No edge leads to a greater number. O(V + E).
    #[unsafe(trusted)]
    #[g(name = "generic_strong_components")]
    fun strong_components<G> where { NumberedGraph<G> } (G g) -> components@ {
        let search = @path_search{mark = @vector<int>(vertex_limit(g), unseen)};
        reserve(num_vertices(g), search.open);
        depth_first_search(g, @path_tracker{search = &search}, @path_tracker{search = &search});
        for (let! mark : search.mark) mark = flipped(mark);
        return @components{count = search.count, component = memory.replace(search.mark, @vector<int>())};
    }

    /// Writes the number of each vertex's connected component, and gives how many there are.
    fun connected_components<G, C> where { NumberedGraph<G>, WriteMap<C, int, int> }
    (G g, C component) -> int@ {
        return write_out(g, connected_components(g), component);
    }

    /// Writes the number of each vertex's strong component, and gives how many there are.
    fun strong_components<G, C> where { NumberedGraph<G>, WriteMap<C, int, int> } (G g, C component) -> int@ {
        return write_out(g, strong_components(g), component);
    }

    /// A vertex for each strong component, which holds its members, and one edge wherever any leads from one
    /// component to another. It has no cycle. O(V + E).
    #[unsafe(trusted)]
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

/// A partition of a graph's vertices into components, which are numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Components<V> {
    count: usize,
    component: g_stl::vector::vector<i32>,
    vertex: PhantomData<V>,
}

impl<V: Vertex> Components<V> {
    fn new(found: components) -> Self {
        Components {
            count: found.count as usize,
            component: found.component,
            vertex: PhantomData,
        }
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The component of a vertex, if the graph has it.
    pub fn of(&self, vertex: V) -> Option<usize> {
        self.component
            .get(vertex.index())
            .and_then(|&number| number.try_into().ok())
    }

    /// The vertices of each component.
    pub fn members(&self) -> Vec<Vec<V>> {
        let mut members = vec![Vec::new(); self.count];
        for vertex in (0..self.component.len()).map(V::from_index) {
            self.of(vertex)
                .into_iter()
                .for_each(|number| members[number].push(vertex));
        }
        members
    }
}

/// The parts that edges join, whatever their direction. Nearly O(V + E).
pub fn connected_components<G: Graph>(graph: &G) -> Components<G::Vertex> {
    Components::new(generic_connected_components(graph, rust::numbered()))
}

/// The largest sets of vertices that all reach one another. No edge leads to a greater number. O(V + E).
pub fn strong_components<G: Graph>(graph: &G) -> Components<G::Vertex> {
    Components::new(generic_strong_components(graph, rust::numbered()))
}

/// The acyclic graph of the strong components, in which each vertex holds the members of one. O(V + E).
pub fn condensation<G: Graph>(graph: &G) -> AdjacencyList<Directed, Vec<G::Vertex>, ()> {
    let (found, mut result) = (
        generic_condensation(graph, rust::numbered()),
        AdjacencyList::default(),
    );
    for number in rust::all_vertices(&found) {
        result.add_vertex(rust::vertices(&found[number]));
    }
    for (source, target, _) in rust::all_edges(&found) {
        result.add_edge(source, target, ());
    }
    result
}
