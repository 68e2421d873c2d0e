//! The graphs and adaptors of petgraph that are walked by way of a snapshot.

use super::Snapshot;
use crate::interop::rust::{Walked, WalkedBack};
use crate::interop::{AnyGraph, AnyTwoWayGraph};
use petgraph::EdgeType;
use petgraph::acyclic::Acyclic;
use petgraph::adj::List;
use petgraph::graph::{DiGraph, IndexType, NodeIndex};
use petgraph::graphmap::{GraphMap, NodeTrait};
use petgraph::matrix_graph::{MatrixGraph, Nullable};
use petgraph::stable_graph::StableDiGraph;
use petgraph::visit::{
    EdgeFiltered, EdgeRef, FilterEdge, FilterNode, GraphProp, IntoEdges, IntoEdgesDirected,
    IntoNodeIdentifiers, NodeFiltered, NodeIndexable, Reversed, UndirectedAdaptor,
};
use std::hash::{BuildHasher, Hash};
use std::ops::Deref;

/// `[generics] type: vertex, edge value, |graph| what is walked;`
macro_rules! any_graphs {
    ($([$($generics:tt)*] $type:ty: $vertex:ty, $value:ty, |$graph:ident| $walked:expr;)*) => {$(
        impl<$($generics)*> AnyGraph for $type {
            type Vertex = $vertex;
            type EdgeValue = $value;

            fn walked(
                $graph: &Self,
            ) -> impl Deref<Target = impl Walked<Vertex = $vertex, EdgeValue = $value>> {
                $walked
            }
        }

        impl<$($generics)*> AnyTwoWayGraph for $type {
            fn walked_back(
                $graph: &Self,
            ) -> impl Deref<Target = impl WalkedBack<Vertex = $vertex, EdgeValue = $value>> {
                $walked
            }
        }
    )*};
}

/// What a snapshot asks of the graph under an adaptor.
pub trait Visited:
    IntoEdges<NodeId: Hash + Eq> + IntoNodeIdentifiers + NodeIndexable + GraphProp
{
}

impl<G: IntoEdges<NodeId: Hash + Eq> + IntoNodeIdentifiers + NodeIndexable + GraphProp> Visited
    for G
{
}

fn snapshot<G: Visited>(graph: G) -> Box<Snapshot<G::EdgeRef>> {
    Box::new(Snapshot::new(graph))
}

any_graphs! {
    [R: EdgeRef<NodeId: Copy>] Snapshot<R>: R::NodeId, R::Weight, |graph| graph;

    [N: NodeTrait, E, Ty: EdgeType, S: BuildHasher]
    GraphMap<N, E, Ty, S>: N, E, |graph| snapshot(graph);

    [N, E, S: BuildHasher, Ty: EdgeType, Null: Nullable<Wrapped = E>, Ix: IndexType]
    MatrixGraph<N, E, S, Ty, Null, Ix>: NodeIndex<Ix>, E, |graph| snapshot(graph);

    [E, Ix: IndexType] List<E, Ix>: Ix, E, |graph| snapshot(graph);

    [N, E, Ix: IndexType] Acyclic<DiGraph<N, E, Ix>>: NodeIndex<Ix>, E, |graph| graph.inner();

    [N, E, Ix: IndexType] Acyclic<StableDiGraph<N, E, Ix>>: NodeIndex<Ix>, E, |graph| graph.inner();

    [G: Visited + IntoEdgesDirected]
    Reversed<G>: G::NodeId, G::EdgeWeight, |graph| snapshot(*graph);

    [G: Visited + IntoEdgesDirected]
    UndirectedAdaptor<G>: G::NodeId, G::EdgeWeight, |graph| snapshot(*graph);

    [G: Visited, F: FilterNode<G::NodeId>]
    NodeFiltered<G, F>: G::NodeId, G::EdgeWeight, |graph| snapshot(graph);

    [G: Visited, F: FilterEdge<G::EdgeRef>]
    EdgeFiltered<G, F>: G::NodeId, G::EdgeWeight, |graph| snapshot(graph);
}
