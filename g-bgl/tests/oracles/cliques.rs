use crate::common::{Sample, Weighted, indices, samples};
use g_bgl::{for_each_maximal_clique, maximal_cliques};
use std::ops::ControlFlow;

#[test]
fn cliques_are_the_sets_that_hold_just_what_is_joined_to_all_of_them() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        let mut closed: Vec<u32> = (0..sample.vertices).map(|v| 1 << v).collect();
        sample
            .symmetric()
            .edges
            .iter()
            .for_each(|&(u, v, _)| closed[u] |= 1 << v);
        let members = |set: u32| (0..sample.vertices).filter(move |v| set >> v & 1 == 1);
        let is_maximal = |&set: &u32| members(set).fold(!0, |common, v| common & closed[v]) == set;
        let mut expected: Vec<Vec<usize>> = (1..1 << sample.vertices)
            .filter(is_maximal)
            .map(|set| members(set).collect())
            .collect();
        let mut found: Vec<_> = maximal_cliques(graph).into_iter().map(indices).collect();
        expected.sort();
        found.sort();
        assert_eq!(found, expected, "{sample:?}");
    }
    samples(9, 0..=0).for_each(|sample| on_all_types!(check, sample));
    // Only in dense graphs does the search branch so often that it could come to a clique twice.
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..60 {
        let pairs = (0..11).flat_map(|u| (0..u).map(move |v| (u, v, 0)));
        let sample = Sample {
            vertices: 11,
            edges: pairs.filter(|_| random.u8(..3) > 0).collect(),
        };
        check(&sample.rows(), &sample);
    }
}

#[test]
fn a_visitor_can_stop_the_search() {
    // Thirty parts of three vertices make 3 to the power of 30 cliques.
    let pairs = (0..90).flat_map(|u| (0..u / 3 * 3).map(move |v| (u, v, 0)));
    let mut sizes = Vec::new();
    for_each_maximal_clique(
        &Sample {
            vertices: 90,
            edges: pairs.collect(),
        }
        .rows(),
        |clique| {
            sizes.push(clique.len());
            if sizes.len() < 5 {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        },
    );
    assert_eq!(sizes, [30; 5]);
}

#[test]
fn a_star_may_have_many_points() {
    let star = Sample {
        vertices: 20_000,
        edges: (1..20_000).map(|v| (0, v, 0)).collect(),
    };
    assert_eq!(maximal_cliques(&star.rows()).len(), 19_999);
}
