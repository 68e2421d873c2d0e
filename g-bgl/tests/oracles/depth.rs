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
