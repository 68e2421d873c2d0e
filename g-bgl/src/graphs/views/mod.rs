//! The reversed and the filtered view of a graph, for Rust. Both take constant time to make.

mod walking;

use crate::interop::two_way::back_walkable;
use crate::{Edge, Graph, TwoWayGraph, Vertex, Walk};
use g_lang::RustModel;
use walking::{SieveOps, SiftedModel, TurnedModel, ViewOps};

/// A view of a graph with every edge turned round.
pub struct ReverseGraph<'a, G>(&'a G);

/// The view of `graph` with every edge turned round.
pub fn make_reverse_graph<G: TwoWayGraph>(graph: &G) -> ReverseGraph<'_, G> {
    ReverseGraph(graph)
}

/// A view of some of a graph's edges and vertices.
pub struct FilteredGraph<'a, G, KeepsEdge, KeepsVertex> {
    base: &'a G,
    keeps_edge: KeepsEdge,
    keeps_vertex: KeepsVertex,
}

/// The view in which an edge shows if it and both its ends are kept. `keeps_edge` gets the source,
/// the target and the value; of an undirected edge, the source is the lesser end.
pub fn make_filtered_graph<G: Graph, KeepsEdge, KeepsVertex>(
    graph: &G,
    keeps_edge: KeepsEdge,
    keeps_vertex: KeepsVertex,
) -> FilteredGraph<'_, G, KeepsEdge, KeepsVertex>
where
    KeepsEdge: Fn(G::Vertex, G::Vertex, &G::EdgeValue) -> bool,
    KeepsVertex: Fn(G::Vertex) -> bool,
{
    FilteredGraph {
        base: graph,
        keeps_edge,
        keeps_vertex,
    }
}

struct ByFields;

const FIELDS: RustModel<ByFields> = RustModel(ByFields);

impl<'g, G> ViewOps<ReverseGraph<'g, G>, G> for ByFields {
    #[inline]
    fn base_of<'a>(view: &'a ReverseGraph<'g, G>) -> &'a G {
        view.0
    }
}

impl<'g, G, E, V> ViewOps<FilteredGraph<'g, G, E, V>, G> for ByFields {
    #[inline]
    fn base_of<'a>(view: &'a FilteredGraph<'g, G, E, V>) -> &'a G {
        view.base
    }
}

impl<G: Graph, E, V> SieveOps<FilteredGraph<'_, G, E, V>> for ByFields
where
    E: Fn(G::Vertex, G::Vertex, &G::EdgeValue) -> bool,
    V: Fn(G::Vertex) -> bool,
{
    #[inline]
    fn keeps_vertex(vertex: i32, view: &FilteredGraph<G, E, V>) -> bool {
        (view.keeps_vertex)(Vertex::from_index(vertex as usize))
    }

    #[inline]
    fn keeps_edge(source: i32, target: i32, edge: &Edge, view: &FilteredGraph<G, E, V>) -> bool {
        let [source, target] = [source, target].map(|end| Vertex::from_index(end as usize));
        (view.keeps_edge)(source, target, view.base.edge_value(*edge))
    }
}

impl<G: TwoWayGraph> Graph for ReverseGraph<'_, G> {
    type Vertex = G::Vertex;
    type EdgeValue = G::EdgeValue;
    type Cursor = G::Cursor;

    fn model() -> impl Walk<Self> {
        TurnedModel::new(FIELDS, back_walkable::<G>())
    }

    #[inline]
    fn edge_value(&self, edge: Edge) -> &G::EdgeValue {
        self.0.edge_value(walking::turned_edge(&edge))
    }
}

impl<G: TwoWayGraph> TwoWayGraph for ReverseGraph<'_, G> {
    #[inline]
    fn first_in_edge(&self, vertex: i32) -> G::Cursor {
        walking::way_out(vertex, self.0, G::model())
    }
}

impl<G: Graph, E, V> Graph for FilteredGraph<'_, G, E, V>
where
    E: Fn(G::Vertex, G::Vertex, &G::EdgeValue) -> bool,
    V: Fn(G::Vertex) -> bool,
{
    type Vertex = G::Vertex;
    type EdgeValue = G::EdgeValue;
    type Cursor = G::Cursor;

    fn model() -> impl Walk<Self> {
        SiftedModel::new(FIELDS, FIELDS, G::model())
    }

    #[inline]
    fn edge_value(&self, edge: Edge) -> &G::EdgeValue {
        self.base.edge_value(edge)
    }
}

impl<G: TwoWayGraph, E, V> TwoWayGraph for FilteredGraph<'_, G, E, V>
where
    E: Fn(G::Vertex, G::Vertex, &G::EdgeValue) -> bool,
    V: Fn(G::Vertex) -> bool,
{
    #[inline]
    fn first_in_edge(&self, vertex: i32) -> G::Cursor {
        let first = self.base.first_in_edge(vertex);
        walking::past_hidden(first, self, FIELDS, FIELDS, G::model())
    }
}
