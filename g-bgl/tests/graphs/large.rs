//! The ways that only large graphs take, against the general ones.

use crate::common::{Sample, Weighted, indices, vertex};
use fastrand::Rng;
use g_bgl::{Bidirectional, Directed, Error, Undirected, Vertex};

/// A few vertices have many edges, and some have none.
pub fn skewed(seed: u64, heaviest: i32) -> Sample {
    let mut random = Rng::with_seed(seed);
    let vertices = 5000;
    let edge = |_| {
        let bound = 1 + random.usize(..vertices);
        (
            random.usize(..bound),
            random.usize(..vertices - 50),
            random.i32(0..=heaviest),
        )
    };
    let edges = (0..vertices * [1, 3, 6][seed as usize % 3])
        .map(edge)
        .collect();
    Sample { vertices, edges }
}

fn check_levels<G: Weighted>(graph: &G, sample: &Sample) {
    let expected = petgraph::algo::dijkstra(
        &sample.petgraph::<petgraph::Directed>(),
        0.into(),
        None,
        |_| 1,
    );
    let level = |v: usize| expected.get(&petgraph::graph::NodeIndex::new(v)).copied();
    let edges: std::collections::HashSet<_> =
        sample.edges.iter().map(|&(u, v, _)| (u, v)).collect();
    let paths = g_bgl::breadth_first_paths(graph, vertex(0)).unwrap();
    for v in 0..sample.vertices {
        assert_eq!(paths.distance(vertex(v)), level(v));
        if let Some(path) = paths.path_to(vertex(v)).map(indices) {
            assert_eq!(Some(path.len() as i32 - 1), level(v));
            assert!(
                path.windows(2)
                    .all(|step| edges.contains(&(step[0], step[1])))
            );
        }
    }
    let order = g_bgl::breadth_first_order(graph, vertex(0)).unwrap();
    assert_eq!(order.len(), expected.len());
    assert!(order.is_sorted_by_key(|v| level(v.index()).unwrap()));
}

fn check_components<G: Weighted>(graph: &G, sample: &Sample) {
    let mut sets = petgraph::unionfind::UnionFind::new(sample.vertices);
    for &(u, v, _) in &sample.edges {
        sets.union(u, v);
    }
    let found = g_bgl::connected_components(graph);
    let roots = (0..sample.vertices).filter(|&v| sets.find(v) == v);
    assert_eq!(found.count(), roots.count());
    assert!((0..sample.vertices).all(|v| found.of(vertex(v)) == found.of(vertex(sets.find(v)))));
}

macro_rules! with_and_without_in_edges {
    ($check:ident) => {
        for sample in (0..3).map(|seed| skewed(seed, 1)) {
            let symmetric = sample.symmetric();
            $check(&sample.list::<Directed>(), &sample);
            $check(&sample.list::<Bidirectional>(), &sample);
            $check(&sample.list::<Undirected>(), &symmetric);
            $check(&sample.petgraph::<petgraph::Directed>(), &sample);
            $check(&sample.rows(), &sample);
            $check(&symmetric.rows(), &symmetric);
        }
    };
}

#[test]
fn levels_are_the_same_from_either_side() {
    with_and_without_in_edges!(check_levels);
}

#[test]
fn sampling_misses_no_component() {
    with_and_without_in_edges!(check_components);
}

#[test]
fn only_symmetric_rows_walk_backward() {
    let walks = |ends: &[(usize, usize)]| {
        let edges = ends.iter().map(|&(u, v)| (u, v, 0)).collect();
        walks_backward(&Sample { vertices: 7, edges }.rows())
    };
    assert!(walks(&[(0, 1), (2, 2), (1, 0)]));
    assert!(!walks(&[(0, 1), (0, 1), (1, 0)]));
    // Two triangles that turn opposite ways pass the quick test, and balance every degree.
    assert!(!walks(&[(1, 2), (2, 3), (3, 1), (6, 5), (5, 4), (4, 6)]));
}

#[test]
fn buckets_give_the_distances_of_the_heap() {
    for (seed, heaviest) in (0..).zip([1, 3, 255, 100_000, i32::MAX]) {
        let graph = skewed(seed, heaviest).symmetric().rows();
        let by_buckets = g_bgl::dijkstra(&graph, 0, |&weight| weight as u64).unwrap();
        let by_heap = g_bgl::dijkstra(&graph, 0, |&weight| f64::from(weight)).unwrap();
        let as_floats = by_buckets
            .distances()
            .map(|(v, distance)| (v, distance as f64));
        assert!(as_floats.eq(by_heap.distances()));
        assert!(
            by_buckets
                .distances()
                .all(|(v, _)| by_buckets.path_to(v).unwrap()[0] == 0)
        );
    }
}

#[test]
fn buckets_leave_errors_and_huge_lengths_to_the_heap() {
    fn distance<W: g_bgl::Weight>(first: W, second: W) -> g_bgl::Result<Option<W>> {
        let graph = g_bgl::CompressedSparseRow::from_edges(2000, [(0, 1, first), (1, 2, second)]);
        Ok(g_bgl::dijkstra(&graph, 0, |&weight| weight)?.distance(2))
    }
    assert_eq!(distance(5, -1), Err(Error::NegativeWeight(1, 2)));
    assert_eq!(distance(200u8, 100), Err(Error::Overflow(2)));
    assert_eq!(distance(1u64 << 61, 1 << 62), Ok(Some(3 << 61)));
    assert_eq!(distance(1u64 << 63, 1), Ok(Some((1 << 63) + 1)));
}

g_lang::g! {
    use g_bgl;

    fun walks_backward(compressed_sparse_row_graph<int> g) -> bool@ {
        return model WalkableGraph<compressed_sparse_row_graph<int>>.can_walk_backward(g);
    }

    fun widest(compressed_sparse_row_graph<int> g, int goal) -> int@ {
        model PathAlgebra<int> {
            fun no_path() -> int@ { return 0; }
            fun empty_path() -> int@ { return 1000; }
            fun extend(int width, int next) -> int@ { return min(width, next); }
            fun is_better(int a, int b) -> bool@ { return a > b; }
            // A lie, which must cost no more than time.
            fun bucket_number(int width) -> long@ { return width; }
        };
        return value_of(dijkstra(g, 0)).distance[goal];
    }
}

#[test]
fn wrong_bucket_numbers_do_no_harm() {
    let edges = vec![(0, 1, 2), (0, 2, 9), (2, 1, 8), (1, 3, 7)];
    assert_eq!(
        widest(
            &Sample {
                vertices: 2000,
                edges
            }
            .rows(),
            3
        ),
        7
    );
}
