//! Cycles and bridges, and components that grow.

use crate::common::{Sample, Weighted, indices, samples};
use g_bgl::{IncrementalComponents, Undirected, Vertex};

fn component_count(sample: &Sample) -> usize {
    petgraph::algo::connected_components(&sample.petgraph::<petgraph::Undirected>())
}

fn assert_cycle(cycle: &[usize], sample: &Sample, is_directed: bool) {
    assert!((1..cycle.len()).all(|i| !cycle[..i].contains(&cycle[i])));
    let mut unused = sample.edges.clone();
    for (i, &from) in cycle.iter().enumerate() {
        let step = (from, cycle[(i + 1) % cycle.len()]);
        let fits = |&(u, v, _): &_| (u, v) == step || !is_directed && (v, u) == step;
        unused.swap_remove(
            unused
                .iter()
                .position(fits)
                .expect("each step has its own edge"),
        );
    }
}

#[test]
fn a_cycle_is_given_whole_if_there_is_one() {
    for sample in samples(9, 0..=0) {
        let directed = g_bgl::find_cycle(&sample.rows());
        let has_one = petgraph::algo::is_cyclic_directed(&sample.petgraph::<petgraph::Directed>());
        assert_eq!(directed.is_some(), has_one);
        directed.inspect(|cycle| assert_cycle(cycle, &sample, true));

        let is_forest =
            |sample: &Sample| sample.edges.len() + component_count(sample) == sample.vertices;
        let undirected = g_bgl::find_cycle(&sample.list::<Undirected>());
        assert_eq!(undirected.is_none(), is_forest(&sample));
        undirected.inspect(|cycle| assert_cycle(cycle, &sample, false));

        // It keeps each edge twice, under two indices.
        let simple = sample.simple(false);
        let in_rows = g_bgl::find_cycle(&simple.csr::<petgraph::Undirected>());
        assert_eq!(in_rows.is_none(), is_forest(&simple));
        in_rows.inspect(|cycle| assert_cycle(&indices(cycle.clone()), &simple, false));
    }
}

fn check_bridges(graph: &impl Weighted, sample: &Sample) {
    let splits = |&index: &usize| {
        let mut rest = sample.clone();
        rest.edges.remove(index);
        component_count(&rest) > component_count(sample)
    };
    let ends = |index: usize| {
        let (u, v, _) = sample.edges[index];
        (u.min(v), u.max(v))
    };
    let mut expected = Vec::from_iter((0..sample.edges.len()).filter(splits).map(ends));
    let mut found = Vec::from_iter(
        g_bgl::bridges(graph)
            .into_iter()
            .map(|(u, v)| (u.index(), v.index())),
    );
    expected.sort();
    found.sort();
    assert_eq!(found, expected);
}

#[test]
fn a_bridge_is_an_edge_whose_removal_splits_a_component() {
    for sample in samples(12, 0..=0) {
        check_bridges(&sample.rows(), &sample);
        check_bridges(&sample.list::<Undirected>(), &sample);
        let simple = sample.simple(false);
        check_bridges(&simple.csr::<petgraph::Undirected>(), &simple);
    }
}

#[test]
fn incremental_components_are_those_of_the_graph_so_far() {
    for sample in samples(9, 0..=0) {
        let mut parts = IncrementalComponents::new(0);
        let mut so_far = Sample {
            vertices: sample.vertices,
            edges: Vec::new(),
        };
        assert!((0..sample.vertices).all(|v| parts.add_vertex() == v));
        for &(u, v, weight) in &sample.edges {
            let were_apart = !parts.same_component(u, v);
            assert_eq!(parts.connect(u, v), were_apart);
            so_far.edges.push((u, v, weight));
            assert_eq!(parts.count(), component_count(&so_far));
        }
        assert_eq!(
            parts.components(),
            g_bgl::connected_components(&sample.rows())
        );
    }
}
