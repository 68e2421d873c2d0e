use g_bgl::direction::DirectionTag;
use g_bgl::{
    AdjacencyList, Directed, Undirected, erdos_renyi_graph, rmat_graph, small_world_graph,
    uniform_random_graph,
};
use std::collections::{BTreeMap, BTreeSet};

type Ends = Vec<(usize, usize)>;

fn ends<D: DirectionTag>(graph: AdjacencyList<D, (), ()>) -> Ends {
    g_bgl::all_edges(&graph)
        .into_iter()
        .map(|(u, v, ())| (u, v))
        .collect()
}

fn is_simple(edges: &Ends) -> bool {
    edges.iter().all(|(u, v)| u != v) && BTreeSet::from_iter(edges).len() == edges.len()
}

/// Over 4,000 seeds there are so many different graphs, each about as often as it should be.
fn assert_distribution(make: impl Fn(u64) -> Ends, graphs: usize, chance: impl Fn(&Ends) -> f64) {
    let mut counts = BTreeMap::new();
    for seed in 0..4000 {
        *counts.entry(make(seed)).or_insert(0.0) += 1.0;
    }
    assert_eq!(counts.len(), graphs);
    for (edges, count) in counts {
        let expected = 4000.0 * chance(&edges);
        assert!(
            (count - expected).abs() < 4.0 * expected.sqrt(),
            "{edges:?} {count} {expected}"
        );
    }
}

#[test]
fn each_pair_is_joined_by_its_own_chance() {
    let chance =
        |edges: &Ends| 0.3f64.powi(edges.len() as i32) * 0.7f64.powi(3 - edges.len() as i32);
    assert_distribution(
        |seed| ends(erdos_renyi_graph::<Undirected>(3, 0.3, seed)),
        8,
        chance,
    );
    assert_distribution(
        |seed| ends(erdos_renyi_graph::<Directed>(3, 0.5, seed)),
        64,
        |_| 1.0 / 64.0,
    );
    for n in 0..6usize {
        let complete = ends(erdos_renyi_graph::<Directed>(n, 1.0, 1));
        assert!(is_simple(&complete) && complete.len() == n * n.saturating_sub(1));
        assert_eq!(ends(erdos_renyi_graph::<Directed>(n, 0.0, 1)), []);
    }
    let sparse = ends(erdos_renyi_graph::<Undirected>(100_000, 1e-6, 1));
    assert!(is_simple(&sparse) && (4700..5300).contains(&sparse.len()));
}

#[test]
fn each_graph_with_so_many_edges_is_as_likely() {
    assert_distribution(
        |seed| ends(uniform_random_graph::<Undirected>(4, 3, seed)),
        20,
        |_| 0.05,
    );
    assert_distribution(
        |seed| ends(uniform_random_graph::<Directed>(3, 3, seed)),
        20,
        |_| 0.05,
    );
    assert_eq!(ends(uniform_random_graph::<Directed>(0, 0, 1)), []);
}

#[test]
fn a_small_world_moves_a_share_of_a_rings_edges() {
    let moved = |chance| {
        let edges = ends(small_world_graph(1000, 3, chance, 1));
        assert!(is_simple(&edges) && edges.len() == 3000);
        edges
            .iter()
            .filter(|(u, v)| (4..997).contains(&(v - u)))
            .count()
    };
    assert_eq!(moved(0.0), 0);
    assert!((520..680).contains(&moved(0.2)));
    for n in 3..12 {
        let dense = ends(small_world_graph(n, (n - 1) / 2, 1.0, 1));
        assert!(is_simple(&dense) && dense.len() == n * ((n - 1) / 2));
    }
}

#[test]
fn an_rmat_edge_falls_into_a_quarter_for_each_bit() {
    let quarters = [[0.4, 0.3], [0.2, 0.1]];
    let chance = |edges: &Ends| {
        let (u, v) = edges[0];
        quarters[u / 2][v / 2] * quarters[u % 2][v % 2]
    };
    assert_distribution(
        |seed| ends(rmat_graph::<Directed>(2, 1, [0.4, 0.3, 0.2], seed)),
        16,
        chance,
    );
}

#[test]
fn a_seed_always_gives_the_same_graph() {
    let make = |seed| ends(small_world_graph(50, 2, 0.5, seed));
    assert_eq!(make(7), make(7));
    assert_ne!(make(7), make(8));
}

#[test]
fn an_argument_without_sense_is_a_panic() {
    type Attempt = fn() -> Ends;
    let refusals: [(Attempt, &str); 6] = [
        (
            || ends(erdos_renyi_graph::<Directed>(3, f64::NAN, 1)),
            "a chance is from 0 to 1",
        ),
        (
            || ends(erdos_renyi_graph::<Directed>(1 << 20, 0.5, 1)),
            "a graph cannot have",
        ),
        (
            || ends(uniform_random_graph::<Undirected>(3, 4, 1)),
            "3 vertices cannot have 4 edges",
        ),
        (
            || ends(small_world_graph(4, 2, 0.5, 1)),
            "cannot have 2 neighbors",
        ),
        (
            || ends(rmat_graph::<Directed>(31, 1, [0.25; 3], 1)),
            "a scale is from 0 to 30",
        ),
        (
            || ends(rmat_graph::<Directed>(3, 1, [0.5; 3], 1)),
            "add up to 1.5",
        ),
    ];
    for (make, words) in refusals {
        let message = std::panic::catch_unwind(make)
            .unwrap_err()
            .downcast::<String>()
            .unwrap();
        assert!(message.contains(words), "{message}");
    }
}
