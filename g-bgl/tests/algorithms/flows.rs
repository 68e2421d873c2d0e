use crate::common::{Sample, Weighted, indices, samples, vertex};
use g_bgl::{
    CompressedSparseRow, Error, MaxFlow, Result, Vertex, edmonds_karp_max_flow,
    push_relabel_max_flow,
};
use std::collections::BTreeMap;

/// A flow that keeps to the capacities and is as great as a cut is the greatest.
fn assert_greatest<V: Vertex>(flow: MaxFlow<V, i32>, sink: usize, sample: &Sample) {
    let (mut room, mut gain) = (BTreeMap::new(), vec![0; sample.vertices]);
    sample
        .edges
        .iter()
        .for_each(|&(u, v, capacity)| *room.entry((u, v)).or_insert(0) += capacity);
    for (u, v, amount) in flow.flows {
        let room = room.get_mut(&(u.index(), v.index())).unwrap();
        *room -= amount;
        assert!(amount > 0 && *room >= 0, "{sample:?}");
        gain[u.index()] -= amount;
        gain[v.index()] += amount;
    }
    assert_eq!(gain[sink], flow.value, "{sample:?}");
    assert!(gain[1..sink].iter().all(|&gain| gain == 0), "{sample:?}");
    let side = indices(flow.source_side);
    assert!(side.contains(&0) && !side.contains(&sink));
    let cut = sample
        .edges
        .iter()
        .filter(|e| side.contains(&e.0) && !side.contains(&e.1));
    assert_eq!(cut.map(|e| e.2).sum::<i32>(), flow.value, "{sample:?}");
}

#[test]
fn a_flow_is_feasible_and_fills_a_cut() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        let Some(sink @ 1..) = sample.vertices.checked_sub(1) else {
            return;
        };
        assert_greatest(
            edmonds_karp_max_flow(graph, vertex(0), vertex(sink), |&c| c).unwrap(),
            sink,
            sample,
        );
        assert_greatest(
            push_relabel_max_flow(graph, vertex(0), vertex(sink), |&c| c).unwrap(),
            sink,
            sample,
        );
    }
    samples(7, 0..=3)
        .chain(samples(60, 0..=50))
        .for_each(|sample| on_all_types!(check, sample));
}

fn both_values<W: g_bgl::Weight>(edges: &[(usize, usize, W)], sink: usize) -> [Result<W>; 2] {
    let graph = CompressedSparseRow::from_edges(3, edges.iter().copied());
    [
        edmonds_karp_max_flow(&graph, 0, sink, |&c| c),
        push_relabel_max_flow(&graph, 0, sink, |&c| c),
    ]
    .map(|flow| flow.map(|flow| flow.value))
}

#[test]
fn only_a_value_that_does_not_fit_overflows() {
    let most = i64::MAX;
    assert_eq!(
        both_values(&[(0, 1, most), (0, 1, most), (1, 2, most)], 2),
        [Ok(most); 2]
    );
    assert_eq!(
        both_values(&[(0, 2, most), (0, 2, 1)], 2),
        [Err(Error::Overflow(2)); 2]
    );
}

#[test]
fn a_question_without_sense_is_an_error() {
    assert_eq!(
        both_values(&[(1, 2, -1)], 2),
        [Err(Error::NegativeWeight(1, 2)); 2]
    );
    assert_eq!(
        both_values(&[(1, 2, f64::NAN)], 2),
        [Err(Error::UndefinedWeight(1, 2)); 2]
    );
    assert_eq!(
        both_values(&[(0, 1, 1)], 0),
        [Err(Error::SourceIsSink(0)); 2]
    );
    assert_eq!(
        both_values(&[(0, 1, 1)], 3),
        [Err(Error::VertexOutOfRange(3)); 2]
    );
}

#[test]
fn capacities_may_be_fractions() {
    assert_eq!(
        both_values(&[(0, 1, 0.75), (1, 2, 0.5), (0, 2, 0.125)], 2),
        [Ok(0.625); 2]
    );
}
