//! Another crate's graph, which has petgraph's visit traits and nothing of ours.

use crate::common::samples;
use g_bgl::petgraph::Snapshot;
use petgraph::visit::{
    Data, GraphBase, GraphProp, GraphRef, IntoEdgeReferences, IntoEdges, IntoNeighbors,
    IntoNodeIdentifiers, NodeIndexable,
};

/// Its vertices are even numbers, which it lists from the last, so its indices have gaps.
#[derive(Clone, Copy)]
struct Streets<'a> {
    houses: usize,
    links: &'a [(usize, usize, i32)],
}

type Link<'a> = (usize, usize, &'a i32);

/// It can be neither copied nor named.
type Walk<'a, T> = Box<dyn Iterator<Item = T> + 'a>;

impl GraphBase for Streets<'_> {
    type NodeId = usize;
    type EdgeId = (usize, usize);
}

impl Data for Streets<'_> {
    type NodeWeight = ();
    type EdgeWeight = i32;
}

impl GraphProp for Streets<'_> {
    type EdgeType = petgraph::Directed;
}

impl GraphRef for Streets<'_> {}

impl NodeIndexable for Streets<'_> {
    fn node_bound(&self) -> usize {
        2 * self.houses
    }

    fn to_index(&self, house: usize) -> usize {
        house
    }

    fn from_index(&self, index: usize) -> usize {
        assert!(index.is_multiple_of(2), "{index} is a gap");
        index
    }
}

impl<'a> IntoNodeIdentifiers for Streets<'a> {
    type NodeIdentifiers = Walk<'a, usize>;

    fn node_identifiers(self) -> Self::NodeIdentifiers {
        Box::new((0..self.houses).rev().map(|house| 2 * house))
    }
}

impl<'a> IntoEdgeReferences for Streets<'a> {
    type EdgeRef = Link<'a>;
    type EdgeReferences = Walk<'a, Link<'a>>;

    fn edge_references(self) -> Self::EdgeReferences {
        Box::new(self.links.iter().map(|(u, v, km)| (2 * u, 2 * v, km)))
    }
}

impl<'a> IntoEdges for Streets<'a> {
    type Edges = Walk<'a, Link<'a>>;

    fn edges(self, house: usize) -> Self::Edges {
        Box::new(self.edge_references().filter(move |link| link.0 == house))
    }
}

impl<'a> IntoNeighbors for Streets<'a> {
    type Neighbors = Walk<'a, usize>;

    fn neighbors(self, house: usize) -> Self::Neighbors {
        Box::new(self.edges(house).map(|link| link.1))
    }
}

#[test]
fn the_visit_traits_are_enough() {
    for sample in samples(7, 0..=9).filter(|sample| sample.vertices > 0) {
        let graph = Snapshot::new(Streets {
            houses: sample.vertices,
            links: &sample.edges,
        });
        let plain = g_bgl::dijkstra(&sample.rows(), 0, |&km| km).unwrap();
        let paths = g_bgl::dijkstra(&graph, 0, |&km| km).unwrap();
        assert!(
            paths
                .distances()
                .eq(plain.distances().map(|(v, km)| (2 * v, km)))
        );
        for v in 0..sample.vertices {
            let route = g_bgl::bidirectional_dijkstra(&graph, 0, 2 * v, |&km| km).unwrap();
            assert_eq!(route.map(|route| route.length), plain.distance(v));
        }
        assert_eq!(
            g_bgl::strong_components(&graph).count(),
            g_bgl::strong_components(&sample.rows()).count()
        );
        assert!(g_bgl::breadth_first_order(&graph, 1).is_err());
    }
}
