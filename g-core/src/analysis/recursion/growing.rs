//! The parameters of shared functions that grow round a recursion. A call on the cycle boxes them,
//! so that every round after the first is the same instance.
//!
//! ```text
//! #[g(shared)] fun deep<T>(T x) { deep(@two<T>{...}); }     deep<int>, deep<Boxed>, deep<Boxed>, ...
//! ```

use super::flows::{self, Flow};
use super::graph::Components;
use crate::analysis::sharing::explain;
use crate::diagnostic::Diagnostic;
use crate::ir::{Assumption, Env, Id, Obstacle, Routine, Signature, Unit};
use std::collections::BTreeSet;

pub fn box_growing_parameters(unit: &mut Unit) -> Vec<Diagnostic> {
    if unit.sharing.shared.is_empty() {
        return Vec::new();
    }
    let mut flows = flows::flows(unit);
    flows.retain(|flow| flow.certain);
    let on_cycles = on_growing_cycles(&flows);
    let growing = downstream(&flows, on_cycles.iter().map(|flow| flow.to).collect());
    let mut errors = Vec::new();
    for routine in &unit.routines {
        if !unit.sharing.shared.contains(&routine.id) {
            continue;
        }
        let into_it = on_cycles.iter().filter(|it| it.callee == Some(routine.id));
        let sites: Vec<_> = into_it.map(|flow| flow.site).collect();
        let Some(first) = sites.first() else {
            continue;
        };
        let boxed = boxed_part(unit, routine.env(), &growing);
        if let Some(obstacle) = obstacle(unit, routine, &boxed) {
            let name = &unit.program.function(routine.id).name;
            errors.push(explain::unboxable_recursion(name, &obstacle, first.pos));
        }
        unit.sharing.growing.insert(routine.id, boxed);
        let calls = sites.iter().map(|site| (site.within, routine.id));
        unit.sharing.boxed_calls.extend(calls);
    }
    errors
}

fn on_growing_cycles(flows: &[Flow]) -> Vec<&Flow> {
    let components = Components::of(flows.iter().map(|flow| (flow.from, flow.to)));
    let component = |flow: &Flow| components.common(flow.from, flow.to);
    let growths = flows.iter().filter(|flow| flow.grows);
    let growing: BTreeSet<usize> = growths.filter_map(component).collect();
    let is_on_one = |flow: &&Flow| component(flow).is_some_and(|it| growing.contains(&it));
    flows.iter().filter(is_on_one).collect()
}

/// The parameters, and all that they flow to.
fn downstream(flows: &[Flow], mut params: BTreeSet<Id>) -> BTreeSet<Id> {
    loop {
        let reached = flows.iter().filter(|flow| params.contains(&flow.from));
        let reached: BTreeSet<Id> = reached.map(|flow| flow.to).collect();
        if reached.is_subset(&params) {
            return params;
        }
        params.extend(reached);
    }
}

fn boxed_part(unit: &Unit, mut env: Env, growing: &BTreeSet<Id>) -> Env {
    env.types.retain(|param| growing.contains(&param.id));
    let boxing = unit.program.boxing(env.clone());
    let is_boxed = |assumed: &Assumption| {
        growing.contains(&assumed.id) || assumed.model.types().any(|ty| boxing.affects(ty))
    };
    env.dicts.retain(is_boxed);
    env.bounds.retain(is_boxed);
    env
}

fn obstacle(unit: &Unit, routine: &Routine, boxed: &Env) -> Option<Obstacle> {
    if let Some(bound) = boxed.bounds.first() {
        return Some(Obstacle::RustTrait(bound.model.clone()));
    }
    let signature = Signature {
        params: unit.passed_to(routine),
        result: routine.result.clone(),
        ..Signature::default()
    };
    let mut types = signature.types();
    if let Some(ty) = types.find(|ty| boxed.dicts.iter().any(|dict| ty.keeps(dict.id))) {
        return Some(Obstacle::KeptModel(ty.clone()));
    }
    unit.program.boxing(boxed.clone()).obstacle(&signature)
}
