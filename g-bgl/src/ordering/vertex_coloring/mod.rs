//! Colors for the vertices, such that neighbors differ.

mod algorithm;
mod short_form;

use crate::Result;
use crate::interop::rust::{self, AnyGraph, Names};
use short_form::{coloring, generic_sequential_vertex_coloring, generic_vertex_coloring};

g_lang::g! {
    #![g(export)]
    pub use crate::ordering::vertex_coloring::short_form;
}

/// A number for each vertex, which none of its neighbors has.
#[derive(Clone, Debug)]
pub struct Coloring<V> {
    count: usize,
    colors: Vec<i32>,
    names: Names<V>,
}

impl<V: Copy> Coloring<V> {
    fn new(found: coloring, names: Names<V>) -> Self {
        Coloring {
            count: found.count as usize,
            colors: found.color.into(),
            names,
        }
    }

    /// The colors are the numbers below this.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The color of a vertex, if the graph has it.
    pub fn color(&self, vertex: V) -> Option<usize> {
        let color = self.colors.get(self.names.number(vertex)? as usize)?;
        usize::try_from(*color).ok()
    }
}

/// A coloring with few colors, by Brélaz's DSatur. They are the fewest if two are enough.
/// O((V + E) log V).
pub fn vertex_coloring<G: AnyGraph>(graph: &G) -> Coloring<G::Vertex> {
    let graph = &*G::walked(graph);
    Coloring::new(
        generic_vertex_coloring(graph, rust::numbered()),
        rust::names(graph),
    )
}

/// Gives each vertex the least color that it can have: first those of `order`, then the rest.
/// O(V + E).
pub fn sequential_vertex_coloring<G: AnyGraph>(
    graph: &G,
    order: &[G::Vertex],
) -> Result<Coloring<G::Vertex>> {
    let graph = &*G::walked(graph);
    let order = rust::numbers_in(graph, order)?;
    let found = generic_sequential_vertex_coloring(graph, order, rust::numbered());
    Ok(Coloring::new(Result::from(found)?, rust::names(graph)))
}
