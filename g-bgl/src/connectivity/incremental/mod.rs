//! Connected components that stay up to date as edges are added.

pub mod algorithm;

pub use algorithm::{
    add_vertex, connect, current_components, incremental_components, num_components, same_component,
};

use crate::Components;
use crate::interop::rust::{Names, number_of};

g_lang::g! {
    #![g(export)]
    pub use crate::connectivity::incremental::algorithm;
}

/// The connected components of a graph that only grows. It keeps no edges. Each method takes all
/// but constant amortized time, and panics at a vertex out of range.
pub struct IncrementalComponents(incremental_components);

impl IncrementalComponents {
    /// This many vertices, and no edges.
    pub fn new(vertices: usize) -> Self {
        IncrementalComponents(incremental_components::new(number_of(vertices)))
    }

    /// Adds a vertex without edges, and gives its number.
    pub fn add_vertex(&mut self) -> usize {
        add_vertex(&mut self.0) as usize
    }

    /// Adds an edge, and tells whether it has joined two components.
    pub fn connect(&mut self, u: usize, v: usize) -> bool {
        connect(number_of(u), number_of(v), &mut self.0)
    }

    /// Whether a path joins the two.
    pub fn same_component(&mut self, u: usize, v: usize) -> bool {
        same_component(number_of(u), number_of(v), &mut self.0)
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        num_components(&self.0) as usize
    }

    /// The components as they are now, numbered by their least vertices. Nearly O(V).
    pub fn components(&mut self) -> Components<usize> {
        Components::new(current_components(&mut self.0), Names::of_indices())
    }
}
