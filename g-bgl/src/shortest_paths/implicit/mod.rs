//! Paths through graphs that exist only as a function, such as the states of a puzzle.

pub mod algorithm;

pub use algorithm::{
    generic_implicit_astar, generic_implicit_breadth_first, generic_implicit_dijkstra,
    implicit_route,
};

use crate::interop::keys::KEY;
use crate::{Result, Route, Weight};
use g_stl::utility::pair;
use g_stl::vector::vector;
use std::hash::Hash;

g_lang::g! {
    #![g(export)]
    pub use crate::shortest_paths::implicit::algorithm;
}

/// A path with the fewest edges from `start` to a goal. It does not return if there is no goal
/// among infinitely many vertices.
pub fn implicit_breadth_first<V: Hash + Eq + Clone, Next: IntoIterator<Item = V>>(
    start: V,
    mut successors: impl FnMut(&V) -> Next,
    is_goal: impl FnMut(&V) -> bool,
) -> Option<Vec<V>> {
    let successors = |vertex: &V| successors(vertex).into_iter().collect();
    let path = generic_implicit_breadth_first(&start, successors, is_goal, KEY, KEY, KEY);
    (!path.is_empty()).then(|| path.into())
}

/// A shortest path from `start` to a goal. `successors` gives the target and weight of each edge.
/// An error numbers the vertices in the order in which the search met them.
pub fn implicit_dijkstra<V: Hash + Eq + Clone, W: Weight, Next: IntoIterator<Item = (V, W)>>(
    start: V,
    mut successors: impl FnMut(&V) -> Next,
    is_goal: impl FnMut(&V) -> bool,
) -> Result<Option<Route<V, W>>> {
    let successors = |vertex: &V| pairs(successors(vertex));
    let found = generic_implicit_dijkstra(&start, successors, is_goal, KEY, KEY, KEY, W::algebra());
    Result::from(found).map(route)
}

/// As [`implicit_dijkstra`], led by an `estimate` between zero and the way that is left.
pub fn implicit_astar<V: Hash + Eq + Clone, W: Weight, Next: IntoIterator<Item = (V, W)>>(
    start: V,
    mut successors: impl FnMut(&V) -> Next,
    estimate: impl FnMut(&V) -> W,
    is_goal: impl FnMut(&V) -> bool,
) -> Result<Option<Route<V, W>>> {
    let successors = |vertex: &V| pairs(successors(vertex));
    let found = generic_implicit_astar(
        &start,
        successors,
        estimate,
        is_goal,
        KEY,
        KEY,
        KEY,
        W::algebra(),
    );
    Result::from(found).map(route)
}

fn pairs<V, W>(steps: impl IntoIterator<Item = (V, W)>) -> vector<pair<V, W>> {
    steps
        .into_iter()
        .map(|(first, second)| pair { first, second })
        .collect()
}

fn route<V, W>(found: implicit_route<V, W>) -> Option<Route<V, W>> {
    (!found.path.is_empty()).then(|| Route {
        path: found.path.into(),
        length: found.length,
    })
}
