//! Graphs that can be drawn without crossings.
//!
//! Directions, loops and parallel edges make no difference to that, and are ignored.

mod kuratowski;
mod orientation;
mod rotations;
mod short_form;
mod sides;
mod straight_lines;
mod thinning;

use crate::interop::rust::{self, AnyGraph, Names};
use short_form::{
    generic_is_planar, generic_planarity, neighbors_around, planar_embedding, planar_faces,
    planarity_proof, straight_line_drawing,
};

g_lang::g! {
    #![g(export)]
    pub use crate::planarity::short_form;
}

/// The proof that a graph is planar, or that it is not.
pub enum Planarity<V> {
    /// It is planar.
    Embedding(PlanarEmbedding<V>),
    /// It is not: these edges are a subdivision of K5 or K3,3.
    KuratowskiSubgraph(Vec<(V, V)>),
}

/// How a graph lies in the plane without crossings.
pub struct PlanarEmbedding<V> {
    embedding: planar_embedding,
    /// The numbers of the vertices, in ascending order.
    numbers: Vec<i32>,
    names: Names<V>,
}

impl<V: Copy> PlanarEmbedding<V> {
    /// The neighbors of a vertex in their order round it, if the graph has it.
    pub fn neighbors_around(&self, vertex: V) -> Option<Vec<V>> {
        let number = self.names.number(vertex)?;
        self.numbers.binary_search(&number).ok()?;
        Some(
            self.names
                .vertices(neighbors_around(number, &self.embedding)),
        )
    }

    /// The vertices along each face. Each component with edges has an outer face of its own. O(V).
    pub fn faces(&self) -> Vec<Vec<V>> {
        planar_faces(&self.embedding)
            .iter()
            .map(|face| self.names.vertices(face))
            .collect()
    }

    /// Each vertex with an x up to 2V and a y up to V, such that straight edges do not cross. O(V).
    pub fn straight_line_drawing(&self) -> Vec<(V, [usize; 2])> {
        let places = straight_line_drawing(&self.embedding);
        let placed = |&v: &i32| {
            let place = &places[v as usize];
            (
                self.names.vertex(v),
                [place.first as usize, place.second as usize],
            )
        };
        self.numbers.iter().map(placed).collect()
    }
}

/// Whether the graph can be drawn without crossings. O(V + E).
pub fn is_planar<G: AnyGraph>(graph: &G) -> bool {
    let graph = &*G::walked(graph);
    generic_is_planar(graph, rust::numbered())
}

/// An embedding in O(V + E), or else a Kuratowski subgraph in O((V + E) log V).
pub fn planarity<G: AnyGraph>(graph: &G) -> Planarity<G::Vertex> {
    let graph = &*G::walked(graph);
    match generic_planarity(graph, rust::numbered()) {
        planarity_proof::embedding(embedding) => Planarity::Embedding(PlanarEmbedding {
            embedding,
            numbers: rust::all_numbers(graph).into(),
            names: rust::names(graph),
        }),
        planarity_proof::kuratowski_subgraph(edges) => {
            Planarity::KuratowskiSubgraph(rust::pairs_in(graph, &edges))
        }
    }
}
