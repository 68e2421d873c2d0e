//! The cycle with the least or the greatest ratio of cost to time.

mod algorithm;
mod short_form;

pub use short_form::critical_cycle;

use crate::Result;
use crate::foundation::outcome::outcome;
use crate::interop::rust::{self, AnyGraph, Walked};
use crate::interop::rust_weights::weighing;
use crate::routes::real_weights::RealF64;
use short_form::{generic_maximum_cycle_ratio, generic_minimum_cycle_ratio};

g_lang::g! {
    #![g(export)]
    pub use crate::routes::cycle_ratio::short_form;
}

/// A cycle and its ratio.
#[derive(Clone, Debug, PartialEq)]
pub struct CriticalCycle<V> {
    /// Each vertex has an edge to the next, and the last to the first.
    pub cycle: Vec<V>,
    /// The sum of its costs, divided by that of its times.
    pub ratio: f64,
}

/// A cycle whose cost is least for the time that it takes, if there is any. With `|_| 1.0` for
/// `time`, that is the least mean cost. No time may be negative. A cycle that takes none counts
/// only if its cost is negative, and then its ratio is minus infinity.
pub fn minimum_cycle_ratio<G: AnyGraph>(
    graph: &G,
    cost: impl Fn(&G::EdgeValue) -> f64,
    time: impl Fn(&G::EdgeValue) -> f64,
) -> Result<Option<CriticalCycle<G::Vertex>>> {
    let graph = &*G::walked(graph);
    let found = generic_minimum_cycle_ratio(
        graph,
        &cost,
        &time,
        rust::numbered(),
        weighing(),
        RealF64,
        weighing(),
        RealF64,
    );
    cycle_in(graph, found)
}

/// As [`minimum_cycle_ratio`] for the greatest ratio, which is infinite for a positive cost in no
/// time.
pub fn maximum_cycle_ratio<G: AnyGraph>(
    graph: &G,
    cost: impl Fn(&G::EdgeValue) -> f64,
    time: impl Fn(&G::EdgeValue) -> f64,
) -> Result<Option<CriticalCycle<G::Vertex>>> {
    let graph = &*G::walked(graph);
    let found = generic_maximum_cycle_ratio(
        graph,
        &cost,
        &time,
        rust::numbered(),
        weighing(),
        RealF64,
        weighing(),
        RealF64,
    );
    cycle_in(graph, found)
}

fn cycle_in<G: Walked>(
    graph: &G,
    found: outcome<critical_cycle>,
) -> Result<Option<CriticalCycle<G::Vertex>>> {
    let found = Result::from(found)?;
    Ok((!found.cycle.is_empty()).then(|| CriticalCycle {
        cycle: rust::vertices_in(graph, &found.cycle),
        ratio: found.ratio,
    }))
}
