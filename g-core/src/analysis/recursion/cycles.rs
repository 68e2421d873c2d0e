//! Cycles of calls, and the function values whose Rust types could grow round them.

use super::graph::Components;
use crate::ir::{
    Callee, Def, Dict, Expr, ExprKind, Id, LocalId, LocalKind, Role, Source, Stmt, Unit,
    each_expression,
};
use std::collections::BTreeMap;

pub struct Cycles {
    calls: Components,
    /// Of each variable that holds a function.
    holdings: BTreeMap<LocalId, Holding>,
}

/// What the Rust type of a function value has of the type of a parameter.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Holding {
    Nothing,
    Itself,
    Inside,
}

impl Cycles {
    pub fn of(unit: &Unit) -> Cycles {
        let mut cycles = Cycles {
            calls: Components::of(calls(unit)),
            holdings: BTreeMap::new(),
        };
        let initializers = initializers(unit);
        // A variable is numbered after those that its initializer names.
        for (index, local) in unit.locals.iter().enumerate() {
            let holding = match initializers.get(&LocalId(index)) {
                _ if local.ty.signature().is_none() => continue,
                _ if local.kind == LocalKind::Parameter => Holding::Itself,
                Some(initializer) => cycles.holding(initializer),
                None => continue,
            };
            cycles.holdings.insert(LocalId(index), holding);
        }
        cycles
    }

    /// Whether a cycle of calls goes through both routines.
    pub fn joins(&self, a: Id, b: Id) -> bool {
        self.calls.common(a, b).is_some()
    }

    /// Whether the Rust type of a function value may have that of a parameter inside it.
    pub fn may_grow(&self, function: &Expr) -> bool {
        self.holding(function) == Holding::Inside
    }

    fn holding(&self, expr: &Expr) -> Holding {
        let holds = |operand: &&Expr| self.holding(operand) != Holding::Nothing;
        match &expr.kind {
            _ if expr.ty.signature().is_none() => Holding::Nothing,
            ExprKind::Local(variable) | ExprKind::Move(variable) => {
                *self.holdings.get(variable).unwrap_or(&Holding::Inside)
            }
            ExprKind::CopyFunction(inner) | ExprKind::Temporary(inner) => self.holding(inner),
            _ if expr.operands().iter().any(holds) => Holding::Inside,
            _ => Holding::Nothing,
        }
    }
}

/// Whoever names a model may call its operations, and those of the models that it requires.
fn calls(unit: &Unit) -> Vec<(Id, Id)> {
    let mut edges = Vec::new();
    let mut connect = |caller: Id, callee: Id| {
        if callee.unit == unit.program.unit {
            edges.push((caller, callee));
        }
    };
    for routine in &unit.routines {
        routine.walk(&mut |expr| {
            match &expr.kind {
                ExprKind::Closure(id, _) | ExprKind::Constant(id) => connect(routine.id, *id),
                ExprKind::Call(call) if let Callee::Function(id) = call.callee => {
                    connect(routine.id, id)
                }
                _ => {}
            }
            for dict in expr.dicts() {
                each_model(dict, &mut |model| connect(routine.id, model));
            }
        });
    }
    for (id, def) in unit.program.own_defs() {
        if let Def::Model(def) = def {
            for nested in &def.nested {
                each_model(nested, &mut |model| connect(id, model));
            }
        }
    }
    edges
}

fn each_model(dict: &Dict, visit: &mut dyn FnMut(Id)) {
    dict.each_part(&mut |part| {
        if let Source::Model(model, _) = part.source {
            visit(model);
        }
    });
}

/// The first value of each variable, member and capture.
fn initializers(unit: &Unit) -> BTreeMap<LocalId, &Expr> {
    let mut members_of = BTreeMap::new();
    for routine in &unit.routines {
        if let Role::Closure { members, .. } = &routine.role {
            members_of.insert(routine.id, members);
        }
    }
    let mut found = BTreeMap::new();
    for routine in &unit.routines {
        each_expression(routine.statements(), &mut |statement, expr| {
            if let Stmt::Let(variable, _) = statement {
                found.insert(*variable, expr);
            }
        });
        routine.walk(&mut |expr| match &expr.kind {
            ExprKind::Bind(variable, parts) => _ = found.insert(*variable, &parts[0]),
            ExprKind::Closure(id, values) if let Some(members) = members_of.get(id) => {
                found.extend(members.iter().copied().zip(values));
            }
            _ => {}
        });
    }
    found
}
