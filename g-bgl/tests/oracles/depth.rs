//! Nothing recurses on the size of the graph.

use g_bgl::{AdjacencyList, Bidirectional, Planarity};

/// Far more frames than the stack of `on_a_small_stack` holds.
const DEPTH: usize = 10_000;
const LAST: usize = DEPTH - 1;

fn path_with(extra: &[(usize, usize)]) -> AdjacencyList<Bidirectional, (), f64> {
    let ends = (1..DEPTH).map(|v| (v - 1, v)).chain(extra.iter().copied());
    AdjacencyList::from_edges(DEPTH, ends.map(|(u, v)| (u, v, 1.0)))
}

fn weight(weight: &f64) -> f64 {
    *weight
}

fn on_a_small_stack(test: fn()) {
    let thread = std::thread::Builder::new().stack_size(128 << 10);
    thread.spawn(test).unwrap().join().unwrap();
}

#[test]
fn flows_may_be_long() {
    on_a_small_stack(|| {
        let path = path_with(&[]);
        assert_eq!(
            g_bgl::dinic_max_flow(&path, 0, LAST, weight).unwrap().value,
            1.0
        );
        assert_eq!(
            g_bgl::boykov_kolmogorov_max_flow(&path, 0, LAST, weight)
                .unwrap()
                .value,
            1.0
        );
        let cheapest = g_bgl::min_cost_max_flow(&path, 0, LAST, weight, |&w| -w).unwrap();
        assert_eq!(cheapest.cost, -(LAST as f64));
        assert_eq!(
            g_bgl::stoer_wagner_min_cut(&path, weight)
                .unwrap()
                .unwrap()
                .weight,
            1.0
        );
    });
}

#[test]
fn paths_may_be_long() {
    on_a_small_stack(|| {
        let path = path_with(&[(0, LAST)]);
        assert_eq!(
            g_bgl::critical_path(&path, weight)
                .unwrap()
                .unwrap()
                .path
                .len(),
            DEPTH
        );
        assert_eq!(
            g_bgl::k_shortest_paths(&path, 0, LAST, 3, weight)
                .unwrap()
                .len(),
            2
        );
        assert_eq!(
            g_bgl::all_simple_paths(&path, 0, LAST, None)
                .unwrap()
                .count(),
            2
        );
        let route = g_bgl::bidirectional_dijkstra(&path, 1, LAST, weight)
            .unwrap()
            .unwrap();
        assert_eq!(route.path.len(), LAST);
    });
}

#[test]
fn cycles_may_be_long() {
    on_a_small_stack(|| {
        let ring = path_with(&[(LAST, 0)]);
        assert_eq!(g_bgl::all_cycles(&ring, None).count(), 1);
        assert_eq!(g_bgl::find_cycle(&ring).unwrap().len(), DEPTH);
        assert_eq!(g_bgl::feedback_arc_set(&ring).len(), 1);
        let critical = g_bgl::minimum_cycle_ratio(&ring, |_| 0.1, weight)
            .unwrap()
            .unwrap();
        assert_eq!(critical.cycle.len(), DEPTH);
        assert!(g_bgl::is_isomorphic(&ring, &ring));
        assert!(g_bgl::subgraph_monomorphism(&path_with(&[]), &ring).is_some());
        let tour = g_bgl::metric_tsp_tour(&ring, weight).unwrap().unwrap();
        assert_eq!(tour.length, DEPTH as f64);
        let odd_ring = path_with(&[(LAST - 1, 0)]);
        let matching = g_bgl::maximum_weight_matching(&odd_ring, weight).unwrap();
        assert_eq!(matching.edges.len(), DEPTH / 2);
    });
}

#[test]
fn faces_and_obstructions_may_be_long() {
    on_a_small_stack(|| {
        let ring = path_with(&[(LAST, 0)]);
        let Planarity::Embedding(embedding) = g_bgl::planarity(&ring) else {
            panic!("a ring is planar");
        };
        assert_eq!(embedding.faces().len(), 2);
        assert_eq!(embedding.straight_line_drawing().len(), DEPTH);
        assert_eq!(g_bgl::minimum_degree_ordering(&ring).len(), DEPTH);
        assert_eq!(g_bgl::sloan_ordering(&ring).len(), DEPTH);
        let crossed = path_with(&[(LAST, 0), (0, 5000), (1000, 6000), (2000, 7000)]);
        let proof = g_bgl::planarity(&crossed);
        assert!(matches!(proof, Planarity::KuratowskiSubgraph(edges) if edges.len() == DEPTH + 3));
    });
}

#[test]
fn trees_and_orders_may_be_deep() {
    on_a_small_stack(|| {
        let path = path_with(&[]);
        assert_eq!(g_bgl::bridges(&path).len(), LAST);
        assert_eq!(g_bgl::core_numbers(&path), [1; DEPTH]);
        // A walk takes quadratic time to cross a path.
        let start = Vec::from_iter(0..DEPTH / 8);
        let shorter = g_bgl::induced_subgraph(&path, &start, Bidirectional {}, weight).unwrap();
        assert_eq!(
            g_bgl::random_spanning_tree(&shorter, 1).len(),
            start.len() - 1
        );
        assert_eq!(g_bgl::maximal_cliques(&path).len(), LAST);
        assert_eq!(
            g_bgl::steiner_tree(&path, &[0, LAST], weight)
                .unwrap()
                .unwrap()
                .edges
                .len(),
            LAST
        );
        assert_eq!(g_bgl::edge_connectivity(&path).unwrap().weight, 0);
        let unlimited = |used: [u8; 0], _: &f64| Some(used);
        let route = g_bgl::resource_constrained_path(&path, 0, LAST, [], unlimited, weight);
        assert_eq!(route.unwrap().unwrap().path.len(), DEPTH);
        assert_eq!(g_bgl::vertex_coloring(&path).count(), 2);
        assert!(g_bgl::edge_coloring(&path).iter().all(|edge| edge.2 <= 2));
        for order in [
            g_bgl::cuthill_mckee_ordering(&path),
            g_bgl::king_ordering(&path),
        ] {
            assert_eq!(g_bgl::bandwidth(&path, &order), 1);
        }
        assert_eq!(g_bgl::smallest_last_ordering(&path).len(), DEPTH);
        let steps = g_bgl::implicit_dijkstra(0, |&v: &usize| [(v + 1, 1u32)], |&v| v == LAST);
        assert_eq!(steps.unwrap().unwrap().path.len(), DEPTH);
    });
}
