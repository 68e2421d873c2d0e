//! The effects of one body, given those of what it calls.

use super::join;
use crate::ir::{
    self, Arguments, Call, Callee, Dict, Effects, Expr, ExprKind, Id, LocalId, LocalKind, Mode,
    Routine, Signature, Source, Stmt, Substitute, Unit, each_expression,
};
use crate::syntax::CONSTRUCTOR;
use std::collections::BTreeMap;

pub struct Body<'a> {
    pub unit: &'a Unit,
    routine: &'a Routine,
    /// What each reference variable is bound to.
    targets: BTreeMap<LocalId, &'a Expr>,
}

/// Whose own storage a place is.
pub enum Owner {
    Temporary,
    /// One that holds its value, or a parameter.
    Variable(LocalId),
    Unknown,
}

/// What an expression does once it has its operands.
#[derive(Default)]
pub struct Step<'e> {
    pub effects: Effects,
    pub written: Vec<&'e Expr>,
}

impl<'a> Body<'a> {
    pub fn of(unit: &'a Unit, routine: &'a Routine) -> Body<'a> {
        let mut targets = BTreeMap::new();
        each_expression(routine.statements(), &mut |statement, whole| {
            if let Stmt::Let(variable, _) = statement {
                targets.insert(*variable, whole);
            }
            whole.walk(&mut |expr| {
                if let ExprKind::Bind(variable, parts) = &expr.kind {
                    targets.insert(*variable, &parts[0]);
                }
            });
        });
        Body {
            unit,
            routine,
            targets,
        }
    }

    pub fn effects(&self) -> Effects {
        if let ir::Body::Rust(_) = self.routine.body {
            return self.of_rust();
        }
        let mut effects = Effects::default();
        self.routine.walk(&mut |expr| {
            let mut step = self.step(expr);
            for place in step.written {
                match self.owner(place) {
                    Owner::Temporary => {}
                    Owner::Variable(variable) => {
                        let position = self.routine.params.iter().position(|it| *it == variable);
                        step.effects.changed.extend(position);
                    }
                    Owner::Unknown => step.effects.writes = true,
                }
            }
            join(&mut effects, &step.effects);
        });
        let def = self.unit.program.as_function(self.routine.id);
        if def.is_some_and(|def| def.trust.unchanged) {
            effects.writes = false;
            effects.changed.clear();
        }
        effects
    }

    /// Rust code is judged by its signature. One that only finds a place in its `!` argument is
    /// quiet.
    fn of_rust(&self) -> Effects {
        let def = self.unit.program.function(self.routine.id);
        let Signature { params, result, .. } = &*def.signature;
        let is_accessor = def.trust.stable && result.mode == Mode::Mutable;
        let mut effects = Effects {
            calls_rust: true,
            ..Effects::default()
        };
        for (index, param) in params.iter().enumerate() {
            effects.calls_value |= param.ty.signature().is_some();
            effects.writes |= param.ty.pointee().is_some_and(|(_, mutable)| mutable);
            if param.mode == Mode::Mutable && !is_accessor {
                effects.changed.push(index);
                effects.writes |= !param.ty.is_scalar();
            }
        }
        effects
    }

    pub fn owner(&self, place: &Expr) -> Owner {
        match &place.kind {
            ExprKind::Temporary(_) => Owner::Temporary,
            ExprKind::Field(object, _) => self.owner(object),
            ExprKind::Assign(parts) | ExprKind::Update(_, _, parts) => self.owner(&parts[0]),
            ExprKind::Local(variable) => {
                let local = self.unit.local(*variable);
                if local.mode == Mode::Value || local.kind == LocalKind::Parameter {
                    return Owner::Variable(*variable);
                }
                let target = self.targets.get(variable);
                target.map_or(Owner::Unknown, |target| self.owner(target))
            }
            _ => Owner::Unknown,
        }
    }

    pub fn step<'e>(&self, expr: &'e Expr) -> Step<'e> {
        let mut step = Step::default();
        match &expr.kind {
            ExprKind::Assign(parts) | ExprKind::Update(_, _, parts) => step.written.push(&parts[0]),
            ExprKind::NewAt(_) | ExprKind::Delete(_) => step.effects.writes = true,
            // A destructor runs where no expression shows it, so it counts where its object is
            // made.
            ExprKind::Aggregate(_, Some(arguments)) => {
                let class = expr.ty.record().map(|it| self.unit.program.record(it.def));
                if let Some(destructor) = class.and_then(|class| class.destructor) {
                    step.effects = self.of_function(destructor, arguments);
                }
            }
            ExprKind::Call(call) if !self.is_copy(call, expr) => {
                step.effects = self.of_call(call);
                let changed = step.effects.changed.iter().map(|index| &call.args[*index]);
                step.written.extend(changed.filter(|arg| arg.is_place()));
            }
            _ => {}
        }
        step.effects.changed.clear();
        step
    }

    /// No program can rely on what a copy does, as the compiler may leave it out.
    fn is_copy(&self, call: &Call, result: &Expr) -> bool {
        let takes_own_type =
            matches!(&call.args[..], [only] if only.ty == result.ty && only.mode == Mode::ReadOnly);
        takes_own_type && self.name_of(call).is_some_and(|name| *name == *CONSTRUCTOR)
    }

    pub fn name_of(&self, call: &Call) -> Option<ir::Name> {
        let program = &self.unit.program;
        match &call.callee {
            Callee::Function(id) => Some(program.function(*id).name.clone()),
            Callee::Operation(dict, index) => Some(
                program.concept(dict.model.concept).operations[*index]
                    .name
                    .clone(),
            ),
            Callee::Value => None,
        }
    }

    pub fn of_call(&self, call: &Call) -> Effects {
        let mut effects = match &call.callee {
            Callee::Function(id) => return self.of_function(*id, &call.generics),
            Callee::Operation(dict, index) => self.of_operation(dict, *index),
            Callee::Value => unknown(),
        };
        let is_mutable = |index: &usize| call.args[*index].mode == Mode::Mutable;
        effects.changed = (0..call.args.len()).filter(is_mutable).collect();
        effects
    }

    fn of_function(&self, id: Id, arguments: &Arguments) -> Effects {
        let program = &self.unit.program;
        let def = program.function(id);
        let mut effects = self.instance(&def.effects, || def.env().bind(arguments));
        effects.calls_rust &= Some(id.unit) != program.prelude;
        effects
    }

    fn of_operation(&self, dict: &Dict, index: usize) -> Effects {
        let program = &self.unit.program;
        let dict = program.resolved(dict);
        let concept = program.concept(dict.model.concept);
        let has_own_models = !concept.operations[index]
            .signature
            .generics
            .models
            .is_empty();
        if has_own_models || index >= Effects::OPERATIONS || dict.is_too_large() {
            return unknown();
        }
        match &dict.source {
            Source::Model(id, arguments) => {
                let model = program.model(*id);
                let Some(effects) = model.effects.get(index) else {
                    return unknown();
                };
                let mut effects = self.instance(effects, || model.env().bind(arguments));
                effects.changed.clear();
                effects
            }
            Source::Param(_) | Source::Nested(..) => Effects {
                operations: vec![(dict.clone(), index)],
                ..Effects::default()
            },
            Source::Rust => unknown(),
        }
    }

    /// The effects of a generic declaration, with the models that it is given here.
    fn instance(&self, general: &Effects, bound: impl FnOnce() -> ir::Subst) -> Effects {
        let mut effects = general.clone();
        if !general.operations.is_empty() {
            let bound = bound();
            for (dict, index) in std::mem::take(&mut effects.operations) {
                join(&mut effects, &self.of_operation(&dict.subst(&bound), index));
            }
        }
        effects
    }
}

fn unknown() -> Effects {
    Effects {
        calls_value: true,
        ..Effects::default()
    }
}
