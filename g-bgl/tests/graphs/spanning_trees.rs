use crate::common::{Sample, Weighted, samples};
use g_bgl::{AdjacencyList, Error, Undirected, Vertex, kruskal, prim};
use petgraph::data::FromElements;
use petgraph::graph::UnGraph;
use petgraph::unionfind::UnionFind;

#[test]
fn a_forest_has_the_size_and_weight_of_petgraphs() {
    fn check(graph: &impl Weighted, sample: &Sample) {
        let reference = UnGraph::<(), i32>::from_elements(petgraph::algo::min_spanning_tree(
            &sample.petgraph::<petgraph::Undirected>(),
        ));
        let edges = sample.symmetric().edges;
        for forest in [
            prim(graph, |&w| w).unwrap(),
            kruskal(graph, |&w| w).unwrap(),
        ] {
            assert_eq!(forest.edges.len(), reference.edge_count(), "{sample:?}");
            assert_eq!(forest.weight, reference.edge_weights().sum(), "{sample:?}");
            assert_eq!(forest.weight, forest.edges.iter().map(|e| e.2).sum());
            let mut parts = UnionFind::new(sample.vertices);
            for (u, v, weight) in forest.edges {
                assert!(
                    edges.contains(&(u.index(), v.index(), weight))
                        && parts.union(u.index(), v.index())
                );
            }
        }
    }
    samples(20, -3..=6).for_each(|sample| on_all_types!(check, sample));
}

#[test]
fn only_a_total_that_does_not_fit_is_an_error() {
    let path = |weights: [i8; 3]| {
        AdjacencyList::<Undirected, (), _>::from_edges(4, (0..3).map(|v| (v, v + 1, weights[v])))
    };
    for forest in [
        |graph| prim(&graph, |&w| w),
        |graph| kruskal(&graph, |&w| w),
    ] {
        assert_eq!(
            forest(path([127, 127, -128])).map(|forest| forest.weight),
            Ok(126)
        );
        assert!(matches!(forest(path([127, 1, 0])), Err(Error::Overflow(_))));
    }
}
