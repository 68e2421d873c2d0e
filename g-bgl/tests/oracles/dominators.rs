use crate::common::{Sample, Weighted, samples, vertex};
use g_bgl::{Error, Vertex, immediate_dominators};

#[test]
fn dominators_are_petgraphs() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        for root in 0..sample.vertices.min(3) {
            let expected = petgraph::algo::dominators::simple_fast(
                &sample.petgraph::<petgraph::Directed>(),
                vertex(root),
            );
            let expected = (0..sample.vertices)
                .map(|v| expected.immediate_dominator(vertex(v)).map(Vertex::index));
            let found = immediate_dominators(graph, vertex(root)).unwrap();
            assert!(
                found.into_iter().map(|v| v.map(Vertex::index)).eq(expected),
                "{sample:?}"
            );
        }
        let beyond = immediate_dominators(graph, vertex(sample.vertices));
        assert_eq!(beyond.err(), Some(Error::VertexOutOfRange(sample.vertices)));
    }
    samples(30, 0..=0).for_each(|sample| on_all_types!(check, sample));
}
