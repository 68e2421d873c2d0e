use crate::cases::{Case, TENTHS, Value, Valued, WHOLE, WILD, cases, is_close, weight};
use crate::common::indices;
use g_bgl::{edge_connectivity, stoer_wagner_min_cut};

fn assert_lightest(found: Option<(Vec<usize>, f64)>, case: &Case, weigh: fn(&Value) -> f64) {
    let arcs = case.arcs();
    let weight_of = |side: &Vec<usize>| -> f64 {
        let leaving = arcs
            .iter()
            .filter(|arc| side.contains(&arc.source) && !side.contains(&arc.target));
        leaving.map(|arc| weigh(&arc.value)).sum()
    };
    let is_proper = |side: &Vec<usize>| !side.is_empty() && side.len() < case.vertices.len();
    let sides: Vec<_> = case.subsets().filter(is_proper).collect();
    let Some((side, weight)) = found else {
        return assert!(sides.is_empty());
    };
    let least = sides.iter().map(weight_of).fold(f64::INFINITY, f64::min);
    assert!(sides.contains(&side), "{case:?}");
    assert!(is_close(weight, weight_of(&side), 0.0), "{case:?}");
    assert!(is_close(weight, least, 0.0), "{case:?}");
}

#[test]
fn no_cut_is_lighter() {
    fn check(graph: &impl Valued, case: &Case) {
        let found = stoer_wagner_min_cut(graph, weight).unwrap();
        let found = found.map(|cut| (indices(cut.side), cut.weight));
        assert_lightest(found, &case.undirected(), weight);
    }
    on_awkward_types!(check, cases(7, &[WHOLE, TENTHS, WILD]));
}

#[test]
fn no_cut_has_fewer_edges() {
    fn check(graph: &impl Valued, case: &Case) {
        let found = edge_connectivity(graph).map(|cut| (indices(cut.side), cut.weight as f64));
        assert_lightest(found, case, |_| 1.0);
    }
    on_awkward_types!(check, cases(7, &[WHOLE]));
}
