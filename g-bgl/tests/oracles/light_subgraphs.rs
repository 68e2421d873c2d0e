//! Weighted matchings, spanning and Steiner trees, and tours.

use crate::cases::{
    Case, Link, Palette, SIGNED, TENTHS, Valued, WHOLE, WILD, cases, is_close, weight, whole_weight,
};
use crate::common::{indices, vertex};
use g_bgl::{CompressedSparseRow, Vertex, WeightedMatching, maximum_weight_matching};
use std::collections::{BTreeMap, BTreeSet};

/// Weights so near one another make blossoms form, nest and open again.
const CLOSE: Palette = &[20.0, 21.0, 22.0, 23.0, 25.0, 26.0, 28.0, 31.0];

/// The greatest weight of a matching, from that of each set of vertices.
fn heaviest_by_subsets(case: &Case) -> f64 {
    let dense = case
        .undirected()
        .renumbered(|v| case.vertices.binary_search(&v).unwrap());
    let mut neighbors = vec![Vec::new(); dense.limit()];
    for arc in dense.arcs() {
        neighbors[arc.source].push((arc.target, arc.value.weight));
    }
    let mut best = vec![0.0f64; 1 << dense.limit()];
    for set in 1..best.len() {
        let rest = set & (set - 1);
        best[set] = best[rest];
        for &(v, weight) in &neighbors[set.trailing_zeros() as usize] {
            if rest >> v & 1 == 1 {
                best[set] = best[set].max(best[rest ^ 1 << v] + weight);
            }
        }
    }
    best[best.len() - 1]
}

fn assert_heaviest<V: Vertex, W: Into<f64>>(found: WeightedMatching<V, W>, best: f64, case: &Case) {
    let mut ends = BTreeSet::new();
    let mut sum = 0.0;
    for (u, v, weight) in found.edges {
        let weight = weight.into();
        let parallel = case.undirected().between(u.index(), v.index());
        assert!(
            parallel.iter().any(|value| value.weight == weight),
            "{case:?}"
        );
        assert!(ends.insert(u.index()) && ends.insert(v.index()), "{case:?}");
        sum += weight;
    }
    assert!(is_close(sum, found.weight.into(), 0.0));
    assert!(is_close(sum, best, 0.0), "{sum} {best} {case:?}");
}

#[test]
fn no_matching_is_heavier() {
    fn check(graph: &impl Valued, case: &Case) {
        let best = heaviest_by_subsets(case);
        assert_heaviest(maximum_weight_matching(graph, weight).unwrap(), best, case);
    }
    on_awkward_types!(check, cases(8, &[SIGNED, TENTHS, WILD]));
    for case in cases(12, &[WHOLE, CLOSE, CLOSE, CLOSE, CLOSE]) {
        let found = maximum_weight_matching(&case.directed_stable(), whole_weight).unwrap();
        assert_heaviest(found, heaviest_by_subsets(&case), &case);
    }
}

#[test]
fn a_large_matching_weighs_the_same_in_any_numbering() {
    for case in cases(100, &[CLOSE]) {
        let mirrored = case.renumbered(|v| case.limit() - 1 - v);
        let other = maximum_weight_matching(&mirrored.directed_stable(), weight).unwrap();
        let found = maximum_weight_matching(&case.directed_stable(), whole_weight).unwrap();
        assert_heaviest(found, other.weight, &case);
    }
}

/// The weight of a minimum spanning tree of some vertices, if their own edges join them.
fn spanning_weight(members: &[usize], arcs: &[Link]) -> Option<f64> {
    let mut joined = members[..members.len().min(1)].to_vec();
    let mut sum = 0.0;
    while joined.len() < members.len() {
        let leaves = |arc: &&Link| {
            joined.contains(&arc.source)
                && !joined.contains(&arc.target)
                && members.contains(&arc.target)
        };
        let lightest = arcs
            .iter()
            .filter(leaves)
            .min_by(|a, b| a.value.weight.total_cmp(&b.value.weight))?;
        joined.push(lightest.target);
        sum += lightest.value.weight;
    }
    Some(sum)
}

#[test]
fn a_steiner_tree_joins_the_terminals_within_its_bound() {
    fn check(graph: &impl Valued, case: &Case) {
        let case = case.undirected();
        let arcs = case.arcs();
        let terminals: Vec<_> = case.vertices.iter().copied().step_by(3).collect();
        let hosts = case
            .subsets()
            .filter(|set| terminals.iter().all(|v| set.contains(v)));
        let least = hosts
            .filter_map(|set| spanning_weight(&set, &arcs))
            .reduce(f64::min);
        let named: Vec<_> = terminals.iter().map(|&v| vertex(v)).collect();
        let found = g_bgl::steiner_tree(graph, &named, weight).unwrap();
        assert_eq!(found.is_some(), least.is_some());
        let Some((tree, least)) = found.zip(least) else {
            return;
        };
        let mut members = BTreeSet::from_iter(terminals.iter().copied());
        let mut own = Vec::new();
        for &(u, v, weight) in &tree.edges {
            let ends = BTreeSet::from([u.index(), v.index()]);
            let is_it =
                |arc: &&Link| arc.value.weight == weight && ends == [arc.source, arc.target].into();
            own.extend(arcs.iter().filter(is_it));
            members.extend(ends);
        }
        assert_eq!(
            tree.edges.len(),
            members.len().saturating_sub(1),
            "{case:?}"
        );
        let sum = spanning_weight(&Vec::from_iter(members), &own).unwrap();
        assert!(is_close(sum, tree.weight, 0.0));
        let bound = (2.0 - 2.0 / terminals.len().max(1) as f64) * least;
        assert!(sum <= bound * (1.0 + 1e-12), "{case:?}");
    }
    on_awkward_types!(check, cases(8, &[WHOLE, TENTHS, WILD]));
}

/// The shortest way from `last` through all of `rest` to `home`.
fn shortest_way(last: usize, rest: &[usize], home: usize, distances: &[Vec<f64>]) -> f64 {
    let by = |i: usize| {
        let others = [&rest[..i], &rest[i + 1..]].concat();
        distances[last][rest[i]] + shortest_way(rest[i], &others, home, distances)
    };
    (0..rest.len())
        .map(by)
        .reduce(f64::min)
        .unwrap_or(distances[last][home])
}

#[test]
fn a_tour_is_at_most_half_again_as_long_as_the_shortest() {
    fn check(graph: &impl Valued, case: &Case) {
        let found = g_bgl::metric_tsp_tour(graph, weight).unwrap();
        let distances = case.undirected().distances();
        let shortest = case
            .vertices
            .split_first()
            .map(|(&home, rest)| shortest_way(home, rest, home, &distances));
        let shortest = shortest.filter(|length| length.is_finite());
        assert_eq!(found.is_some(), shortest.is_some());
        let Some((tour, shortest)) = found.zip(shortest) else {
            return;
        };
        let mut order = indices(tour.order);
        let legs = order.iter().zip(order.iter().cycle().skip(1));
        assert!(is_close(
            tour.length,
            legs.map(|(&u, &v)| distances[u][v]).sum(),
            0.0
        ));
        assert!(tour.length <= 1.5 * shortest * (1.0 + 1e-12), "{case:?}");
        order.sort();
        assert_eq!(order, case.vertices);
    }
    on_awkward_types!(check, cases(7, &[WHOLE, TENTHS, WILD]));
}

#[test]
fn a_tour_is_no_longer_than_its_tree_and_the_lightest_matching() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..60 {
        let points = Vec::from_iter((0..14).map(|_| [random.f64(), random.f64()]));
        let apart =
            |u: usize, v: usize| (points[u][0] - points[v][0]).hypot(points[u][1] - points[v][1]);
        let pairs = (0..14).flat_map(|u| (0..u).map(move |v| (u, v)));
        let graph =
            CompressedSparseRow::from_edges(14, pairs.clone().map(|(u, v)| (u, v, apart(u, v))));
        let tree = g_bgl::kruskal(&graph, |&km| km).unwrap();
        let degree = |v| {
            tree.edges
                .iter()
                .filter(|edge| edge.0 == v || edge.1 == v)
                .count()
        };
        let odd = Vec::from_iter((0..14).filter(|&v| degree(v) % 2 == 1));
        let mut savings = Case::undirected_of(odd.len(), pairs.filter(|&(u, _)| u < odd.len()));
        for edge in &mut savings.edges {
            edge.value.weight = 2.0 - apart(odd[edge.source], odd[edge.target]);
        }
        let matching = odd.len() as f64 - heaviest_by_subsets(&savings);
        let tour = g_bgl::metric_tsp_tour(&graph, |&km| km).unwrap().unwrap();
        assert!(tour.length <= tree.weight + matching + 1e-9, "{points:?}");
    }
}

#[test]
fn a_random_forest_spans_each_component() {
    fn check(graph: &impl Valued, case: &Case) {
        let tree = g_bgl::random_spanning_tree(graph, case.edges.len() as u64);
        let case = case.undirected();
        let link = |&(u, v): &(_, _)| {
            let source = Vertex::index(u);
            let target = Vertex::index(v);
            Link {
                source,
                target,
                value: case.between(source, target)[0],
            }
        };
        let forest = Case {
            edges: tree.iter().map(link).collect(),
            ..case.clone()
        };
        let parts = g_bgl::connected_components(graph).count();
        assert_eq!(
            g_bgl::connected_components(&forest.directed_stable()).count(),
            parts
        );
        assert_eq!(tree.len() + parts, case.vertices.len());
    }
    on_awkward_types!(check, cases(15, &[WHOLE]));
}

#[test]
fn each_spanning_tree_is_as_likely() {
    // A square with one diagonal has eight.
    let edges = [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)].map(|(u, v)| (u, v, ()));
    let graph = CompressedSparseRow::from_edges(4, edges);
    let mut counts = BTreeMap::new();
    for seed in 0..8000 {
        let tree = BTreeSet::from_iter(g_bgl::random_spanning_tree(&graph, seed));
        *counts.entry(tree).or_insert(0) += 1;
    }
    assert_eq!(counts.len(), 8);
    assert!(
        counts.values().all(|count| (900..1100).contains(count)),
        "{counts:?}"
    );
}
