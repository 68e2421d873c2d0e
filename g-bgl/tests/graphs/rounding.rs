//! Paths and trees on floats that round, checked against the same graph in exact tenths.

use crate::common::{Sample, samples};
use fastrand::Rng;
use g_bgl::{CompressedSparseRow, Error, ShortestPaths};

/// Weights of zero or little more, shifted by a height for each vertex. Many are then negative, and
/// many cycles have length zero, but none less.
fn hilly(seed: u64) -> Sample {
    let mut random = Rng::with_seed(seed);
    let vertices = random.usize(2..9);
    let height = Vec::from_iter((0..vertices).map(|_| random.i32(0..40)));
    let edge = |_| {
        let u = random.usize(..vertices);
        let v = random.usize(..vertices);
        (u, v, random.i32(-6..3).max(0) + height[u] - height[v])
    };
    let edges = (0..3 * vertices).map(edge).collect();
    Sample { vertices, edges }
}

fn tenths(weight: &i32) -> f64 {
    f64::from(*weight) / 10.0
}

fn length_of(path: &[usize], sample: &Sample) -> i32 {
    let lightest = |step: &[usize]| {
        let parallel = sample.edges.iter().filter(|&&(u, v, _)| [u, v] == step);
        parallel
            .map(|edge| edge.2)
            .min()
            .expect("a path follows edges")
    };
    path.windows(2).map(lightest).sum()
}

fn assert_shortest(paths: &ShortestPaths<usize, f64>, start: usize, sample: &Sample) {
    let exact = g_bgl::bellman_ford(&sample.rows(), start, |&weight| weight).unwrap();
    for v in 0..sample.vertices {
        let length = paths.path_to(v).map(|path| length_of(&path, sample));
        assert_eq!(length, exact.distance(v), "{sample:?}");
        if let Some(length) = length {
            assert!((paths.distance(v).unwrap() - tenths(&length)).abs() < 1e-12);
        }
    }
}

#[test]
fn a_cycle_of_length_zero_is_no_error_and_makes_no_circle() {
    for sample in (0..400).map(hilly) {
        let graph = sample.rows();
        let by_johnson = g_bgl::johnson(&graph, tenths).unwrap();
        let by_floyd = g_bgl::floyd_warshall(&graph, tenths).unwrap();
        assert_eq!(g_bgl::find_negative_cycle(&graph, tenths), Ok(None));
        for start in 0..sample.vertices {
            let by_bellman = g_bgl::bellman_ford(&graph, start, tenths).unwrap();
            assert_shortest(&by_bellman, start, &sample);
            assert_shortest(&by_johnson[start], start, &sample);
            assert_shortest(&by_floyd[start], start, &sample);
        }
    }
}

#[test]
fn undirected_edges_of_weight_zero_make_no_circle() {
    for sample in samples(12, -3..=9).filter(|sample| sample.vertices > 0) {
        let mut sample = sample.symmetric();
        for edge in &mut sample.edges {
            edge.2 = edge.2.max(0);
        }
        let graph = sample.rows();
        for (start, paths) in g_bgl::floyd_warshall(&graph, tenths)
            .unwrap()
            .iter()
            .enumerate()
        {
            assert_shortest(paths, start, &sample);
        }
        assert_shortest(&g_bgl::dijkstra(&graph, 0, tenths).unwrap(), 0, &sample);
        let goal = sample.vertices - 1;
        let route = g_bgl::astar(&graph, 0, goal, |_| 0.0, tenths).unwrap();
        let exact = g_bgl::dijkstra(&graph, 0, |&weight| weight).unwrap();
        assert_eq!(
            route.map(|route| length_of(&route.path, &sample)),
            exact.distance(goal)
        );
        let least = g_bgl::kruskal(&graph, |&weight| weight).unwrap().weight;
        for forest in [g_bgl::prim(&graph, tenths), g_bgl::kruskal(&graph, tenths)] {
            assert!((forest.unwrap().weight - tenths(&least)).abs() < 1e-12);
        }
    }
}

#[test]
fn a_negative_cycle_is_given_whole() {
    let assert_negative = |mut cycle: Vec<usize>, sample: &Sample| {
        assert!((1..cycle.len()).all(|i| !cycle[..i].contains(&cycle[i])));
        cycle.push(cycle[0]);
        assert!(length_of(&cycle, sample) < 0, "{cycle:?} in {sample:?}");
    };
    for sample in samples(9, -3..=9).filter(|sample| sample.vertices > 0) {
        let graph = sample.rows();
        let has_one = g_bgl::floyd_warshall(&graph, |&weight| weight).is_err();
        assert_eq!(g_bgl::floyd_warshall(&graph, tenths).is_err(), has_one);
        let in_integers = g_bgl::find_negative_cycle(&graph, |&weight| weight).unwrap();
        for cycle in [
            in_integers,
            g_bgl::find_negative_cycle(&graph, tenths).unwrap(),
        ] {
            assert_eq!(cycle.is_some(), has_one);
            cycle
                .into_iter()
                .for_each(|cycle| assert_negative(cycle, &sample));
        }
        let reached = g_bgl::find_negative_cycle_from(&graph, 0, tenths).unwrap();
        match g_bgl::bellman_ford(&graph, 0, tenths) {
            Err(Error::NegativeCycle(v)) => assert!(reached.unwrap().contains(&v)),
            other => assert!(other.is_ok() && reached.is_none()),
        }
    }
}

#[test]
fn a_great_height_does_not_swallow_small_weights() {
    let edges = [(0, 1, -1e18), (1, 2, 5.0), (1, 3, 7.0), (3, 2, -4.0)];
    let graph = CompressedSparseRow::from_edges(4, edges);
    let from_one = &g_bgl::johnson(&graph, |&weight| weight).unwrap()[1];
    assert_eq!(from_one.distance(2), Some(3.0));
    assert_eq!(from_one.path_to(2), Some(vec![1, 3, 2]));
}

g_lang::g! {
    use g_bgl;

    fun predecessors_by_the_long_form() -> vector<int>@ {
        let g = @adjacency_list<directed, no_property, double>(3);
        add_edge(0, 1, 0.3, g);
        add_edge(1, 2, 0.9, g);
        add_edge(2, 1, -0.9, g);
        let predecessor = @vector<int>(3);
        let distance = @vector<double>(3, 1.0 / 0.0);
        distance[0] = 0;
        assert(bellman_ford_shortest_paths(g, 3, @stored_weights(), predecessor, distance));
        return predecessor;
    }

    fun follow_a_circle() {
        let paths = @shortest_paths<int>{predecessor = @vector<int>(3, 1)};
        paths.predecessor[1] = 2;
        path_to(2, paths);
    }
}

#[test]
fn the_long_form_makes_no_circle() {
    assert_eq!(predecessors_by_the_long_form()[..], [0, 0, 1]);
}

#[test]
#[should_panic = "go round in a circle"]
fn a_path_stops_at_a_circle_that_the_caller_has_made() {
    follow_a_circle();
}
