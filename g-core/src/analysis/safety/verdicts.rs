//! The verdict on each function, constant and model: the greatest fixed point of their needs.

use super::fault::{Checked, Fault};
use super::needs::{Needs, Reducer};
use super::summaries::Bodies;
use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Claim, Def, Dict, Id, Safety, Unit};
use crate::syntax::{CONSTRUCTOR, Pos};
use std::collections::BTreeMap;

/// Gives the errors of the functions that are marked safe.
pub fn infer(unit: &mut Unit, bodies: &Bodies) -> Vec<Diagnostic> {
    let ids: Vec<Id> = unit.program.own_defs().map(|(id, _)| id).collect();
    let mut faults = BTreeMap::new();
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for id in ids.iter().copied() {
            changed |= match unit.program.def(id) {
                Some(Def::Model(_)) => judge_model(unit, bodies, id),
                Some(Def::Function(_) | Def::Constant(_)) if !faults.contains_key(&id) => {
                    judge_function(unit, bodies, id, &mut faults)
                }
                _ => false,
            };
        }
    }
    for (id, duty) in &bodies.duties_of_callers {
        faults.entry(*id).or_insert_with(|| duty.clone());
    }
    let insists = |id: &Id| {
        unit.written
            .get(id)
            .is_some_and(|it| it.attributes.options.safe)
    };
    let faults = faults.into_iter().filter(|(id, _)| insists(id));
    faults.map(|(id, fault)| report(unit, id, fault)).collect()
}

/// Says whether the verdict has changed.
fn judge_function(
    unit: &mut Unit,
    bodies: &Bodies,
    id: Id,
    faults: &mut BTreeMap<Id, Fault>,
) -> bool {
    let found = function_needs(unit, bodies, id);
    if let Err(fault) = &found {
        faults.insert(id, fault.clone());
    }
    let mut changed = false;
    match unit.program.def(id) {
        Some(Def::Constant(_)) => unit
            .program
            .edit_constant(id, |def| changed = update(&mut def.safety, found)),
        _ => unit
            .program
            .edit_function(id, |def| changed = update(&mut def.safety, found)),
    }
    changed
}

fn judge_model(unit: &mut Unit, bodies: &Bodies, id: Id) -> bool {
    let found = Claim::ALL.map(|claim| model_needs(unit, bodies, id, claim));
    let mut changed = false;
    unit.program.edit_model(id, |def| {
        def.claims.resize(Claim::ALL.len(), Safety::default());
        for (safety, found) in def.claims.iter_mut().zip(found) {
            changed |= update(safety, found);
        }
    });
    changed
}

/// Verdicts only gain needs, so their number tells whether one has changed.
fn update(safety: &mut Safety, found: Checked<Needs>) -> bool {
    let Safety::Safe(known) = safety else {
        return false;
    };
    let is_same = found.as_ref().is_ok_and(|needs| needs.len() == known.len());
    *safety = match found {
        Ok(needs) => Safety::Safe(needs),
        Err(fault) => Safety::Unsafe(fault.reason.into()),
    };
    !is_same
}

fn function_needs(unit: &Unit, bodies: &Bodies, id: Id) -> Checked<Needs> {
    let Some(position) = bodies.by_id.get(&id).map(|positions| positions[0]) else {
        return Ok(Needs::new());
    };
    let routine = &unit.routines[position];
    let attributes = &unit.written[&id].attributes;
    if let Some(duty) = &attributes.options.requires {
        return Err(Fault::new(routine.pos, format!("requires that {duty}")));
    }
    let mut reducer = Reducer::new(unit, bodies);
    if !attributes.trust.trusted {
        reducer.routine(position)?;
        return Ok(reducer.needs);
    }
    for assumed in &routine.env().dicts {
        let dict = assumed.dict();
        reducer.need(&dict, Claim::Sound, routine.pos)?;
        if let Some(concept) = &attributes.options.calls {
            let is_called = |dict: &Dict| *dict.model.name == **concept;
            reducer.need_throughout(&dict, Claim::Callable, &is_called, routine.pos)?;
        }
    }
    Ok(reducer.needs)
}

fn model_needs(unit: &Unit, bodies: &Bodies, id: Id, claim: Claim) -> Checked<Needs> {
    let model = unit.program.model(id);
    let concept = unit.program.concept(model.head.concept);
    let trust = unit.written[&id].attributes.trust;
    let pos = unit.written[&id].name.pos;
    let params = model.env().dicts;
    let mut reducer = Reducer::new(unit, bodies);
    let needs_laws = claim.needs_laws(&concept);
    if needs_laws && !(trust.trusted || trust.lawful) {
        return Err(Fault::new(pos, "is not vouched to obey its laws"));
    }
    // An adaptor's `==` is only as lawful as the `==` that it adapts.
    let of_part = |inherits: bool| match needs_laws && inherits {
        true => Claim::Lawful,
        false => Claim::Sound,
    };
    if needs_laws || trust.trusted {
        for param in &params {
            let inherits = param.model.concept == model.head.concept;
            reducer.need(&param.dict(), of_part(inherits), pos)?;
        }
    } else {
        reducer.inner_routines(id)?;
    }
    if claim != Claim::Callable {
        for (nested, refines) in model.nested.iter().zip(&concept.refines) {
            reducer.need(nested, of_part(*refines), pos)?;
        }
    }
    Ok(reducer.needs)
}

fn report(unit: &Unit, id: Id, fault: Fault) -> Diagnostic {
    let name = match &*unit.written[&id].name.name {
        CONSTRUCTOR => "this constructor".into(),
        name => format!("`{name}`"),
    };
    let headline = format!("{name} is marked safe, but here it {}", fault.reason);
    // The end of a scope has no token of its own.
    let is_known = |pos: &Pos| *pos != Pos::default();
    let places = fault.notes.iter().map(|(pos, _)| *pos);
    let pos = [fault.pos].into_iter().chain(places).find(is_known);
    let pos = pos.unwrap_or(unit.written[&id].name.pos);
    let mut error = Diagnostic::new(Kind::NotSafe, pos, headline);
    for (pos, note) in fault.notes.into_iter().filter(|(pos, _)| is_known(pos)) {
        error.note_at(pos, note);
    }
    let otherwise = "avoid that, or vouch for the function with `#[unsafe(trusted)]`";
    error.with_help(fault.help.as_deref().unwrap_or(otherwise))
}
