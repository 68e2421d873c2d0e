//! A shortest path under resource constraints.

mod algorithm;
mod short_form;

pub use short_form::constrained_route;

use crate::interop::rust::{self, AnyGraph, Walked};
use crate::interop::rust_weights::{Weight, weighing};
use crate::{Edge, Result};
use g_stl::vector::vector;
use short_form::generic_resource_constrained_path;

g_lang::g! {
    #![g(export)]
    pub use crate::routes::constrained::short_form;
}

/// A path, its length, and what it uses of `N` resources.
#[derive(Clone, Debug, PartialEq)]
pub struct ConstrainedRoute<V, W, R, const N: usize> {
    /// From the start to the goal.
    pub path: Vec<V>,
    /// The sum of its weights.
    pub length: W,
    /// What is used at the goal.
    pub used: [R; N],
}

/// A shortest path from `start` to `goal` that stays within `N` resources, if there is any.
///
/// `used` is what is used at the start. From what is used before an edge, `consume` gives what is
/// used after it, or `None` if the edge cannot be taken. To have used less before must never be
/// worse after. No weight may be negative. It can take exponential time.
pub fn resource_constrained_path<G: AnyGraph, W: Weight, R: Weight, const N: usize>(
    graph: &G,
    start: G::Vertex,
    goal: G::Vertex,
    used: [R; N],
    mut consume: impl FnMut([R; N], &G::EdgeValue) -> Option<[R; N]>,
    weight: impl Fn(&G::EdgeValue) -> W,
) -> Result<Option<ConstrainedRoute<G::Vertex, W, R, N>>> {
    let graph = &*G::walked(graph);
    let as_array = |used: &[R]| std::array::from_fn(|i| used[i]);
    let consume_in_place = |edge: &Edge, used: &mut vector<R>| {
        let after = consume(as_array(used), graph.value_in_edge(*edge));
        after.map(|after| used.copy_from_slice(&after)).is_some()
    };
    let found = Result::from(generic_resource_constrained_path(
        graph,
        rust::number_in(graph, start)?,
        rust::number_in(graph, goal)?,
        used.into_iter().collect(),
        consume_in_place,
        &weight,
        rust::numbered(),
        weighing(),
        W::model(),
        R::model(),
    ))?;
    Ok((!found.path.is_empty()).then(|| ConstrainedRoute {
        path: rust::vertices_in(graph, &found.path),
        length: found.length,
        used: as_array(&found.used),
    }))
}
