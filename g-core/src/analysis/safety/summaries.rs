//! Checks the loans of every body, and infers their summaries to a fixed point.
//!
//! A summary starts by saying that the function does nothing, and only grows.

use super::contracts;
use super::fault::{Checked, Fault};
use super::flow::{self, Outcome};
use super::graph::{Callee, Step};
use super::lower::{Duty, Lowered, lower};
use super::parts::{all_parts, names_inserter};
use crate::ir::{Body, Id, Role, Routine, Summary, Ty, Unit, Usage};
use crate::syntax::Pos;
use std::collections::{BTreeMap, BTreeSet};

pub struct Bodies {
    /// One for each routine.
    pub checked: Vec<CheckedBody>,
    pub by_id: BTreeMap<Id, Vec<usize>>,
    /// The functions that are safe only if they are given checked positions.
    pub duties_of_callers: BTreeMap<Id, Fault>,
}

pub struct CheckedBody {
    pub duties: Vec<(Duty, Pos)>,
    pub fault: Option<Fault>,
}

pub fn infer(unit: &mut Unit) -> Bodies {
    let lowered: Vec<Option<Checked<Lowered>>> = unit
        .routines
        .iter()
        .map(|routine| is_checked(unit, routine).then(|| lower(unit, routine)))
        .collect();
    let graphs: Vec<Option<&Lowered>> = lowered
        .iter()
        .map(|it| it.as_ref()?.as_ref().ok())
        .collect();
    let outcomes = settle(unit, &graphs);
    let mut bodies = Bodies {
        checked: Vec::new(),
        by_id: unit.routines_by_id(),
        duties_of_callers: BTreeMap::new(),
    };
    for (position, (lowered, outcome)) in lowered.into_iter().zip(outcomes).enumerate() {
        let (duties, fault) = match (lowered, outcome) {
            (Some(Ok(lowered)), Some(outcome)) => {
                let concluded = conclude(unit, position, &lowered, outcome, &mut bodies);
                (lowered.duties, concluded.err())
            }
            (lowered, _) => (Vec::new(), lowered.and_then(Result::err)),
        };
        bodies.checked.push(CheckedBody { duties, fault });
    }
    mark_rust_hazards(unit);
    bodies
}

fn is_checked(unit: &Unit, routine: &Routine) -> bool {
    let written = unit.written.get(&routine.id);
    matches!(routine.body, Body::G(_)) && written.is_none_or(|it| !it.attributes.trust.trusted)
}

fn settle(unit: &mut Unit, graphs: &[Option<&Lowered>]) -> Vec<Option<Outcome>> {
    let mut callers: BTreeMap<Id, BTreeSet<usize>> = BTreeMap::new();
    let mut closures = BTreeMap::new();
    let mut pending = BTreeSet::new();
    let mut summaries = vec![Summary::default(); graphs.len()];
    for (position, lowered) in graphs.iter().enumerate() {
        let Some(lowered) = lowered else { continue };
        for callee in callees(lowered) {
            callers.entry(callee).or_default().insert(position);
        }
        summaries[position].params = vec![Usage::default(); lowered.graph.params.len()];
        publish(unit, &mut closures, position, &summaries[position]);
        pending.insert(position);
    }
    let mut outcomes: Vec<Option<Outcome>> = graphs.iter().map(|_| None).collect();
    while let Some(position) = pending.pop_first() {
        let Some(lowered) = graphs[position] else {
            continue;
        };
        let outcome = flow::follow(
            &unit.program,
            &closures,
            lowered,
            summaries[position].clone(),
        );
        if outcome.summary != summaries[position] {
            summaries[position] = outcome.summary.clone();
            publish(unit, &mut closures, position, &outcome.summary);
            pending.extend(
                callers
                    .get(&unit.routines[position].id)
                    .into_iter()
                    .flatten(),
            );
        }
        outcomes[position] = Some(outcome);
    }
    outcomes
}

/// The functions and models whose summaries a body is checked against.
fn callees(lowered: &Lowered) -> Vec<Id> {
    let mut found = Vec::new();
    for step in lowered.graph.blocks.iter().flat_map(|block| &block.steps) {
        let Step::Call(call) = step else { continue };
        if let Callee::Function(id) | Callee::Closure(id) = call.callee {
            found.push(id);
        }
        found.extend(&call.exposed.models);
    }
    found
}

fn publish(
    unit: &mut Unit,
    closures: &mut BTreeMap<Id, Summary>,
    position: usize,
    summary: &Summary,
) {
    let routine = &unit.routines[position];
    match routine.role {
        Role::Function => unit.program.edit_function(routine.id, |def| {
            def.loans.summary = Some(summary.clone());
        }),
        Role::Closure { .. } => _ = closures.insert(routine.id, summary.clone()),
        Role::Operation { .. } => publish_operation(unit, position, summary),
        Role::Constant => {}
    }
}

/// Its callers know only which models they pass.
fn publish_operation(unit: &mut Unit, position: usize, summary: &Summary) {
    let routine = &unit.routines[position];
    let params = routine.params.iter().zip(&summary.params);
    let mut captured = params.filter(|(_, usage)| usage.captured).peekable();
    let captures = captured.peek().is_some();
    let captures_others = captured.any(|(id, _)| {
        let ty = &unit.local(*id).ty;
        ty.mentions(|id| routine.generics.binds(id)) || names_inserter(&unit.program, ty)
    });
    if summary.gives_watcher || captures {
        unit.program.edit_model(routine.id, |def| {
            def.loans.gives_watcher |= summary.gives_watcher;
            def.loans.captures |= captures;
            def.loans.captures_others |= captures_others;
        });
    }
}

/// A body whose callers cannot see its summary must do no more than its signature lets them expect.
fn conclude(
    unit: &mut Unit,
    position: usize,
    lowered: &Lowered,
    outcome: Outcome,
    bodies: &mut Bodies,
) -> Checked {
    let routine = &unit.routines[position];
    let id = routine.id;
    outcome.fault.map_or(Ok(()), Err)?;
    contracts::check_boxes_stay(unit, routine, lowered, &outcome.summary)?;
    for variable in outcome.borrowers {
        let parts = all_parts(&unit.program, &lowered.graph.variable(variable).ty);
        let holds_loans = |part: &&Ty| lowered.types.holds(&unit.program, part).is_concrete();
        let holders = parts.iter().flatten().filter(holds_loans);
        unit.borrowers
            .extend(holders.filter_map(|part| Some(part.record()?.def)));
    }
    match (&routine.role, outcome.first_follow) {
        (Role::Function, Some(fault)) => {
            let reason = fault.reason.as_str().into();
            unit.program
                .edit_function(id, |def| def.loans.rust_hazard = Some(reason));
            bodies.duties_of_callers.insert(id, fault);
        }
        (Role::Function, None) if is_destructor(unit, routine) => {
            contracts::check_conforms(unit, routine, lowered, &outcome.summary)?;
        }
        (Role::Function, None) => {}
        (Role::Constant, None) => contracts::check_constant(unit, routine, lowered)?,
        (_, Some(fault)) => return Err(fault),
        (Role::Operation { .. } | Role::Closure { .. }, None) => {
            contracts::check_conforms(unit, routine, lowered, &outcome.summary)?;
            if let Some(guard) = contracts::guard(unit, routine, lowered, &outcome.summary) {
                unit.guarded.insert(id, guard);
            }
            let checks = contracts::overlap_checks(unit, routine, &outcome.summary);
            unit.overlap_checks.extend(checks);
        }
    }
    Ok(())
}

fn is_destructor(unit: &Unit, routine: &Routine) -> bool {
    let class = routine
        .params
        .first()
        .and_then(|it| unit.local(*it).ty.record());
    class.is_some_and(|class| unit.program.record(class.def).destructor == Some(routine.id))
}

fn mark_rust_hazards(unit: &mut Unit) {
    for routine in unit
        .routines
        .iter()
        .filter(|it| matches!(it.role, Role::Function))
    {
        if let Some(reason) = contracts::rust_hazard(&unit.program, routine.id) {
            unit.program.edit_function(routine.id, |def| {
                def.loans.rust_hazard.get_or_insert(reason.into());
            });
        }
    }
}
