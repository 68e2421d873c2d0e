//! Connected and strongly connected components, and the graph of the latter.

pub mod connected;
pub mod long_form;
pub mod strong;

pub use connected::{components, generic_connected_components};
pub use strong::{generic_condensation, generic_strong_components};

use crate::interop::rust::{self, AnyGraph, Names};
use crate::{AdjacencyList, Directed};

g_lang::g! {
    #![g(export)]
    pub use crate::connectivity::components::connected;
    pub use crate::connectivity::components::long_form;
    pub use crate::connectivity::components::strong;
}

/// A partition of a graph's vertices into components, which are numbered from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Components<V> {
    count: usize,
    component: g_stl::vector::vector<i32>,
    names: Names<V>,
}

impl<V: Copy> Components<V> {
    pub(crate) fn new(found: components, names: Names<V>) -> Self {
        Components {
            count: found.count as usize,
            component: found.component,
            names,
        }
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The component of a vertex, if the graph has it.
    pub fn of(&self, vertex: V) -> Option<usize> {
        let number = self.names.number(vertex)?;
        usize::try_from(*self.component.get(number as usize)?).ok()
    }

    /// The vertices of each component.
    pub fn members(&self) -> Vec<Vec<V>> {
        let mut members = vec![Vec::new(); self.count];
        for (number, &component) in (0..).zip(self.component.iter()) {
            if let Ok(component) = usize::try_from(component) {
                members[component].push(self.names.vertex(number));
            }
        }
        members
    }
}

/// The parts that edges join, whatever their direction. Nearly O(V + E).
pub fn connected_components<G: AnyGraph>(graph: &G) -> Components<G::Vertex> {
    let graph = &*G::walked(graph);
    let found = generic_connected_components(graph, rust::numbered());
    Components::new(found, rust::names(graph))
}

/// The largest sets of vertices that all reach one another. No edge leads to a greater number.
/// O(V + E).
pub fn strong_components<G: AnyGraph>(graph: &G) -> Components<G::Vertex> {
    let graph = &*G::walked(graph);
    let found = generic_strong_components(graph, rust::numbered());
    Components::new(found, rust::names(graph))
}

/// The acyclic graph of the strong components, in which each vertex holds the members of one.
/// O(V + E).
pub fn condensation<G: AnyGraph>(graph: &G) -> AdjacencyList<Directed, Vec<G::Vertex>, ()> {
    let graph = &*G::walked(graph);
    let found = generic_condensation(graph, rust::numbered());
    let mut result = AdjacencyList::default();
    for number in rust::all_vertices(&found) {
        result.add_vertex(rust::vertices_in(graph, &found[number]));
    }
    for (source, target, _) in rust::all_edges(&found) {
        result.add_edge(source, target, ());
    }
    result
}
