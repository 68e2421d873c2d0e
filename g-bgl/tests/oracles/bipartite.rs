use crate::common::{Sample, Weighted, indices, samples};
use g_bgl::{Bipartition, bipartition, is_bipartite};
use std::collections::BTreeSet;

#[test]
fn either_answer_comes_with_its_proof() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        let found = bipartition(graph);
        assert_eq!(is_bipartite(graph), matches!(found, Bipartition::Sides(..)));
        match found {
            Bipartition::Sides(left, right) => {
                let (left, mut all) = (indices(left), indices(right));
                assert!(
                    sample
                        .edges
                        .iter()
                        .all(|(u, v, _)| left.contains(u) != left.contains(v))
                );
                all.extend(left);
                all.sort();
                assert!(all.into_iter().eq(0..sample.vertices));
            }
            Bipartition::OddCycle(cycle) => {
                let (cycle, edges) = (indices(cycle), sample.symmetric().edges);
                assert!(cycle.len() % 2 == 1 && BTreeSet::from_iter(&cycle).len() == cycle.len());
                assert!(
                    cycle
                        .iter()
                        .zip(cycle.iter().cycle().skip(1))
                        .all(|(&u, &v)| edges.contains(&(u, v, 0)))
                );
            }
        }
    }
    for sample in samples(12, 0..=0) {
        on_all_types!(check, sample);
        on_all_types!(check, sample.acyclic());
    }
}
