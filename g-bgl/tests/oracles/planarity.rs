//! Either answer about planarity comes with a certificate, which is checked here.

use crate::cases::{Case, Valued, WHOLE, cases};
use crate::common::{indices, vertex};
use fastrand::Rng;
use g_bgl::{PlanarEmbedding, Planarity, Vertex};
use std::collections::{BTreeMap, BTreeSet};

/// With its paths made into edges, it must be K5 or K3,3.
fn assert_is_kuratowski(edges: Vec<(usize, usize)>, case: &Case) {
    let all = case.neighbors();
    assert!(edges.iter().all(|(u, v)| all[u].contains(v)));
    let mut left = Case::undirected_of(case.limit(), edges).neighbors();
    left.retain(|_, around| !around.is_empty());
    while let Some((&middle, _)) = left.iter().find(|(_, around)| around.len() == 2) {
        let ends = Vec::from_iter(left.remove(&middle).unwrap());
        for side in 0..2 {
            let around = left.get_mut(&ends[side]).unwrap();
            around.remove(&middle);
            assert!(around.insert(ends[1 - side]), "{case:?}");
        }
    }
    let is_k5 = left.len() == 5 && left.values().all(|around| around.len() == 4);
    let has_no_triangle =
        |around: &BTreeSet<usize>| around.iter().all(|v| left[v].is_disjoint(around));
    let is_k33 = left.len() == 6
        && left
            .values()
            .all(|around| around.len() == 3 && has_no_triangle(around));
    assert!(is_k5 || is_k33, "{case:?}");
}

/// The faces follow the rotations, and are as many as Euler's formula asks.
fn assert_is_embedding<V: Vertex>(embedding: &PlanarEmbedding<V>, components: usize, case: &Case) {
    let neighbors = case.neighbors();
    let around = |v| indices(embedding.neighbors_around(vertex(v)).unwrap());
    let mut darts = BTreeSet::new();
    let faces = embedding.faces();
    for face in faces.iter().cloned().map(indices) {
        for i in 0..face.len() {
            let [u, v, w] = [i, i + 1, i + 2].map(|at| face[at % face.len()]);
            let turn = around(v);
            assert_eq!(turn.len(), neighbors[&v].len());
            let from = turn.iter().position(|&x| x == u).unwrap();
            assert_eq!(turn[(from + 1) % turn.len()], w);
            assert!(neighbors[&u].contains(&v) && darts.insert((u, v)));
        }
    }
    assert_eq!(darts.len(), neighbors.values().map(BTreeSet::len).sum());
    let isolated = neighbors
        .values()
        .filter(|around| around.is_empty())
        .count();
    assert_eq!(
        neighbors.len() + faces.len() + isolated,
        darts.len() / 2 + 2 * components,
        "{case:?}"
    );
}

type Point = [i64; 2];

fn side(a: Point, b: Point, p: Point) -> i64 {
    ((b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])).signum()
}

fn assert_has_no_crossing(places: BTreeMap<usize, Point>, case: &Case) {
    assert_eq!(
        BTreeSet::from_iter(places.values()).len(),
        case.vertices.len()
    );
    let n = case.limit() as i64;
    assert!(
        places
            .values()
            .all(|&[x, y]| (0..=2 * n).contains(&x) && (0..=n).contains(&y))
    );
    let lines = Vec::from_iter(
        case.edges
            .iter()
            .map(|e| (places[&e.source], places[&e.target])),
    );
    for &(a, b) in &lines {
        let is_inside = |&p: &Point| side(a, b, p) == 0 && a.min(b) < p && p < a.max(b);
        let crosses =
            |&(c, d): &_| side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
        assert!(
            !places.values().any(is_inside) && !lines.iter().any(crosses),
            "{case:?}"
        );
    }
}

fn check(graph: &impl Valued, case: &Case) {
    match g_bgl::planarity(graph) {
        Planarity::Embedding(embedding) => {
            assert!(g_bgl::is_planar(graph));
            assert_is_embedding(&embedding, g_bgl::connected_components(graph).count(), case);
            let drawing = embedding.straight_line_drawing().into_iter();
            let places = drawing.map(|(v, place)| (v.index(), place.map(|at| at as i64)));
            assert_has_no_crossing(places.collect(), case);
        }
        Planarity::KuratowskiSubgraph(edges) => {
            assert!(!g_bgl::is_planar(graph));
            assert_is_kuratowski(
                edges.iter().map(|&(u, v)| (u.index(), v.index())).collect(),
                case,
            );
        }
    }
}

#[test]
fn small_graphs_are_embedded_or_refuted() {
    on_awkward_types!(check, cases(16, &[WHOLE]));
}

#[test]
fn so_are_those_whose_obstruction_winds_through_all_of_them() {
    let mut random = Rng::with_seed(4);
    for n in 5..60 {
        let steps = |step: usize| (0..n).map(move |v| (v, (v + step) % n));
        let poles = (0..n)
            .flat_map(|v| [(v, n), (v, n + 1)])
            .chain([(n, n + 1)]);
        let families: [Vec<_>; 3] = [
            steps(1).chain(steps(n / 2)).collect(),
            steps(1).chain(steps(2)).collect(),
            steps(1).chain(poles).collect(),
        ];
        for ends in families {
            let mut number = Vec::from_iter(0..n + 2);
            random.shuffle(&mut number);
            let case = Case::undirected_of(n + 2, ends).renumbered(|v| number[v]);
            check(&case.directed_stable(), &case);
        }
    }
}

#[test]
fn so_are_those_at_the_edge_of_planarity() {
    let mut random = Rng::with_seed(2);
    for vertices in 5..40 {
        // Edges are added for as long as the graph stays planar.
        let mut ends = Vec::new();
        for attempt in 0..4 * vertices {
            ends.push((random.usize(..vertices), random.usize(..vertices)));
            let case = Case::undirected_of(vertices, ends.clone());
            let graph = case.directed_stable();
            if attempt % 16 == 15 {
                check(&graph, &case);
            }
            ends.pop_if(|_| !g_bgl::is_planar(&graph));
        }
    }
}
