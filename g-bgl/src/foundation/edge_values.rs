//! The values that a graph keeps in its edges, and the cursor of graphs that keep their edges in
//! rows.

g_lang::g! {
    #![g(export)]
    pub use crate::foundation::property_maps;
    pub use crate::foundation::walkable;

    /// A graph that keeps a value in each edge.
    concept EdgeValueGraph<G> {
        refines Graph<G>;
        type edge_value;
        fun value_at(edge_descriptor, G) -> edge_value;
    };

    /// The value of vertices or edges that have none.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    #[g(name = "NoProperty")]
    struct no_property { };

    model Regular<no_property> { };
    model DefaultConstructible<no_property> { };

    /// An edge apart from any graph.
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct weighted_edge<W> { int source; int target; W weight; };

    /// A `weighted_edge`, with its type deduced.
    #[g(safe)]
    fun make_weighted_edge<W>(int source, int target, W@ weight) -> weighted_edge<W>@ {
        return @weighted_edge<W>{source = source, target = target, weight = move(weight)};
    }

    model <W> where { Regular<W> } Regular<weighted_edge<W>> { };

    /// A map from edges, made of a map from their indices.
    // Invariant: `by_index` is on loan to it.
    #[unsafe(trusted)]
    #[g(borrows)]
    class edge_index_map<Map> {
        #[g(requires = "`by_index` outlives it, and does not move")]
        edge_index_map(const Map* by_index) : by_index(by_index) { }
        edge_index_map(edge_index_map<Map> other) : by_index(other.by_index) { }
        const Map* by_index;
    };

    #[g(safe)]
    fun operator=<Map>(edge_index_map<Map>! target, edge_index_map<Map>@ source)
    -> edge_index_map<Map>! {
        memory.replace(target, move(source));
        return target;
    }

    /// Lets a vector or a pointer, which the result borrows, be a map from edges.
    #[unsafe(trusted)] // The result holds the loan.
    fun by_edge_index<Map>(Map map) -> edge_index_map<Map>@ { return @edge_index_map<Map>(&map); }

    /// The value for the edge's index.
    #[unsafe(trusted)] // By the invariant.
    fun get<Map> where { ReadablePropertyMap<Map>, PropertyMap<Map>.key == int }
    (edge_index_map<Map> map, edge e) -> PropertyMap<Map>.value {
        return get(*map.by_index, e.index);
    }

    /// Sets the value for the edge's index.
    fun put<Map> where { WritablePropertyMap<Map>, PropertyMap<Map>.key == int }
    (edge_index_map<Map> map, edge e, PropertyMap<Map>.value value) {
        put(*map.by_index, e.index, value);
    }

    model <Map> where { ReadablePropertyMap<Map>, PropertyMap<Map>.key == int }
    ReadablePropertyMap<edge_index_map<Map>> {
        type key = edge;
        type value = PropertyMap<Map>.value;
    };

    model <Map> where { ReadWritePropertyMap<Map>, PropertyMap<Map>.key == int }
    ReadWritePropertyMap<edge_index_map<Map>> { };

    /// A place in the row of a vertex's edges.
    #[doc(hidden)]
    #[derive(Clone, Copy, Default)]
    struct row_cursor { int vertex; int position; int end; bool is_incoming; };

    #[doc(hidden)]
    #[g(safe)]
    fun is_at_edge<G>(row_cursor at, G) -> bool@ { return at.position < at.end; }

    #[doc(hidden)]
    #[g(safe)]
    fun next_edge<G>(row_cursor@ at, G) -> row_cursor@ {
        ++at.position;
        return at;
    }

    #[doc(hidden)]
    #[g(safe)]
    fun check_vertex(int v, int count) {
        if (@unsigned(v) >= @unsigned(count))
            panic("vertex %d is out of range: the graph has %d vertices", v, count);
    }
}
