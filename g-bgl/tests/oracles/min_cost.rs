use crate::cases::{Case, SIGNED, SIGNED_TENTHS, Value, Valued, WHOLE, cases, extra, is_close};
use crate::common::vertex;
use g_bgl::{CompressedSparseRow, Error, MinCostFlow, Vertex, min_cost_flow, min_cost_max_flow};

/// Less than any amount or cost that is not due to rounding.
const DUST: f64 = 1e-9;

fn capacity(value: &Value) -> f64 {
    value.weight.abs()
}

/// The source, target and cost of each way in which the flow could change. Also checks its cost.
fn residual_arcs<V: Vertex>(flow: &MinCostFlow<V, f64>, case: &Case) -> Vec<(usize, usize, f64)> {
    let mut left = vec![vec![0.0; case.limit()]; case.limit()];
    for &(u, v, amount) in &flow.flows {
        left[u.index()][v.index()] += amount;
    }
    // Of parallel edges, a cheapest flow fills the cheaper first.
    let mut arcs = case.arcs();
    arcs.sort_by(|a, b| a.value.extra.total_cmp(&b.value.extra));
    let mut residual = Vec::new();
    let mut cost = 0.0;
    for arc in arcs {
        let amount = capacity(&arc.value).min(left[arc.source][arc.target]);
        left[arc.source][arc.target] -= amount;
        cost += amount * arc.value.extra;
        if amount < capacity(&arc.value) - DUST {
            residual.push((arc.source, arc.target, arc.value.extra));
        }
        if amount > DUST {
            residual.push((arc.target, arc.source, -arc.value.extra));
        }
    }
    assert!(
        left.concat().iter().all(|&amount| amount < DUST),
        "{case:?}"
    );
    assert!(is_close(cost, flow.cost, 100.0), "{case:?}");
    residual
}

/// It is the greatest if no more can go from the supplies to the demands, and the cheapest if no
/// cycle saves anything.
fn assert_best<V: Vertex>(flow: MinCostFlow<V, f64>, offers: &[(usize, f64)], case: &Case) {
    let mut arcs = residual_arcs(&flow, case);
    let mut sent = vec![0.0; case.limit()];
    for &(u, v, amount) in &flow.flows {
        sent[u.index()] += amount;
        sent[v.index()] -= amount;
    }
    let all_supplies = case.limit();
    let all_demands = all_supplies + 1;
    let mut value = 0.0;
    for &(v, offer) in offers {
        let used = std::mem::take(&mut sent[v]) * offer.signum();
        assert!(-DUST < used && used < offer.abs() + DUST, "{case:?}");
        let (from, to) = if offer > 0.0 {
            (all_supplies, v)
        } else {
            (v, all_demands)
        };
        arcs.extend((used < offer.abs() - DUST).then_some((from, to, 0.0)));
        arcs.extend((used > DUST).then_some((to, from, 0.0)));
        value += used / 2.0;
    }
    assert!(sent.iter().all(|amount| amount.abs() < DUST), "{case:?}");
    assert!(is_close(value, flow.value, 100.0), "{case:?}");
    // Any way from the supplies to the demands makes a negative cycle with this.
    arcs.push((all_demands, all_supplies, -1e4));
    let mut price = vec![0.0f64; all_demands + 1];
    for _ in 0..price.len() {
        for &(u, v, cost) in &arcs {
            price[v] = price[v].min(price[u] + cost);
        }
    }
    assert!(
        arcs.iter()
            .all(|&(u, v, cost)| price[u] + cost > price[v] - DUST),
        "{case:?}"
    );
}

#[test]
fn no_path_is_left_and_no_cycle_saves_anything() {
    fn check(graph: &impl Valued, case: &Case) {
        let [a, b, ref rest @ ..] = case.vertices[..] else {
            return;
        };
        let flow = min_cost_max_flow(graph, vertex(a), vertex(b), capacity, extra).unwrap();
        assert_best(flow, &[(a, 1e6), (b, -1e6)], case);
        let [c, .., d] = *rest else { return };
        let supplies = [(vertex(a), 2.0), (vertex(c), 0.3)];
        let demands = [(vertex(b), 1.1), (vertex(d), 1.0)];
        let flow = min_cost_flow(graph, &supplies, &demands, capacity, extra).unwrap();
        assert!(is_close(flow.value + flow.shortfall, 2.1, 0.0));
        assert_best(flow, &[(a, 2.0), (c, 0.3), (b, -1.1), (d, -1.0)], case);
    }
    on_awkward_types!(check, cases(12, &[WHOLE, SIGNED, SIGNED_TENTHS]));
}

#[test]
fn a_huge_capacity_on_a_negative_cycle_loses_nothing() {
    let edges = [(0, 1, (1e30, -2.0)), (1, 0, (5.0, 1.0)), (1, 2, (3.0, 1.0))];
    let graph = CompressedSparseRow::from_edges(3, edges);
    let flow = min_cost_max_flow(&graph, 0, 2, |edge| edge.0, |edge| edge.1).unwrap();
    assert_eq!(flow.flows, [(0, 1, 8.0), (1, 0, 5.0), (1, 2, 3.0)]);
    assert_eq!(flow.cost, -8.0);
}

#[test]
fn only_a_total_that_does_not_fit_overflows() {
    let cost_of = |capacity: u64, cost: u64| {
        let graph = CompressedSparseRow::from_edges(2, [(0, 1, (capacity, cost))]);
        min_cost_max_flow(&graph, 0, 1, |edge| edge.0, |edge| edge.1).map(|flow| flow.cost)
    };
    assert_eq!(cost_of(u64::MAX, 1), Ok(u64::MAX));
    assert_eq!(cost_of(u64::MAX, 2), Err(Error::Overflow(1)));
    assert_eq!(cost_of(u64::MAX, u64::MAX), Err(Error::Overflow(1)));
}

#[test]
fn a_bad_supply_is_an_error() {
    let graph = CompressedSparseRow::from_edges(2, [(0, 1, 1.0)]);
    let error = |supply| min_cost_flow(&graph, &[supply], &[], |&c| c, |&c| c).err();
    assert_eq!(error((2, 1.0)), Some(Error::VertexOutOfRange(2)));
    assert_eq!(error((1, -1.0)), Some(Error::NegativeWeight(1, 1)));
    assert_eq!(error((1, f64::NAN)), Some(Error::UndefinedWeight(1, 1)));
}
