//! Functions that can only call themselves until the stack is full.
//!
//! ```text
//! model LessThanComparable<String> {
//!     fun operator<(String a, String b) -> bool@ { return b < a; }        // on every path
//! };
//! fun wait(int n) { if (n > 0) wait(n); }                                 // with nothing changed
//! ```

use super::Cycles;
use super::paths::unavoidable_call;

use crate::diagnostic::{Diagnostic, Kind};
use crate::ir::{
    Call, Callee, Def, Dict, Expr, ExprKind, Id, LocalId, Operator, Role, Routine, Source, Subst,
    Substitute, Ty, Unit,
};
use crate::syntax::Pos;
use std::collections::BTreeMap;

/// How many other routines are followed from one function. Past it, the function may end.
const DETOURS: usize = 64;

/// Notes which operations each default calls on every path, for the blocks that cannot see its
/// body.
pub fn record_defaults(unit: &mut Unit) {
    let routines = unit.routines_by_id();
    let mut found = Vec::new();
    for (_, def) in unit.program.own_defs() {
        let Def::Concept(concept) = def else { continue };
        for default in concept.operations.iter().filter_map(|it| it.default) {
            let Some(positions) = routines.get(&default) else {
                continue;
            };
            let routine = &unit.routines[positions[0]];
            let always_calls = |index: &usize| {
                let mut is_goal = |call: &Call| is_own_operation(routine, call, *index);
                unavoidable_call(routine, &mut is_goal).is_some()
            };
            let operations = (0..concept.operations.len()).filter(always_calls);
            found.push((default, operations.collect()));
        }
    }
    for (default, operations) in found {
        unit.program
            .edit_function(default, |def| def.always_calls = operations);
    }
}

fn is_own_operation(default: &Routine, call: &Call, wanted: usize) -> bool {
    let Callee::Operation(dict, index) = &call.callee else {
        return false;
    };
    let is_own = |id: Id| default.outer.dicts.iter().any(|own| own.id == id);
    *index == wanted && matches!(dict.source, Source::Param(id) if is_own(id))
}

pub fn check(unit: &Unit, cycles: &Cycles) -> Vec<Diagnostic> {
    let routines = unit.routines_by_id();
    let mut errors = Vec::new();
    for routine in &unit.routines {
        if !matches!(routine.role, Role::Function) || !cycles.joins(routine.id, routine.id) {
            continue;
        }
        let mut search = Search {
            unit,
            routines: &routines,
            goal: routine.id,
            // Only in a model does a name come back to the function without the reader seeing it.
            detours: if is_in_model(unit, routine.id) {
                DETOURS
            } else {
                0
            },
        };
        if let Some(pos) = search.routine(routine, &Subst::default()) {
            errors.push(error(
                unit,
                routine,
                pos,
                "every path through it calls it again",
            ));
        } else if let Some(pos) = repeated_call(unit, routine) {
            errors.push(error(
                unit,
                routine,
                pos,
                "it calls itself with its own parameters, unchanged",
            ));
        }
    }
    errors
}

fn error(unit: &Unit, routine: &Routine, pos: Pos, reason: &str) -> Diagnostic {
    let name = &unit.program.function(routine.id).name;
    let error = Diagnostic::new(
        Kind::ControlFlow,
        pos,
        format!("`{name}` cannot end: {reason}"),
    );
    if !is_in_model(unit, routine.id) {
        return error
            .with_help("let some path return without the call, and change what decides that");
    }
    error
        .with_note(format!(
            "in a model, `{name}` means the model's own function"
        ))
        .with_help(format!(
            "`outer.{name}(...)` calls the one outside the model"
        ))
}

fn is_in_model(unit: &Unit, function: Id) -> bool {
    let mut defs = unit.program.own_defs();
    defs.any(|(_, def)| matches!(def, Def::Model(model) if model.functions.contains(&function)))
}

/// A call of the function itself, in a state that nothing can have changed.
fn repeated_call(unit: &Unit, routine: &Routine) -> Option<Pos> {
    let def = unit.program.function(routine.id);
    let effects = &def.effects;
    if effects.writes || !effects.changed.is_empty() {
        return None;
    }
    // Code that G cannot see may keep a state, but the result of a model's operator depends on
    // none.
    let is_operator = Operator::named(&def.name).is_some();
    let is_lawful = is_operator && is_in_model(unit, routine.id);
    let is_opaque = effects.calls_rust || effects.calls_value || !effects.operations.is_empty();
    if is_opaque && !is_lawful {
        return None;
    }
    let own_types: Vec<Ty> = routine.env().identity().types;
    let own_dicts: Vec<Dict> = routine.env().identity().dicts;
    let mut found = None;
    routine.walk(&mut |expr| {
        if let ExprKind::Call(call) = &expr.kind
            && matches!(call.callee, Callee::Function(id) if id == routine.id)
            && call.generics.types == own_types
            && call
                .generics
                .dicts
                .iter()
                .zip(&own_dicts)
                .all(|(a, b)| a.is_same_path(b))
            && call
                .args
                .iter()
                .zip(&routine.params)
                .all(|(arg, param)| is_variable(arg, *param))
        {
            found = found.or(Some(expr.pos));
        }
    });
    found
}

fn is_variable(expr: &Expr, variable: LocalId) -> bool {
    match &expr.kind {
        ExprKind::Local(id) | ExprKind::Move(id) => *id == variable,
        ExprKind::Read(place) => is_variable(place, variable),
        _ => false,
    }
}

/// Follows the calls that cannot be avoided, in search of one function.
struct Search<'a> {
    unit: &'a Unit,
    routines: &'a BTreeMap<Id, Vec<usize>>,
    goal: Id,
    /// How many more routines may be followed.
    detours: usize,
}

impl<'a> Search<'a> {
    fn routine(&mut self, routine: &Routine, subst: &Subst) -> Option<Pos> {
        unavoidable_call(routine, &mut |call| self.leads_to_goal(call, subst))
    }

    fn leads_to_goal(&mut self, call: &Call, subst: &Subst) -> bool {
        match &call.callee {
            Callee::Function(id) if *id == self.goal => true,
            Callee::Function(id) => {
                let def = self.unit.program.function(*id);
                let arguments = call.generics.subst(subst);
                if let Some(routine) = self.routines_of(*id).next() {
                    return self.detour(routine, &def.env().bind(&arguments));
                }
                let mut operations = def.always_calls.iter();
                operations.any(|index| self.operation(&arguments.dicts[0], *index))
            }
            Callee::Operation(dict, index) => self.operation(&dict.subst(subst), *index),
            Callee::Value => false,
        }
    }

    fn operation(&mut self, dict: &Dict, wanted: usize) -> bool {
        let dict = self.unit.program.resolved(dict);
        let Source::Model(model, arguments) = &dict.source else {
            return false;
        };
        let is_wanted = |routine: &&Routine| matches!(routine.role, Role::Operation { index, .. } if index == wanted);
        let routine = self.routines_of(*model).find(is_wanted);
        routine.is_some_and(|routine| self.detour(routine, &routine.outer.bind(arguments)))
    }

    fn detour(&mut self, routine: &Routine, subst: &Subst) -> bool {
        let Some(left) = self.detours.checked_sub(1) else {
            return false;
        };
        self.detours = left;
        self.routine(routine, subst).is_some()
    }

    fn routines_of(&self, id: Id) -> impl Iterator<Item = &'a Routine> + use<'a> {
        let unit = self.unit;
        let positions = self.routines.get(&id).into_iter().flatten();
        positions.map(move |position| &unit.routines[*position])
    }
}
