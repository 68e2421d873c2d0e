//! A graph over identities, and its cycles.

use crate::ir::Id;
use petgraph::graph::{DiGraph, NodeIndex};
use std::collections::BTreeMap;

/// The number of each node's strongly connected component.
pub struct Components(BTreeMap<Id, usize>);

impl Components {
    pub fn of(edges: impl IntoIterator<Item = (Id, Id)>) -> Components {
        let mut graph = DiGraph::<Id, ()>::new();
        let mut nodes = BTreeMap::<Id, NodeIndex>::new();
        for (from, to) in edges {
            let mut node = |id| *nodes.entry(id).or_insert_with(|| graph.add_node(id));
            let from = node(from);
            let to = node(to);
            graph.add_edge(from, to, ());
        }
        let mut numbers = BTreeMap::new();
        // Kosaraju's algorithm keeps its own stack, so a long chain of calls cannot overflow ours.
        for (number, members) in petgraph::algo::kosaraju_scc(&graph).iter().enumerate() {
            if members.len() > 1 || graph.contains_edge(members[0], members[0]) {
                numbers.extend(members.iter().map(|node| (graph[*node], number)));
            }
        }
        Components(numbers)
    }

    /// The component that holds a cycle through both.
    pub fn common(&self, a: Id, b: Id) -> Option<usize> {
        let component = self.0.get(&a)?;
        (self.0.get(&b) == Some(component)).then_some(*component)
    }
}
