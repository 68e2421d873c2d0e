//! Checks each polymorphic function type that is data.

use super::storing::Demand;
use super::{explain, listing};
use crate::diagnostic::Diagnostic;
use crate::ir::{Def, ExprKind, Id, Signature, Ty, Unit};
use crate::syntax::Pos;
use std::collections::BTreeSet;

/// Collects the types that are data, each after its parts.
#[derive(Default)]
struct Finder {
    pos: Pos,
    demands: Vec<Demand>,
}

/// Lists the types that cannot be boxed, where that is possible.
pub fn check(unit: &mut Unit, demands: Vec<Demand>) -> Vec<Diagnostic> {
    let mut errors = listing::latecomers(unit);
    let mut refused: BTreeSet<Id> = BTreeSet::new();
    for demand in all_demands(unit, demands) {
        let (ty, because, pos) = match demand {
            Demand::Stored(ty, because, pos) => (ty, because, pos),
            Demand::Fixed(pos) => {
                errors.push(explain::fixed_place(pos));
                continue;
            }
        };
        if let Some(signature) = ty.signature()
            && let Some(shape) = &signature.shape
            && !(unit.program.is_listed(&ty) || refused.contains(&shape.def))
            && let Some(obstacle) = unit.program.obstacle_to_storing(signature)
            && let Err(why) = listing::list(unit, &ty, shape)
        {
            refused.insert(shape.def);
            errors.push(why.added_to(explain::unstorable(&ty, because, &obstacle, pos)));
        }
    }
    errors
}

fn all_demands(unit: &Unit, demands: Vec<Demand>) -> Vec<Demand> {
    let mut finder = Finder::default();
    for (id, written) in &unit.written {
        finder.pos = written.name.pos;
        match unit.program.def(*id) {
            Some(Def::Record(def)) => {
                for ((_, ty), (name, _)) in def.fields.iter().zip(&written.parts) {
                    finder.pos = name.pos;
                    finder.data(ty, "a data member");
                }
            }
            Some(def) => finder.declaration(def),
            None => {}
        }
    }
    for demand in demands {
        match demand {
            Demand::Stored(ty, because, pos) => {
                finder.pos = pos;
                finder.data(&ty, because);
            }
            fixed => finder.demands.push(fixed),
        }
    }
    for routine in &unit.routines {
        routine.walk(&mut |expr| {
            finder.pos = expr.pos;
            finder.passed(&expr.ty);
            if let ExprKind::Call(call) = &expr.kind {
                finder.arguments(&call.generics.types);
            }
        });
    }
    finder.demands
}

impl Finder {
    fn declaration(&mut self, def: &Def) {
        match def {
            Def::Function(def) => self.signature(&def.signature),
            Def::Alias(def) => self.passed(&def.ty),
            Def::Model(def) => self.arguments(def.head.types()),
            Def::Concept(def) => {
                for operation in &def.operations {
                    self.signature(&operation.signature);
                }
            }
            _ => {}
        }
    }

    fn signature(&mut self, signature: &Signature) {
        signature.passed().for_each(|it| self.passed(&it.ty));
        let constraints = signature.generics.models.iter();
        self.arguments(constraints.flat_map(|it| it.model.types()));
    }

    /// A type that need not be data itself.
    fn passed(&mut self, ty: &Ty) {
        match ty.signature() {
            Some(signature) if ty.is_shaped() => self.signature(signature),
            _ => self.data(ty, "a part of another type"),
        }
    }

    fn arguments<'t>(&mut self, types: impl IntoIterator<Item = &'t Ty>) {
        for ty in types {
            self.data(ty, "a type argument");
        }
    }

    fn data(&mut self, ty: &Ty, because: &'static str) {
        if ty.has_error() || ty.is_too_large() {
            return;
        }
        ty.kind().each_part(&mut |part| self.data(part, because));
        if ty.is_shaped() {
            self.demands
                .push(Demand::Stored(ty.clone(), because, self.pos));
        }
    }
}
