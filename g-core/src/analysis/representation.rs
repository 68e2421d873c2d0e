//! How each variable holds a function value.
//!
//! A function keeps its own Rust type, so that calls of it inline, until something needs the one
//! type that all functions of its signature share. That need flows backwards, to the variables that
//! the value came from.

use super::recursion::Cycles;
use crate::ir::{
    Body, Call, Callee, Expr, ExprKind, Id, LocalId, Mode, Passed, Representation, Role, Routine,
    Stmt, Unit, each_expression,
};
use std::collections::{BTreeMap, BTreeSet};

/// What becomes of a function value.
#[derive(Clone, Copy)]
struct Use {
    /// The variable that takes it, if that is in this block.
    variable: Option<LocalId>,
    at_least: Representation,
    /// A copy can be erased and leave the original as it is.
    at_most: Representation,
}

impl Use {
    const ERASED: Use = Use::fixed(Representation::Erased);

    const fn fixed(representation: Representation) -> Use {
        Use {
            variable: None,
            at_least: representation,
            at_most: Representation::Erased,
        }
    }

    fn by(variable: LocalId) -> Use {
        Use {
            variable: Some(variable),
            ..Use::fixed(Representation::Borrowed)
        }
    }

    fn representation(self, unit: &Unit) -> Representation {
        let taker = self.variable.map(|taker| unit.local(taker).representation);
        taker.unwrap_or(self.at_least).min(self.at_most)
    }

    fn of_copy(self) -> Use {
        Use {
            at_most: Representation::Kept,
            ..self
        }
    }
}

struct Uses<'a> {
    unit: &'a Unit,
    cycles: &'a Cycles,
    routines: BTreeMap<Id, Vec<usize>>,
    uses: Vec<(LocalId, Use)>,
    /// The variables that may keep their own type.
    open: BTreeSet<LocalId>,
    closures: Vec<(Id, Use)>,
}

pub struct Chosen {
    /// The function expressions of which no copy is ever stored.
    pub transient: BTreeSet<Id>,
}

pub fn choose(unit: &mut Unit, cycles: &Cycles) -> Chosen {
    let mut found = Uses {
        unit,
        cycles,
        routines: unit.routines_by_id(),
        uses: Vec::new(),
        closures: Vec::new(),
        open: BTreeSet::new(),
    };
    for routine in &unit.routines {
        found.routine(routine);
    }
    let Uses {
        uses,
        closures,
        open,
        ..
    } = found;
    for (index, local) in unit.locals.iter_mut().enumerate() {
        if local.ty.is_shaped() {
            local.representation = match unit.sharing.stored_variables.contains(&LocalId(index)) {
                true => Representation::Erased,
                false => Representation::Kept,
            };
        } else if local.ty.signature().is_some() && open.contains(&LocalId(index)) {
            local.representation = Representation::Borrowed;
        }
    }
    spread(unit, &uses);
    record_in_functions(unit, cycles);
    // One function expression can stand in several places, as a constructor's initializer can.
    let mut transient: BTreeSet<Id> = closures.iter().map(|(id, _)| *id).collect();
    for (id, needed) in closures {
        if needed.representation(unit) != Representation::Borrowed {
            transient.remove(&id);
        }
    }
    Chosen { transient }
}

fn spread(unit: &mut Unit, uses: &[(LocalId, Use)]) {
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for (variable, needed) in uses {
            let needed = needed.representation(unit);
            let local = &mut unit.locals[variable.0];
            if needed > local.representation && !local.ty.is_shaped() {
                local.representation = needed;
                changed = true;
            }
        }
    }
}

fn record_in_functions(unit: &mut Unit, cycles: &Cycles) {
    for routine in &unit.routines {
        if !matches!(routine.role, Role::Function) {
            continue;
        }
        let locals = routine.params.iter().map(|param| &unit.locals[param.0]);
        let representations = locals.map(|local| local.representation).collect();
        let gives_own_type = gives_one_function(routine) && !cycles.joins(routine.id, routine.id);
        unit.program.edit_function(routine.id, |def| {
            def.representations = representations;
            def.gives_own_type = gives_own_type;
        });
    }
}

fn gives_one_function(routine: &Routine) -> bool {
    let Passed { ty, mode } = &routine.result;
    if *mode != Mode::Value || ty.signature().is_none() || ty.is_shaped() {
        return false;
    }
    let mut returns = 0;
    each_expression(routine.statements(), &mut |statement, _| {
        returns += usize::from(matches!(statement, Stmt::Return(_)))
    });
    returns == 1
}

impl<'a> Uses<'a> {
    fn routine(&mut self, routine: &Routine) {
        let is_function =
            |variable: &&LocalId| self.unit.local(**variable).ty.signature().is_some();
        match (&routine.role, &routine.body) {
            // An erased function brings the frames of its boxed types with it.
            (Role::Function, _) if self.unit.sharing.growing.contains_key(&routine.id) => {}
            (Role::Function, Body::G(_)) => {
                self.open.extend(
                    routine
                        .params
                        .iter()
                        .filter(is_function)
                        .filter(|param| self.unit.local(**param).mode != Mode::Mutable),
                );
            }
            (Role::Closure { ty, .. }, _) if self.unit.program.is_listed(ty) => {}
            (Role::Closure { members, .. }, _) => {
                self.open.extend(members.iter().filter(is_function))
            }
            _ => {}
        }
        each_expression(
            routine.statements(),
            &mut |statement, expr| match statement {
                Stmt::Let(variable, _) if !expr.is_place() && expr.ty.signature().is_some() => {
                    self.open.insert(*variable);
                    self.flow(routine.id, expr, Use::by(*variable));
                }
                _ => self.flow(routine.id, expr, Use::ERASED),
            },
        );
    }

    fn own_routine(&self, id: Id) -> Option<&'a Routine> {
        self.routines
            .get(&id)
            .map(|positions| &self.unit.routines[positions[0]])
    }

    fn flow(&mut self, within: Id, expr: &Expr, needed: Use) {
        let is_function = expr.ty.signature().is_some();
        match &expr.kind {
            ExprKind::Local(variable) if is_function => self.uses.push((*variable, needed)),
            ExprKind::Move(variable) if is_function => {
                self.uses.push((*variable, needed.of_copy()))
            }
            ExprKind::CopyFunction(inner) | ExprKind::Temporary(inner) if is_function => {
                self.flow(within, inner, needed.of_copy())
            }
            ExprKind::Closure(id, values) => {
                let Some(Role::Closure { members, .. }) =
                    self.own_routine(*id).map(|routine| &routine.role)
                else {
                    return;
                };
                self.closures.push((*id, needed));
                for (member, value) in members.iter().zip(values) {
                    self.uses.push((*member, needed.of_copy()));
                    self.flow(within, value, Use::by(*member));
                }
            }
            ExprKind::Call(call) => {
                for (index, arg) in call.args.iter().enumerate() {
                    let needed = if arg.ty.signature().is_some() {
                        self.argument(within, call, index)
                    } else {
                        Use::ERASED
                    };
                    self.flow(within, arg, needed);
                }
            }
            _ => expr
                .operands()
                .into_iter()
                .for_each(|operand| self.flow(within, operand, Use::ERASED)),
        }
    }

    fn argument(&mut self, within: Id, call: &Call, index: usize) -> Use {
        let callee = match call.callee {
            Callee::Function(callee) => callee,
            Callee::Value if index == 0 => return Use::fixed(Representation::Borrowed),
            _ => return Use::ERASED,
        };
        let Some(param) = self
            .own_routine(callee)
            .map(|routine| routine.params[index])
        else {
            return Use::fixed(self.unit.program.function(callee).representation(index));
        };
        let arg = &call.args[index];
        if self.cycles.joins(within, callee) && self.cycles.may_grow(arg) {
            self.uses.push((param, Use::ERASED));
        }
        Use::by(param)
    }
}
