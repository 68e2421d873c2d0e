//! Which functions and models are safe, and on what conditions: the greatest fixed point of their audits.

use super::audit::{Audit, Fault, Needs};
use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{Body, Claim, Def, Id, Safety, Unit};
use std::collections::BTreeMap;

pub fn infer(unit: &mut Unit) -> Vec<Diagnostic> {
    let by_id = unit.routines_by_id();
    let ids: Vec<Id> = unit.program.own_defs().map(|(id, _)| id).collect();
    let mut faults: BTreeMap<Id, Fault> = BTreeMap::new();
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for id in ids.iter().copied() {
            let (old, new) = match unit.program.def(id) {
                Some(Def::Model(model)) => (model.claims.clone(), claims(unit, &by_id, id)),
                Some(Def::Function(def)) if !faults.contains_key(&id) => {
                    (vec![def.safety.clone()], vec![function(unit, &by_id, id)])
                }
                Some(Def::Constant(def)) if !faults.contains_key(&id) => {
                    (vec![def.safety.clone()], vec![function(unit, &by_id, id)])
                }
                _ => continue,
            };
            let mut verdicts = Vec::new();
            for (index, verdict) in new.into_iter().enumerate() {
                let verdict = match (old.get(index), verdict) {
                    (Some(known @ Safety::Unsafe(_)), _) => known.clone(),
                    (_, Ok(needs)) => Safety::Safe(needs),
                    (_, Err(fault)) => Safety::Unsafe(
                        faults
                            .entry(id)
                            .insert_entry(fault)
                            .get()
                            .reason
                            .as_str()
                            .into(),
                    ),
                };
                changed |= size(&verdict) != old.get(index).map_or(Some(0), size);
                verdicts.push(verdict);
            }
            match unit.program.def(id) {
                Some(Def::Model(_)) => unit.program.edit_model(id, |def| def.claims = verdicts),
                Some(Def::Constant(_)) => unit
                    .program
                    .edit_constant(id, |def| def.safety = verdicts.remove(0)),
                _ => unit
                    .program
                    .edit_function(id, |def| def.safety = verdicts.remove(0)),
            }
        }
    }
    let insists = |id: &Id| {
        unit.written
            .get(id)
            .is_some_and(|written| written.attributes.options.safe)
    };
    let report = |(id, fault): (Id, Fault)| {
        let name = &unit.written[&id].name.name;
        let name = if &**name == crate::syntax::CONSTRUCTOR {
            "this constructor".into()
        } else {
            format!("`{name}`")
        };
        Diagnostic::new(
            Kind::NotSafe,
            fault.pos,
            format!("{name} is marked safe, but here it {}", fault.reason),
        )
        .with_help(match fault.reason.contains("vouched") {
            true => "if it obeys its laws, vouch for it with `#[unsafe(lawful)]`",
            false => "avoid that, or vouch for the function with `#[unsafe(trusted)]`",
        })
    };
    faults
        .into_iter()
        .filter(|(id, _)| insists(id) && !matches!(unit.program.def(*id), Some(Def::Model(_))))
        .map(report)
        .collect()
}

/// Verdicts only gain needs, so their number tells whether one has changed.
fn size(safety: &Safety) -> Option<usize> {
    if let Safety::Safe(needs) = safety {
        Some(needs.len())
    } else {
        None
    }
}

fn function(unit: &mut Unit, by_id: &BTreeMap<Id, Vec<usize>>, id: Id) -> Result<Needs, Fault> {
    let Some(routine) = by_id.get(&id).map(|positions| &unit.routines[positions[0]]) else {
        return Ok(Needs::new());
    };
    let attributes = &unit.written[&id].attributes;
    if let Some(duty) = &attributes.options.requires {
        return Err(Fault {
            pos: routine.pos,
            reason: format!("requires that {duty}"),
        });
    }
    if attributes.trust.trusted {
        return Ok(routine
            .env()
            .dicts
            .iter()
            .map(|assumed| (assumed.dict(), Claim::Sound))
            .collect());
    }
    let mut audit = Audit::new(unit, by_id);
    audit.routine(routine)?;
    let needs = audit.needs;
    let is_stable = !audit.disturbs_parameter && matches!(routine.body, Body::G(_));
    if unit.program.as_function(id).is_some() {
        unit.program
            .edit_function(id, |def| def.trust.stable |= is_stable);
    }
    Ok(needs)
}

/// One verdict for each of [`Claim::ALL`].
fn claims(unit: &Unit, by_id: &BTreeMap<Id, Vec<usize>>, id: Id) -> Vec<Result<Needs, Fault>> {
    let model = unit.program.model(id);
    let written = &unit.written[&id];
    let concept = unit.program.concept(model.head.concept);
    let trust = written.attributes.trust;
    let pos = written.name.pos;
    let params = model.env().dicts;
    let callable = |audit: &mut Audit| match trust.trusted {
        true => params
            .iter()
            .try_for_each(|param| audit.need(&param.dict(), Claim::Sound, pos)),
        false => by_id
            .get(&id)
            .into_iter()
            .flatten()
            .try_for_each(|position| audit.inner_routine(&unit.routines[*position])),
    };
    let lawful = |audit: &mut Audit| {
        if !(trust.trusted || trust.lawful) {
            return Err(Fault {
                pos,
                reason: "is not vouched to obey its laws".into(),
            });
        }
        // An adaptor's `==` is only as lawful as the `==` that it adapts.
        let claim = |inherits: bool| {
            if inherits {
                Claim::Lawful
            } else {
                Claim::Sound
            }
        };
        params.iter().try_for_each(|param| {
            audit.need(
                &param.dict(),
                claim(param.model.concept == model.head.concept),
                pos,
            )
        })?;
        model
            .nested
            .iter()
            .zip(&concept.refines)
            .try_for_each(|(nested, refines)| audit.need(nested, claim(*refines), pos))
    };
    let verdict = |claim| {
        let mut audit = Audit::new(unit, by_id);
        match claim {
            Claim::Callable => callable(&mut audit)?,
            Claim::Sound if !concept.lawful => {
                callable(&mut audit)?;
                model
                    .nested
                    .iter()
                    .try_for_each(|nested| audit.need(nested, Claim::Sound, pos))?;
            }
            Claim::Lawful | Claim::Sound => lawful(&mut audit)?,
        }
        Ok(audit.needs)
    };
    Claim::ALL.map(verdict).into()
}
