use crate::common::{Sample, Weighted, indices, samples, vertex};
use g_bgl::{Error, breadth_first_order, breadth_first_paths, is_reachable};

#[test]
fn a_search_meets_the_reachable_vertices_nearest_first() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        let (reference, beyond) = (sample.petgraph::<petgraph::Directed>(), sample.vertices);
        assert_eq!(
            breadth_first_order(graph, vertex(beyond)).err(),
            Some(Error::VertexOutOfRange(beyond))
        );
        let Some(start) = beyond.checked_sub(1) else {
            return;
        };
        assert_eq!(
            is_reachable(graph, vertex(start), vertex(beyond)),
            Err(Error::VertexOutOfRange(beyond))
        );
        let hops = petgraph::algo::dijkstra(&reference, vertex(start), None, |_| 1);
        let hops_to = |v| hops.get(&vertex::<petgraph::graph::NodeIndex>(v)).copied();
        let paths = breadth_first_paths(graph, vertex(start)).unwrap();
        for v in 0..beyond {
            assert_eq!(paths.distance(vertex(v)), hops_to(v), "{sample:?}");
            assert_eq!(
                paths.path_to(vertex(v)).map(|path| path.len() as i32 - 1),
                hops_to(v)
            );
            assert_eq!(
                is_reachable(graph, vertex(start), vertex(v)),
                Ok(hops_to(v).is_some())
            );
        }
        let mut order = indices(breadth_first_order(graph, vertex(start)).unwrap());
        assert!(order.iter().map(|&v| hops_to(v)).is_sorted());
        order.sort();
        assert!(
            order
                .into_iter()
                .eq((0..beyond).filter(|&v| hops_to(v).is_some()))
        );
    }
    samples(12, 0..=0).for_each(|sample| on_all_types!(check, sample));
}
