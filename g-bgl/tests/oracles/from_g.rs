//! Each short form from safe G, with the values in the edges as weights.

g_lang::g! {
    use g_bgl;

    private:

    type roads = adjacency_list<bidirectional, no_property, int>;

    /// From 0 to 3 by 1 in 1 + 4, by 2 in 2 + 2, and by both in 1 + 3 + 2.
    fun diamond() -> roads@ {
        let g = @roads(4);
        add_edge(0, 1, 1, g);
        add_edge(0, 2, 2, g);
        add_edge(1, 2, 3, g);
        add_edge(1, 3, 4, g);
        add_edge(2, 3, 2, g);
        return g;
    }

    public:

    #[g(safe)]
    fun flows() {
        let g = diamond();
        assert(value_of(push_relabel_max_flow(g, 0, 3)).value == 3);
        assert(value_of(edmonds_karp_max_flow(g, 0, 3)).value == 3);
        assert(value_of(dinic_max_flow(g, 0, 3)).value == 3);
        assert(value_of(boykov_kolmogorov_max_flow(g, 0, 3)).value == 3);
        assert(value_of(min_cost_max_flow(g, 0, 3, @stored_weights(), @unit_weights())).cost == 6);
        let supplies = @vector<pair<int, int>>(1, make_pair(0, 9));
        let demands = @vector<pair<int, int>>(1, make_pair(3, 5));
        let flow = min_cost_flow(g, supplies, demands, @unit_weights(), @stored_weights());
        assert(flow.value.cost == 9 and flow.value.shortfall == 3);
        assert(value_of(stoer_wagner_min_cut(g)).weight == 3);
        assert(edge_connectivity(g).weight == 0);
    }

    #[g(safe)]
    fun routes() {
        let g = diamond();
        assert(value_of(dag_shortest_paths(g, 0)).distance[3] == 4);
        assert(value_of(dag_longest_paths(g, 0)).distance[3] == 6);
        assert(value_of(critical_path(g)).length == 6);
        assert(value_of(bidirectional_dijkstra(g, 0, 3)).length == 4);
        assert(value_of(k_shortest_paths(g, 0, 3, 2))[1].length == 5);
        assert(size(value_of(all_simple_paths(g, 0, 3))) == 3);
        assert(not value_of(for_each_simple_path(g, 0, 3, 3, fun(vector<int> p): size(p) < 4)));
        let avoids_two = fun(edge e, vector<int>! used) {
            ++used[0];
            return e.target != 2;
        };
        let detour = value_of(resource_constrained_path(g, 0, 3, @vector<int>(1), avoids_two));
        assert(detour.length == 5 and detour.used[0] == 2);
        add_edge(3, 0, 2, g);
        assert(value_of(minimum_cycle_ratio(g, @stored_weights(), @unit_weights())).ratio == 2);
        assert(value_of(maximum_cycle_ratio(g, @unit_weights(), @stored_weights())).ratio == 0.5);
    }

    #[g(safe)]
    fun structure() {
        let g = diamond();
        assert(core_numbers(g)[0] == 2);
        assert(value_of(maximum_weight_matching(g)).weight == 6);
        assert(size(random_spanning_tree(g, 1)) == 3);
        let ends = @vector<int>(1, 0);
        push_back(3, ends);
        assert(value_of(steiner_tree(g, ends)).first.weight == 4);
        assert(value_of(metric_tsp_tour(g)).length == 9);
        let same = fun(int u, int x): u == x;
        assert(isomorphism_by(g, g, same, fun(edge e, edge f): g[e] == g[f]).second);
        assert(not isomorphism_by(g, g, same, fun(edge e, edge f): g[e] < g[f]).second);
        assert(maximum_common_subgraph(g, g)[3] == 3);
        add_edge(3, 0, 2, g);
        assert(size(all_cycles(g)) == 3 and size(feedback_arc_set(g)) == 1);
        assert(for_each_cycle(g, 3, fun(vector<int> cycle): size(cycle) == 3));
    }

    #[g(safe)]
    fun measures() {
        let g = diamond();
        assert(value_of(betweenness_centrality(g)).of_vertices[2] == 1);
        assert(value_of(betweenness_centrality(g, @unit_weights())).of_vertices[2] == 0.5);
        assert(value_of(closeness_centrality(g))[0] == 3.0 / 7);
        assert(value_of(harmonic_centrality(g))[0] == 1.75);
        assert(value_of(eccentricities(g)).radius == 4);
        assert(in_degrees(g)[3] == 2 and out_degrees(g)[3] == 0 and degree_centrality(g)[1] == 1);
        assert(clustering_coefficients(g).transitivity == 0.75);
        assert(bandwidth(g) == 2 and wavefronts(g)[0] == 3);
    }

    #[g(safe)]
    fun connectivity() {
        let g = diamond();
        assert(empty(bridges(g)) and empty(find_cycle(g)));
        let parts = @incremental_components(3);
        assert(connect(0, 2, parts) and same_component(2, 0, parts) and num_components(parts) == 2);
        add_edge(3, 0, -5, g);
        assert(size(find_cycle(g)) >= 3 and size(value_of(find_negative_cycle(g))) == 3);
        let ends = @vector<int>(1, 1);
        push_back(3, ends);
        assert(num_edges(value_of(induced_subgraph(g, ends, @directed(), @stored_weights()))) == 1);
        assert(num_edges(copy_graph(g, @undirected(), @stored_weights())) == 6);
    }

    #[g(safe)]
    fun searches() {
        let g = diamond();
        assert(value_of(topological_order(g))[3] == 3 and not value_of(is_reachable(g, 3, 0)));
        assert(size(value_of(depth_first_order(g, 1))) == 3);
        assert(value_of(bellman_ford(g, 0)).distance[3] == 4);
        assert(empty(value_of(find_negative_cycle_from(g, 0))));
        assert(value_of(johnson(g))[1].distance[3] == value_of(floyd_warshall(g))[1].distance[3]);
        assert(value_of(prim(g)).weight == 5 and value_of(kruskal(g)).weight == 5);
        assert(num_vertices(condensation(g)) == 4);
        assert(size(biconnected_components(g)) == 1 and empty(articulation_points(g)));
    }

    #[g(safe)]
    fun maps() {
        let g = diamond();
        let same = fun(int u, int x): u == x;
        let as_long = fun(edge e, edge f): g[e] == g[f];
        assert(isomorphism(g, g).second and maximum_common_connected_subgraph(g, g)[3] == 3);
        assert(subgraph_isomorphism_by(g, g, same, as_long).second);
        assert(subgraph_monomorphism_by(g, g, same, as_long).second);
        assert(maximum_common_subgraph_by(g, g, same, as_long)[2] == 2);
        assert(maximum_common_connected_subgraph_by(g, g, same, as_long)[2] == 2);
    }

    #[g(safe)]
    fun orders_and_drawings() {
        let g = diamond();
        assert(sequential_vertex_coloring(g, smallest_last_ordering(g)).value.count == 3);
        assert(size(edge_coloring(g)) == 5);
        assert(bandwidth(g, cuthill_mckee_ordering(g)) == 2);
        assert(bandwidth(g, reverse_cuthill_mckee_ordering(g)) == 2);
        assert(bandwidth(g, king_ordering(g)) == 2 and bandwidth(g, sloan_ordering(g)) == 2);
        assert(out_degrees(g)[minimum_degree_ordering(g)[0]] % 2 == 0);
        let proof = planarity(g);
        assert(is_planar(g) and size(straight_line_drawing(proof.embedding)) == 4);
        assert(circle_layout(g)[0].x == 1 and random_layout(g, 1)[0].x < 1);
        assert(size(fruchterman_reingold_layout(g, 9, 1)) == size(kamada_kawai_layout(g, 9, 1)));
    }

    #[g(safe)]
    fun generators() {
        assert(num_edges(erdos_renyi_graph<|undirected|>(5, 1.0, 1)) == 10);
        assert(num_edges(uniform_random_graph<|directed|>(5, 7, 1)) == 7);
        assert(num_edges(small_world_graph(9, 2, 0.5, 1)) == 18);
        assert(num_vertices(rmat_graph<|directed|>(3, 5, 0.5, 0.2, 0.2, 1)) == 8);
    }
}

#[test]
fn each_short_form_serves_safe_g() {
    flows();
    routes();
    structure();
    measures();
    connectivity();
    searches();
    maps();
    orders_and_drawings();
    generators();
}
