//! Checks each polymorphic function type that is data.

use super::explain;
use super::storing::Demand;
use crate::diagnostic::Diagnostic;
use crate::ir::{Def, ExprKind, Id, Program, Signature, Ty, Unit};
use crate::syntax::Pos;
use std::collections::BTreeSet;

struct Finder<'a> {
    program: &'a Program,
    pos: Pos,
    refused: BTreeSet<Id>,
    errors: Vec<Diagnostic>,
}

pub fn check(unit: &Unit, demands: Vec<Demand>) -> Vec<Diagnostic> {
    let mut finder = Finder {
        program: &unit.program,
        pos: Pos::default(),
        refused: BTreeSet::new(),
        errors: Vec::new(),
    };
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
            Demand::Fixed(pos) => finder.errors.push(explain::fixed_place(pos)),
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
    finder.errors
}

impl Finder<'_> {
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

    fn data(&mut self, ty: &Ty, because: &str) {
        if ty.has_error() || ty.is_too_large() {
            return;
        }
        if let Some(signature) = ty.signature()
            && let Some(shape) = &signature.shape
            && let Some(obstacle) = self.program.obstacle_to_storing(signature)
        {
            if self.refused.insert(shape.def) {
                let error = explain::unstorable(ty, because, &obstacle, self.pos);
                self.errors.push(error);
            }
            return;
        }
        ty.kind().each_part(&mut |part| self.data(part, because));
    }
}
