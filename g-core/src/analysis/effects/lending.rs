//! A result is lent only where it reads as its copy would.
//!
//! The checker marks the calls whose results are only read. Here each loses its mark if it has
//! effects itself, or if anything may write before the result has been read:
//!
//! ```text
//! less(*a, *b)            // both are lent, under models whose `*` is quiet
//! show(*a, bump(b))       // `bump` writes through a pointer, so `*a` is copied
//! ```
//!
//! What depends on a dictionary parameter is left to rustc, as a constant of the model.

use super::body::{Body, Owner};
use super::join;
use crate::ir::{
    Call, Effects, Expr, ExprKind, LocalId, Mode, Operator, Routine, Unit, each_expression,
};
use std::collections::{BTreeMap, BTreeSet};

pub fn restrict(unit: &mut Unit) {
    for position in 0..unit.routines.len() {
        let mut hazards = hazards(unit, &unit.routines[position]);
        if hazards.is_empty() {
            continue;
        }
        unit.routines[position].edit(&mut |expr| {
            if let ExprKind::Call(call) = &mut expr.kind
                && let Some(hazard) = hazards.remove(&address(call))
            {
                call.lent = hazard.is_quiet();
                call.lent_if = hazard.operations;
            }
        });
    }
}

/// A call stays in its box, so this tells it from any other.
fn address(call: &Call) -> *const Call {
    call
}

/// For each marked call, what is done from its start until its result has been read.
fn hazards(unit: &Unit, routine: &Routine) -> BTreeMap<*const Call, Effects> {
    let mut lending = Vec::new();
    each_expression(routine.statements(), &mut |_, expr| {
        lending.extend(holds_lent_call(expr).then_some(expr));
    });
    if lending.is_empty() {
        return BTreeMap::new();
    }
    let body = Body::of(unit, routine);
    let mut finder = Finder {
        exposed: exposed(&body, routine),
        body,
        hazards: BTreeMap::new(),
    };
    for expr in lending {
        finder.visit(expr, &Effects::default());
    }
    finder.hazards
}

fn holds_lent_call(expr: &Expr) -> bool {
    let mut found = false;
    expr.walk(&mut |part| found |= matches!(&part.kind, ExprKind::Call(call) if call.lent));
    found
}

/// The variables to which the body makes a pointer.
fn exposed(body: &Body, routine: &Routine) -> BTreeSet<LocalId> {
    let mut found = BTreeSet::new();
    routine.walk(&mut |expr| {
        if let ExprKind::AddressOf(place) = &expr.kind
            && let Owner::Variable(variable) = body.owner(place)
        {
            found.insert(variable);
        }
    });
    found
}

struct Finder<'a> {
    body: Body<'a>,
    exposed: BTreeSet<LocalId>,
    hazards: BTreeMap<*const Call, Effects>,
}

impl Finder<'_> {
    /// `later` is what is done while the expression's result waits to be read.
    fn visit(&mut self, expr: &Expr, later: &Effects) {
        let mut waiting = Effects::default();
        if self.can_refer(expr) {
            join(&mut waiting, later);
        }
        if let ExprKind::Call(call) = &expr.kind {
            if call.lent {
                let mut hazard = self.body.of_call(call);
                join(&mut hazard, later);
                self.hazards.insert(address(call), hazard);
            }
            join(&mut waiting, &self.of_reader(call));
        }
        // The body of a `Bind` is what reads its variable, and only one branch is ever evaluated.
        let is_in_turn = !matches!(expr.kind, ExprKind::Bind(..) | ExprKind::Conditional(_));
        for operand in expr.operands().into_iter().rev() {
            self.visit(operand, &waiting);
            if is_in_turn {
                join(&mut waiting, &self.of_whole(operand));
            }
        }
    }

    /// Whether the result may still point into an operand.
    fn can_refer(&self, expr: &Expr) -> bool {
        expr.is_place() || expr.ty.pointee().is_some() || self.body.unit.program.borrows(&expr.ty)
    }

    /// What a callee may do to an argument before it reads it. An operator, and a function that
    /// changes a container, must allow for such aliasing whoever calls them.
    fn of_reader(&self, call: &Call) -> Effects {
        let name = self.body.name_of(call);
        if name.is_none_or(|name| Operator::named(&name).is_some()) {
            return Effects::default();
        }
        let effects = self.body.of_call(call);
        if call.args.iter().all(|arg| arg.mode != Mode::Mutable) {
            return Effects {
                calls_value: false,
                ..effects
            };
        }
        let may_be_source = |index: &usize| {
            let is_alike =
                |arg: &Expr| arg.mode == Mode::ReadOnly && arg.ty == call.args[*index].ty;
            call.args.iter().any(is_alike) && self.is_reachable(&call.args[*index])
        };
        Effects {
            writes: effects.changed.iter().any(may_be_source),
            ..Effects::default()
        }
    }

    fn of_whole(&self, whole: &Expr) -> Effects {
        let mut effects = Effects::default();
        whole.walk(&mut |expr| {
            let step = self.body.step(expr);
            effects.writes |= step.written.iter().any(|place| self.is_reachable(place));
            join(&mut effects, &step.effects);
        });
        effects
    }

    /// Whether a model could hold a reference into the place.
    fn is_reachable(&self, place: &Expr) -> bool {
        match self.body.owner(place) {
            Owner::Temporary => false,
            Owner::Unknown => true,
            Owner::Variable(variable) => {
                let local = self.body.unit.local(variable);
                local.mode != Mode::Value
                    || local.ty.record().is_some()
                    || self.exposed.contains(&variable)
            }
        }
    }
}
