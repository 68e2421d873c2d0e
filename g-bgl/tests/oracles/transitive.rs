use crate::common::{Sample, Weighted, samples};
use g_bgl::{
    AdjacencyList, Directed, Error, all_edges, all_vertices, transitive_closure,
    transitive_reduction,
};

fn sorted_edges(graph: &AdjacencyList<Directed, (), ()>) -> Vec<(usize, usize)> {
    let mut edges: Vec<_> = all_edges(graph)
        .into_iter()
        .map(|(u, v, ())| (u, v))
        .collect();
    edges.sort();
    edges
}

/// The pairs that a path of one or more edges joins, in order.
fn joined_pairs(sample: &Sample) -> Vec<(usize, usize)> {
    let (reaches, all) = (sample.reaches(), 0..sample.vertices);
    let pairs = all.clone().flat_map(|u| all.clone().map(move |v| (u, v)));
    pairs
        .filter(|&(u, v)| sample.edges.iter().any(|e| e.0 == u && reaches[e.1][v]))
        .collect()
}

#[test]
fn the_closure_has_an_edge_for_each_path() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        let closure = transitive_closure(graph);
        assert_eq!(all_vertices(&closure).len(), sample.vertices);
        assert_eq!(sorted_edges(&closure), joined_pairs(sample));
    }
    samples(9, 0..=0).for_each(|sample| on_all_types!(check, sample));
}

#[test]
fn the_reduction_keeps_the_edges_that_have_no_detour() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        let joined = joined_pairs(sample);
        let has_detour = |u, v| {
            joined
                .iter()
                .any(|&(from, via)| from == u && joined.contains(&(via, v)))
        };
        match transitive_reduction(graph) {
            Ok(reduction) => {
                assert!(joined.iter().all(|(u, v)| u != v));
                let direct = joined.iter().copied().filter(|&(u, v)| !has_detour(u, v));
                assert_eq!(
                    sorted_edges(&reduction),
                    Vec::from_iter(direct),
                    "{sample:?}"
                );
            }
            Err(error) => assert!(matches!(error, Error::Cycle(v) if joined.contains(&(v, v)))),
        }
    }
    for sample in samples(9, 0..=0) {
        on_all_types!(check, sample);
        on_directed_types!(check, sample.acyclic());
    }
}
