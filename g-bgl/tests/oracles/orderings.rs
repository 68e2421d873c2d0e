//! Colorings by their certificates, and orders by replaying their rules.

use crate::cases::{Case, Valued, WHOLE, cases, dense_cases};
use crate::common::{indices, vertex};
use g_bgl::{AdjacencyList, Undirected, Vertex};
use std::collections::{BTreeMap, BTreeSet};

type Neighbors = BTreeMap<usize, BTreeSet<usize>>;

fn assert_is_order(order: &[usize], case: &Case) {
    let mut sorted = order.to_vec();
    sorted.sort();
    assert_eq!(sorted, case.vertices);
}

#[test]
fn neighbors_differ_in_color_and_no_color_is_skipped() {
    fn check<G: Valued>(graph: &G, case: &Case) {
        let neighbors = case.neighbors();
        let order = g_bgl::smallest_last_ordering(graph);
        let in_order = g_bgl::sequential_vertex_coloring(graph, &order).unwrap();
        let degeneracy = g_bgl::core_numbers(graph).into_iter().max().unwrap_or(0);
        assert!(in_order.count() <= degeneracy + 1, "{case:?}");
        for coloring in [in_order, g_bgl::vertex_coloring(graph)] {
            let color = |&v: &usize| coloring.color(vertex(v)).unwrap();
            for (u, around) in &neighbors {
                let seen: BTreeSet<_> = around.iter().map(color).collect();
                assert_eq!(
                    (0..).find(|c| !seen.contains(c)),
                    Some(color(u)),
                    "{case:?}"
                );
            }
            let used: BTreeSet<_> = case.vertices.iter().map(color).collect();
            assert_eq!(coloring.count(), used.len());
        }
        assert!(!g_bgl::is_bipartite(graph) || g_bgl::vertex_coloring(graph).count() <= 2);
        let stranger = g_bgl::sequential_vertex_coloring(graph, &[vertex(99)]);
        assert_eq!(stranger.err(), Some(g_bgl::Error::VertexOutOfRange(99)));
    }
    on_awkward_types!(check, cases(14, &[WHOLE]));
}

/// Whether Brélaz's rule can go on from these colors to `wanted`, however it breaks ties.
fn saturation_leads_to(
    wanted: &BTreeMap<usize, usize>,
    done: &mut BTreeSet<usize>,
    neighbors: &Neighbors,
) -> bool {
    let seen = |v: &usize| BTreeSet::from_iter(neighbors[v].intersection(done).map(|u| wanted[u]));
    let urgency = |v: &usize| (seen(v).len(), neighbors[v].len());
    let left = neighbors.keys().filter(|v| !done.contains(v));
    let Some(most) = left.clone().map(urgency).max() else {
        return true;
    };
    let fits =
        |v: &&usize| urgency(v) == most && (0..).find(|c| !seen(v).contains(c)) == Some(wanted[v]);
    Vec::from_iter(left.filter(fits)).into_iter().any(|&v| {
        done.insert(v);
        let does_lead = saturation_leads_to(wanted, done, neighbors);
        done.remove(&v);
        does_lead
    })
}

#[test]
fn the_vertex_that_sees_the_most_colors_goes_next() {
    for case in dense_cases(100, 12, 0.25, WHOLE) {
        let coloring = g_bgl::vertex_coloring(&case.directed_stable());
        let wanted = case
            .vertices
            .iter()
            .map(|&v| (v, coloring.color(vertex(v)).unwrap()));
        assert!(
            saturation_leads_to(&wanted.collect(), &mut BTreeSet::new(), &case.neighbors()),
            "{case:?}"
        );
    }
}

#[test]
fn edges_take_at_most_one_color_more_than_the_greatest_degree() {
    fn check(graph: &impl Valued, case: &Case) {
        let colored = g_bgl::edge_coloring(graph);
        assert_eq!(colored.len(), case.edges.len());
        let mut taken = BTreeSet::new();
        for &(u, v, color) in &colored {
            let ends = BTreeSet::from([u.index(), v.index()]);
            assert!(
                ends.into_iter().all(|end| taken.insert((end, color))),
                "{case:?}"
            );
        }
        let degrees = Vec::from_iter(case.neighbors().values().map(BTreeSet::len));
        if degrees.iter().sum::<usize>() == 2 * case.edges.len() {
            let most = degrees.into_iter().max().unwrap_or(0);
            assert!(colored.iter().all(|edge| edge.2 <= most), "{case:?}");
        }
    }
    on_awkward_types!(check, cases(12, &[WHOLE]));
    for seed in 0..200 {
        let dense = g_bgl::erdos_renyi_graph::<Undirected>(4 + seed % 9, 0.9, seed as u64);
        let ends = g_bgl::all_edges(&dense).into_iter().map(|(u, v, _)| (u, v));
        let case = Case::undirected_of(4 + seed % 9, ends);
        check(&case.undirected_csr(), &case);
    }
}

fn assert_least_goes_first(order: Vec<usize>, fills_in: bool, case: &Case) {
    assert_is_order(&order, case);
    let mut left: Neighbors = case.neighbors();
    for u in order {
        let around = left.remove(&u).unwrap();
        assert!(
            left.values().all(|other| other.len() >= around.len()),
            "{case:?}"
        );
        for &v in &around {
            let list = left.get_mut(&v).unwrap();
            list.remove(&u);
            list.extend(around.iter().filter(|&&w| fills_in && w != v));
        }
    }
}

#[test]
fn each_vertex_is_taken_out_at_the_least_degree() {
    fn check(graph: &impl Valued, case: &Case) {
        let peeled = g_bgl::smallest_last_ordering(graph).into_iter().rev();
        assert_least_goes_first(indices(peeled), false, case);
        assert_least_goes_first(indices(g_bgl::minimum_degree_ordering(graph)), true, case);
    }
    on_awkward_types!(check, cases(25, &[WHOLE]));
}

#[test]
fn banded_orders_follow_their_rules() {
    fn check(graph: &impl Valued, case: &Case) {
        let neighbors = case.neighbors();
        let by_levels = indices(g_bgl::cuthill_mckee_ordering(graph));
        assert_is_order(&by_levels, case);
        let key = |(place, v): (usize, &usize)| {
            let parent = by_levels[..place]
                .iter()
                .position(|u| neighbors[v].contains(u));
            parent.map(|parent| (parent, neighbors[v].len()))
        };
        assert!(
            by_levels.iter().enumerate().filter_map(key).is_sorted(),
            "{case:?}"
        );

        let by_front = indices(g_bgl::king_ordering(graph));
        assert_is_order(&by_front, case);
        let mut reached = BTreeSet::new();
        for (place, u) in by_front.iter().enumerate() {
            let growth = |v| neighbors[v].difference(&reached).count();
            let front = reached.iter().filter(|v| !by_front[..place].contains(v));
            assert!(
                front
                    .map(growth)
                    .min()
                    .is_none_or(|least| least == growth(u)),
                "{case:?}"
            );
            reached.extend(neighbors[u].iter().chain([u]));
        }
        assert_is_order(&indices(g_bgl::sloan_ordering(graph)), case);
    }
    on_awkward_types!(check, cases(14, &[WHOLE]));
}

#[test]
fn sloans_order_weighs_growth_against_the_way_to_the_far_end() {
    for mut case in dense_cases(100, 14, 0.12, WHOLE) {
        let order = indices(g_bgl::sloan_ordering(&case.directed_stable()));
        case.edges
            .iter_mut()
            .for_each(|edge| edge.value.weight = 1.0);
        let hops = case.undirected().distances();
        if hops[0].contains(&f64::INFINITY) {
            continue;
        }
        let neighbors = case.neighbors();
        let closed = |v: usize| neighbors[&v].iter().copied().chain([v]);
        let is_best = |place: usize, far_end: usize| {
            let reached = BTreeSet::from_iter(order[..place].iter().flat_map(|&v| closed(v)));
            let growth = |v| closed(v).filter(|w| !reached.contains(w)).count();
            let cost = |v: usize| 2.0 * growth(v) as f64 - hops[far_end][v];
            let mut near = order[place..]
                .iter()
                .filter(|&&v| closed(v).any(|w| reached.contains(&w)));
            near.all(|&v| cost(v) >= cost(order[place]))
        };
        assert!(
            (0..14).any(|far_end| (1..14).all(|place| is_best(place, far_end))),
            "{case:?}"
        );
    }
}

#[test]
fn a_shuffled_strip_becomes_a_narrow_band() {
    let mut number = Vec::from_iter(0..200);
    fastrand::Rng::with_seed(5).shuffle(&mut number);
    let across = (0..200).filter(|v| v % 5 != 0).map(|v| (v - 1, v));
    let ends = across.chain((5..200).map(|v| (v - 5, v)));
    let edges = ends.map(|(u, v)| (number[u], number[v], ()));
    let strip = AdjacencyList::<Undirected, (), ()>::from_edges(200, edges);
    assert!(g_bgl::bandwidth(&strip, &g_bgl::reverse_cuthill_mckee_ordering(&strip)) <= 6);
    for order in [g_bgl::king_ordering(&strip), g_bgl::sloan_ordering(&strip)] {
        assert!(
            g_bgl::wavefronts(&strip, &order)
                .iter()
                .all(|&width| width <= 7)
        );
    }
}
