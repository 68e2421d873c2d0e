//! What each function and operation may change: the least fixed point of what their bodies do.
//!
//! ```text
//! fun read(cursor c) -> word { return *c.at; }                // quiet
//! fun next(word* p) -> word { ++p->n; return *p; }            // writes
//! fun peek<I> where { Peek<I> } (I i) -> word@ { return *i; } // quiet if `*` of `Peek<I>` is
//! ```

mod body;
pub mod lending;

use crate::ir::{Def, Effects, Id, Role, Unit};
use body::Body;
use std::collections::BTreeMap;

pub fn infer(unit: &mut Unit) {
    let operations = |(id, def): (Id, &Def)| match def {
        Def::Model(model) => Some((
            id,
            unit.program.concept(model.head.concept).operations.len(),
        )),
        _ => None,
    };
    let models: BTreeMap<Id, usize> = unit.program.own_defs().filter_map(operations).collect();
    for (id, count) in models {
        unit.program
            .edit_model(id, |def| def.effects = vec![Effects::default(); count]);
    }
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for position in 0..unit.routines.len() {
            changed |= update(unit, position);
        }
    }
}

/// Gives whether the routine turned out to do more than was known.
fn update(unit: &mut Unit, position: usize) -> bool {
    let routine = &unit.routines[position];
    if matches!(routine.role, Role::Closure { .. } | Role::Constant) {
        return false;
    }
    let found = Body::of(unit, routine).effects();
    let mut has_grown = false;
    match routine.role {
        Role::Operation { index, .. } => {
            unit.program.edit_model(routine.id, |def| {
                has_grown = join(&mut def.effects[index], &found)
            });
        }
        _ => unit
            .program
            .edit_function(routine.id, |def| has_grown = join(&mut def.effects, &found)),
    }
    has_grown
}

/// A longer list of operations is given up, so that interfaces stay small and the fixed point is
/// near.
const MOST_OPERATIONS: usize = 24;

/// Adds `more`, and gives whether that was news.
fn join(effects: &mut Effects, more: &Effects) -> bool {
    let extent = |it: &Effects| {
        (
            it.writes,
            it.calls_value,
            it.calls_rust,
            it.changed.len(),
            it.operations.len(),
        )
    };
    let before = extent(effects);
    effects.writes |= more.writes;
    effects.calls_value |= more.calls_value;
    effects.calls_rust |= more.calls_rust;
    for index in &more.changed {
        if !effects.changed.contains(index) {
            effects.changed.push(*index);
        }
    }
    for (dict, index) in &more.operations {
        let mut known = effects.operations.iter();
        if !known.any(|(other, at)| at == index && other.is_same_path(dict)) {
            effects.operations.push((dict.clone(), *index));
        }
    }
    effects.calls_value |= effects.operations.len() > MOST_OPERATIONS;
    if !effects.is_quiet() {
        effects.operations.clear();
    }
    extent(effects) != before
}
