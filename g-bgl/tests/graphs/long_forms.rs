//! The algorithms with the caller's own maps, visitors and graphs.

g_lang::g! {
    use g_bgl;

    private:

    type roads = adjacency_list<directed, no_property, int>;

    /// 0 → 1 → 2 → 3, with a long way from 0 to 2 and an edge back from 2 to 0. Nothing reaches 4.
    fun network(int weight_back) -> roads@ {
        let g = @roads(5);
        add_edge(0, 1, 1, g);
        add_edge(0, 2, 9, g);
        add_edge(1, 2, 2, g);
        add_edge(2, 0, weight_back, g);
        add_edge(2, 3, 4, g);
        return g;
    }

    let nowhere = @null_property_map<int, int>();

    /// Writes events down, and stops the search at its `last` vertex.
    struct diary { String* text; int last; bool* is_over; };

    extern fun word(String event, int number) -> String@ { format!("{event}{number} ") }

    fun note(diary d, String event, int v) {
        *d.text += word(event, v);
        if (v == d.last) *d.is_over = true;
    }

    fun note_edge(diary d, String event, edge e) {
        *d.text += word(event, 10 * (e.source + 1) + e.target + 1);
    }

    model Stoppable<diary> { fun should_stop(diary d) -> bool@ { return *d.is_over; } };

    model BFSVisitor<diary, roads> {
        fun discover_vertex(diary d, int v, roads) { note(d, @String("+"), v); }
        fun gray_target(diary d, edge e, roads) { note_edge(d, @String("gray"), e); }
        fun black_target(diary d, edge e, roads) { note_edge(d, @String("black"), e); }
        fun finish_vertex(diary d, int v, roads) { note(d, @String("-"), v); }
    };

    model DFSVisitor<diary, roads> {
        fun discover_vertex(diary d, int v, roads) { note(d, @String("+"), v); }
        fun back_edge(diary d, edge e, roads) { note_edge(d, @String("back"), e); }
        fun forward_or_cross_edge(diary d, edge e, roads) { note_edge(d, @String("forward"), e); }
        fun finish_vertex(diary d, int v, roads) { note(d, @String("-"), v); }
    };

    model DijkstraVisitor<diary, roads> {
        fun examine_vertex(diary d, int v, roads) { note(d, @String("="), v); }
        fun edge_relaxed(diary d, edge e, roads) { note_edge(d, @String("relaxed"), e); }
    };

    public:

    fun events(String search, int last) -> String@ {
        let g = network(1);
        let text = @String();
        let is_over = false;
        let d = @diary{text = &text, last = last, is_over = &is_over};
        let colors = @vector<Color>(5, black);
        let distance = @vector<int>(5);
        if (search == @String("breadth")) breadth_first_search(g, 0, colors, d);
        if (search == @String("depth")) depth_first_search(g, d, data(colors), 0);
        if (search == @String("dijkstra"))
            dijkstra_shortest_paths(g, 0, nowhere, distance, @stored_weights(), d);
        if (search == @String("astar"))
            astar_search(g, 0, fun(int): 0, d, nowhere, distance, @stored_weights(), colors);
        return text;
    }

    fun dijkstra_with_maps(int weight_back) -> pair<vector<int>, vector<double>>@ {
        let weights = @vector<double>(5, 0.5);
        weights[3] = weight_back;
        let found = make_pair(@vector<int>(5), @vector<double>(5));
        dijkstra_shortest_paths(network(0), 1, found.first, found.second, by_edge_index(weights));
        return found;
    }

    /// Empty if there is a negative cycle.
    fun bellman_ford_with_maps(int weight_back) -> vector<int>@ {
        let distance = @vector<int>(5, 2147483647);
        distance[1] = 0;
        let g = network(weight_back);
        let holds = bellman_ford_shortest_paths(g, 5, @stored_weights(), nowhere, distance);
        return holds ? distance : @vector<int>();
    }

    /// The parents by Prim, Kruskal's edges by index, and the distances by Bellman-Ford.
    fun on_a_triangle() -> vector<vector<int>>@ {
        let g = @adjacency_list<undirected, no_property, int>(3);
        add_edge(0, 1, 5, g);
        add_edge(1, 2, 3, g);
        add_edge(2, 0, 4, g);
        let found = @vector<vector<int>>(3, @vector<int>(3, 2147483647));
        prim_minimum_spanning_tree(g, 0, found[0], @vector<int>(3), @stored_weights());
        let tree = @vector<edge>();
        kruskal_minimum_spanning_tree(g, back_inserter(tree), @stored_weights());
        clear(found[1]);
        for (let e : tree) push_back(e.index, found[1]);
        found[2][2] = 0;
        assert(bellman_ford_shortest_paths(g, 3, @stored_weights(), nowhere, found[2]));
        return found;
    }

    fun sorted_backwards(bool has_cycle) -> vector<int>@ {
        let g = network(1);
        if (not has_cycle) remove_edge(2, 0, g);
        let order = @vector<int>();
        topological_sort(g, back_inserter(order));
        return order;
    }

    fun components_with_maps() -> vector<int>@ {
        let component = @vector<int>(5);
        assert(connected_components(network(1), component) == 2);
        assert(strong_components(network(1), component) == 3);
        return component;
    }

    /// Each number leads to its double and to the next, which takes no memory, and no vouching.
    struct doubling { int limit; };

    model WalkableGraph<doubling> {
        type cursor = edge;
        fun vertex_limit(doubling g) -> int@ { return g.limit; }
        fun num_edges(doubling g) -> int@ { return 2 * g.limit; }
        fun first_out_edge(int v, doubling g) -> edge@ {
            return @edge{source = v, target = 2 * v % 100, index = 2 * v};
        }
        fun is_at_edge(edge at, doubling) -> bool@ { return at.index < 2 * at.source + 2; }
        fun edge_at(edge at, doubling) -> edge@ { return at; }
        fun next_edge(edge at, doubling) -> edge@ {
            return @edge{source = at.source, target = (at.source + 1) % 100, index = at.index + 1};
        }
    };

    #[g(safe)]
    fun fewest_steps(int limit, int goal) -> vector<int>@ {
        return path_to(goal, value_of(breadth_first_paths(@doubling{limit = limit}, 1)));
    }

    #[g(safe)]
    fun widest(int goal) -> int@ {
        model PathAlgebra<int> {
            fun no_path() -> int@ { return 0; }
            fun empty_path() -> int@ { return 2147483647; }
            fun extend(int width, int next) -> int@ { return min(width, next); }
            fun is_better(int a, int b) -> bool@ { return a > b; }
        };
        return value_of(dijkstra(network(1), 0)).distance[goal];
    }
}

fn events_of(search: &str, last: i32) -> String {
    // SAFETY: the visitor points to variables that outlive the search.
    unsafe { events(search, last) }.trim_end().into()
}

#[test]
fn visitors_hear_of_events_in_order() {
    assert_eq!(
        events_of("breadth", -1),
        "+0 +1 +2 -0 gray23 -1 black31 +3 -2 -3"
    );
    assert_eq!(
        events_of("depth", -1),
        "+0 +1 +2 back31 +3 -3 -2 -1 forward13 -0 +4 -4"
    );
    assert_eq!(
        events_of("dijkstra", -1),
        "=0 relaxed12 relaxed13 =1 relaxed23 =2 relaxed34 =3"
    );
    assert_eq!(events_of("astar", -1), events_of("dijkstra", -1));
}

#[test]
fn a_visitor_can_stop_a_search() {
    assert_eq!(events_of("breadth", 1), "+0 +1");
    assert_eq!(events_of("depth", 2), "+0 +1 +2");
    assert_eq!(events_of("dijkstra", 1), "=0 relaxed12 relaxed13 =1");
    assert_eq!(events_of("astar", 1), events_of("dijkstra", 1));
}

#[test]
fn results_arrive_in_the_callers_maps() {
    // SAFETY: every map is a vector that outlives the call.
    unsafe {
        let found = dijkstra_with_maps(2);
        assert_eq!(found.first[..], [2, 1, 1, 2, 4]);
        assert_eq!(found.second[..], [2.5, 0.0, 0.5, 1.0, f64::INFINITY]);
        assert_eq!(bellman_ford_with_maps(-3)[..], [-1, 0, 2, 6, i32::MAX]);
        assert_eq!(bellman_ford_with_maps(-4)[..], []);
        assert_eq!(
            on_a_triangle()
                .iter()
                .map(|found| found.to_vec())
                .collect::<Vec<_>>(),
            [vec![0, 2, 0], vec![1, 2], vec![4, 3, 0]]
        );
        assert_eq!(sorted_backwards(false)[..], [3, 2, 1, 0, 4]);
        assert_eq!(components_with_maps()[..], [1, 1, 1, 0, 2]);
    }
}

#[test]
#[should_panic(expected = "an edge has a negative weight")]
fn a_long_form_panics_at_a_negative_edge() {
    dijkstra_with_maps(-1);
}

#[test]
#[should_panic(expected = "a graph with a cycle has no topological order")]
fn a_long_form_panics_at_a_cycle() {
    // SAFETY: the vector outlives its inserter.
    unsafe { sorted_backwards(true) };
}

#[test]
fn a_users_graph_and_algebra_are_safe_without_vouching() {
    assert_eq!(fewest_steps(100, 21)[..], [1, 2, 4, 5, 10, 20, 21]);
    assert_eq!(widest(3), 4);
}

#[test]
#[should_panic(expected = "out of range")]
fn a_graph_that_lies_about_its_size_only_panics() {
    fewest_steps(10, 5);
}

mod with_a_pointer_for_colors {
    g_lang::g! {
        use g_bgl;

        struct idle { };
        model <G> where { Graph<G> } BFSVisitor<idle, G> { };

        fun search(int start, int target) {
            let g = @vector<slist<int>>(2);
            let colors = @vector<Color>(2);
            push_front(target, g[0]);
            breadth_first_search(g, start, data(colors), @idle());
        }
    }

    #[test]
    #[should_panic = "index 5 is out of range"]
    fn a_start_out_of_range_is_refused() {
        unsafe { search(5, 1) }
    }

    #[test]
    #[should_panic = "the target of an edge, 7, is out of range"]
    fn a_target_out_of_range_is_refused() {
        unsafe { search(0, 7) }
    }
}
