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
