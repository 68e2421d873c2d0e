use crate::cases::{
    Case, SIGNED, SIGNED_TENTHS, TENTHS, Trail, Value, Valued, WHOLE, WILD, cases, dense_cases,
    is_close, weight,
};
use crate::common::{indices, vertex};
use g_bgl::{CompressedSparseRow, Error, Route, Vertex};
use std::collections::BTreeSet;

fn trails_between(start: usize, goal: usize, case: &Case) -> Vec<Trail> {
    let mut trails = case.trails_from(start);
    trails.retain(|trail| trail.end() == goal);
    trails
}

/// Whether some choice of parallel edges gives the path this length.
fn is_among(trails: &[Trail], path: &[usize], length: f64) -> bool {
    trails
        .iter()
        .any(|trail| trail.path == path && is_close(trail.length(), length, 1e-3))
}

/// `pick` is `f64::min` or `f64::max`.
fn assert_extreme<V: Vertex>(
    found: Option<Route<V, f64>>,
    trails: &[Trail],
    pick: fn(f64, f64) -> f64,
) {
    let expected = trails.iter().map(Trail::length).reduce(pick);
    assert_eq!(found.is_some(), expected.is_some(), "{trails:?}");
    if let Some((route, expected)) = found.zip(expected) {
        assert!(is_close(route.length, expected, 1e-3), "{trails:?}");
        assert!(
            is_among(trails, &indices(route.path), route.length),
            "{trails:?}"
        );
    }
}

#[test]
fn paths_in_a_dag_are_the_shortest_and_the_longest() {
    for mut case in cases(7, &[SIGNED, SIGNED_TENTHS, WILD]) {
        case.edges
            .retain(|edge| (3 * edge.source) % 7 < (3 * edge.target) % 7);
        let case = case.with_gaps();
        let graph = case.directed_stable();
        let mut all_trails = Vec::new();
        for &start in &case.vertices {
            let shortest = g_bgl::dag_shortest_paths(&graph, vertex(start), weight).unwrap();
            let longest = g_bgl::dag_longest_paths(&graph, vertex(start), weight).unwrap();
            for &goal in &case.vertices {
                let trails = trails_between(start, goal, &case);
                let route = |paths: &g_bgl::ShortestPaths<_, f64>| {
                    Some(Route {
                        path: paths.path_to(vertex(goal))?,
                        length: paths.distance(vertex(goal))?,
                    })
                };
                assert_extreme(route(&shortest), &trails, f64::min);
                assert_extreme(route(&longest), &trails, f64::max);
                all_trails.extend(trails);
            }
        }
        assert_extreme(
            g_bgl::critical_path(&graph, weight).unwrap(),
            &all_trails,
            f64::max,
        );
    }
}

#[test]
fn a_search_from_both_ends_finds_a_shortest_path() {
    fn check(graph: &(impl Valued + g_bgl::TwoWayGraph), case: &Case) {
        let Some((start, _)) = case.ends() else {
            return;
        };
        let distances = case.distances();
        for &goal in &case.vertices {
            let found = g_bgl::bidirectional_dijkstra(graph, vertex(start), vertex(goal), weight);
            let Some(route) = found.unwrap() else {
                assert_eq!(distances[start][goal], f64::INFINITY);
                continue;
            };
            let path = indices(route.path);
            assert_eq!((path[0], path[path.len() - 1]), (start, goal));
            assert_eq!(BTreeSet::from_iter(&path).len(), path.len(), "{case:?}");
            assert!(
                is_close(route.length, case.length_of(&path), 0.0),
                "{case:?}"
            );
            assert!(
                is_close(route.length, distances[start][goal], 0.0),
                "{case:?}"
            );
        }
    }
    for case in cases(14, &[WHOLE, TENTHS, WILD]) {
        let case = case.with_gaps();
        check(&case.directed_stable(), &case);
        check(&case.stable::<petgraph::Undirected>(), &case.undirected());
    }
}

#[test]
fn the_k_shortest_are_the_first_of_all_simple_paths() {
    fn check(graph: &impl Valued, case: &Case) {
        let Some((start, goal)) = case.ends() else {
            return;
        };
        let trails = trails_between(start, goal, &case.simple());
        let mut lengths: Vec<_> = trails
            .iter()
            .map(|trail| case.length_of(&trail.path))
            .collect();
        lengths.sort_by(f64::total_cmp);
        for k in [0, 3, usize::MAX] {
            let found = g_bgl::k_shortest_paths(graph, vertex(start), vertex(goal), k, weight);
            let mut seen = BTreeSet::new();
            for (i, route) in found.unwrap().into_iter().enumerate() {
                let path = indices(route.path);
                assert!(trails.iter().any(|trail| trail.path == path), "{case:?}");
                assert_eq!(
                    [route.length; 2],
                    [lengths[i], case.length_of(&path)],
                    "{case:?}"
                );
                seen.insert(path);
            }
            assert_eq!(seen.len(), k.min(lengths.len()), "{case:?}");
        }
    }
    on_awkward_types!(check, cases(7, &[WHOLE, TENTHS, WILD]));
}

#[test]
fn each_simple_path_comes_once() {
    fn check(graph: &impl Valued, case: &Case) {
        let Some((start, goal)) = case.ends() else {
            return;
        };
        let trails = trails_between(start, goal, &case.simple());
        for most in [None, Some(0), Some(2), Some(4), Some(5)] {
            let found = g_bgl::all_simple_paths(graph, vertex(start), vertex(goal), most);
            let mut found: Vec<_> = found.unwrap().map(indices).collect();
            let short = trails
                .iter()
                .filter(|trail| trail.values.len() <= most.unwrap_or(99));
            let mut expected: Vec<_> = short.map(|trail| trail.path.clone()).collect();
            found.sort();
            expected.sort();
            assert_eq!(found, expected, "{case:?}");
        }
    }
    on_awkward_types!(check, cases(8, &[WHOLE]));
    for case in dense_cases(300, 8, 0.3, WHOLE) {
        check(&case.directed_stable(), &case);
    }
}

#[test]
fn a_dead_end_is_searched_once() {
    // The clique is a way to the goal only by the start's one neighbor.
    let clique = (1..30).flat_map(|u| (1..30).map(move |v| (u, v, ())));
    let graph = CompressedSparseRow::from_edges(31, clique.chain([(0, 1, ()), (1, 30, ())]));
    let paths = g_bgl::all_simple_paths(&graph, 0, 30, None).unwrap();
    assert_eq!(Vec::from_iter(paths), [[0, 1, 30]]);
}

/// A limit on the edges, and a clock that waits until 2 after each edge and must not pass 6.
fn consume([edges, clock]: [f64; 2], value: &Value) -> Option<[f64; 2]> {
    let clock = (clock + value.extra).max(2.0);
    (edges < 3.0 && clock <= 6.0).then_some([edges + 1.0, clock])
}

#[test]
fn a_constrained_path_is_the_shortest_that_is_allowed() {
    fn check(graph: &impl Valued, case: &Case) {
        let Some((start, goal)) = case.ends() else {
            return;
        };
        let used_by = |trail: &Trail| trail.values.iter().try_fold([0.0; 2], consume);
        let mut allowed = trails_between(start, goal, case);
        allowed.retain(|trail| used_by(trail).is_some());
        let found = g_bgl::resource_constrained_path(
            graph,
            vertex(start),
            vertex(goal),
            [0.0; 2],
            consume,
            weight,
        );
        let route = found.unwrap().map(|found| {
            assert!(
                allowed
                    .iter()
                    .any(|trail| used_by(trail) == Some(found.used))
            );
            Route {
                path: found.path,
                length: found.length,
            }
        });
        assert_extreme(route, &allowed, f64::min);
    }
    on_awkward_types!(check, cases(6, &[WHOLE, WHOLE, TENTHS]));
    for case in dense_cases(600, 7, 0.35, WHOLE) {
        check(&case.directed_stable(), &case);
    }
}

#[test]
fn a_question_without_sense_is_an_error() {
    let line = |first: i8, second: i8| {
        g_bgl::AdjacencyList::<g_bgl::Bidirectional, (), i8>::from_edges(
            3,
            [(0, 1, first), (1, 2, second)],
        )
    };
    let errors = |graph, goal| {
        let unlimited = |used: [i8; 0], _: &i8| Some(used);
        [
            g_bgl::bidirectional_dijkstra(&graph, 0, goal, |&w| w).err(),
            g_bgl::k_shortest_paths(&graph, 0, goal, 2, |&w| w).err(),
            g_bgl::resource_constrained_path(&graph, 0, goal, [], unlimited, |&w| w).err(),
        ]
    };
    assert_eq!(errors(line(100, 26), 2), [None; 3]);
    assert_eq!(errors(line(100, 27), 2), [Some(Error::Overflow(2)); 3]);
    assert_eq!(
        errors(line(1, -1), 2),
        [Some(Error::NegativeWeight(1, 2)); 3]
    );
    assert_eq!(errors(line(1, 1), 3), [Some(Error::VertexOutOfRange(3)); 3]);
    let mut graph = line(100, 100);
    assert_eq!(
        g_bgl::critical_path(&graph, |&w| w),
        Err(Error::Overflow(2))
    );
    graph.add_edge(2, 2, 0);
    assert_eq!(g_bgl::critical_path(&graph, |&w| w), Err(Error::Cycle(2)));
}
