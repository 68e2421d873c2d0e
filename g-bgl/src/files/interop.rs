//! Between the plain data of a file and the graph types.

use super::graph::{GraphFile, NamedGraph};
use crate::CompressedSparseRow;
use crate::interop::rust::{self, AnyGraph, Walked};

impl<W> GraphFile<W> {
    /// The directed graph.
    pub fn into_graph(self) -> CompressedSparseRow<W> {
        CompressedSparseRow::from_edges(self.vertices, self.edges)
    }
}

impl<W: Clone> NamedGraph<W> {
    /// The directed graph, which has an undirected edge in both directions.
    pub fn to_graph(&self) -> CompressedSparseRow<W> {
        let arcs = self.arcs().map(|(u, v, weight)| (u, v, weight.clone()));
        CompressedSparseRow::from_edges(self.graph.vertices, arcs)
    }
}

impl<W> NamedGraph<W> {
    /// Any graph, ready to be written. Its vertices keep their order, and gaps between them close.
    pub fn of<G: AnyGraph>(
        graph: &G,
        mut name: impl FnMut(G::Vertex) -> String,
        mut weight: impl FnMut(&G::EdgeValue) -> W,
    ) -> Self {
        let graph = &*G::walked(graph);
        let vertices = rust::all_numbers(graph);
        let place = |vertex| vertices.partition_point(|&earlier| earlier < vertex);
        let edges = rust::numbered_edges(graph).into_iter().map(|edge| {
            let weight = weight(graph.value_in_edge(edge));
            (place(edge.source), place(edge.target), weight)
        });
        let file = GraphFile {
            vertices: vertices.len(),
            edges: edges.collect(),
        };
        let names = vertices.iter().map(|&v| name(rust::vertex_in(graph, v)));
        NamedGraph::new(file, names.collect(), rust::is_directed(graph))
    }
}
