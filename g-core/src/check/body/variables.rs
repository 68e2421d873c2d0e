//! Declaring the variables of a body.

use crate::check::Checker;
use crate::check::scope::Binding;
use crate::ir::{Expr, LocalId, LocalKind, Passed, Signature, Space};
use crate::syntax::ast;

impl Checker<'_> {
    pub fn parameters(
        &mut self,
        written: &[ast::Parameter],
        signature: &Signature,
    ) -> Vec<LocalId> {
        let declare = |(param, passed): (&ast::Parameter, &Passed)| match &param.name {
            Some(name) => self.declare_local(name, passed.clone(), LocalKind::Parameter),
            None => self
                .bodies
                .add_unnamed(passed.clone(), LocalKind::Parameter, param.ty.pos),
        };
        written.iter().zip(&signature.params).map(declare).collect()
    }

    pub fn declare_local(&mut self, name: &ast::Ident, passed: Passed, kind: LocalKind) -> LocalId {
        let id = self
            .bodies
            .add_named(name.name.clone(), passed, kind, name.pos);
        self.declare(name, Space::Value, Binding::Local(id, self.bodies.depth()));
        id
    }

    /// A reference variable for a place.
    pub fn reference_to(&mut self, place: &Expr) -> LocalId {
        let id = self
            .bodies
            .add_unnamed(place.passed(), LocalKind::Variable, place.pos);
        self.bodies.add_roots(id, self.roots(place));
        id
    }

    /// A variable that refers to a place, or owns a value.
    pub fn variable_for(&mut self, expr: &Expr) -> LocalId {
        if expr.is_place() {
            self.reference_to(expr)
        } else {
            self.bodies
                .add_unnamed(expr.passed(), LocalKind::Variable, expr.pos)
        }
    }
}
