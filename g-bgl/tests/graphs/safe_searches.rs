//! Visitors, vectors as maps and views need no `unsafe`.

#![forbid(unsafe_code)]

g_lang::g! {
    use g_bgl;

    private:

    type roads = adjacency_list<bidirectional, no_property, int>;

    fun diamond() -> roads@ {
        let g = @roads(4);
        add_edge(0, 1, 1, g);
        add_edge(0, 2, 5, g);
        add_edge(1, 3, 7, g);
        add_edge(2, 3, 2, g);
        return g;
    }

    struct recorder { fun(int) note; };

    model <G> where { Graph<G>, vertex_of<G> == int } BFSVisitor<recorder, G> {
        fun discover_vertex(recorder visitor, int v, G) { visitor.note(v); }
    };

    model <G> where { Graph<G>, vertex_of<G> == int } DFSVisitor<recorder, G> {
        fun finish_vertex(recorder visitor, int v, G) { visitor.note(v); }
    };

    model <G> where { Graph<G>, vertex_of<G> == int } DijkstraVisitor<recorder, G> {
        fun examine_vertex(recorder visitor, int v, G) { visitor.note(v); }
    };

    public:

    #[g(safe)]
    fun three_orders() -> vector<int>@ {
        let g = diamond();
        let order = @vector<int>();
        let colors = @vector<Color>(4);
        let predecessor = @vector<int>(4);
        let distance = @vector<int>(4);
        let visitor = @recorder{note = fun(int v) &order { push_back(v, order); }};
        breadth_first_search(g, 0, colors, visitor);
        depth_first_search(g, visitor, colors);
        dijkstra_shortest_paths(make_reverse_graph(g), 3, predecessor, distance, @stored_weights(), visitor);
        return order;
    }

    #[g(safe)]
    fun distances_back_without(int closed) -> vector<int>@ {
        let g = diamond();
        let tolls = @vector<int>(4, 10);
        let open = make_filtered_graph(g, fun(edge e, roads): e.index != closed);
        return value_of(dijkstra(make_reverse_graph(open), 3, by_edge_index(tolls))).distance;
    }

    #[g(safe)]
    fun sources_of_heavy_edges() -> vector<int>@ {
        let g = diamond();
        let heavy = make_filtered_graph(g, fun(edge e, roads g): g[e] > 2);
        let sources = @vector<int>();
        for (let e : edges(heavy)) push_back(source(e, heavy), sources);
        return sources;
    }
}

#[test]
fn a_visitor_records_into_a_variable() {
    assert_eq!(three_orders()[..], [0, 1, 2, 3, 3, 1, 2, 0, 3, 2, 1, 0]);
}

#[test]
fn views_are_searched_and_walked() {
    assert_eq!(distances_back_without(3)[..], [20, 10, i32::MAX, 0]);
    assert_eq!(sources_of_heavy_edges()[..], [0, 1]);
}
