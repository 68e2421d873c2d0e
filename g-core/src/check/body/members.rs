//! The data members of an object.

use crate::check::explain::Problem;
use crate::check::{Checked, Checker};
use crate::ir::{Expr, ExprKind, Mode, Space, Ty};
use crate::syntax::ast;

impl Checker<'_> {
    /// `None` if the type is broken, so that the member may be one that did not parse.
    pub fn field_index(&self, ty: &Ty, name: &ast::Ident) -> Checked<Option<usize>> {
        let def = ty
            .record()
            .map(|record| self.program.record(record.def))
            .unwrap_or_default();
        let index = def.fields.iter().position(|(field, _)| *field == name.name);
        if index.is_some() || def.broken || ty.has_error() {
            return Ok(index);
        }
        let mut error = Problem::NoMember(ty, &name.name).at(name.pos);
        if ty
            .pointee()
            .is_some_and(|(target, _)| target.record().is_some())
        {
            error.help(format!("reach through a pointer with `->{}`", name.name));
        } else if self
            .meanings(&name.name, Space::Value)
            .iter()
            .any(|(binding, _)| self.is_function(binding))
        {
            error.help(format!(
                "G has no methods: call `{}(x)` with the object as an argument",
                name.name
            ));
        } else if ty.record().is_some() && !def.complete {
            error.note("the type is declared, but not yet defined");
        }
        error.suggest(&name.name, def.fields.iter().map(|(name, _)| name));
        Err(error)
    }

    pub fn field(&self, object: Expr, index: usize) -> Expr {
        let object = object.into_place(Mode::ReadOnly);
        let ty = object
            .ty
            .record()
            .map(|record| self.program.record(record.def).field_type(index, record));
        let mode = object.mode;
        let pos = object.pos;
        Expr::new(
            ExprKind::Field(Box::new(object), index),
            ty.unwrap_or_default(),
            mode,
            pos,
        )
    }
}
