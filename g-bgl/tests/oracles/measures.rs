use crate::cases::{Case, Palette, TENTHS, Trail, Valued, WHOLE, cases, is_close, weight};
use crate::common::{indices, vertex};
use g_bgl::{CompressedSparseRow, Error, Vertex};

const POSITIVE: Palette = &[1.0, 1.0, 2.0, 3.0];
const LEVEL: Palette = &[0.1];

fn assert_all_close(found: &[f64], expected: impl Fn(usize) -> f64, case: &Case) {
    for &v in &case.vertices {
        assert!(
            is_close(found[v], expected(v), 1.0),
            "{v} {found:?} {case:?}"
        );
    }
}

/// Each shortest path between different vertices, with 1 over the number of its rivals.
fn shortest_trails(case: &Case) -> Vec<(Trail, f64)> {
    let distances = case.distances();
    let mut all = Vec::new();
    for &start in &case.vertices {
        let mut trails = case.trails_from(start).split_off(1);
        trails.retain(|trail| trail.length() == distances[start][trail.end()]);
        for trail in &trails {
            let rivals = trails
                .iter()
                .filter(|other| other.end() == trail.end())
                .count();
            let orders = if case.is_directed { 1.0 } else { 2.0 };
            all.push((trail.clone(), 1.0 / rivals as f64 / orders));
        }
    }
    all
}

#[test]
fn betweenness_is_the_share_of_shortest_paths() {
    fn check(graph: &impl Valued, case: &Case) {
        let found = match g_bgl::betweenness_centrality(graph, weight) {
            Ok(found) => found,
            Err(error) => {
                let Error::Cycle(v) = error else {
                    panic!("{error}")
                };
                let distances = case.distances();
                let is_as_near = |&u: &usize| u != v && distances[u][v] + distances[v][u] == 0.0;
                return assert!(case.vertices.iter().any(is_as_near), "{case:?}");
            }
        };
        let trails = shortest_trails(case);
        let share = |uses: &dyn Fn(&[usize]) -> bool| -> f64 {
            trails
                .iter()
                .filter(|(trail, _)| uses(&trail.path))
                .map(|(_, share)| share)
                .sum()
        };
        let through = |v| share(&|path| path[1..path.len() - 1].contains(&v));
        assert_all_close(&found.of_vertices, through, case);
        assert_eq!(found.of_edges.len(), case.edges.len());
        for &(u, v, _) in &found.of_edges {
            let ends = [u.index(), v.index()];
            let parallel = found
                .of_edges
                .iter()
                .filter(|edge| [edge.0.index(), edge.1.index()] == ends);
            let is_step =
                |step: &[usize]| step == ends || !case.is_directed && step == [ends[1], ends[0]];
            let expected = share(&|path| path.windows(2).any(is_step));
            assert!(
                is_close(parallel.map(|edge| edge.2).sum(), expected, 1.0),
                "{case:?}"
            );
        }
    }
    on_awkward_types!(check, cases(5, &[POSITIVE, LEVEL, WHOLE]));
}

#[test]
fn too_many_paths_to_count_are_an_error() {
    let doubled = (0..2060).map(|i| (i / 2, i / 2 + 1, ()));
    let found =
        g_bgl::betweenness_centrality(&CompressedSparseRow::from_edges(1031, doubled), |_| 1);
    assert_eq!(found, Err(Error::Overflow(1024)));
}

#[test]
fn closeness_and_eccentricity_follow_from_the_distances() {
    fn check(graph: &impl Valued, case: &Case) {
        let distances = case.distances();
        let others = |v: usize| {
            Vec::from_iter(
                case.vertices
                    .iter()
                    .filter(|&&u| u != v)
                    .map(|&u| distances[v][u]),
            )
        };
        let closeness = |v| {
            let mut reached = others(v);
            reached.retain(|distance| distance.is_finite());
            let share = reached.len() as f64 / others(v).len() as f64;
            let mean = reached.iter().sum::<f64>() / reached.len() as f64;
            if reached.is_empty() {
                0.0
            } else {
                share / mean
            }
        };
        assert_all_close(
            &g_bgl::closeness_centrality(graph, weight).unwrap(),
            closeness,
            case,
        );
        let harmonic = |v| others(v).into_iter().map(f64::recip).sum();
        assert_all_close(
            &g_bgl::harmonic_centrality(graph, weight).unwrap(),
            harmonic,
            case,
        );

        let found = g_bgl::eccentricities(graph, weight).unwrap();
        let farthest = |&v: &usize| others(v).into_iter().fold(0.0, f64::max);
        let finite = |length: Option<f64>| length.filter(|length| length.is_finite());
        let all = || case.vertices.iter().map(farthest);
        assert!(
            case.vertices
                .iter()
                .all(|v| found.of_vertices[*v] == finite(Some(farthest(v))))
        );
        assert_eq!(found.radius, finite(all().reduce(f64::min)));
        assert_eq!(found.diameter, finite(all().reduce(f64::max)));
        let center = case
            .vertices
            .iter()
            .filter(|v| Some(farthest(v)) == found.radius);
        assert!(center.eq(&indices(found.center)));
    }
    on_awkward_types!(check, cases(8, &[WHOLE, LEVEL, TENTHS]));
}

fn neighbors(v: usize, case: &Case) -> Vec<usize> {
    let is_joined = |&u: &usize| u != v && case.between(u, v).len() + case.between(v, u).len() > 0;
    case.vertices.iter().copied().filter(is_joined).collect()
}

#[test]
fn degrees_count_the_ends_of_edges() {
    fn check(graph: &impl Valued, case: &Case) {
        let arcs = case.arcs();
        for &v in &case.vertices {
            assert_eq!(
                g_bgl::out_degrees(graph)[v],
                arcs.iter().filter(|arc| arc.source == v).count()
            );
            assert_eq!(
                g_bgl::in_degrees(graph)[v],
                arcs.iter().filter(|arc| arc.target == v).count()
            );
        }
        let ends = || {
            case.edges
                .iter()
                .flat_map(|edge| [edge.source, edge.target])
        };
        let centrality = |v| match case.vertices.len() {
            1 => 1.0,
            n => ends().filter(|&end| end == v).count() as f64 / (n - 1) as f64,
        };
        assert_all_close(&g_bgl::degree_centrality(graph), centrality, case);
    }
    on_awkward_types!(check, cases(8, &[WHOLE]));
}

#[test]
fn clustering_counts_the_neighbors_that_are_joined() {
    fn check(graph: &impl Valued, case: &Case) {
        let around: Vec<_> = (0..case.limit()).map(|v| neighbors(v, case)).collect();
        let pairs = |v: usize| (around[v].len() * around[v].len().saturating_sub(1) / 2) as f64;
        let joined = |v: usize| {
            let second_steps = around[v].iter().flat_map(|&u| &around[u]);
            second_steps.filter(|w| around[v].contains(w)).count() as f64 / 2.0
        };
        let local = |v| joined(v) / pairs(v).max(1.0);
        let total = |of: &dyn Fn(usize) -> f64| case.vertices.iter().map(|&v| of(v)).sum::<f64>();
        let found = g_bgl::clustering_coefficients(graph);
        assert!(
            case.vertices
                .iter()
                .all(|&v| found.triangles[v] as f64 == joined(v))
        );
        assert_all_close(&found.of_vertices, local, case);
        assert!(is_close(
            found.mean,
            total(&local) / total(&|_| 1.0).max(1.0),
            1.0
        ));
        assert!(is_close(
            found.transitivity,
            total(&joined) / total(&pairs).max(1.0),
            1.0
        ));
    }
    on_awkward_types!(check, cases(10, &[WHOLE]));
}

#[test]
fn a_core_number_is_the_least_degree_in_the_best_subgraph() {
    fn check(graph: &impl Valued, case: &Case) {
        let around: Vec<_> = (0..case.limit()).map(|v| neighbors(v, case)).collect();
        let mut expected = vec![0; case.limit()];
        for set in case.subsets() {
            let degree = |&v: &usize| around[v].iter().filter(|u| set.contains(u)).count();
            let least = set.iter().map(degree).min().unwrap_or(0);
            set.iter()
                .for_each(|&v| expected[v] = expected[v].max(least));
        }
        assert_eq!(g_bgl::core_numbers(graph), expected, "{case:?}");
    }
    on_awkward_types!(check, cases(8, &[WHOLE]));
}

#[test]
fn a_core_is_what_is_left_when_all_of_lower_degree_have_gone() {
    fn check(graph: &impl Valued, case: &Case) {
        let around: Vec<_> = (0..case.limit()).map(|v| neighbors(v, case)).collect();
        let mut expected = vec![0; case.limit()];
        let mut left = case.vertices.clone();
        for k in 1..case.limit() {
            let degree =
                |v: usize, left: &[usize]| left.iter().filter(|u| around[v].contains(u)).count();
            while let Some(i) = left.iter().position(|&v| degree(v, &left) < k) {
                left.swap_remove(i);
            }
            left.iter().for_each(|&v| expected[v] = k);
        }
        assert_eq!(g_bgl::core_numbers(graph), expected, "{case:?}");
    }
    on_awkward_types!(check, cases(30, &[WHOLE]));
}

#[test]
fn bandwidth_and_wavefronts_follow_the_order() {
    fn check(graph: &impl Valued, case: &Case) {
        let mut order = case.vertices.clone();
        fastrand::Rng::with_seed(1).shuffle(&mut order);
        let named: Vec<_> = order.iter().map(|&v| vertex(v)).collect();
        let place = |v| order.iter().position(|&u| u == v).unwrap();
        let spans = case
            .edges
            .iter()
            .map(|edge| place(edge.source).abs_diff(place(edge.target)));
        assert_eq!(g_bgl::bandwidth(graph, &named), spans.max().unwrap_or(0));
        let front = |i: usize| {
            let is_active = |&&v: &&usize| neighbors(v, case).iter().any(|&u| place(u) <= i);
            1 + order[i + 1..].iter().filter(is_active).count()
        };
        assert_eq!(
            g_bgl::wavefronts(graph, &named),
            Vec::from_iter((0..order.len()).map(front))
        );
    }
    on_awkward_types!(check, cases(8, &[WHOLE]));
}

#[test]
#[should_panic(expected = "vertex 1 is in the order twice")]
fn an_order_has_each_vertex_once() {
    g_bgl::bandwidth(&CompressedSparseRow::from_edges(2, [(0, 1, ())]), &[1, 1]);
}
