use crate::cases::{Case, TENTHS, Valued, WHOLE, WILD, cases, is_close, weight, whole_weight};
use crate::common::{indices, vertex};
use g_bgl::{CompressedSparseRow, Error, MaxFlow, Result, Vertex, Weight};

fn all_four<G: g_bgl::Graph, W: Weight>(
    graph: &G,
    source: usize,
    sink: usize,
    capacity: fn(&G::EdgeValue) -> W,
) -> [Result<MaxFlow<G::Vertex, W>>; 4] {
    [
        g_bgl::edmonds_karp_max_flow(graph, vertex(source), vertex(sink), capacity),
        g_bgl::push_relabel_max_flow(graph, vertex(source), vertex(sink), capacity),
        g_bgl::dinic_max_flow(graph, vertex(source), vertex(sink), capacity),
        g_bgl::boykov_kolmogorov_max_flow(graph, vertex(source), vertex(sink), capacity),
    ]
}

/// A flow that keeps to the capacities and is as great as a cut is the greatest. Each vertex must
/// pass on what it gets to within the rounding of that amount, however small it is.
fn assert_greatest<V: Vertex, W: Into<f64>>(flow: MaxFlow<V, W>, case: &Case) {
    let (source, sink) = case.ends().unwrap();
    let mut inflow = vec![0.0; case.limit()];
    let mut outflow = inflow.clone();
    let mut carried = vec![inflow.clone(); case.limit()];
    for (u, v, amount) in flow.flows {
        let amount = amount.into();
        assert!(amount > 0.0);
        outflow[u.index()] += amount;
        inflow[v.index()] += amount;
        carried[u.index()][v.index()] += amount;
    }
    let side = indices(flow.source_side);
    assert!(side.contains(&source) && !side.contains(&sink));
    let mut cut = 0.0;
    let mut capacity = vec![vec![0.0; case.limit()]; case.limit()];
    for arc in case.arcs() {
        capacity[arc.source][arc.target] += arc.value.weight;
        if side.contains(&arc.source) && !side.contains(&arc.target) {
            cut += arc.value.weight;
        }
    }
    for (amount, capacity) in carried.concat().into_iter().zip(capacity.concat()) {
        assert!(
            amount <= capacity || is_close(amount, capacity, 0.0),
            "{case:?}"
        );
    }
    let value = flow.value.into();
    inflow[source] += value;
    outflow[sink] += value;
    assert!(is_close(cut, value, 0.0), "{cut} {value} {case:?}");
    for (gets, gives) in inflow.into_iter().zip(outflow) {
        assert!(is_close(gets, gives, 0.0), "{gets} {gives} {case:?}");
    }
}

#[test]
fn a_flow_is_feasible_and_fills_a_cut() {
    fn check(graph: &impl Valued, case: &Case) {
        if let Some((source, sink)) = case.ends().filter(|ends| ends.0 != ends.1) {
            for flow in all_four(graph, source, sink, whole_weight) {
                assert_greatest(flow.unwrap(), case);
            }
        }
    }
    on_awkward_types!(check, [cases(7, &[WHOLE]), cases(40, &[WHOLE])].concat());
}

fn assert_trees_find_as_much_as_levels(graph: &CompressedSparseRow<i32>) {
    let by_trees = g_bgl::boykov_kolmogorov_max_flow(graph, 0, 1, |&c| c).unwrap();
    let by_levels = g_bgl::dinic_max_flow(graph, 0, 1, |&c| c).unwrap();
    assert_eq!(by_trees.value, by_levels.value);
}

#[test]
fn trees_that_break_often_still_find_the_greatest_flow() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..1500 {
        // Layers of four vertices lie between the source 0 and the sink 1.
        let mut edges = Vec::from_iter((2..6).flat_map(|v| [(0, v, 9), (v + 20, 1, 9)]));
        for u in 2..22 {
            let next_layer = (u + 2) / 4 * 4 + 2;
            for _ in 0..2 {
                edges.push((u, next_layer + random.usize(..4), random.i32(1..5)));
            }
        }
        assert_trees_find_as_much_as_levels(&CompressedSparseRow::from_edges(26, edges));
    }
}

#[test]
fn trees_grow_back_into_the_vertices_that_they_have_lost() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..1000 {
        // Many vertices are next to the source 0 or the sink 1, as the pixels of an image are.
        let inner = |_| (random.usize(2..40), random.usize(2..40), random.i32(1..=9));
        let mut edges = Vec::from_iter((0..120).map(inner));
        edges.extend((2..40).filter_map(|v| match random.u8(..3) {
            0 => Some((0, v, random.i32(1..=9))),
            1 => Some((v, 1, random.i32(1..=9))),
            _ => None,
        }));
        assert_trees_find_as_much_as_levels(&CompressedSparseRow::from_edges(40, edges));
    }
}

#[test]
fn so_is_a_flow_of_floats_that_round() {
    fn check(graph: &impl Valued, case: &Case) {
        if let Some((source, sink)) = case.ends().filter(|ends| ends.0 != ends.1) {
            for flow in all_four(graph, source, sink, weight) {
                assert_greatest(flow.unwrap(), case);
            }
        }
    }
    on_awkward_types!(
        check,
        [cases(7, &[TENTHS, WILD]), cases(20, &[TENTHS, WILD])].concat()
    );
}

fn values<W: Weight>(edges: &[(usize, usize, W)], sink: usize) -> [Result<W>; 4] {
    let graph = CompressedSparseRow::from_edges(4, edges.iter().copied());
    all_four(&graph, 0, sink, |&c| c).map(|flow| flow.map(|flow| flow.value))
}

#[test]
fn a_huge_capacity_keeps_its_flow() {
    let pipe = CompressedSparseRow::from_edges(3, [(0, 1, 1e9f32), (1, 2, 5.0)]);
    for flow in all_four(&pipe, 0, 2, |&c| c) {
        assert_eq!(flow.unwrap().flows, [(0, 1, 5.0), (1, 2, 5.0)]);
    }
    let most = f64::MAX;
    let open = [
        (0, 1, most),
        (0, 1, most),
        (1, 2, most),
        (1, 3, 5.0),
        (2, 3, 5.0),
    ];
    assert_eq!(values(&open, 3), [Ok(10.0); 4]);
}

#[test]
fn only_a_value_that_does_not_fit_overflows() {
    let most = i64::MAX;
    assert_eq!(
        values(&[(0, 1, most), (0, 1, most), (1, 2, most)], 2),
        [Ok(most); 4]
    );
    assert_eq!(
        values(&[(0, 2, most), (0, 2, 1)], 2),
        [Err(Error::Overflow(2)); 4]
    );
    assert_eq!(
        values(&[(0, 2, f64::MAX); 2], 2),
        [Err(Error::Overflow(2)); 4]
    );
}

#[test]
fn a_question_without_sense_is_an_error() {
    assert_eq!(
        values(&[(1, 2, -1.0)], 2),
        [Err(Error::NegativeWeight(1, 2)); 4]
    );
    assert_eq!(
        values(&[(1, 2, f64::NAN)], 2),
        [Err(Error::UndefinedWeight(1, 2)); 4]
    );
    assert_eq!(
        values(&[(1, 2, f64::INFINITY)], 2),
        [Err(Error::Overflow(2)); 4]
    );
    assert_eq!(values(&[(0, 1, 1.0)], 0), [Err(Error::SourceIsSink(0)); 4]);
    assert_eq!(
        values(&[(0, 1, 1.0)], 4),
        [Err(Error::VertexOutOfRange(4)); 4]
    );
}
