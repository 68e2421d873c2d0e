//! The traits through which Rust finds a graph's models.

use crate::foundation::walkable::{Edge, WalkableGraph};
use crate::interop::names::Vertex;
use crate::interop::walked::{Walked, WalkedBack};
use g_lang::rt::{Callable, Sound};
use std::ops::Deref;

/// A graph whose vertices stand for their own numbers. Implement it for a type of your own, and
/// the functions of this crate accept that.
pub trait Graph: Sized {
    /// How Rust names a vertex.
    type Vertex: Vertex;
    /// What an edge holds.
    type EdgeValue;
    /// The `cursor` of its model.
    type Cursor;

    /// Its model of `WalkableGraph`.
    fn model() -> impl Walk<Self>;

    /// What the edge holds.
    fn edge_value(&self, edge: Edge) -> &Self::EdgeValue;
}

/// A model of `WalkableGraph<G>` whose operations are safe.
pub trait Walk<G: Graph>: WalkableGraph<G, G::Cursor> + Sound + Callable {}

impl<G: Graph, Model: WalkableGraph<G, G::Cursor> + Sound + Callable> Walk<G> for Model {}

/// A [`Graph`] that also gives the edges into a vertex.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not know the edges into a vertex",
    note = "an `AdjacencyList<Bidirectional, _, _>` does"
)]
pub trait TwoWayGraph: Graph {
    /// The cursor at the first edge into the vertex with this number, as in `BackWalkableGraph`.
    fn first_in_edge(&self, vertex: i32) -> Self::Cursor;
}

/// What the functions of this crate accept: a [`Graph`], or any graph or adaptor of petgraph's.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a graph that g-bgl knows",
    note = "wrap a graph that has petgraph's visit traits in `g_bgl::petgraph::Snapshot`, or \
            implement `g_bgl::Graph`"
)]
pub trait AnyGraph {
    /// How Rust names a vertex.
    type Vertex: Copy;
    /// What an edge holds.
    type EdgeValue;

    /// The graph itself, or a snapshot of it that G can walk.
    #[doc(hidden)]
    fn walked(
        graph: &Self,
    ) -> impl Deref<Target = impl Walked<Vertex = Self::Vertex, EdgeValue = Self::EdgeValue>>;
}

/// An [`AnyGraph`] whose edges can be followed backwards.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not know the edges into a vertex",
    note = "an `AdjacencyList<Bidirectional, _, _>` does"
)]
pub trait AnyTwoWayGraph: AnyGraph {
    /// As `AnyGraph::walked`.
    #[doc(hidden)]
    fn walked_back(
        graph: &Self,
    ) -> impl Deref<Target = impl WalkedBack<Vertex = Self::Vertex, EdgeValue = Self::EdgeValue>>;
}

#[diagnostic::do_not_recommend]
impl<G: Graph> AnyGraph for G {
    type Vertex = G::Vertex;
    type EdgeValue = G::EdgeValue;

    fn walked(
        graph: &G,
    ) -> impl Deref<Target = impl Walked<Vertex = G::Vertex, EdgeValue = G::EdgeValue>> {
        graph
    }
}

#[diagnostic::do_not_recommend]
impl<G: TwoWayGraph> AnyTwoWayGraph for G {
    fn walked_back(
        graph: &G,
    ) -> impl Deref<Target = impl WalkedBack<Vertex = G::Vertex, EdgeValue = G::EdgeValue>> {
        graph
    }
}
