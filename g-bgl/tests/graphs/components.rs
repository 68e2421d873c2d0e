use crate::common::{Sample, Weighted, indices, samples, vertex};
use g_bgl::{Components, Vertex, all_edges, all_vertices};
use g_bgl::{
    articulation_points, biconnected_components, condensation, connected_components,
    strong_components,
};
use std::collections::BTreeSet;

fn assert_mutual_reach<V: Vertex>(found: &Components<V>, sample: &Sample) {
    let reaches = sample.reaches();
    for (u, v) in (0..sample.vertices).flat_map(|u| (0..sample.vertices).map(move |v| (u, v))) {
        assert_eq!(
            found.of(vertex(u)) == found.of(vertex(v)),
            reaches[u][v] && reaches[v][u],
            "{sample:?}"
        );
    }
    assert!(found.members().iter().all(|members| !members.is_empty()));
    assert_eq!(found.members().concat().len(), sample.vertices);
}

#[test]
fn vertices_share_a_component_if_they_reach_one_another() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        assert_mutual_reach(&connected_components(graph), &sample.symmetric());
        let strong = strong_components(graph);
        assert_mutual_reach(&strong, sample);

        let of = |v| strong.of(vertex(v)).unwrap();
        let between: BTreeSet<_> = sample
            .edges
            .iter()
            .map(|e| (of(e.0), of(e.1)))
            .filter(|(a, b)| a != b)
            .collect();
        assert!(between.iter().all(|(a, b)| a > b));
        let condensed = condensation(graph);
        let mut edges: Vec<_> = all_edges(&condensed)
            .into_iter()
            .map(|(a, b, ())| (a, b))
            .collect();
        edges.sort();
        assert_eq!(edges, Vec::from_iter(between));
        let members = all_vertices(&condensed)
            .into_iter()
            .map(|number| indices(condensed[number].clone()));
        assert!(members.eq(strong.members().into_iter().map(indices)));
    }
    samples(12, 0..=0).for_each(|sample| on_all_types!(check, sample));
}

#[test]
fn blocks_are_what_no_single_removal_separates() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        let (all, whole) = (0..sample.vertices, sample.symmetric());
        let without = |cut| {
            let edges = whole
                .edges
                .iter()
                .copied()
                .filter(|e| e.0 != cut && e.1 != cut)
                .collect();
            Sample { edges, ..whole }.reaches()
        };
        let (reaches, without): (_, Vec<_>) = (whole.reaches(), all.clone().map(without).collect());
        let separates = |cut: usize, u: usize, v: usize| {
            cut != u && cut != v && reaches[u][v] && !without[cut][u][v]
        };
        let pairs = || all.clone().flat_map(|u| (0..u).map(move |v| (u, v)));

        let points = all
            .clone()
            .filter(|&cut| pairs().any(|(u, v)| separates(cut, u, v)));
        assert_eq!(
            indices(articulation_points(graph)),
            Vec::from_iter(points),
            "{sample:?}"
        );
        let blocks: Vec<Vec<usize>> = biconnected_components(graph)
            .into_iter()
            .map(indices)
            .collect();
        assert!(blocks.iter().all(|block| block.len() > 1));
        for (u, v) in pairs() {
            let are_together = reaches[u][v] && !all.clone().any(|cut| separates(cut, u, v));
            let shared = blocks
                .iter()
                .filter(|block| block.contains(&u) && block.contains(&v))
                .count();
            assert_eq!(shared, usize::from(are_together), "{sample:?}");
        }
    }
    samples(8, 0..=0).for_each(|sample| on_all_types!(check, sample));
}

#[test]
fn a_path_may_have_a_million_vertices() {
    let path = Sample::long_path().list::<g_bgl::Undirected>();
    assert_eq!(strong_components(&path).count(), 1);
    assert_eq!(articulation_points(&path).len(), 999_998);
}
