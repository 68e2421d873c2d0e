use crate::cases::{
    Case, SIGNED, SIGNED_TENTHS, Trail, Value, Valued, WHOLE, cases, dense_cases, is_close, weight,
};
use crate::common::{indices, vertex};
use g_bgl::{CriticalCycle, Vertex};
use std::collections::BTreeSet;

/// Each cycle from its least vertex, in each direction that it can be followed in.
fn rounds_of(case: &Case) -> Vec<Trail> {
    let mut rounds = Vec::new();
    for &first in &case.vertices {
        let mut rest = case.clone();
        rest.edges
            .retain(|edge| edge.source.min(edge.target) >= first);
        for trail in rest.trails_from(first) {
            for closing in case.between(trail.end(), first) {
                let values = [&trail.values[..], &[closing]].concat();
                rounds.push(Trail {
                    values,
                    ..trail.clone()
                });
            }
        }
    }
    rounds
}

fn from_least(mut cycle: Vec<usize>) -> Vec<usize> {
    let least = (0..cycle.len()).min_by_key(|&i| cycle[i]).unwrap();
    cycle.rotate_left(least);
    cycle
}

#[test]
fn each_cycle_comes_once() {
    fn check(graph: &impl Valued, case: &Case) {
        let canonical = |cycle| {
            let mut cycle = from_least(cycle);
            if !case.is_directed && cycle.len() > 2 && cycle[1] > cycle[cycle.len() - 1] {
                cycle[1..].reverse();
            }
            cycle
        };
        let rounds = rounds_of(&case.simple()).into_iter();
        let mut expected: Vec<_> = rounds.map(|round| canonical(round.path)).collect();
        expected.retain(|cycle| match cycle[..] {
            [u, v] if !case.is_directed => case.between(u, v).len() > 1,
            _ => true,
        });
        expected.sort();
        expected.dedup();
        for most in [usize::MAX, 4, 2, 1, 0] {
            let found = g_bgl::all_cycles(graph, Some(most));
            let mut found: Vec<_> = found.map(indices).map(canonical).collect();
            found.sort();
            expected.retain(|cycle| cycle.len() <= most);
            assert_eq!(found, expected, "{case:?}");
        }
    }
    on_awkward_types!(check, cases(7, &[WHOLE]));
}

fn time(value: &Value) -> f64 {
    value.extra.abs()
}

/// `sign` is 1 for the least ratio, and -1 for the greatest.
fn assert_critical<V: Vertex>(found: Option<CriticalCycle<V>>, sign: f64, rounds: &[Trail]) {
    let ratio_of = |round: &Trail| {
        let cost = if round.length().abs() < 1e-12 {
            0.0
        } else {
            round.length()
        };
        sign * cost / round.values.iter().map(time).sum::<f64>()
    };
    let best = rounds.iter().map(ratio_of).fold(f64::INFINITY, f64::min);
    let Some(found) = found else {
        return assert_eq!(best, f64::INFINITY, "{rounds:?}");
    };
    assert!(
        is_close(sign * found.ratio, best, 1.0),
        "{} {best} {rounds:?}",
        found.ratio
    );
    let cycle = from_least(indices(found.cycle));
    assert!(
        rounds
            .iter()
            .any(|round| round.path == cycle && is_close(ratio_of(round), best, 1.0))
    );
}

#[test]
fn no_cycle_has_a_better_ratio() {
    fn check(graph: &impl Valued, case: &Case) {
        let rounds = rounds_of(case);
        assert_critical(
            g_bgl::minimum_cycle_ratio(graph, weight, time).unwrap(),
            1.0,
            &rounds,
        );
        assert_critical(
            g_bgl::maximum_cycle_ratio(graph, weight, time).unwrap(),
            -1.0,
            &rounds,
        );
    }
    on_awkward_types!(check, cases(5, &[WHOLE, SIGNED, SIGNED_TENTHS]));
    // A cycle that takes no time and costs nothing may seem to cost less by rounding.
    for mut case in dense_cases(400, 5, 0.4, SIGNED_TENTHS) {
        for edge in &mut case.edges {
            edge.value.extra = edge.value.extra.max(0.0);
        }
        check(&case.directed_stable(), &case);
    }
}

#[test]
fn no_cycle_is_left_without_a_feedback_set() {
    fn check(graph: &impl Valued, case: &Case) {
        let chosen = g_bgl::feedback_arc_set(graph);
        let distances = case.distances();
        let mut rest = case.clone();
        for &(u, v) in &chosen {
            let ends = [u.index(), v.index()];
            assert!(distances[ends[1]][ends[0]].is_finite(), "{case:?}");
            let place = rest.edges.iter().position(|edge| {
                ends == [edge.source, edge.target]
                    || !case.is_directed && ends == [edge.target, edge.source]
            });
            rest.edges.remove(place.unwrap());
        }
        if case.is_directed {
            assert!(
                g_bgl::topological_order(&rest.directed_stable()).is_ok(),
                "{case:?}"
            );
            assert!(
                chosen
                    .iter()
                    .filter(|(u, v)| u.index() != v.index())
                    .count()
                    <= rest.edges.len()
            );
        } else {
            let parts = g_bgl::connected_components(graph).count();
            assert_eq!(
                g_bgl::connected_components(&rest.directed_stable()).count(),
                parts
            );
            assert_eq!(rest.edges.len() + parts, case.vertices.len());
        }
    }
    on_awkward_types!(check, cases(15, &[WHOLE]));
}

/// The sizes of the sets that the rule of Eades, Lin and Smyth can give, however it breaks ties.
fn greedy_sizes(arcs: &[(usize, usize)]) -> BTreeSet<usize> {
    let entering = |v| arcs.iter().filter(|arc| arc.1 == v).count();
    let leaving = |v| arcs.iter().filter(|arc| arc.0 == v).count();
    let without = |v| Vec::from_iter(arcs.iter().copied().filter(|arc| arc.0 != v && arc.1 != v));
    let vertices = BTreeSet::from_iter(arcs.iter().flat_map(|&(u, v)| [u, v]));
    if let Some(&v) = vertices
        .iter()
        .find(|&&v| entering(v) == 0 || leaving(v) == 0)
    {
        return greedy_sizes(&without(v));
    }
    let surplus = |v| leaving(v) as isize - entering(v) as isize;
    let Some(most) = vertices.iter().map(|&v| surplus(v)).max() else {
        return BTreeSet::from([0]);
    };
    let after = |v| {
        greedy_sizes(&without(v))
            .into_iter()
            .map(move |size| size + entering(v))
    };
    vertices
        .into_iter()
        .filter(|&v| surplus(v) == most)
        .flat_map(after)
        .collect()
}

#[test]
fn a_feedback_set_follows_its_rule() {
    for case in dense_cases(200, 8, 0.45, WHOLE) {
        let ends = case.edges.iter().map(|edge| (edge.source, edge.target));
        let arcs = Vec::from_iter(ends.filter(|(u, v)| u != v));
        let graph =
            g_bgl::CompressedSparseRow::from_edges(8, arcs.iter().map(|&(u, v)| (u, v, ())));
        if g_bgl::strong_components(&graph).count() == 1 {
            let size = g_bgl::feedback_arc_set(&graph).len();
            assert!(greedy_sizes(&arcs).contains(&size), "{arcs:?}");
        }
    }
}

#[test]
fn one_edge_against_many_is_the_feedback_set() {
    let forwards = (0..9).flat_map(|v| (0..v).map(move |u| ((4 * u) % 9, (4 * v) % 9, ())));
    let graph = g_bgl::CompressedSparseRow::from_edges(9, forwards.chain([(5, 0, ())]));
    assert_eq!(g_bgl::feedback_arc_set(&graph), [(vertex(5), 0)]);
}
