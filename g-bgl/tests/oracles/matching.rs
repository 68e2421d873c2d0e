use crate::common::{Sample, Weighted, indices, samples};
use g_bgl::maximum_matching;
use std::collections::BTreeSet;

#[test]
fn a_matching_is_as_large_as_petgraphs() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        let ends = indices(
            maximum_matching(graph)
                .into_iter()
                .flat_map(|(u, v)| [u, v]),
        );
        assert_eq!(BTreeSet::from_iter(&ends).len(), ends.len());
        let edges = sample.symmetric().edges;
        assert!(
            ends.chunks(2)
                .all(|pair| edges.contains(&(pair[0], pair[1], 0)))
        );
        let expected =
            petgraph::algo::maximum_matching(&sample.petgraph::<petgraph::Undirected>()).len();
        assert_eq!(ends.len(), 2 * expected, "{sample:?}");
    }
    samples(12, 0..=0).for_each(|sample| on_all_types!(check, sample));
    // Blossoms nest only in larger graphs.
    samples(60, 0..=0)
        .chain(samples(199, 0..=0))
        .for_each(|sample| check(&sample.rows(), &sample));
}
