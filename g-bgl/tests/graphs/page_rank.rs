use crate::common::{Sample, Weighted, samples};
use g_bgl::page_rank;

#[test]
fn a_step_of_the_walk_leaves_the_ranks_as_they_are() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        let (damping, n) = ([0.0, 0.5, 0.85][sample.edges.len() % 3], sample.vertices);
        let (rank, mut next) = (
            page_rank(graph, damping),
            vec![(1.0 - damping) / n as f64; n],
        );
        for (u, share) in rank.iter().enumerate() {
            let out: Vec<usize> = sample
                .edges
                .iter()
                .filter(|e| e.0 == u)
                .map(|e| e.1)
                .collect();
            let targets = if out.is_empty() {
                (0..n).collect()
            } else {
                out
            };
            targets
                .iter()
                .for_each(|&v| next[v] += damping * share / targets.len() as f64);
        }
        assert_eq!(rank.len(), n);
        assert!(
            rank.iter()
                .zip(next)
                .map(|(a, b)| (a - b).abs())
                .sum::<f64>()
                < 2e-10,
            "{sample:?}"
        );
    }
    samples(9, 0..=0).for_each(|sample| on_all_types!(check, sample));
}

#[test]
#[should_panic = "a damping factor is from 0 to below 1, not 1"]
fn the_walk_must_sometimes_jump() {
    page_rank(
        &Sample {
            vertices: 2,
            edges: vec![(0, 1, 0), (1, 0, 0)],
        }
        .rows(),
        1.0,
    );
}

/// Stars keep an error that changes its sign in each round, and lone vertices one that does not.
#[test]
fn the_errors_stay_within_the_tolerance() {
    let stars = (1..40).filter(|v| v % 8 != 0).map(|v| (v / 8 * 8, v, 0));
    let stars = Sample {
        vertices: 50,
        edges: stars.collect(),
    }
    .symmetric();
    for sample in samples(9, 0..=0).take(60).chain([stars]) {
        let graph = sample.rows();
        let mut exact = vec![0.0; sample.vertices];
        let degree = |u| sample.edges.iter().filter(|edge| edge.0 == u).count() as f64;
        let degree = Vec::from_iter((0..sample.vertices).map(degree));
        // What stranded walks add is the same everywhere, so it only changes the scale.
        for _ in 0..250 {
            let old = std::mem::replace(&mut exact, vec![1.0; sample.vertices]);
            sample
                .edges
                .iter()
                .for_each(|&(u, v, _)| exact[v] += 0.85 * old[u] / degree[u]);
        }
        let total: f64 = exact.iter().sum();
        for tolerance in [0.5, 1e-3, 1e-12] {
            let ranks = ranks_within(&graph, tolerance);
            let errors = ranks.iter().zip(&exact).map(|(a, b)| (a - b / total).abs());
            assert!(errors.sum::<f64>() <= tolerance, "{sample:?}");
        }
    }
}

g_lang::g! {
    use g_bgl;

    fun ranks_within(compressed_sparse_row_graph<int> g, double tolerance) -> vector<double>@ {
        return page_rank(g, 0.85, tolerance);
    }
}
