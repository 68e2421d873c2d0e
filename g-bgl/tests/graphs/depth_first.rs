use crate::common::{Sample, Weighted, indices, samples, vertex};
use g_bgl::{Error, depth_first_order, topological_order};

#[test]
fn each_vertex_is_found_from_the_latest_one_that_can_go_on() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        let beyond = sample.vertices;
        assert_eq!(
            depth_first_order(graph, vertex(beyond)).err(),
            Some(Error::VertexOutOfRange(beyond))
        );
        let Ok(order) = depth_first_order(graph, vertex(0)).map(indices) else {
            return assert_eq!(beyond, 0);
        };
        assert_eq!(order[0], 0);
        for count in 1..=order.len() {
            let seen = &order[..count];
            let unseen_from = |u| {
                sample
                    .edges
                    .iter()
                    .filter(move |e| e.0 == u && !seen.contains(&e.1))
            };
            match seen.iter().rfind(|&&u| unseen_from(u).next().is_some()) {
                Some(&u) => assert!(unseen_from(u).any(|e| e.1 == order[count]), "{sample:?}"),
                None => assert_eq!(count, order.len(), "{sample:?}"),
            }
        }
    }
    samples(12, 0..=0).for_each(|sample| on_all_types!(check, sample));
}

#[test]
fn a_topological_order_puts_sources_first_or_names_a_vertex_on_a_cycle() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        match topological_order(graph).map(indices) {
            Ok(order) => {
                let place = |v| order.iter().position(|&u| u == v).unwrap();
                assert_eq!(order.len(), sample.vertices);
                assert!((0..sample.vertices).all(|v| order.contains(&v)));
                assert!(
                    sample.edges.iter().all(|&(u, v, _)| place(u) < place(v)),
                    "{sample:?}"
                );
            }
            Err(Error::Cycle(on_cycle)) => {
                let reaches = sample.reaches();
                assert!(
                    sample
                        .edges
                        .iter()
                        .any(|&(u, v, _)| u == on_cycle && reaches[v][u]),
                    "{sample:?}"
                );
            }
            Err(other) => panic!("{other}"),
        }
    }
    samples(12, 0..=0)
        .flat_map(|sample| [sample.acyclic(), sample])
        .for_each(|sample| on_directed_types!(check, sample));
}

#[test]
fn a_path_of_a_million_vertices_needs_no_deep_stack() {
    assert!(
        topological_order(&Sample::long_path().rows())
            .unwrap()
            .into_iter()
            .eq(0..1_000_000)
    );
}
