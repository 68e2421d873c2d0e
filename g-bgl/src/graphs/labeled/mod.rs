//! A graph whose vertices are found by their labels.

mod graph;

use crate::foundation::direction::DirectionTag;
use crate::foundation::edge_values::row_cursor;
use crate::interop::keys::KEY;
use crate::interop::rust::number_of;
use crate::{Bidirectional, Edge, Graph, TwoWayGraph, Undirected, Walk};
use std::hash::Hash;

pub use graph::labeled_graph as LabeledGraph;

g_lang::g! {
    #![g(export)]
    pub use crate::graphs::labeled::graph;
}

impl<D: DirectionTag, Label, E> Default for LabeledGraph<D, Label, E> {
    fn default() -> Self {
        Self::empty(D::model())
    }
}

/// Labels are hashed as Rust hashes them, so look up in Rust the labels that were added in Rust.
impl<D: DirectionTag, Label: Hash + Eq + Clone, E> LabeledGraph<D, Label, E> {
    /// A graph of edges given as the labels of their ends, and a value.
    pub fn from_edges(edges: impl IntoIterator<Item = (Label, Label, E)>) -> Self {
        let mut graph = Self::default();
        for (source, target, value) in edges {
            graph.add_edge(source, target, value);
        }
        graph
    }

    /// The vertex with this label, which is added if it is new.
    pub fn add_vertex(&mut self, label: Label) -> usize {
        graph::add_vertex(label, self, KEY, KEY, KEY) as usize
    }

    /// Adds an edge between the vertices with these labels, and those too if they are new.
    pub fn add_edge(&mut self, source: Label, target: Label, value: E) -> Edge {
        graph::add_edge_by_label(source, target, value, self, KEY, KEY, KEY)
    }

    /// The vertex with this label, if there is one.
    pub fn vertex(&self, label: &Label) -> Option<usize> {
        graph::vertex_labeled(label, self, KEY, KEY).try_into().ok()
    }
}

impl<D, Label, E> std::ops::Index<usize> for LabeledGraph<D, Label, E> {
    type Output = Label;

    fn index(&self, vertex: usize) -> &Label {
        graph::label_of(self, number_of(vertex))
    }
}

impl<D, Label, E> Graph for LabeledGraph<D, Label, E> {
    type Vertex = usize;
    type EdgeValue = E;
    type Cursor = row_cursor;

    fn model() -> impl Walk<Self> {
        graph::LabeledModel::new()
    }

    #[inline]
    fn edge_value(&self, edge: Edge) -> &E {
        graph::edge_value(self, edge)
    }
}

impl<Label, E> TwoWayGraph for LabeledGraph<Bidirectional, Label, E> {
    fn first_in_edge(&self, vertex: i32) -> row_cursor {
        graph::labeled_row_into(vertex, self)
    }
}

impl<Label, E> TwoWayGraph for LabeledGraph<Undirected, Label, E> {
    fn first_in_edge(&self, vertex: i32) -> row_cursor {
        graph::labeled_row_into(vertex, self)
    }
}
