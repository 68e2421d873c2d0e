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
