//! Layouts stay in their square, and those that follow the edges untangle a grid.

use crate::cases::{Case, Valued, WHOLE, cases};
use crate::common::indices;
use g_bgl::Layout;

fn distance<V>(layout: &Layout<V>, u: usize, v: usize) -> f64 {
    let [a, b] = [layout[u].1, layout[v].1];
    (a[0] - b[0]).hypot(a[1] - b[1])
}

#[test]
fn each_vertex_has_a_place_of_its_own_in_the_unit_square() {
    fn check(graph: &impl Valued, case: &Case) {
        for layout in [
            g_bgl::circle_layout(graph),
            g_bgl::random_layout(graph, 1),
            g_bgl::fruchterman_reingold_layout(graph, 10, 1),
            g_bgl::kamada_kawai_layout(graph, 10, 1),
        ] {
            assert_eq!(indices(layout.iter().map(|placed| placed.0)), case.vertices);
            assert!(
                layout
                    .iter()
                    .flat_map(|placed| placed.1)
                    .all(|at| (0.0..=1.0).contains(&at))
            );
            assert!((0..layout.len()).all(|u| (0..u).all(|v| distance(&layout, u, v) > 1e-3)));
        }
    }
    on_awkward_types!(check, cases(6, &[WHOLE]).into_iter().take(50));
}

#[test]
fn a_circle_has_even_steps() {
    let hexagon = g_bgl::circle_layout(&Case::undirected_of(6, []).undirected_csr());
    assert!((0..6).all(|v| (distance(&hexagon, v, (v + 1) % 6) - 0.5).abs() < 1e-12));
}

#[test]
fn a_grid_comes_out_flat() {
    let across = (0..36).filter(|v| v % 6 != 0).map(|v| (v - 1, v));
    let case = Case::undirected_of(36, across.chain((6..36).map(|v| (v - 6, v))));
    let grid = case.undirected_csr();
    let hops = case.neighbors();
    for seed in 0..3 {
        for layout in [
            g_bgl::fruchterman_reingold_layout(&grid, 200, seed),
            g_bgl::kamada_kawai_layout(&grid, 200, seed),
        ] {
            for u in 0..36 {
                let others = (0..36).filter(|&v| v != u);
                let nearest = others
                    .min_by(|&v, &w| distance(&layout, u, v).total_cmp(&distance(&layout, u, w)));
                assert!(
                    hops[&u].contains(&nearest.unwrap()),
                    "seed {seed}, vertex {u}"
                );
            }
        }
    }
}

fn grid_and_pair() -> Case {
    let across = (0..100).filter(|v| v % 10 != 0).map(|v| (v - 1, v));
    let down = (10..100).map(|v| (v - 10, v));
    Case::undirected_of(102, across.chain(down).chain([(100, 101)]))
}

#[test]
fn a_layout_fills_the_square_and_keeps_components_apart_but_near() {
    let graph = grid_and_pair().undirected_csr();
    for layout in [
        g_bgl::fruchterman_reingold_layout(&graph, 150, 1),
        g_bgl::kamada_kawai_layout(&graph, 60, 1),
    ] {
        let ends = layout.iter().flat_map(|placed| placed.1);
        assert!(ends.clone().any(|at| at < 1e-9) && ends.clone().any(|at| at > 1.0 - 1e-9));
        let step = distance(&layout, 44, 45);
        assert!(step > 0.02, "{step}");
    }
    let layout = g_bgl::kamada_kawai_layout(&graph, 60, 1);
    let gap = (0..100)
        .map(|v| distance(&layout, v, 100))
        .fold(1.0, f64::min);
    assert!(gap > 3.0 * distance(&layout, 44, 45), "{gap}");
}

/// A tree with a hub and a long tail, whose vertices have unlike surroundings.
fn comet() -> Case {
    let mut case =
        Case::undirected_of(40, (1..40).map(|v| (if v < 30 { v / 4 } else { v - 1 }, v)));
    case.edges
        .iter_mut()
        .for_each(|edge| edge.value.weight = 1.0);
    case
}

/// What is left of the forces on the comet, as a share of the push, at the scale that suits best.
/// `parts` gives those on a vertex along an axis, the push first. Each grows by a power of the scale.
fn imbalance<const N: usize>(parts: impl Fn(usize, usize) -> [f64; N], powers: [i32; N]) -> f64 {
    let all = Vec::from_iter((0..40).flat_map(|u| [parts(u, 0), parts(u, 1)]));
    let at_scale = |scale: f64| {
        let force = |parts: &[f64; N], i: usize| parts[i] * scale.powi(powers[i]);
        let net = |parts| (0..N).map(|i| force(parts, i)).sum::<f64>().abs();
        all.iter().map(net).sum::<f64>()
            / all.iter().map(|parts| force(parts, 0).abs()).sum::<f64>()
    };
    (0..1000)
        .map(|step| at_scale(1.005f64.powi(step)))
        .fold(f64::INFINITY, f64::min)
}

#[test]
fn springs_come_to_rest() {
    let hops = comet().distances();
    let layout = g_bgl::kamada_kawai_layout(&comet().undirected_csr(), 300, 1);
    let push_and_pull = |u: usize, axis: usize| {
        let away = |v: usize| layout[u].1[axis] - layout[v].1[axis];
        let others = (0..40).filter(|&v| v != u);
        let push = others
            .clone()
            .map(|v| away(v) / distance(&layout, u, v) / hops[u][v]);
        let pull = others.map(|v| -away(v) / hops[u][v].powi(2));
        [push.sum(), pull.sum()]
    };
    let left = imbalance(push_and_pull, [0, 1]);
    assert!(left < 0.01, "{left}");
}

#[test]
fn edges_and_gravity_pull_as_hard_as_all_vertices_push() {
    let neighbors = comet().neighbors();
    let layout = g_bgl::fruchterman_reingold_layout(&comet().undirected_csr(), 400, 1);
    let push_pull_and_gravity = |u: usize, axis: usize| {
        let away = |v: usize| layout[u].1[axis] - layout[v].1[axis];
        let others = (0..40).filter(|&v| v != u);
        let push = others
            .clone()
            .map(|v| away(v) / distance(&layout, u, v).powi(2));
        let pull = neighbors[&u]
            .iter()
            .map(|&v| -away(v) * distance(&layout, u, v));
        let from_center = others.map(away).sum::<f64>() / 40.0;
        [push.sum(), pull.sum(), -0.1 * from_center]
    };
    // Far vertices push as one, which is a little less exact.
    let left = imbalance(push_pull_and_gravity, [-1, 2, 1]);
    assert!(left < 0.1, "{left}");
}
