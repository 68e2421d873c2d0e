use crate::common::{Sample, Weighted, indices, samples, vertex};
use g_bgl::{CompressedSparseRow, Error, Result, ShortestPaths, Vertex};
use g_bgl::{astar, bellman_ford, dijkstra, floyd_warshall, johnson};

/// The distances, or `None` if `start` reaches a negative cycle.
fn reference(sample: &Sample, start: usize) -> Option<Vec<Option<i32>>> {
    let graph = sample
        .petgraph::<petgraph::Directed>()
        .map(|_, _| (), |_, &weight| f64::from(weight));
    let paths = petgraph::algo::bellman_ford(&graph, vertex(start)).ok()?;
    Some(
        paths
            .distances
            .into_iter()
            .map(|length| length.is_finite().then_some(length as i32))
            .collect(),
    )
}

fn length_of(path: &[usize], sample: &Sample) -> i32 {
    let lightest = |u, v| {
        sample
            .edges
            .iter()
            .filter(|e| (e.0, e.1) == (u, v))
            .map(|e| e.2)
            .min()
    };
    path.windows(2)
        .map(|step| lightest(step[0], step[1]).expect("a path follows edges"))
        .sum()
}

fn assert_shortest<V: Vertex>(paths: &ShortestPaths<V, i32>, start: usize, sample: &Sample) {
    for (v, expected) in reference(sample, start)
        .expect("no negative cycle")
        .into_iter()
        .enumerate()
    {
        assert_eq!(paths.distance(vertex(v)), expected, "{sample:?}");
        let path = paths.path_to(vertex(v)).map(indices);
        assert_eq!(
            path.as_ref().map(|path| length_of(path, sample)),
            expected,
            "{sample:?}"
        );
        assert!(path.is_none_or(|path| path[0] == start && path.ends_with(&[v])));
    }
    assert_eq!(paths.distance(vertex(sample.vertices)), None);
}

/// Tries every simple path.
fn is_on_negative_cycle(path: &mut Vec<usize>, length: i32, sample: &Sample) -> bool {
    let last = path[path.len() - 1];
    sample
        .edges
        .iter()
        .filter(|e| e.0 == last)
        .any(|&(_, v, weight)| {
            if path.contains(&v) {
                return v == path[0] && length + weight < 0;
            }
            path.push(v);
            let found = is_on_negative_cycle(path, length + weight, sample);
            path.pop();
            found
        })
}

fn assert_negative_cycle(error: Error, sample: &Sample) {
    assert!(
        matches!(error, Error::NegativeCycle(v) if is_on_negative_cycle(&mut vec![v], 0, sample)),
        "{sample:?}"
    );
}

#[test]
fn dijkstra_finds_shortest_paths_or_a_negative_edge() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        match dijkstra(graph, vertex(0), |&w| w) {
            Ok(paths) => assert_shortest(&paths, 0, sample),
            Err(Error::NegativeWeight(u, v)) => {
                assert!(length_of(&[u, v], sample) < 0 && sample.reaches()[0][u])
            }
            Err(error) => assert_eq!((error, sample.vertices), (Error::VertexOutOfRange(0), 0)),
        }
    }
    samples(30, 0..=9)
        .chain(samples(8, -1..=20))
        .for_each(|sample| on_all_types!(check, sample));
}

#[test]
fn astar_is_exact_with_any_estimate_that_is_not_too_high() {
    fn check<G: Weighted>(graph: &G, sample: &Sample) {
        let Some(goal) = sample.vertices.checked_sub(1) else {
            return;
        };
        let left: Vec<Option<i32>> = (0..=goal)
            .map(|v| reference(sample, v).unwrap()[goal])
            .collect();
        // Exact at some vertices and zero at others, which breaks the triangle inequality.
        let estimate = |v: G::Vertex| left[v.index()].unwrap_or(99) * (v.index() % 2) as i32;
        let route = astar(graph, vertex(0), vertex(goal), estimate, |&w| w).unwrap();
        assert_eq!(
            route.as_ref().map(|route| route.length),
            left[0],
            "{sample:?}"
        );
        assert_eq!(
            route.map(|route| length_of(&indices(route.path), sample)),
            left[0]
        );
    }
    samples(12, 0..=9).for_each(|sample| on_all_types!(check, sample));
}

#[test]
fn negative_weights_give_shortest_paths_or_a_vertex_on_a_negative_cycle() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        match bellman_ford(graph, vertex(0), |&w| w) {
            Ok(paths) => assert_shortest(&paths, 0, sample),
            Err(Error::VertexOutOfRange(0)) => assert_eq!(sample.vertices, 0),
            Err(error) => {
                assert_eq!(reference(sample, 0), None);
                assert_negative_cycle(error, sample);
            }
        }
        for all in [johnson(graph, |&w| w), floyd_warshall(graph, |&w| w)] {
            match all {
                Ok(rows) => (0..sample.vertices)
                    .for_each(|start| assert_shortest(&rows[start], start, sample)),
                Err(error) => assert_negative_cycle(error, sample),
            }
        }
    }
    samples(7, -2..=9).for_each(|sample| on_all_types!(check, sample));
}

/// The distance from 0 to 2, by each of the five algorithms.
fn every_answer<W: g_bgl::Weight + Default>(edges: &[(usize, usize, W)]) -> [Result<Option<W>>; 5] {
    let graph = CompressedSparseRow::from_edges(3, edges.iter().copied());
    [
        dijkstra(&graph, 0, |&w| w).map(|paths| paths.distance(2)),
        astar(&graph, 0, 2, |_| W::default(), |&w| w).map(|route| route.map(|route| route.length)),
        bellman_ford(&graph, 0, |&w| w).map(|paths| paths.distance(2)),
        johnson(&graph, |&w| w).map(|rows| rows[0].distance(2)),
        floyd_warshall(&graph, |&w| w).map(|rows| rows[0].distance(2)),
    ]
}

#[test]
fn a_distance_that_does_not_fit_is_an_error() {
    assert_eq!(
        every_answer(&[(0, 1, i32::MAX - 1), (1, 2, 5)]),
        [Err(Error::Overflow(2)); 5]
    );
    assert_eq!(
        every_answer(&[(0, 1, u64::MAX - 1), (1, 2, 5)]),
        [Err(Error::Overflow(2)); 5]
    );
    assert_eq!(
        every_answer(&[(0, 1, f64::MAX), (1, 2, f64::MAX)]),
        [Err(Error::Overflow(2)); 5]
    );
    assert_eq!(
        every_answer(&[(0, 1, -100i8), (1, 2, -100)])[2..],
        [Err(Error::Overflow(2)); 3]
    );
}

#[test]
fn a_detour_that_would_overflow_is_no_error() {
    assert_eq!(
        every_answer(&[(0, 1, 100u8), (1, 2, 200), (1, 2, 7)]),
        [Ok(Some(107)); 5]
    );
    assert_eq!(
        every_answer(&[(0, 2, f32::INFINITY), (0, 1, 0.5), (1, 2, 1.0)]),
        [Ok(Some(1.5)); 5]
    );
}

#[test]
fn a_weight_that_is_no_number_is_an_error() {
    assert_eq!(
        every_answer(&[(0, 1, f64::NAN), (1, 2, 1.0)]),
        [Err(Error::UndefinedWeight(0, 1)); 5]
    );
}

#[test]
fn a_path_may_have_a_million_vertices() {
    let paths = dijkstra(&Sample::long_path().rows(), 0, |&w| w).unwrap();
    assert_eq!(
        paths.path_to(999_999).map(|path| path.len()),
        Some(1_000_000)
    );
}
